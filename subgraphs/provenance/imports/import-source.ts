import { createHash, randomUUID } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { access, constants, stat } from "node:fs/promises";
import path from "node:path";
import { Readable } from "node:stream";
import { clamp, fileError, UserFacingError } from "../../../lib/base/index.ts";
import { type ByteSource, folderMembers, MIB } from "../../../lib/readers/index.ts";

/** Something to import: a file, standard input, a download or an upload. */
export interface ImportSource extends ByteSource {
  /** The name that the list of imports shows. */
  name: string;
  /** The size in bytes, if it is known beforehand. */
  size?: number;
  /** The version changes whenever the content may have. A long source can resume only with one. */
  version?: string;
}

/** A source with a fingerprint and a measure of progress. */
interface MeteredSource extends ByteSource {
  /** Different content never has the same fingerprint. */
  fingerprint: string;
  /** Returns 0 to 1, given the size of the finished rows. Undefined if the total is unknown. */
  progress: (rowBytes: number) => number | undefined;
}

/** Reading stopped for a reason other than the file's content. The import can resume later. */
export class ImportInterruptedError extends UserFacingError {}

const HEAD_BYTES = MIB;

/** Readers look this far ahead at most, so the bytes that they took overstate their progress. */
const READ_AHEAD_BYTES = 5 * MIB;

/** A larger file is identified by its size and modification time, as hashing it takes too long. */
const MAX_HASHED_BYTES = 256 * MIB;

async function digestOfFile(file: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    hash.update(chunk);
  }
  return hash.digest("base64url");
}

/** Opens the file only when its bytes are asked for, so that nothing is left to close. */
async function* bytesOfFile(file: string): AsyncIterable<Uint8Array> {
  try {
    yield* createReadStream(file, { highWaterMark: 256 * 1024 }) as AsyncIterable<Buffer>;
  } catch (error) {
    throw new ImportInterruptedError(fileError("read", file, error).message);
  }
}

/** A folder's bytes list its files, so that its fingerprint changes when they do. */
async function folderSource(folder: string): Promise<ImportSource> {
  const listing = JSON.stringify(await folderMembers(folder), ["name", "size", "time"]);
  const bytes = Readable.from([Buffer.from(listing)]);
  return { name: path.basename(path.resolve(folder)), bytes, path: folder, isFolder: true };
}

async function siblingOf(file: string, name: string): Promise<ByteSource | undefined> {
  const sibling = path.join(path.dirname(file), name);
  return existsSync(sibling) ? { bytes: bytesOfFile(sibling) } : undefined;
}

export async function fileSource(file: string): Promise<ImportSource> {
  try {
    await access(file, constants.R_OK);
    const stats = await stat(file);
    if (stats.isDirectory()) {
      return folderSource(file);
    }
    const source = { name: path.basename(file), bytes: bytesOfFile(file) };
    if (!stats.isFile()) {
      return source;
    }
    const version =
      stats.size > MAX_HASHED_BYTES ? String(stats.mtimeMs) : await digestOfFile(file);
    return {
      ...source,
      path: file,
      size: stats.size,
      version,
      openSibling: (name) => siblingOf(file, name),
    };
  } catch (error) {
    throw fileError("read", file, error);
  }
}

/** Rejects when the signal aborts, so that a stalled source does not delay Ctrl-C. */
function unlessAborted<T>(pending: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(new ImportInterruptedError("The import was interrupted."));
    if (signal?.aborted) {
      stop();
    }
    signal?.addEventListener("abort", stop);
    pending.then(resolve, reject).finally(() => signal?.removeEventListener("abort", stop));
  });
}

/** Reads the start of the source for its fingerprint, and counts bytes as they are consumed. */
export async function meterSource(
  source: ImportSource,
  signal?: AbortSignal,
): Promise<MeteredSource> {
  const chunks = source.bytes[Symbol.asyncIterator]();
  const nextChunk = async (): Promise<Uint8Array | undefined> => {
    const next = await unlessAborted(chunks.next(), signal);
    return next.done ? undefined : next.value;
  };

  const head: Uint8Array[] = [];
  let headBytes = 0;
  while (headBytes <= HEAD_BYTES) {
    const chunk = await nextChunk();
    if (!chunk) {
      break;
    }
    head.push(chunk);
    headBytes += chunk.length;
  }

  let consumedBytes = 0;
  async function* bytes(): AsyncGenerator<Uint8Array> {
    try {
      for (;;) {
        const chunk = head.shift() ?? (await nextChunk());
        if (!chunk) {
          return;
        }
        consumedBytes += chunk.length;
        yield chunk;
      }
    } finally {
      await chunks.return?.();
    }
  }

  const isWhole = headBytes <= HEAD_BYTES;
  const size = isWhole ? headBytes : source.size;
  // Two long streams can start alike and end differently.
  const rest = isWhole ? "" : `${size} ${source.version ?? randomUUID()}`;
  const hash = createHash("sha256").update(Buffer.concat(head).subarray(0, HEAD_BYTES));
  return {
    bytes: bytes(),
    path: source.path,
    isFolder: source.isFolder,
    openSibling: source.openSibling,
    signal,
    fingerprint: hash.update(rest).digest("base64url"),
    progress: (rowBytes) =>
      size
        ? Math.min(1, clamp(rowBytes, consumedBytes - READ_AHEAD_BYTES, consumedBytes) / size)
        : undefined,
  };
}
