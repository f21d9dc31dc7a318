import { round } from "../../base/index.ts";
import { type Nutrient, NUTRIENTS } from "./nutrients.ts";

/** An amount as a percentage of the reference intake for these days. Null where none is set. */
export function dailyReferencePercentOf(
  nutrient: Nutrient,
  amount: number | null | undefined,
  days = 1,
): number | null {
  const { dailyReference } = NUTRIENTS[nutrient];
  return dailyReference && amount != null
    ? round((100 * amount) / (dailyReference * days), 2)
    : null;
}
