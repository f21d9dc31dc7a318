import { createHash, randomUUID } from "node:crypto";
import { open } from "node:fs/promises";
import path from "node:path";
import { codeOf, messageOf, Refusal } from "../../common/index.ts";
import type { ByteSource } from "../formats/rows.ts";

/** Something to import: a file, standard input, a download or an upload. */
export interface ImportSource extends ByteSource {
  /** What the list of imports calls it. */
  name: string;
  /** In bytes, when it is known beforehand. */
  size?: number;
  /** Changes whenever the content may have, as a file's time does. Resuming needs one. */
  version?: string;
}

export interface MeteredSource extends ByteSource {
  /** The same for the same content, as far as its start and its size can tell. */
  fingerprint: string;
  /** From 0 to 1. Undefined when the size is unknown. */
  progress: () => number | undefined;
}

const HEAD_BYTES = 1024 * 1024;

export async function fileSource(file: string): Promise<ImportSource> {
  try {
    const handle = await open(file);
    const stats = await handle.stat();
    if (stats.isDirectory()) {
      await handle.close();
      throw new Error("it is a folder");
    }
    const whenPlain = stats.isFile() && {
      path: file,
      size: stats.size,
      version: String(stats.mtimeMs),
    };
    return {
      name: path.basename(file),
      bytes: handle.createReadStream({ highWaterMark: 256 * 1024 }),
      ...whenPlain,
    };
  } catch (error) {
    const causes: Record<string, string> = {
      ENOENT: "there is no such file",
      EACCES: "permission is denied",
    };
    throw new Refusal(`cannot read ${file}: ${causes[codeOf(error) ?? ""] ?? messageOf(error)}.`);
  }
}

/** Reads ahead to take the fingerprint, and counts the bytes as they are then used. */
export async function meter(source: ImportSource): Promise<MeteredSource> {
  const chunks = source.bytes[Symbol.asyncIterator]();
  const head: Uint8Array[] = [];
  let [headBytes, isWhole] = [0, false];
  while (headBytes < HEAD_BYTES && !isWhole) {
    const next = await chunks.next();
    isWhole = next.done === true;
    head.push(...(next.done ? [] : [next.value]));
    headBytes += next.done ? 0 : next.value.length;
  }

  let used = 0;
  async function* bytes(): AsyncGenerator<Uint8Array> {
    try {
      for (const part of [head, { [Symbol.asyncIterator]: () => chunks }]) {
        for await (const chunk of part) {
          used += chunk.length;
          yield chunk;
        }
      }
    } finally {
      await chunks.return?.();
    }
  }

  // Two long streams of unknown size can start alike and end differently.
  const size = isWhole ? headBytes : source.size;
  const hash = createHash("sha256").update(Buffer.concat(head).subarray(0, HEAD_BYTES));
  return {
    bytes: bytes(),
    path: source.path,
    fingerprint: hash.update(String(size ?? randomUUID())).digest("base64url"),
    progress: () => (size ? Math.min(1, used / size) : undefined),
  };
}
