import { wordsInAnyLanguage } from "../../languages/words.ts";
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
const SIGN = String.raw`[(\[{)\]},;:.!?•·|\n]|(?<=\s)[-–—](?=\s)`;
const TOKEN = new RegExp(`(${CODE})|(${WORD})|(${PERCENT})|(${NUMBER})|${MARKUP}|${SIGN}`, "giu");

const PUNCTUATION = new Map<string, TokenKind>([
  ...marks("([{", "open"),
  ...marks(")]}", "close"),
  ...marks(",;•·|-–—", "comma"),
  ...marks(".!?", "stop"),
  [":", "colon"],
  ["\n", "line"],
]);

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
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const start = match.index;
    const end = start + match[0].length;
    if (match[2]) {
      addWord(tokens, text, match[2], start);
    } else if (match[1] || match[3]) {
      tokens.push({ kind: match[1] ? "code" : "percent", start, end, word: null });
    } else if (match[4]) {
      tokens.push({ kind: "number", start, end, word: readWord(match[4]) });
    } else {
      const kind = PUNCTUATION.get(match[0]);
      const previous = tokens.at(-1);
      const isAbbreviation =
        kind === "stop" &&
        previous?.end === start &&
        ABBREVIATIONS.has(previous.word?.folded ?? "");
      // The dash of "mono - and diglycerides" separates nothing.
      const isLooseHyphen = match[0] === "-" && previous?.word?.folded === "mono";
      if (kind && !isAbbreviation && !isLooseHyphen) {
        tokens.push({ kind, start, end, word: null });
      }
    }
  }
  return tokens;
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
  const isCompound = joined.languages.some(
    (language) =>
      language.grammar.compounds &&
      [head, tail].every(({ word }) => word?.languages.includes(language)),
  );
  const isBetter = areBothKnown ? isCompound : isHyphenated || isOneWord;
  if (!joined.isKnown || !isBetter) {
    return false;
  }
  tokens.length = headIndex;
  tokens.push({ kind: "word", start: head.start, end: tail.end, word: joined });
  return true;
}
