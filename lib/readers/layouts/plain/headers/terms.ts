import { foldText } from "../../../../base/index.ts";
import { type ColumnName, type Nutrient, readMeasure } from "../../../../food/index.ts";
import { NUTRIENTS_BY_SYMBOL } from "./symbols.ts";
import {
  COLUMN_WORDS,
  type ColumnWord,
  NUTRIENT_WORDS,
  type Role,
  ROLES_BY_WORD,
} from "./vocabulary.ts";

/** A known phrase, a size, or a single other word, number or sign of a header. */
export interface Term {
  /** In lower case, without accents and spaces. */
  text: string;
  roles: Role[];
  column?: ColumnWord;
  nutrient?: Nutrient | "energy";
  /** Such as `30 g`. */
  size?: string;
}

export const MAX_HEADER_LENGTH = 200;

const MAX_PHRASE_WORDS = 8;

const TOKEN = /\d+(?:[.,]\d+)?|(?:r|us)\$|\p{L}+|[%\p{Sc}]/gu;

/** These are known only as whole headers, since "values per" would split "Fat values per 100 g". */
const WHOLE_HEADERS = new Set<ColumnName>(["basis", "price_unit"]);

function knownTerm(text: string): Term | undefined {
  const word = COLUMN_WORDS.get(text);
  const column = word && WHOLE_HEADERS.has(word.name) ? undefined : word;
  const nutrient = NUTRIENT_WORDS.get(text);
  const roles = ROLES_BY_WORD.get(text);
  const isKnown = column ?? nutrient ?? roles ?? NUTRIENTS_BY_SYMBOL.get(text);
  return isKnown ? { text, column, nutrient, roles: roles ?? [] } : undefined;
}

export function isNumber({ text, size }: Term): boolean {
  return size === undefined && /^\d/.test(text);
}

/** The size of one unit, such as `1 kg` for "kilo". */
export function oneUnitOf(word: string): string | undefined {
  return /^\p{L}+$/u.test(word) && readMeasure(`1 ${word}`) ? `1 ${word}` : undefined;
}

function sizeAt(tokens: string[], start: number): [Term, length: number] | undefined {
  const [number = "", word = ""] = tokens.slice(start, start + 2);
  if (!/^\d/.test(number)) {
    return undefined;
  }
  const [each, eachLength = 0] = (word === "x" && sizeAt(tokens, start + 2)) || [];
  if (each) {
    const size = `${number} x ${each.size}`;
    return [{ text: size, size, roles: [] }, eachLength + 2];
  }
  const length = word === "fl" ? 3 : 2;
  const isGrams = ROLES_BY_WORD.get(word)?.includes("gramsAfter100");
  const size = isGrams ? `${number} g` : tokens.slice(start, start + length).join(" ");
  return word !== "mg" && readMeasure(size) ? [{ text: size, size, roles: [] }, length] : undefined;
}

function phraseAt(tokens: string[], start: number): [Term, length: number] {
  for (let length = Math.min(MAX_PHRASE_WORDS, tokens.length - start); length > 0; length--) {
    const term = knownTerm(
      tokens
        .slice(start, start + length)
        .join("")
        .replace(/[.,]/g, ""),
    );
    if (term) {
      return [term, length];
    }
  }
  return [{ text: tokens[start] ?? "", roles: [] }, 1];
}

/** Splits `Fat (g/100 g)`, `fat_g_100g` or `fatG` into terms. The longest phrase wins. */
export function termsOf(text: string): Term[] {
  const spaced = text.slice(0, MAX_HEADER_LENGTH).replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, " ");
  const tokens = foldText(spaced.replaceAll("×", " x ")).match(TOKEN) ?? [];
  const terms: Term[] = [];
  for (let at = 0; at < tokens.length;) {
    const [term, length] = sizeAt(tokens, at) ?? phraseAt(tokens, at);
    terms.push(term);
    at += length;
  }
  return terms;
}

export function hasRole(term: Term | undefined, ...roles: Role[]): boolean {
  return term !== undefined && roles.some((role) => term.roles.includes(role));
}

/** Whether the term is "serving", or a phrase such as "serving size". */
export function isServing(term: Term): boolean {
  return hasRole(term, "serving") || term.column?.name === "serving_size";
}

export function isPriceWord({ column }: Term): boolean {
  return column !== undefined && ["price", "sale_price", "unit_price"].includes(column.name);
}
