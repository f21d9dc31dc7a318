import { Readable, pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { errorCodeOf, UserFacingError } from "../../base/index.ts";
import { TOO_PACKED, unpacksTooFar } from "../limits.ts";
import { Lookahead } from "./lookahead.ts";

export type Bytes = AsyncIterable<Buffer>;

export const BLOCK_BYTES = 256 * 1024;

/** Bytes that cannot be unpacked. The reader that counts lines adds where. */
export class Damage extends UserFacingError {}

export function located(error: unknown, line: number): unknown {
  return error instanceof Damage
    ? new UserFacingError(`Reading stopped at line ${line}. ${error.message}`)
    : error;
}

/** Blocks of one size, so that nothing depends on how the bytes happened to arrive. */
export async function* inBlocks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer, void> {
  let block = Buffer.allocUnsafe(BLOCK_BYTES);
  let filled = 0;
  for await (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length;) {
      const part = chunk.subarray(taken, taken + BLOCK_BYTES - filled);
      block.set(part, filled);
      taken += part.length;
      filled += part.length;
      if (filled === BLOCK_BYTES) {
        yield block;
        block = Buffer.allocUnsafe(BLOCK_BYTES);
        filled = 0;
      }
    }
  }
  if (filled > 0) {
    yield block.subarray(0, filled);
  }
}

/** The first block, and all the blocks including that one. */
export async function withHead(blocks: Bytes): Promise<{ head: Buffer; blocks: Bytes }> {
  const ahead = new Lookahead(blocks);
  return { head: (await ahead.peek()) ?? Buffer.alloc(0), blocks: ahead };
}

export function startsWith(bytes: Buffer, magic: string): boolean {
  return bytes.toString("latin1", 0, magic.length) === magic;
}

export async function* gunzip(blocks: Bytes, cleanup: AsyncDisposableStack): Bytes {
  let [packed, unpacked] = [0, 0];
  async function* counted(): Bytes {
    for await (const block of blocks) {
      packed += block.length;
      yield block;
    }
  }

  const output = createGunzip({ chunkSize: BLOCK_BYTES });
  cleanup.defer(() => void output.destroy());
  // A failure anywhere in the pipeline also destroys `output`, and so surfaces below.
  pipeline(Readable.from(counted(), { highWaterMark: 1 }), output, () => {});
  try {
    for await (const chunk of output as Bytes) {
      unpacked += chunk.length;
      if (unpacksTooFar(packed, unpacked)) {
        throw new Damage(`The gzip file ${TOO_PACKED}.`);
      }
      yield chunk;
    }
  } catch (error) {
    if (!errorCodeOf(error)?.startsWith("Z_")) {
      throw error;
    }
    const state = errorCodeOf(error) === "Z_BUF_ERROR" ? "cut short" : "damaged";
    throw new Damage(`The gzip file is ${state}. Download or copy it again.`);
  }
}
