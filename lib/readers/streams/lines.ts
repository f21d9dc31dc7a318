import { LIMITS, TOO_LONG } from "../limits.ts";
import { type Bytes, withLineNumber } from "./bytes.ts";
import { encodingProblem } from "./encoding.ts";

export interface Line {
  /** The line number, counted from 1. */
  number: number;
  text: string;
  problem: string | undefined;
}

const [LF, CR] = [0x0a, 0x0d];

export const LINE_TOO_LONG = `The line is ${TOO_LONG}.`;

/**
 * Returns the byte that ends lines. It is CR only if most lines end in a lone CR, as on old Macs.
 */
export function detectLineEnd(head: string): number {
  const returns = head.match(/\r(?![\r\n])/g)?.length ?? 0;
  return returns > (head.match(/\n/g)?.length ?? 0) ? CR : LF;
}

function lineOf(number: number, bytes: Buffer): Line {
  let end = bytes.length;
  while (bytes[end - 1] === CR) {
    end--;
  }
  return { number, text: bytes.toString("utf8", 0, end), problem: encodingProblem(bytes) };
}

/** Splits UTF-8 text into lines. Empty lines are skipped, and leave gaps in the line numbers. */
export async function* splitLines(blocks: Bytes, lineEnd: number): AsyncIterable<Line> {
  let number = 1;
  let parts: Buffer[] = [];
  let length = 0;

  try {
    for await (const block of blocks) {
      for (let start = 0; start < block.length;) {
        if (length === 0 && (block[start] === LF || block[start] === CR)) {
          if (block[start] === lineEnd) {
            number++;
          }
          start++;
          continue;
        }
        const lineEndAt = block.indexOf(lineEnd, start);
        const part = block.subarray(start, lineEndAt < 0 ? block.length : lineEndAt);
        const wasWithinLimit = length <= LIMITS.recordBytes;
        length += part.length;
        start += part.length + 1;

        if (length <= LIMITS.recordBytes) {
          parts.push(part);
        } else if (wasWithinLimit) {
          parts = [];
          yield { number, text: "", problem: LINE_TOO_LONG };
        }
        if (lineEndAt >= 0) {
          if (parts.length > 0) {
            yield lineOf(number, parts.length === 1 ? part : Buffer.concat(parts));
          }
          number++;
          parts = [];
          length = 0;
        }
      }
    }
  } catch (error) {
    throw withLineNumber(error, number);
  }
  if (parts.length > 0) {
    yield lineOf(number, Buffer.concat(parts));
  }
}
