import { foldText } from "../../../base/index.ts";
import { LANGUAGES, patternInAnyLanguage } from "../../../food/index.ts";
import { type Term, termFor } from "./vocabulary.ts";

export interface Position {
  left: number;
  right: number;
  y: number;
}

/** A word from OCR, with its confidence from 0 to 1. */
export interface OcrWord extends Position {
  text: string;
  confidence: number;
}

export type Unit = "g" | "mg" | "ml" | "kj" | "kcal" | "%" | "mcg";

export interface Figure extends Position {
  kind: "figure";
  /**
   * The digits, with a point for any separator. It is empty if part of the figure was clearly
   * misread.
   */
  digits: string;
  unit: Unit | undefined;
  isUpperBound: boolean;
  confidence: number;
}

export interface TextToken extends Position, Partial<Term> {
  kind: "text";
  letters: string;
  /** Set when it is a unit on its own, as in `Fat (g)`. */
  unit: Unit | undefined;
}

export type Token = Figure | TextToken;

/** Corrections for common, unambiguous OCR errors, and for words that ran together. */
const CORRECTIONS: [RegExp, string][] = [
  [/(?<![A-Z])O(?= ?m?g\b|[.,]\d)|(?<=\d[.,]?)[Oo](?![a-fh-z])/g, "0"],
  [/(?<![\p{L}\d])[lI](?=m?g\b|[.,]\d)/gu, "1"],
  [/^[oO](?=[.,]?\d)/g, "0"],
  [/(\p{Ll}{2})(\p{Lu}\p{Ll})/gu, "$1 $2"],
  ...LANGUAGES.flatMap(({ labelPhotos }) => labelPhotos?.corrections ?? []),
];

const UNITS: [Unit, string][] = [
  ["kcal", "[kx][ce]a[l1i|!]?|cal"],
  ["kj", String.raw`k?k[j\])}il1][j\])]?`],
  ["mcg", "mcg|[uμ]g"],
  ["mg", "m[gq9]"],
  ["ml", "m[l1i]"],
  ["g", "gr?|[q¢]"],
  ["%", "%"],
];

const UNIT = `(?:${UNITS.map(([, spellings]) => spellings).join("|")})(?![a-z])`;
const BOUND = `[<«‹≤]|${patternInAnyLanguage(({ labelPhotos }) => labelPhotos?.lessThan)}`;
const NUMBER = [
  String.raw`\d \d{3}(?= ?kj)`,
  String.raw`\d+(?:[.,] | [.,])\d\d?(?= ?g\b)`,
  String.raw`\d\d? \d\d?(?= ?g\b)`,
  String.raw`\d+(?:[.,]\d+)?`,
].join("|");
const TOKEN = new RegExp(
  `(?:(?<bound>${BOUND}) ?)?(?<number>${NUMBER})(?: ?(?<unit>${UNIT}))?|(?<letters>[a-z]+)`,
  "g",
);

/**
 * A figure's confidence is at least this. OCR gives a whole word a low confidence for one stray
 * mark, even if its digits are clear.
 */
const MIN_FIGURE_CONFIDENCE = 0.3;

function unitOf(spelling: string | undefined): Unit | undefined {
  return UNITS.find(([, spellings]) => new RegExp(`^(?:${spellings})$`).test(spelling ?? ""))?.[0];
}

function correctOcrText(text: string): string {
  return foldText(
    CORRECTIONS.reduce((corrected, [typo, right]) => corrected.replace(typo, right), text),
  );
}

/**
 * Whether a digit or the comma was misread as something else, as in `s2g`, `15S kcal` or `9 3g`.
 */
function isGarbled(line: string, start: number, number: string): boolean {
  const isAfterLetter = /(?:^|[^a-z])[a-z][.,]?$/.test(line.slice(0, start)) && number !== "100";
  const isBeforeLetter = /^[.,]?[a-fh-jlnoprstu-z](?![a-z])/.test(
    line.slice(start + number.length),
  );
  return isAfterLetter || isBeforeLetter || /^\d\d? \d\d?$/.test(number);
}

/** Splits one line into figures with their units, and words with their meanings. */
export function tokenise(words: readonly OcrWord[]): Token[] {
  const texts = words.map(({ text }) => `${correctOcrText(text)} `);
  const wordAt = words.flatMap((word, place) => Array.from(texts[place] ?? "", () => word));

  const line = texts.join("");

  return [...line.matchAll(TOKEN)].flatMap((match): Token[] => {
    const { bound, number, unit, letters = "" } = match.groups ?? {};
    const [first, last] = [wordAt[match.index], wordAt[match.index + match[0].length - 1]];
    if (!first || !last) {
      return [];
    }
    const place = { left: first.left, right: last.right, y: first.y };
    if (number === undefined) {
      return [{ kind: "text", letters, unit: unitOf(letters), ...termFor(letters), ...place }];
    }
    const start = match.index + match[0].indexOf(number);
    const word = wordAt[start] ?? first;
    const confidence = MIN_FIGURE_CONFIDENCE + (1 - MIN_FIGURE_CONFIDENCE) * word.confidence;
    const digits = isGarbled(line, start, number) ? "" : number.replace(",", ".").replace(" ", "");
    const isUpperBound = bound !== undefined;
    return [{ kind: "figure", digits, unit: unitOf(unit), isUpperBound, confidence, ...place }];
  });
}

export function centreOf({ left, right }: Position): number {
  return (left + right) / 2;
}
