import { ceilingOf } from "../../../lib/food/nutrients/ceilings.ts";
import { NUTRIENTS as TABLE } from "../../../lib/food/nutrients/nutrients.ts";
import { parseNumber } from "../ui/numbers.ts";
import { BASIS_LABELS, type NutrientName, NUTRIENTS } from "./nutrients.ts";
import { numberKindOf, type NutritionValues } from "./nutrition-values.ts";

/** Labels round, so a part may be printed as this many grams more than its whole. */
const ROUNDING = 0.5;

/** The typed amount, with any of the `signs` before it. NaN when there is none to compare. */
function amountOf(values: NutritionValues, name: NutrientName, signs: RegExp): number {
  return parseNumber((values[name] ?? "").trim().replace(signs, ""), numberKindOf(name)) ?? NaN;
}

/** Says why a typed amount cannot be true, if it cannot. */
export function amountWarning(values: NutritionValues, name: NutrientName): string | undefined {
  const { unit, partOf } = TABLE[name];
  const { basis = "PER_100G" } = values;
  const atLeast = amountOf(values, name, /^[>~]/);
  if (atLeast < 0) {
    return "An amount cannot be negative.";
  }
  if (atLeast > ceilingOf(name, basis)) {
    return `No food has this much per ${BASIS_LABELS[basis]}.`;
  }
  const isComparable = partOf !== undefined && TABLE[partOf].unit === unit;
  return isComparable && atLeast > amountOf(values, partOf, /^[<~]/) + ROUNDING
    ? `This is more than the ${NUTRIENTS[partOf].label.toLowerCase()} that it is part of.`
    : undefined;
}
