import { wordsInAnyLanguage } from "../../languages/words.ts";
import { languagesIn } from "./language-bits.ts";
import { readWord, type Word } from "./words.ts";

export type TokenKind =
  | "word"
  | "number"
  | "code"
  | "percent"
  | "open"
  | "close"
  | "comma"
  | "colon"
  | "stop"
  | "line";

export interface Token {
  kind: TokenKind;
  start: number;
  end: number;
  /** Null unless the token is a word or a number. */
  word: Word | null;
}

/** The second "е" is Cyrillic. */
const CODE_NUMBER = String.raw`(?:[eе]|ins)[ .\-–]{0,2}\d{3,4}`;
/** The "a" of "E202 a base de" is a word. */
const CODE_LETTER = String.raw`(?: ?[a-h](?![\p{L}'’]| \p{L})|[a-h])?`;
const CODE_NUMERAL = String.raw`(?: ?\( ?[ivx]{1,4} ?\)|[ivx]{1,4})?`;
const UNIT = String.raw`[.,]?\d{0,3} ?(?:%|(?:[mµμ]?g|mcg|iu|ml|kcal|kj)\b)`;
const CODE = String.raw`${CODE_NUMBER}${CODE_LETTER}${CODE_NUMERAL}(?![\p{L}\d]|${UNIT})`;
const PERCENT = String.raw`\d{1,3}(?:(?:[.,]|(?<=\b0), )\d{1,4})?\s?%`;
const WORD = String.raw`\p{L}(?:[\p{L}\p{M}_\u00ad\u200b]|[015](?=\p{L}{2})|[01](?=\p{L}\b))*`;
const NUMBER = String.raw`\d+(?:[.,]\d{1,2}(?!\d))?(?:[a-f](?!\p{L}))?`;
const MARKUP = String.raw`</?(?:span|b|strong|i|em|u|p|br)\b[^<>]{0,60}>|&#?\w{2,6};`;

/** What may start at one place in a text, in the order in which to try it. Markup is no token. */
const PATTERNS = (
  [
    ["code", CODE, /[eеi]/i],
    ["word", WORD, /\p{L}/u],
    ["percent", PERCENT, /\d/],
    ["number", NUMBER, /\d/],
    ["markup", MARKUP, /[<&]/],
  ] as const
).map(([kind, source, firstCharacter]) => ({
  kind,
  pattern: new RegExp(source, "iuy"),
  firstCharacter,
}));

/** The patterns that each common character can start, so that no other is tried. */
const PATTERNS_BY_CHARACTER_CODE = Array.from({ length: 0x250 }, (_, code) =>
  PATTERNS.filter(({ firstCharacter }) => firstCharacter.test(String.fromCharCode(code))),
);

const PUNCTUATION = new Map<string, TokenKind>([
  ...marks("([{", "open"),
  ...marks(")]}", "close"),
  ...marks(",;•·|", "comma"),
  ...marks(".!?", "stop"),
  [":", "colon"],
  ["\n", "line"],
]);

const DASHES = "-–—";

function marks(characters: string, kind: TokenKind): [string, TokenKind][] {
  return characters.split("").map((character) => [character, kind]);
}

/** A full stop after one of these does not end a sentence. */
const ABBREVIATIONS = new Set(wordsInAnyLanguage(({ grammar }) => grammar.abbreviations));

const INVISIBLE = /[_\u00ad\u200b]/g;
const HAS_INVISIBLE = /[_\u00ad\u200b]/;

/** A part of a label without emphasis marks or markup. */
export function withoutMarkup(text: string, start: number, end: number): string {
  const part = text.slice(start, end);
  if (!/[_\u00ad\u200b<&*\n\t\r]| {2}/.test(part)) {
    return part;
  }
  return part
    .replace(new RegExp(MARKUP, "gi"), (markup) => (markup === "&amp;" ? "&" : ""))
    .replace(/[_*\u00ad\u200b]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    start = text[start] === " " ? start + 1 : addTokenAt(tokens, text, start);
  }
  return tokens;
}

/** Adds the token that starts here, if there is one, and returns where the next may start. */
function addTokenAt(tokens: Token[], text: string, start: number): number {
  for (const { kind, pattern } of PATTERNS_BY_CHARACTER_CODE[text.charCodeAt(start)] ?? PATTERNS) {
    pattern.lastIndex = start;
    if (pattern.test(text)) {
      const end = pattern.lastIndex;
      if (kind === "word") {
        addWord(tokens, text, text.slice(start, end), start);
      } else if (kind !== "markup") {
        tokens.push({
          kind,
          start,
          end,
          word: kind === "number" ? readWord(text.slice(start, end)) : null,
        });
      }
      return end;
    }
  }
  const kind = punctuationAt(text, start, tokens.at(-1));
  if (kind) {
    tokens.push({ kind, start, end: start + 1, word: null });
  }
  return start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
}

function punctuationAt(
  text: string,
  index: number,
  previous: Token | undefined,
): TokenKind | undefined {
  const character = text.charAt(index);
  const lastWord = previous?.word?.folded ?? "";
  if (DASHES.includes(character)) {
    // A dash separates entries only between spaces, and not in "mono - and diglycerides".
    const isSpaced = /^\s.\s$/.test(text.slice(index - 1, index + 2));
    return isSpaced && lastWord !== "mono" ? "comma" : undefined;
  }
  const kind = PUNCTUATION.get(character);
  const isAbbreviation = kind === "stop" && previous?.end === index && ABBREVIATIONS.has(lastWord);
  return isAbbreviation ? undefined : kind;
}

function addWord(tokens: Token[], text: string, written: string, start: number): void {
  const hasMarks = HAS_INVISIBLE.test(written);
  const word = readWord(hasMarks ? written.replace(INVISIBLE, "") : written);
  if (hasMarks && !word.isKnown && /_[^_]/.test(written)) {
    // The underscores of "_Weizen_mehl" lie inside a word. In "lait_de_vache" they are spaces.
    let from = start;
    for (const piece of written.split("_")) {
      if (piece) {
        tokens.push({ kind: "word", start: from, end: from + piece.length, word: readWord(piece) });
      }
      from += piece.length + 1;
    }
    return;
  }
  if (word.lostSpace !== null && written.length === word.folded.length) {
    addWord(tokens, text, written.slice(0, word.lostSpace), start);
    addWord(tokens, text, written.slice(word.lostSpace), start + word.lostSpace);
    return;
  }
  const token: Token = { kind: "word", start, end: start + written.length, word };
  if (!joinBrokenWord(tokens, text, token)) {
    tokens.push(token);
  }
}

/** Joins "Kokos-Milch", and a word that the end of a line broke, such as "pszen- na". */
function joinBrokenWord(tokens: Token[], text: string, tail: Token): boolean {
  const headIndex = tokens.length - (tokens.at(-1)?.kind === "line" ? 2 : 1);
  const head = tokens[headIndex];
  if (head?.kind !== "word" || !head.word || !tail.word || tail.start - head.end > 4) {
    return false;
  }
  const areBothKnown = head.word.isKnown && tail.word.isKnown;
  const isHyphenated = text[head.end] === "-";
  if (!isHyphenated && (head.word.isKnown || tail.word.isKnown)) {
    return false;
  }
  if (head.word.folded.length + tail.word.folded.length > 40) {
    return false;
  }
  const joined = readWord(head.word.folded + tail.word.folded);
  const isOneWord = joined.parts.length === 1;
  const shared = joined.languages & head.word.languages & tail.word.languages;
  const isCompound = languagesIn(shared).some(({ grammar }) => grammar.compounds);
  const isBetter = areBothKnown ? isCompound : isHyphenated || isOneWord;
  if (!joined.isKnown || !isBetter) {
    return false;
  }
  tokens.length = headIndex;
  tokens.push({ kind: "word", start: head.start, end: tail.end, word: joined });
  return true;
}
