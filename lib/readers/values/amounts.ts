import {
  GRAMS_PER_UNIT,
  isPercentage,
  type Nutrient,
  NUTRIENTS,
  type NutrientValue,
  patternInAnyLanguage,
  type Qualifier,
  wordsInAnyLanguage,
} from "../../food/index.ts";
import { normaliseNumberText, withoutFloatError } from "./numbers.ts";

/** The basis of a label's figures, such as per 100 g. */
export type ValueBasis = Pick<NutrientValue, "basis" | "isUnitAssumed">;

export interface Amount {
  amount: number;
  qualifier?: Qualifier | undefined;
}

/** The parts of a text such as `<0,5 mg`. */
export interface WrittenAmount {
  qualifier: Qualifier | undefined;
  number: string;
  unit: string;
}

const MAX_AMOUNT_LENGTH = 80;

function qualifierPattern(signs: string, purpose: "lessThan" | "moreThan" | "about"): RegExp {
  const words = patternInAnyLanguage(({ cellValues }) => cellValues?.[purpose]);
  return new RegExp(String.raw`^(?:${signs}|${words})\s*`, "i");
}

const QUALIFIERS: [RegExp, Qualifier][] = [
  [qualifierPattern("<=?|≤|&lt;=?", "lessThan"), "LESS_THAN"],
  [qualifierPattern(">=?|≥|&gt;=?", "moreThan"), "MORE_THAN"],
  [qualifierPattern("~|≈", "about"), "ABOUT"],
];

const TRACES = new RegExp(`^${patternInAnyLanguage(({ cellValues }) => cellValues?.traces)}$`, "i");

function wordsForUnit(unit: (typeof NUTRIENTS)[Nutrient]["unit"]): string[] {
  return wordsInAnyLanguage(({ units }) => units?.nutrients?.[unit]);
}

const UNIT_FACTORS: Record<string, Map<string, number>> = {
  g: new Map([
    ...["g", "grm", ...wordsForUnit("g")].map((unit) => [unit, 1] as const),
    ...["mcg", "ug", "µg", "μg", "&#181;g", "&micro;g"].map((unit) => [unit, 1e-6] as const),
    ["mg", 1e-3],
    ["kg", 1e3],
  ]),
  kJ: new Map([["kj", 1]]),
  kcal: new Map(["kcal", "cal", ...wordsForUnit("kcal")].map((unit) => [unit, 1])),
  "% vol": new Map(
    ["%", "%vol", "%vol/*", "vol%", "°", ...wordsForUnit("% vol")].map((unit) => [unit, 1]),
  ),
};

export function qualifierOf(text: string): Qualifier | undefined {
  return QUALIFIERS.find(([sign]) => sign.test(text))?.[1];
}

export function splitAmount(written: string): WrittenAmount | undefined {
  if (written.length > MAX_AMOUNT_LENGTH) {
    return undefined;
  }
  const text = normaliseNumberText(written).trim();
  if (TRACES.test(text)) {
    return { qualifier: "TRACES", number: "0", unit: "" };
  }
  const [sign, qualifier] = QUALIFIERS.find(([pattern]) => pattern.test(text)) ?? [""];
  const parts = /^([+-]?[\d.,'’ ]*\d\.?(?:e[+-]?\d+)?)\s*(.*)$/i.exec(text.replace(sign, ""));
  return parts ? { qualifier, number: parts[1] ?? "", unit: parts[2] ?? "" } : undefined;
}

/** Returns the factor that converts `unit` to the nutrient's own unit, or 1 if `unit` is empty. */
export function unitFactorOf(nutrient: Nutrient, unit: string): number | undefined {
  const spelling = unit.toLowerCase().replace(/[\s.-]/g, "");
  if (spelling === "") {
    return 1;
  }
  const ownUnit = NUTRIENTS[nutrient].unit;
  const gramsPerOwnUnit = GRAMS_PER_UNIT[ownUnit];
  const factor = UNIT_FACTORS[gramsPerOwnUnit ? "g" : ownUnit]?.get(spelling);
  return factor && factor / (gramsPerOwnUnit ?? 1);
}

/**
 * Builds a nutrient's value. Alcohol is a percentage, which must not be scaled by the serving size,
 * so it is always stored per 100 ml.
 */
export function nutrientValue(
  nutrient: Nutrient,
  { amount, qualifier }: Amount,
  per: ValueBasis,
): NutrientValue {
  const isPercentPerServing = isPercentage(nutrient) && per.basis === "PER_SERVING";
  const value: NutrientValue = isPercentPerServing
    ? { amount: withoutFloatError(amount), basis: "PER_100ML", isUnitAssumed: true }
    : { amount: withoutFloatError(amount), ...per };
  if (qualifier) {
    value.qualifier = qualifier;
  }
  return value;
}
