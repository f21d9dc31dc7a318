import { fold, languageCode } from "../../../base/index.ts";
import type { Nutrient, NutritionBasis } from "../../../food/index.ts";
import { factorOf } from "../../values/amounts.ts";
import { currenciesOf } from "../../values/money.ts";
import { type ColumnName, COLUMNS_BY_HEADER, NUTRIENTS_BY_HEADER, squash } from "./header-names.ts";

export interface NamedMeaning {
  kind: "named";
  name: ColumnName;
  isVague: boolean;
  /** For a size, its unit. For a price, its currency. */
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

export type Meaning = NamedMeaning | TranslationMeaning | NutrientMeaning;

const LONGEST_HEADER = 120;

const PER = String.raw`(?:\b(?:per|pro|je|na|w|in) ?)?`;
const PER_EITHER = new RegExp(String.raw`${PER}100 ?g (?:(?:or|oder|lub) )?(?:100 ?)?ml\b`);
const BASES: [RegExp, NutritionBasis][] = [
  [new RegExp(String.raw`${PER}(?<!\d)100 ?(?:g|gr|grams?|gramm)\b`), "PER_100G"],
  [new RegExp(String.raw`${PER}(?<!\d)100 ?ml\b`), "PER_100ML"],
  [new RegExp(String.raw`${PER}\b(?:serving|portion|porcj[aei])\b`), "PER_SERVING"],
];

const NUTRIENT_UNIT =
  /(?:(?: in| w)? (g|grams|mg|mcg|ug|μg|kj|kcal|kj kcal|kcal kj|% vol|vol %|% obj|%))$/;

/** Lower-case words with single spaces between, from any of `Fat (g)`, `fat_g` and `fatG`. */
function spaced(header: string): string {
  return fold(header.replace(/(?<=\p{Ll}{2})(?=\p{Lu}|\d)/gu, " "))
    .replace(/[^\p{L}\p{N}%]+/gu, " ")
    .replace(/ ?% ?/g, " % ")
    .trim();
}

/** Reads a `basis` cell, such as `100 ml` or `per serving`. */
export function basisOf(text: string): NutritionBasis | undefined {
  const words = spaced(text.slice(0, LONGEST_HEADER));
  return BASES.find(([pattern]) => words !== "" && words.replace(pattern, "") === "")?.[1];
}

function nutrientMeaning(header: string): NutrientMeaning | undefined {
  const words = spaced(header).replace(PER_EITHER, "");
  const [pattern = "", basis] = BASES.find(([per]) => per.test(words)) ?? [];
  const rest = words
    .replace(pattern, "")
    .replace(/\b(?:prepared|of which|w tym|davon)\b/g, "")
    .replace(/ +/g, " ")
    .trim();
  const [suffix = "", unit = ""] = NUTRIENT_UNIT.exec(rest) ?? [];
  const named = NUTRIENTS_BY_HEADER.get(squash(rest.slice(0, rest.length - suffix.length)));
  const isPrepared = /\bprepared\b/.test(words);

  if (named === "energy" && (unit === "" || /^k\w+ k/.test(unit))) {
    return { kind: "nutrient", nutrient: "energy", isPrepared, unit: "", basis };
  }
  const energy = unit === "kj" ? "energyKj" : "energyKcal";
  const nutrient = named === "energy" ? energy : named;
  return nutrient && factorOf(nutrient, unit) !== undefined
    ? { kind: "nutrient", nutrient, isPrepared, unit, basis }
    : undefined;
}

/** `name_pl`, `Net weight (g)`, `Cena [zł]` and `Date (UTC)`. */
function suffixedMeaning(header: string): Meaning | undefined {
  const [, stem = "", suffix = ""] =
    /^(.+?)(?: in| w)?[\s_,([-]+([^\s_,()[\]-]+)[\s)\]]*$/.exec(header.normalize("NFKC")) ?? [];
  const column = COLUMNS_BY_HEADER.get(squash(stem));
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

export function meaningOf(header: string): Meaning | undefined {
  if (header.length > LONGEST_HEADER) {
    return undefined;
  }
  const column = COLUMNS_BY_HEADER.get(squash(header));
  const suffixed = column && column.name !== "price" ? undefined : suffixedMeaning(header);
  return suffixed ?? (column ? { kind: "named", ...column, unit: "" } : nutrientMeaning(header));
}

/** How many of these headers are known, or 0 if none of them is the barcode. */
export function knownHeaders(headers: string[]): number {
  const hasBarcode = headers.some(
    (header) =>
      header.length <= LONGEST_HEADER && COLUMNS_BY_HEADER.get(squash(header))?.name === "barcode",
  );
  return hasBarcode ? headers.filter(meaningOf).length : 0;
}
