import { Readable, pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { errorCodeOf, UserFacingError } from "../../base/index.ts";
import { TOO_COMPRESSED, exceedsUnpackLimit } from "../limits.ts";
import { Lookahead } from "./lookahead.ts";

export type Bytes = AsyncIterable<Buffer>;

const BLOCK_BYTES = 256 * 1024;

/** An error in unpacking or decoding bytes. `withLineNumber` adds the line where it happened. */
export class DecodeError extends UserFacingError {}

export function withLineNumber(error: unknown, line: number): unknown {
  return error instanceof DecodeError
    ? new UserFacingError(`Reading stopped at line ${line}. ${error.message}`)
    : error;
}

/**
 * Regroups chunks into fixed-size blocks, so that results do not depend on how the bytes arrived.
 */
export async function* toFixedBlocks(
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Buffer, void> {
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
export async function peekFirstBlock(blocks: Bytes): Promise<{ head: Buffer; blocks: Bytes }> {
  const ahead = new Lookahead(blocks);
  return { head: (await ahead.peek()) ?? Buffer.alloc(0), blocks: ahead };
}

export function startsWith(bytes: Buffer, magic: string): boolean {
  return bytes.toString("latin1", 0, magic.length) === magic;
}

export async function* gunzip(blocks: Bytes, cleanup: AsyncDisposableStack): Bytes {
  let packed = 0;
  let unpacked = 0;
  async function* countPackedBytes(): Bytes {
    for await (const block of blocks) {
      packed += block.length;
      yield block;
    }
  }

  const output = createGunzip({ chunkSize: BLOCK_BYTES });
  cleanup.defer(() => void output.destroy());
  // A failure anywhere in the pipeline also destroys `output`, and so surfaces below.
  pipeline(Readable.from(countPackedBytes(), { highWaterMark: 1 }), output, () => {});
  try {
    for await (const chunk of output as Bytes) {
      unpacked += chunk.length;
      if (exceedsUnpackLimit(packed, unpacked)) {
        throw new DecodeError(`The gzip file ${TOO_COMPRESSED}.`);
      }
      yield chunk;
    }
  } catch (error) {
    if (!errorCodeOf(error)?.startsWith("Z_")) {
      throw error;
    }
    const state = errorCodeOf(error) === "Z_BUF_ERROR" ? "cut short" : "damaged";
    throw new DecodeError(`The gzip file is ${state}. Download or copy it again.`);
  }
}
