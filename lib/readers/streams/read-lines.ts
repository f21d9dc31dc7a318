import { UserFacingError } from "../../base/index.ts";
import type { ByteSource } from "../rows.ts";
import { gunzip, toFixedBlocks, startsWith, peekFirstBlock } from "./bytes.ts";
import { standardEncodingName, detectUnicodeEncoding, toUtf8 } from "./encoding.ts";
import { type Line, detectLineEnd, splitLines } from "./lines.ts";

/**
 * Reads the lines of a text file, which may be gzipped. It serves readers that do not use
 * `openFile`.
 */
export async function* readLines(
  { bytes }: ByteSource,
  encodingName?: string,
): AsyncIterable<Line> {
  await using cleanup = new AsyncDisposableStack();
  const raw = await peekFirstBlock(toFixedBlocks(bytes));
  const { head, blocks } = startsWith(raw.head, "\x1f\x8b")
    ? await peekFirstBlock(gunzip(raw.blocks, cleanup))
    : raw;
  if (startsWith(head, "PK\x03\x04")) {
    throw new UserFacingError(
      "The file is a workbook or a zip file. Save it as CSV, or unpack it.",
    );
  }
  const encoding =
    detectUnicodeEncoding(head) ??
    (encodingName === undefined ? undefined : standardEncodingName(encodingName));
  const start = new TextDecoder(encoding).decode(head);
  yield* splitLines(toUtf8(blocks, encoding, []), detectLineEnd(start));
}
