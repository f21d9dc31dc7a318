import { removeFloatNoise, foldText } from "../base/index.ts";
import type { SizeUnit } from "./languages/language.ts";
import { patternInAnyLanguage, wordsInAnyLanguage } from "./languages/words.ts";

export interface Measure {
  amount: number;
  unit: "GRAM" | "MILLILITRE";
}

const UNITS: [symbol: SizeUnit, unit: Measure["unit"], factor: number, tradeCode?: string][] = [
  ["g", "GRAM", 1, "grm"],
  ["kg", "GRAM", 1000],
  ["dag", "GRAM", 10],
  ["mg", "GRAM", 0.001],
  ["ml", "MILLILITRE", 1, "mlt"],
  ["cl", "MILLILITRE", 10],
  ["dl", "MILLILITRE", 100],
  ["l", "MILLILITRE", 1000, "ltr"],
  ["oz", "GRAM", 28.3495, "onz"],
  ["lb", "GRAM", 453.592],
  ["floz", "MILLILITRE", 29.5735, "oza"],
];

const IMPERIAL = new Set<SizeUnit>(["oz", "lb", "floz"]);

const UNITS_BY_SPELLING = new Map(
  UNITS.flatMap(([symbol, unit, factor, tradeCode = symbol]) => {
    const words = wordsInAnyLanguage(({ units }) => units?.sizes?.[symbol]);
    return [symbol, tradeCode, ...words].map((word) => [word, { symbol, unit, factor }] as const);
  }),
);

const FLUID = `(?:fl|${patternInAnyLanguage(({ units }) => units?.fluid)})`;
const OUNCES = `(?:oz|${patternInAnyLanguage(({ units }) => units?.sizes?.oz)})`;
const POUNDS = `(?:lb|${patternInAnyLanguage(({ units }) => units?.sizes?.lb)})`;
const FLUID_OUNCES = new RegExp(String.raw`${FLUID}\.? ?${OUNCES}`, "g");
const POUNDS_AND_OUNCES = new RegExp(String.raw`${POUNDS}\.? ?[\d.]+ ?${OUNCES}`);

/** An optional count, then a number and a word, then an optional count: `3 x 80 g`, `80 g x 3`. */
const AMOUNT =
  /(?:(\d{1,3}) ?[x×*] ?)?(?<![\d/.,])(\d{1,3}(?: \d{3})+|\d*[.,]?\d+|\d\/\d) ?(\p{L}+)(?: ?[x×*] ?(\d{1,3})(?![\d.,]))?/gu;

const MAX_TEXT_LENGTH = 200;

function parseNumber(text: string, factor: number): number {
  const [numerator = "", denominator = "1"] = text.replaceAll(" ", "").split("/");
  // "1.500 g" is a kilo and a half, while "1.500 kg" and "56.699 g", two ounces, have decimals.
  const hasThousands = factor === 1 && /^[1-9][.,]\d\d0$/.test(numerator);
  return Number(numerator.replace(/[.,]/, hasThousands ? "" : ".")) / Number(denominator);
}

/**
 * The weight or volume in a pack size or serving size, such as `2 biscuits (25 g)`. The first
 * metric amount wins over ounces. Null when there is none: a cup or a slice is no measure.
 */
export function readMeasure(text: string | undefined): Measure | null {
  const normalised = foldText(text?.slice(0, MAX_TEXT_LENGTH) ?? "")
    .replace(/\s+/g, " ")
    .replaceAll("⁄", "/")
    .replace(FLUID_OUNCES, "floz");

  const imperial: Measure[] = [];
  for (const [, before, number = "", word = "", after] of normalised.matchAll(AMOUNT)) {
    const sizeUnit = UNITS_BY_SPELLING.get(word);
    const count = Number(before ?? after ?? 1);
    const amount = sizeUnit
      ? removeFloatNoise(count * parseNumber(number, sizeUnit.factor) * sizeUnit.factor)
      : 0;
    if (!sizeUnit || !(amount > 0 && Number.isFinite(amount))) {
      continue;
    }
    if (!IMPERIAL.has(sizeUnit.symbol)) {
      return { amount, unit: sizeUnit.unit };
    }
    imperial.push({ amount, unit: sizeUnit.unit });
  }

  const [first, second] = imperial;
  if (first && second && POUNDS_AND_OUNCES.test(normalised)) {
    return { amount: removeFloatNoise(first.amount + second.amount), unit: "GRAM" };
  }
  return first ?? null;
}
