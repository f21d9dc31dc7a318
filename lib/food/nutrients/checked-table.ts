import { checkContextOf, type ProductToCheck } from "./check-context.ts";
import type { FailedCheck } from "./failed-check.ts";
import { type Amounts, isExtraNutrient, type NutritionBasis } from "./nutrients.ts";
import {
  amountsOf,
  BASIS_NAMES,
  CORE_FIELDS,
  EXTRA_FIELDS,
  type NutritionTable,
  perServing,
  type TableName,
  nutritionTableOf,
} from "./nutrition-table.ts";
import { failedChecks, failedExtraChecks, possibleValues } from "./plausibility.ts";

/** A nutrition table together with what checking it found. */
export interface CheckedTable extends NutritionTable {
  checks: FailedCheck[];
  /** What scores, filters and limits may rely on: the table without its impossible values. */
  possible: NutritionTable;
  /** The basis of the table that this one was scaled from. */
  printedBasis?: NutritionBasis;
}

/** A product's core nutrients, which are all that scores, limits and doubt follow from. */
export function checkedTable(
  product: ProductToCheck,
  name: TableName = "nutrition",
): CheckedTable | null {
  const table = nutritionTableOf(product.facts, name, CORE_FIELDS);
  if (!table) {
    return null;
  }
  const checks = failedChecks(table, checkContextOf(product));
  return { ...table, checks, possible: possibleValues(table, checks) };
}

/** As `checkedTable`, with the extra nutrients and their warnings after the core ones. */
export function checkedTableWithExtras(
  product: ProductToCheck,
  name: TableName = "nutrition",
): CheckedTable | null {
  const core = checkedTable(product, name);
  const extras = nutritionTableOf(product.facts, name, EXTRA_FIELDS);
  if (!extras) {
    return core;
  }
  const table = { basis: (core ?? extras).basis, values: { ...core?.values, ...extras.values } };
  const checks = [...(core?.checks ?? []), ...failedExtraChecks(table, checkContextOf(product))];
  return { ...table, checks, possible: possibleValues(table, checks) };
}

/** Whether the check is about extra nutrients alone. */
export function isExtraCheck({ nutrients }: FailedCheck): boolean {
  return nutrients.some(isExtraNutrient);
}

/** The failed checks at the level of an error. One in the as-sold table makes a product doubtful. */
export function errorsOf(table: CheckedTable | null): FailedCheck[] {
  return table?.checks.filter(({ level }) => level === "ERROR") ?? [];
}

/** A checked table for one serving. It keeps the checks of the table that it was scaled from. */
export function checkedPerServing(
  table: CheckedTable | null,
  servingSize?: string,
): CheckedTable | null {
  if (!table) {
    return null;
  }
  const scaled = perServing(table, servingSize);
  const possible = perServing(table.possible, servingSize);
  if (!scaled || !possible) {
    return null;
  }
  return { ...scaled, checks: table.checks, possible, printedBasis: table.basis };
}

/** The possible amounts per 100 g or ml. There are none for a label that cannot be converted. */
export function amountsPerHundred(table: CheckedTable | null): Amounts {
  return table && table.basis !== "PER_SERVING" ? amountsOf(table.possible) : {};
}

/** The amounts that health limits apply to: a serving, or 100 g or ml if its size is unknown. */
export function portionOf(
  table: CheckedTable | null,
  servingSize: string | undefined,
): { portion: Amounts; portionName: string } {
  const portion = table && (perServing(table.possible, servingSize) ?? table.possible);
  return {
    portion: portion ? amountsOf(portion) : {},
    portionName: BASIS_NAMES[portion?.basis ?? "PER_100G"],
  };
}
