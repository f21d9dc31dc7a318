import { createHash, randomUUID } from "node:crypto";
import { createReadStream } from "node:fs";
import { access, constants, stat } from "node:fs/promises";
import path from "node:path";
import { clamp, fileError, UserFacingError } from "../../../lib/base/index.ts";
import { type ByteSource, MIB } from "../../../lib/readers/index.ts";

/** Something to import: a file, standard input, a download or an upload. */
export interface ImportSource extends ByteSource {
  /** What the list of imports calls it. */
  name: string;
  /** In bytes, when it is known beforehand. */
  size?: number;
  /** Changes whenever the content may have. A long source resumes only if it has one. */
  version?: string;
}

export interface MeteredSource extends ByteSource {
  /** Never the same for different content. */
  fingerprint: string;
  /** From 0 to 1, given the size of the rows that are done. Undefined when the size is unknown. */
  progress: (rowBytes: number) => number | undefined;
}

/** The bytes stopped coming, through no fault of the file. The same import can go on later. */
export class BrokenOff extends UserFacingError {}

const HEAD_BYTES = MIB;

/** Readers look this far ahead at most, so the bytes that they took overstate their progress. */
const READ_AHEAD_BYTES = 5 * MIB;

/** A larger file is known by its size and time, as reading it twice would take too long. */
const MOST_HASHED_BYTES = 256 * MIB;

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
    throw new BrokenOff(fileError("read", file, error).message);
  }
}

export async function fileSource(file: string): Promise<ImportSource> {
  try {
    await access(file, constants.R_OK);
    const stats = await stat(file);
    const source = { name: path.basename(file), bytes: bytesOfFile(file) };
    if (!stats.isFile() && !stats.isDirectory()) {
      return source;
    }
    const version =
      stats.size > MOST_HASHED_BYTES ? String(stats.mtimeMs) : await digestOfFile(file);
    return { ...source, path: file, size: stats.size, version };
  } catch (error) {
    throw fileError("read", file, error);
  }
}

/** A source that has stalled must not hold up Ctrl-C. */
function unlessAborted<T>(pending: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(new BrokenOff("The import was interrupted."));
    if (signal?.aborted) {
      stop();
    }
    signal?.addEventListener("abort", stop);
    pending.then(resolve, reject).finally(() => signal?.removeEventListener("abort", stop));
  });
}

/** Reads ahead to take the fingerprint, and counts the bytes as they are then used. */
export async function meter(source: ImportSource, signal?: AbortSignal): Promise<MeteredSource> {
  const chunks = source.bytes[Symbol.asyncIterator]();
  const nextChunk = async (): Promise<Uint8Array | undefined> => {
    const next = await unlessAborted(chunks.next(), signal);
    return next.done ? undefined : next.value;
  };

  const head: Uint8Array[] = [];
  let headBytes = 0;
  for (let chunk; headBytes <= HEAD_BYTES && (chunk = await nextChunk());) {
    head.push(chunk);
    headBytes += chunk.length;
  }

  let used = 0;
  async function* bytes(): AsyncGenerator<Uint8Array> {
    try {
      for (let chunk; (chunk = head.shift() ?? (await nextChunk()));) {
        used += chunk.length;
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
    fingerprint: hash.update(rest).digest("base64url"),
    progress: (rowBytes) =>
      size ? Math.min(1, clamp(rowBytes, used - READ_AHEAD_BYTES, used) / size) : undefined,
  };
}
