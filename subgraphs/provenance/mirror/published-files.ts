// The files that Open Food Facts publishes beside its full export.
import { createHash } from "node:crypto";
import { UserFacingError } from "../../../lib/base/index.ts";
import { type Settings, userAgent } from "../../../lib/platform/index.ts";
import { MIB } from "../../../lib/readers/index.ts";
import { downloadSource } from "../imports/download.ts";
import type { ImportSource } from "../imports/import-source.ts";
import type { Period } from "./coverage.ts";

export const DELTA_INDEX = "delta/index.txt";
export const OBSOLETE_EXPORT = "openfoodfacts-products_obsolete.jsonl.gz";

/** A plain file name, so that an index cannot lead to another folder or host. */
const DELTA_NAME = /^[\w-]*products_(\d{1,10})_(\d{1,10})\.json\.gz$/;
const MAX_INDEX_BYTES = MIB;

export interface Delta extends Period {
  path: string;
}

export interface Publisher {
  settings: Settings;
  signal: AbortSignal;
}

function addressOf({ settings }: Publisher, path: string): string {
  const exportUrl = new URL(settings.OPEN_FOOD_FACTS_EXPORT_URL);
  // The query may hold the key to a private copy.
  return new URL(path + exportUrl.search, exportUrl).href;
}

export function download(publisher: Publisher, path: string): Promise<ImportSource> {
  return downloadSource(addressOf(publisher, path), {
    userAgent: userAgent(publisher.settings.OPEN_FOOD_FACTS_CONTACT),
    signal: publisher.signal,
  });
}

function deltaNamed(name: string): Delta | undefined {
  const [, from, to] = DELTA_NAME.exec(name) ?? [];
  return Number(from) < Number(to)
    ? { path: `delta/${name}`, from: Number(from) * 1000, to: Number(to) * 1000 }
    : undefined;
}

/** The deltas on offer, oldest first. */
export async function listDeltas(publisher: Publisher): Promise<Delta[]> {
  let text = "";
  for await (const chunk of (await download(publisher, DELTA_INDEX)).bytes) {
    text += Buffer.from(chunk).toString();
    if (text.length > MAX_INDEX_BYTES) {
      throw new UserFacingError("The file is too large to be a list of deltas.");
    }
  }
  const deltas = [...new Set(text.split(/\s+/))].flatMap((name) => deltaNamed(name) ?? []);
  if (deltas.length === 0) {
    throw new UserFacingError(
      text.trim() ? "The file lists no deltas, and may be an error page." : "The file is empty.",
    );
  }
  return deltas.sort((a, b) => a.from - b.from);
}

async function versionInHeaders(publisher: Publisher, path: string): Promise<string | undefined> {
  const headers = {
    "user-agent": userAgent(publisher.settings.OPEN_FOOD_FACTS_CONTACT),
    "accept-encoding": "identity",
  };
  const request = { method: "HEAD", headers, signal: publisher.signal };
  // If this fails, so does the download that follows, which names the cause.
  const response = await fetch(addressOf(publisher, path), request).catch(() => undefined);
  const version = response?.headers.get("etag") ?? response?.headers.get("last-modified");
  return response?.ok && version
    ? `${version} ${response.headers.get("content-length")}`
    : undefined;
}

/** Changes whenever the file may have. Only if the server names no version is the file downloaded. */
export async function versionOf(publisher: Publisher, path: string): Promise<string> {
  const version = await versionInHeaders(publisher, path);
  if (version) {
    return version;
  }
  const hash = createHash("sha256");
  for await (const chunk of (await download(publisher, path)).bytes) {
    hash.update(chunk);
  }
  return hash.digest("base64url");
}
