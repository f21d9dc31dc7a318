import { setTimeout as delay } from "node:timers/promises";
import { errorMessageOf, UserFacingError } from "../../../lib/base/index.ts";
import { BrokenOff, type ImportSource } from "./import-source.ts";

export interface DownloadOptions {
  userAgent: string;
  /** Ends the download, and frees its connection. */
  signal: AbortSignal;
}

/** The waits before each new attempt, when one after another brings no byte. */
const PAUSES_MS = [0, 1000, 5000, 20_000, 60_000];

/** `fetch` says only "fetch failed" and "terminated", and keeps the reason inside. */
function reasonOf(error: unknown): string {
  return errorMessageOf(error instanceof Error && error.cause ? error.cause : error);
}

/** Streams a file from the web. A broken connection is taken up again where the server allows it. */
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
  const request = (more?: Record<string, string>): Promise<Response> =>
    fetch(url, {
      signal,
      headers: { "user-agent": userAgent, "accept-encoding": "identity", ...more },
    });

  const first = await request().catch((error: unknown) => {
    throw new BrokenOff(`cannot download ${name}: ${reasonOf(error)}.`);
  });
  if (first.status !== 200) {
    await first.body?.cancel();
    const answer = `${first.status} ${first.statusText}`.trim();
    throw new UserFacingError(`cannot download ${name}: the server answered ${answer}.`);
  }
  const header = (key: string): string | undefined => first.headers.get(key) ?? undefined;
  const version = header("etag") ?? header("last-modified");
  // `fetch` unpacks what a server packs on the way, and then lengths and ranges are not ours.
  const isAsStored = (header("content-encoding") ?? "identity") === "identity";
  const size = (isAsStored && Number(header("content-length"))) || undefined;

  /** The rest of the same file; or nothing, if it has changed or the server gives no ranges. */
  async function restFrom(offset: number): Promise<Response | undefined> {
    if (!version || !isAsStored) {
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
    let [received, failures, reason] = [0, 0, ""];
    for (let attempt = 0; failures <= PAUSES_MS.length && !signal.aborted; attempt++) {
      try {
        await delay(PAUSES_MS[failures - 1] ?? 0, undefined, { signal });
        const response = attempt === 0 ? first : await restFrom(received);
        if (!response?.body) {
          break;
        }
        for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
          [received, failures] = [received + chunk.length, 0];
          yield chunk;
        }
        if (received >= (size ?? 0)) {
          return;
        }
        throw new Error("the server sent only a part");
      } catch (error) {
        [failures, reason] = [failures + 1, reasonOf(error)];
      }
    }
    throw new BrokenOff(`the download of ${name} broke off after ${received} bytes: ${reason}.`);
  }

  return { name, size, version, bytes: bytes() };
}
