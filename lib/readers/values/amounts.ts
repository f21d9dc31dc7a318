import { normaliseNumberText, withoutFloatError } from "../../base/index.ts";
import {
  GRAMS_PER_UNIT,
  isExtraNutrient,
  isPercentage,
  type Nutrient,
  NUTRIENTS,
  type NutrientUnit,
  type NutrientValue,
  patternInAnyLanguage,
  type Qualifier,
  wordsInAnyLanguage,
} from "../../food/index.ts";
import { describeValue } from "./text.ts";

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

function wordsForUnit(unit: NutrientUnit | "IU"): string[] {
  return wordsInAnyLanguage(({ units }) => units?.nutrients?.[unit]);
}

const MICROGRAM_SYMBOLS = ["mcg", "ug", "µg", "μg", "&#181;g", "&micro;g"];

const UNIT_FACTORS: Record<string, Map<string, number>> = {
  g: new Map([
    ...["g", "grm", ...wordsForUnit("g")].map((unit) => [unit, 1] as const),
    ...["mg", ...wordsForUnit("mg")].map((unit) => [unit, 1e-3] as const),
    ...[...MICROGRAM_SYMBOLS, ...wordsForUnit("µg")].map((unit) => [unit, 1e-6] as const),
    ["kg", 1e3],
  ]),
  kJ: new Map(["kj", ...wordsForUnit("kJ")].map((unit) => [unit, 1])),
  kcal: new Map(["kcal", "cal", ...wordsForUnit("kcal")].map((unit) => [unit, 1])),
  "% vol": new Map(
    ["%", "%vol", "%vol/*", "vol%", "°", ...wordsForUnit("% vol")].map((unit) => [unit, 1]),
  ),
};

const IU_SPELLINGS = new Set(["iu", ...wordsForUnit("IU")]);

export function qualifierOf(text: string): Qualifier | undefined {
  return QUALIFIERS.find(([sign]) => sign.test(text))?.[1];
}

/** Most cells are, and so need not be searched for words and signs. */
export function isPlainNumber(text: string): boolean {
  return /^\d+(?:[.,]\d+)?$/.test(text);
}

export function splitAmount(written: string): WrittenAmount | undefined {
  if (written.length > MAX_AMOUNT_LENGTH) {
    return undefined;
  }
  if (isPlainNumber(written)) {
    return { qualifier: undefined, number: written, unit: "" };
  }
  const text = normaliseNumberText(written).trim();
  if (TRACES.test(text)) {
    return { qualifier: "TRACES", number: "0", unit: "" };
  }
  const [sign, qualifier] = QUALIFIERS.find(([pattern]) => pattern.test(text)) ?? [""];
  const parts = /^([+-]?[\d.,'’ ]*\d\.?(?:e[+-]?\d+)?)\s*(.*)$/i.exec(text.replace(sign, ""));
  return parts ? { qualifier, number: parts[1] ?? "", unit: parts[2] ?? "" } : undefined;
}

function spellingOf(unit: string): string {
  return unit.toLowerCase().replace(/[\s.-]/g, "");
}

/** Returns the factor that converts `unit` to the nutrient's own unit, or 1 if `unit` is empty. */
export function unitFactorOf(nutrient: Nutrient, unit: string): number | undefined {
  const spelling = unit && spellingOf(unit);
  if (spelling === "") {
    return 1;
  }
  if (IU_SPELLINGS.has(spelling)) {
    return NUTRIENTS[nutrient].amountPerIu;
  }
  const ownUnit = NUTRIENTS[nutrient].unit;
  const gramsPerOwnUnit = GRAMS_PER_UNIT[ownUnit];
  const factor = UNIT_FACTORS[gramsPerOwnUnit ? "g" : ownUnit]?.get(spelling);
  return factor && factor / (gramsPerOwnUnit ?? 1);
}

/** Says why an amount in this unit cannot be converted to the nutrient's own. */
export function unitProblemOf(nutrient: Nutrient, unit: string): string {
  const spelling = spellingOf(unit);
  const hasNoFactor = IU_SPELLINGS.has(spelling) || spelling.startsWith("%");
  return isExtraNutrient(nutrient) && hasNoFactor
    ? `its unit ${describeValue(unit)} has no fixed size in ${NUTRIENTS[nutrient].unit}`
    : `its unit ${describeValue(unit)} is not known`;
}

/** Sources write these in grams, milligrams or micrograms, so a bare number could be any. */
export function needsUnit(nutrient: Nutrient): boolean {
  return ["mg", "µg"].includes(NUTRIENTS[nutrient].unit);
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
