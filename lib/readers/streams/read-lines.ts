import { UserFacingError } from "../../base/index.ts";
import type { ByteSource } from "../rows.ts";
import { gunzip, inBlocks, startsWith, withHead } from "./bytes.ts";
import { encodingNamed, markedEncoding, toUtf8 } from "./encoding.ts";
import { type Line, lineEndIn, linesOf } from "./lines.ts";

/** The lines of a text file, gzipped or not, for a reader of something other than products. */
export async function* readLines({ bytes }: ByteSource, label?: string): AsyncIterable<Line> {
  await using cleanup = new AsyncDisposableStack();
  const raw = await withHead(inBlocks(bytes));
  const { head, blocks } = startsWith(raw.head, "\x1f\x8b")
    ? await withHead(gunzip(raw.blocks, cleanup))
    : raw;
  if (startsWith(head, "PK\x03\x04")) {
    throw new UserFacingError(
      "The file is a workbook or a zip file. Save it as CSV, or unpack it.",
    );
  }
  const encoding = markedEncoding(head) ?? (label === undefined ? undefined : encodingNamed(label));
  const start = new TextDecoder(encoding).decode(head);
  yield* linesOf(toUtf8(blocks, encoding, []), lineEndIn(start));
}
