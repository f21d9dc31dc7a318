import { isAscii, isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { quote, UserFacingError } from "../../base/index.ts";
import { type Bytes, DecodeError, startsWith } from "./bytes.ts";
import {
  CODE_PAGES,
  type CodePage,
  guessCodePage,
  decodeAs,
  type CodePageGuess,
} from "./code-page.ts";

const BYTE_ORDER_MARKS = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
] as const;

/**
 * A multi-byte UTF-8 character. Lead bytes that Polish and German letters form by chance, as "ÓŁ"
 * does, are excluded.
 */
const UTF8_CHARACTER =
  /[\xc2-\xc9\xcb-\xd2\xd4-\xde][\x80-\xbf]|[\xe0-\xe9\xeb-\xef][\x80-\xbf]{2}|\xf0[\x80-\xbf]{3}/g;

/** The standard name of an encoding, such as `windows-1250` for `cp1250`. */
export function standardEncodingName(label: string): string {
  const normalised = label.replace(/^(?:win(?:dows)?|cp)[-_ ]?(?=125\d$)/i, "windows-");
  try {
    return new TextDecoder(normalised).encoding;
  } catch {
    const examples = "utf-8, utf-16le, windows-1250 or windows-1252";
    throw new UserFacingError(
      `--encoding ${quote(label)} is not known. Give one such as ${examples}.`,
    );
  }
}

/** Detects the encoding from a byte-order mark, or from the zero bytes of UTF-16. */
export function detectUnicodeEncoding(head: Buffer): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => startsWith(head, mark));
  if (marked) {
    return marked[1];
  }
  const start = head.subarray(0, 200);
  const zerosAt = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) > start.length / 4 && Math.min(even, odd) <= start.length / 50) {
    return odd > even ? "utf-16le" : "utf-16be";
  }
  return undefined;
}

async function* transcode(blocks: Bytes, encoding: string): Bytes {
  const decoder = new TextDecoder(encoding);
  for await (const block of blocks) {
    yield Buffer.from(decoder.decode(block, { stream: true }));
  }
  yield Buffer.from(decoder.decode());
}

async function* stripByteOrderMark(blocks: Bytes): Bytes {
  let isFirst = true;
  for await (const block of blocks) {
    yield isFirst && startsWith(block, "\xef\xbb\xbf") ? block.subarray(3) : block;
    isFirst = false;
  }
}

/** Moves the end of each block back to a space or line end, so that no word is cut in two. */
async function* alignToWords(blocks: Bytes): Bytes {
  let pending: Buffer | undefined;
  for await (const block of blocks) {
    if (pending) {
      const end = Math.max(pending.lastIndexOf(" "), pending.lastIndexOf("\n")) + 1;
      const cut = pending.length - end > 1024 ? pending.length : end;
      yield pending.subarray(0, cut);
      pending = Buffer.concat([pending.subarray(cut), block]);
    } else {
      pending = block;
    }
  }
  if (pending) {
    yield pending;
  }
}

function countOf(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function ambiguousEncodingError({
  words,
  plausiblePages: fitting,
  ambiguousWord: disputed,
}: CodePageGuess): DecodeError {
  const word = (fitting.length > 0 ? disputed : words[0]) ?? "";
  const [central, western] = CODE_PAGES.map((page) => quote(decodeAs(page, word)));
  return new DecodeError(
    `The file is not UTF-8, and its text does not settle its encoding: one word is ${central} ` +
      `with --encoding windows-1250 and ${western} with --encoding windows-1252. ` +
      "Give the right encoding, or save the file as UTF-8.",
  );
}

/**
 * Converts text of unknown encoding to UTF-8. The encoding is chosen as late as possible, because
 * the first accent may come after a million ASCII rows.
 */
async function* detectAndTranscode(blocks: Bytes, warnings: string[]): Bytes {
  let isKnownUtf8 = false;
  let page: CodePage | undefined;

  function convert(block: Buffer): Buffer {
    const raw = block.toString("latin1");
    const invalidBytes = countOf(raw.replace(UTF8_CHARACTER, ""), /[\x80-\xff]/g);
    isKnownUtf8 = countOf(raw, UTF8_CHARACTER) * 4 > invalidBytes;
    if (isKnownUtf8 || (!page && isUtf8(block))) {
      return block;
    }
    if (page) {
      return Buffer.from(decodeAs(page, raw));
    }

    const guess = guessCodePage(raw);
    const [best, runnerUp] = guess.plausiblePages;
    if (!best || (runnerUp && guess.ambiguousWord)) {
      const areInvalidBytesRare = invalidBytes * 100 < countOf(raw, /\n/g);
      if (areInvalidBytesRare) {
        // The invalid bytes are kept, so that only the rows that contain them are refused.
        return block;
      }
      throw ambiguousEncodingError(guess);
    }
    if (!runnerUp) {
      page = best;
      warnings.push(`The file is not UTF-8 and is read as ${page}. --encoding names another.`);
    }
    return Buffer.from(decodeAs(best, raw));
  }

  for await (const block of alignToWords(blocks)) {
    yield isKnownUtf8 || isAscii(block) ? block : convert(block);
  }
}

/** Converts text to UTF-8. Stray invalid bytes are kept, so that only their rows are refused. */
export function toUtf8(blocks: Bytes, encoding: string | undefined, warnings: string[]): Bytes {
  if (encoding === undefined) {
    return detectAndTranscode(blocks, warnings);
  }
  return encoding === "utf-8" ? stripByteOrderMark(blocks) : transcode(blocks, encoding);
}

export function encodingProblem(bytes: Buffer): string | undefined {
  return isUtf8(bytes)
    ? undefined
    : "The row has bytes that are not UTF-8. Correct it, or give the file's encoding with --encoding.";
}
