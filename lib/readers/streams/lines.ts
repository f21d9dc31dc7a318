import { LIMITS, TOO_LONG } from "../limits.ts";
import { type Bytes, located } from "./bytes.ts";
import { encodingFault } from "./encoding.ts";

export interface Line {
  /** Counted from 1. */
  number: number;
  text: string;
  fault: string | undefined;
}

const [LF, CR] = [0x0a, 0x0d];

export const LINE_TOO_LONG = `The line is ${TOO_LONG}.`;

/** A carriage return alone ends lines only in a file that mostly uses it so, as old Macs do. */
export function lineEndIn(head: string): number {
  const returns = head.match(/\r(?![\r\n])/g)?.length ?? 0;
  return returns > (head.match(/\n/g)?.length ?? 0) ? CR : LF;
}

function lineOf(number: number, bytes: Buffer): Line {
  let end = bytes.length;
  while (bytes[end - 1] === CR) {
    end--;
  }
  return { number, text: bytes.toString("utf8", 0, end), fault: encodingFault(bytes) };
}

/** The lines of UTF-8 text. Empty ones are left out, and show as gaps in the numbers. */
export async function* linesOf(blocks: Bytes, lineEnd: number): AsyncIterable<Line> {
  let number = 1;
  let parts: Buffer[] = [];
  let length = 0;

  try {
    for await (const block of blocks) {
      for (let start = 0; start < block.length;) {
        if (length === 0 && (block[start] === LF || block[start] === CR)) {
          number += block[start++] === lineEnd ? 1 : 0;
          continue;
        }
        const found = block.indexOf(lineEnd, start);
        const part = block.subarray(start, found < 0 ? block.length : found);
        const didFit = length <= LIMITS.recordBytes;
        length += part.length;
        start += part.length + 1;

        if (length <= LIMITS.recordBytes) {
          parts.push(part);
        } else if (didFit) {
          parts = [];
          yield { number, text: "", fault: LINE_TOO_LONG };
        }
        if (found >= 0) {
          if (parts.length > 0) {
            yield lineOf(number, parts.length === 1 ? part : Buffer.concat(parts));
          }
          [number, parts, length] = [number + 1, [], 0];
        }
      }
    }
  } catch (error) {
    throw located(error, number);
  }
  if (parts.length > 0) {
    yield lineOf(number, Buffer.concat(parts));
  }
}
