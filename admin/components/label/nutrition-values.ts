import { type NutritionBasis, type NutritionInput, type Qualifier } from "../../api/index.ts";
import { type NumberKind, requireNumber, unambiguousNumber } from "../ui/index.ts";
import { NUTRIENT_NAMES, type NutrientName, NUTRIENTS } from "./nutrients.ts";

/** The values of a nutrition form, as typed. An empty or absent amount is unknown. */
export type NutritionValues = Partial<Record<NutrientName, string>> & { basis?: NutritionBasis };

const SIGNS = [
  ["LESS_THAN", "<"],
  ["MORE_THAN", ">"],
  ["ABOUT", "~"],
] as const;

/** Formats an amount as one would type it: `12`, `<0.5` or `traces`. */
export function formatAmount(amount: number, qualifier?: Qualifier | null): string {
  const [, sign = ""] = SIGNS.find(([each]) => each === qualifier) ?? [];
  return qualifier === "TRACES"
    ? "traces"
    : `${sign}${unambiguousNumber(Number(amount.toFixed(6)))}`;
}

/** Rounds to three figures, as converted amounts have more digits than anyone measured. */
export function roundAmount(amount: number): number {
  return amount >= 100 ? Math.round(amount) : Number(amount.toPrecision(3));
}

/** Formats a percentage of the daily reference. A little is not shown as none. */
export function formatReferencePercent(percent: number): string {
  return percent > 0 && percent < 1 ? "<1%" : `${Math.round(percent)}%`;
}

/** No label has a thousand grams of a nutrient, but it may have a thousand kJ or milligrams. */
export function numberKindOf(name: NutrientName): NumberKind {
  return ["g", "% vol"].includes(NUTRIENTS[name].unit) ? "belowThousand" : "any";
}

function parseAmount(name: NutrientName, text: string): { amount: number; qualifier?: Qualifier } {
  if (/^traces?$/i.test(text)) {
    return { amount: 0, qualifier: "TRACES" };
  }
  const [qualifier] = SIGNS.find(([, sign]) => text.startsWith(sign)) ?? [];
  const { label } = NUTRIENTS[name];
  const number = qualifier && text.length > 1 ? text.slice(1) : text;
  const amount = requireNumber(number, name, { kind: numberKindOf(name), label }) ?? NaN;
  return { amount, qualifier };
}

/**
 * Converts the values to the API's input. An empty amount becomes null and an absent one stays
 * absent. Throws a `Failure` for an invalid number.
 */
export function parseNutrition(values: NutritionValues): NutritionInput {
  const input: NutritionInput = { basis: values.basis };
  const qualifiers = [];
  for (const name of NUTRIENT_NAMES.filter((each) => values[each] !== undefined)) {
    const text = values[name]?.trim();
    const { amount = null, qualifier } = text ? parseAmount(name, text) : {};
    input[name] = amount;
    if (qualifier) {
      qualifiers.push({ nutrient: NUTRIENTS[name].constant, qualifier });
    }
  }
  return qualifiers.length > 0 ? { ...input, qualifiers } : input;
}
