import { UserFacingError } from "../../base/index.ts";
import type { ByteSource } from "../rows.ts";
import { type Bytes, gunzip, peekFirstBlock, startsWith, toFixedBlocks } from "./bytes.ts";
import { detectUnicodeEncoding, standardEncodingName, toUtf8 } from "./encoding.ts";
import { detectLineEnd, type Line, splitLines } from "./lines.ts";

/** Opens a text file, which may be gzipped. `start` is its beginning, and `blocks` is all of it. */
export async function openText(
  bytes: ByteSource["bytes"],
  encodingName: string | undefined,
  cleanup: AsyncDisposableStack,
): Promise<{ start: string; blocks: Bytes }> {
  const source = toFixedBlocks(bytes);
  // This is not awaited, because a stalled download would block the call until its next byte.
  cleanup.defer(() => void source.return().catch(() => {}));
  const raw = await peekFirstBlock(source);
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
  return { start: new TextDecoder(encoding).decode(head), blocks: toUtf8(blocks, encoding, []) };
}

/** Reads the lines of a text file. It serves readers that do not use `openFile`. */
export async function* readLines(
  { bytes }: ByteSource,
  encodingName?: string,
): AsyncIterable<Line> {
  await using cleanup = new AsyncDisposableStack();
  const { start, blocks } = await openText(bytes, encodingName, cleanup);
  yield* splitLines(blocks, detectLineEnd(start));
}
