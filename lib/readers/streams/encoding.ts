import { isAscii, isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { quote, UserFacingError } from "../../base/index.ts";
import { type Bytes, Damage, startsWith } from "./bytes.ts";
import { CODE_PAGES, type CodePage, judgeSpelling, readAs, type Spelling } from "./code-page.ts";

const BYTE_ORDER_MARKS = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
] as const;

/** Leaves out the lead bytes that Polish and German letters form by chance, as "ÓŁ" does. */
const UTF8_CHARACTER =
  /[\xc2-\xc9\xcb-\xd2\xd4-\xde][\x80-\xbf]|[\xe0-\xe9\xeb-\xef][\x80-\xbf]{2}|\xf0[\x80-\xbf]{3}/g;

/** The standard name of an encoding, such as `windows-1250` for `cp1250`. */
export function encodingNamed(label: string): string {
  const spelt = label.replace(/^(?:win(?:dows)?|cp)[-_ ]?(?=125\d$)/i, "windows-");
  try {
    return new TextDecoder(spelt).encoding;
  } catch {
    const examples = "utf-8, utf-16le, windows-1250 or windows-1252";
    throw new UserFacingError(
      `--encoding ${quote(label)} is not known. Give one such as ${examples}.`,
    );
  }
}

/** The encoding that a byte-order mark, or the zero bytes of UTF-16, give away. */
export function markedEncoding(head: Buffer): string | undefined {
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

async function* withoutMark(blocks: Bytes): Bytes {
  let isFirst = true;
  for await (const block of blocks) {
    yield isFirst && startsWith(block, "\xef\xbb\xbf") ? block.subarray(3) : block;
    isFirst = false;
  }
}

/** Moves the end of each block back to a space or line end, so that no word is cut in two. */
async function* inWholeWords(blocks: Bytes): Bytes {
  let held: Buffer | undefined;
  for await (const block of blocks) {
    if (held) {
      const end = Math.max(held.lastIndexOf(" "), held.lastIndexOf("\n")) + 1;
      const cut = held.length - end > 1024 ? held.length : end;
      yield held.subarray(0, cut);
      held = Buffer.concat([held.subarray(cut), block]);
    } else {
      held = block;
    }
  }
  if (held) {
    yield held;
  }
}

function countOf(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function unsettled({ words, fitting, disputed }: Spelling): Damage {
  const word = (fitting.length > 0 ? disputed : words[0]) ?? "";
  const [central, western] = CODE_PAGES.map((page) => quote(readAs(page, word)));
  return new Damage(
    `The file is not UTF-8, and its text does not settle its encoding: one word is ${central} ` +
      `with --encoding windows-1250 and ${western} with --encoding windows-1252. ` +
      "Give the right encoding, or save the file as UTF-8.",
  );
}

/** Decides as late as it can, since the first accent may come after a million plain rows. */
async function* detect(blocks: Bytes, warnings: string[]): Bytes {
  let isSettledUtf8 = false;
  let page: CodePage | undefined;

  function convert(block: Buffer): Buffer {
    const raw = block.toString("latin1");
    const strays = countOf(raw.replace(UTF8_CHARACTER, ""), /[\x80-\xff]/g);
    isSettledUtf8 = countOf(raw, UTF8_CHARACTER) * 4 > strays;
    if (isSettledUtf8 || (!page && isUtf8(block))) {
      return block;
    }
    if (page) {
      return Buffer.from(readAs(page, raw));
    }

    const spelling = judgeSpelling(raw);
    const [best, rival] = spelling.fitting;
    if (!best || (rival && spelling.disputed)) {
      const areRare = strays * 100 < countOf(raw, /\n/g);
      if (areRare) {
        // Left invalid, these bytes cost their own rows and no more.
        return block;
      }
      throw unsettled(spelling);
    }
    if (!rival) {
      page = best;
      warnings.push(`The file is not UTF-8 and is read as ${page}. --encoding names another.`);
    }
    return Buffer.from(readAs(best, raw));
  }

  for await (const block of inWholeWords(blocks)) {
    yield isSettledUtf8 || isAscii(block) ? block : convert(block);
  }
}

/** The text as UTF-8. Stray invalid bytes stay, so that only the rows that hold them are lost. */
export function toUtf8(blocks: Bytes, encoding: string | undefined, warnings: string[]): Bytes {
  if (encoding === undefined) {
    return detect(blocks, warnings);
  }
  return encoding === "utf-8" ? withoutMark(blocks) : transcode(blocks, encoding);
}

export function encodingFault(bytes: Buffer): string | undefined {
  return isUtf8(bytes)
    ? undefined
    : "The row has bytes that are not UTF-8. Mend it, or give the file's encoding with --encoding.";
}
