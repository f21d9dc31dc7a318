import { setTimeout as delay } from "node:timers/promises";
import { errorMessageOf, UserFacingError } from "../../../lib/base/index.ts";
import { ImportInterruptedError, type ImportSource } from "./import-source.ts";

interface DownloadOptions {
  userAgent: string;
  /** Ends the download, and frees its connection. */
  signal: AbortSignal;
}

/** The delay before each retry, while attempts in a row bring no bytes. */
const RETRY_DELAYS_MS = [0, 1000, 5000, 20_000, 60_000];

/** `fetch` says only "fetch failed" or "terminated", and puts the reason in `cause`. */
function reasonOf(error: unknown): string {
  return errorMessageOf(error instanceof Error && error.cause ? error.cause : error);
}

/** Streams a file from the web. A broken download resumes if the server allows it. */
export async function downloadSource(
  address: string,
  { userAgent, signal }: DownloadOptions,
): Promise<ImportSource> {
  const url = URL.parse(address);
  if (!url || url.username || url.password) {
    throw new UserFacingError("the address must be a valid URL without a user name or password.");
  }
  // The query may hold a secret, and this name is shown and stored.
  const name = url.origin + url.pathname;
  const request = (extraHeaders?: Record<string, string>): Promise<Response> =>
    fetch(url, {
      signal,
      headers: { "user-agent": userAgent, "accept-encoding": "identity", ...extraHeaders },
    });

  const first = await request().catch((error: unknown) => {
    throw new ImportInterruptedError(`cannot download ${name}: ${reasonOf(error)}.`);
  });
  if (first.status !== 200) {
    await first.body?.cancel();
    const status = `${first.status} ${first.statusText}`.trim();
    throw new UserFacingError(`cannot download ${name}: the server answered ${status}.`);
  }
  const header = (key: string): string | undefined => first.headers.get(key) ?? undefined;
  const version = header("etag") ?? header("last-modified");
  // `fetch` decodes a compressed response, so its length and ranges do not match the bytes read.
  const isUnencoded = (header("content-encoding") ?? "identity") === "identity";
  const size = (isUnencoded && Number(header("content-length"))) || undefined;

  /** Requests the rest of the file. Undefined if it has changed or ranges are not supported. */
  async function resumeFrom(offset: number): Promise<Response | undefined> {
    if (!version || !isUnencoded) {
      return undefined;
    }
    const response = await request({ range: `bytes=${offset}-`, "if-range": version });
    if (response.headers.get("content-range")?.startsWith(`bytes ${offset}-`)) {
      return response;
    }
    await response.body?.cancel();
    if (response.status === 429 || response.status >= 500) {
      throw new Error(`the server answered ${response.status}`);
    }
    return undefined;
  }

  async function* bytes(): AsyncIterable<Uint8Array> {
    let received = 0;
    let failures = 0;
    let reason = "";
    for (let attempt = 0; failures <= RETRY_DELAYS_MS.length && !signal.aborted; attempt++) {
      try {
        await delay(RETRY_DELAYS_MS[failures - 1] ?? 0, undefined, { signal });
        const response = attempt === 0 ? first : await resumeFrom(received);
        if (!response?.body) {
          break;
        }
        for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
          received += chunk.length;
          failures = 0;
          yield chunk;
        }
        if (received >= (size ?? 0)) {
          return;
        }
        throw new Error("the server sent only a part");
      } catch (error) {
        failures++;
        reason = reasonOf(error);
      }
    }
    throw new ImportInterruptedError(
      `the download of ${name} broke off after ${received} bytes: ${reason}.`,
    );
  }

  const openSibling = (sibling: string): Promise<ImportSource> =>
    downloadSource(new URL(sibling, url).href, { userAgent, signal });
  return { name, size, version, bytes: bytes(), openSibling };
}
