import type { FileHandle } from "node:fs/promises";
import { crc32 } from "node:zlib";
import { clamp } from "../../base/index.ts";
import { MIB } from "../limits.ts";
import { openTemporaryFile } from "./seekable-file.ts";

/** About how much is in memory at once while the groups are read. */
const BUCKET_BYTES = 4 * MIB;

/** Each bucket's entries are written when they fill this, so writing takes 64 MiB at most. */
const BUFFER_BYTES = 32 * 1024;
const MAX_BUCKETS = 2048;

interface Bucket {
  buffer: Buffer;
  filled: number;
  /** Where its entries so far are in the file. */
  extents: [position: number, length: number][];
}

/**
 * Groups more values by key than memory holds. Values are spread over buckets in a temporary file
 * by a hash of their key, and each bucket is then grouped in memory. The same input always gives the
 * same order.
 */
export class DiskGroups<Value> implements AsyncDisposable {
  readonly #file: FileHandle;
  readonly #buckets: Bucket[];
  #fileSize = 0;
  #bucketsRead = 0;

  private constructor(file: FileHandle, expectedBytes: number) {
    this.#file = file;
    const length = clamp(Math.ceil(expectedBytes / BUCKET_BYTES), 1, MAX_BUCKETS);
    this.#buckets = Array.from({ length }, () => ({
      buffer: Buffer.allocUnsafe(BUFFER_BYTES),
      filled: 0,
      extents: [],
    }));
  }

  static async open<Value>(expectedBytes: number): Promise<DiskGroups<Value>> {
    return new DiskGroups(await openTemporaryFile(), expectedBytes);
  }

  /** The value must survive JSON. Await each call before the next. */
  async add(key: string, value: Value): Promise<void> {
    const bucket = this.#buckets[crc32(key) % this.#buckets.length] as Bucket;
    const line = `${JSON.stringify([key, value])}\n`;
    if (bucket.filled + Buffer.byteLength(line) <= BUFFER_BYTES) {
      bucket.filled += bucket.buffer.write(line, bucket.filled);
      return;
    }
    const bytes = Buffer.concat([bucket.buffer.subarray(0, bucket.filled), Buffer.from(line)]);
    await this.#file.appendFile(bytes);
    bucket.extents.push([this.#fileSize, bytes.length]);
    bucket.filled = 0;
    this.#fileSize += bytes.length;
  }

  /** Gives each key's values, in the order in which they were added. */
  async *groups(): AsyncIterable<Value[]> {
    for (const bucket of this.#buckets) {
      const groups = new Map<string, Value[]>();
      for await (const text of this.#textsOf(bucket)) {
        for (const line of text.split("\n").slice(0, -1)) {
          const [key, value] = JSON.parse(line) as [string, Value];
          const group = groups.get(key) ?? [];
          group.push(value);
          groups.set(key, group);
        }
      }
      yield* groups.values();
      this.#bucketsRead++;
    }
  }

  /** How much of `groups` is done, from 0 to 1. */
  progress(): number {
    return this.#bucketsRead / this.#buckets.length;
  }

  async *#textsOf({ buffer, filled, extents }: Bucket): AsyncIterable<string> {
    for (const [position, length] of extents) {
      const bytes = Buffer.allocUnsafe(length);
      await this.#file.read(bytes, 0, length, position);
      yield bytes.toString();
    }
    yield buffer.toString("utf8", 0, filled);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#file.close();
  }
}
