import { clamp, removeFloatNoise } from "../../base/index.ts";
import type { Facts, Nutrient, TableName } from "../../food/index.ts";

/**
 * Turns a table's total carbohydrate, which North American sources count with the fibre, into the
 * carbohydrates of a European label. The total stays where the fibre is not known exactly, or is
 * too much to be part of it.
 */
export function removeFibreFromCarbohydrates(facts: Facts, table: TableName): void {
  const total = facts[`${table}.carbohydrates`];
  if (!total) {
    return;
  }
  const exactAmountOf = (nutrient: Nutrient): number => {
    const value = facts[`${table}.${nutrient}`];
    return value?.basis === total.basis && !value.qualifier ? value.amount : 0;
  };
  const fibre = exactAmountOf("fibre");
  if (fibre <= 0 || fibre > total.amount) {
    return;
  }
  // Each figure is rounded on its own, so the difference can fall below the parts that it includes.
  const parts = exactAmountOf("sugars") + exactAmountOf("starch");
  const amount = removeFloatNoise(clamp(parts, total.amount - fibre, total.amount));
  facts[`${table}.carbohydrates`] = { ...total, amount, isFibreRemoved: true };
}
