import { foldText, languageCode } from "../../../base/index.ts";
import { type Nutrient, type NutritionBasis, patternInAnyLanguage } from "../../../food/index.ts";
import { unitFactorOf } from "../../values/amounts.ts";
import { currenciesOf } from "../../values/money.ts";
import {
  type ColumnName,
  COLUMNS_BY_HEADER,
  NUTRIENTS_BY_HEADER,
  normaliseHeader,
} from "./header-names.ts";

export interface NamedMeaning {
  kind: "named";
  name: ColumnName;
  isVague: boolean;
  /** The unit of a size, or the currency of a price. */
  unit: string;
}

export interface TranslationMeaning {
  kind: "translation";
  of: "name" | "ingredients";
  language: string;
}

export interface NutrientMeaning {
  kind: "nutrient";
  nutrient: Nutrient | "energy";
  isPrepared: boolean;
  unit: string;
  basis: NutritionBasis | undefined;
}

export type HeaderMeaning = NamedMeaning | TranslationMeaning | NutrientMeaning;

const MAX_HEADER_LENGTH = 120;

const PER_WORD = patternInAnyLanguage(({ columnHeaders }) => columnHeaders?.per);
const OR = patternInAnyLanguage(({ columnHeaders }) => columnHeaders?.or);
const GRAMS = patternInAnyLanguage(({ columnHeaders }) => columnHeaders?.gramsAfter100);
const SERVING = patternInAnyLanguage(({ columnHeaders }) => columnHeaders?.serving);
const OF_WHICH = patternInAnyLanguage(({ columnHeaders }) => columnHeaders?.ofWhich);
const BEFORE_UNIT = patternInAnyLanguage(({ columnHeaders }) => columnHeaders?.beforeUnit);
const UNIT_WORD = patternInAnyLanguage(({ columnHeaders }) => columnHeaders?.nutrientUnits);

const PER = String.raw`(?:\b${PER_WORD} ?)?`;
const PER_EITHER = new RegExp(String.raw`${PER}100 ?g (?:${OR} )?(?:100 ?)?ml\b`);
const BASES: [RegExp, NutritionBasis][] = [
  [new RegExp(String.raw`${PER}(?<!\d)100 ?(?:g|${GRAMS})\b`), "PER_100G"],
  [new RegExp(String.raw`${PER}(?<!\d)100 ?ml\b`), "PER_100ML"],
  [new RegExp(String.raw`${PER}\b${SERVING}\b`), "PER_SERVING"],
];

const UNIT_SYMBOL = "g|mg|mcg|ug|μg|iu|kj|kcal|kj kcal|kcal kj|% vol|vol %|%";
const NUTRIENT_UNIT = new RegExp(`(?: ${BEFORE_UNIT})? (${UNIT_SYMBOL}|${UNIT_WORD})$`);
const NOT_PART_OF_NAME = new RegExp(String.raw`\b(?:prepared|${OF_WHICH})\b`, "g");
const NAME_AND_SUFFIX = new RegExp(
  String.raw`^(.+?)(?: ${BEFORE_UNIT})?[\s_,([-]+([^\s_,()[\]-]+)[\s)\]]*$`,
);

/** Converts `Fat (g)`, `fat_g` or `fatG` to lower-case words separated by single spaces. */
function toSpacedWords(header: string): string {
  return foldText(header.replace(/(?<=\p{Ll}{2})(?=\p{Lu}|\d)/gu, " "))
    .replace(/[^\p{L}\p{N}%]+/gu, " ")
    .replace(/ ?% ?/g, " % ")
    .trim();
}

/** Reads a `basis` cell, such as `100 ml` or `per serving`. */
export function basisOf(text: string): NutritionBasis | undefined {
  const words = toSpacedWords(text.slice(0, MAX_HEADER_LENGTH));
  return BASES.find(([pattern]) => words !== "" && words.replace(pattern, "") === "")?.[1];
}

function nutrientMeaning(header: string): NutrientMeaning | undefined {
  const words = toSpacedWords(header).replace(PER_EITHER, "");
  const [pattern = "", basis] = BASES.find(([per]) => per.test(words)) ?? [];
  const rest = words.replace(pattern, "").replace(NOT_PART_OF_NAME, "").replace(/ +/g, " ").trim();
  const [suffix = "", unit = ""] = NUTRIENT_UNIT.exec(rest) ?? [];
  const named = NUTRIENTS_BY_HEADER.get(
    normaliseHeader(rest.slice(0, rest.length - suffix.length)),
  );
  const isPrepared = /\bprepared\b/.test(words);

  if (named === "energy" && (unit === "" || /^k\w+ k/.test(unit))) {
    return { kind: "nutrient", nutrient: "energy", isPrepared, unit: "", basis };
  }
  const energy = unit === "kj" ? "energyKj" : "energyKcal";
  const nutrient = named === "energy" ? energy : named;
  return nutrient && unitFactorOf(nutrient, unit) !== undefined
    ? { kind: "nutrient", nutrient, isPrepared, unit, basis }
    : undefined;
}

/**
 * Parses a header with a suffix, such as `name_pl`, `Net weight (g)`, `Cena [zł]` or `Date (UTC)`.
 */
function suffixedMeaning(header: string): HeaderMeaning | undefined {
  const [, stem = "", suffix = ""] = NAME_AND_SUFFIX.exec(header.normalize("NFKC")) ?? [];
  const column = COLUMNS_BY_HEADER.get(normaliseHeader(stem));
  if (column?.name === "name" || column?.name === "ingredients") {
    // "Product ID" and "Item no" are not names in Indonesian and Norwegian.
    const language = column.isVague ? undefined : languageCode(suffix);
    return language ? { kind: "translation", of: column.name, language } : undefined;
  }
  const isSize = column?.name === "quantity" || column?.name === "serving_size";
  const fits =
    (isSize && /^(?:g|kg|ml|cl|l|oz)$/i.test(suffix)) ||
    (column?.name === "price" && currenciesOf(suffix).length > 0) ||
    (column?.name === "observed_at" && /^utc$/i.test(suffix));
  return column && fits ? { kind: "named", ...column, unit: suffix } : undefined;
}

export function parseHeader(header: string): HeaderMeaning | undefined {
  if (header.length > MAX_HEADER_LENGTH) {
    return undefined;
  }
  const column = COLUMNS_BY_HEADER.get(normaliseHeader(header));
  const suffixed = column && column.name !== "price" ? undefined : suffixedMeaning(header);
  return suffixed ?? (column ? { kind: "named", ...column, unit: "" } : nutrientMeaning(header));
}

/** How many of these headers are known, or 0 if none of them is the barcode. */
export function countKnownHeaders(headers: string[]): number {
  const hasBarcode = headers.some(
    (header) =>
      header.length <= MAX_HEADER_LENGTH &&
      COLUMNS_BY_HEADER.get(normaliseHeader(header))?.name === "barcode",
  );
  return hasBarcode ? headers.filter(parseHeader).length : 0;
}
