// One written amount of a nutrient, in that nutrient's own unit.
import { isAmbiguous, numberCandidatesOf, quote } from "../../../../base/index.ts";
import {
  amountsOf,
  type Facts,
  GRAMS_PER_UNIT,
  KJ_PER_KCAL,
  type Nutrient,
  NUTRIENTS,
  nutritionTableOf,
  type TableName,
} from "../../../../food/index.ts";
import {
  needsUnit,
  unitFactorOf,
  type ValueBasis,
  type WrittenAmount,
} from "../../../values/amounts.ts";
import { isSimilarEnergy, statedKjOf, suppliedKjOf } from "../energy.ts";
import { isEnergy } from "../headers/nutrient-header.ts";
import type { Column, NutrientMeaning } from "../layout.ts";
import type { Cells } from "./cells.ts";

type NutrientColumn = Column<NutrientMeaning>;

/** What has been read of the row so far, and where the amount goes. */
interface Context {
  facts: Facts;
  table: TableName;
  per: ValueBasis;
}

function unitBeside(cells: Cells, { hasUnitColumn, index }: NutrientColumn): string | undefined {
  const next =
    hasUnitColumn && cells.columns("nutrient_unit").find((each) => each.index === index + 1);
  return next ? cells.textIn(next) : undefined;
}

/** A cell's own unit decides which energy it is. */
function nutrientOf(cells: Cells, column: NutrientColumn, unit: string): Nutrient {
  const energy = (["energyKj", "energyKcal"] as const).find(
    (name) => isEnergy(column.nutrient) && unit && unitFactorOf(name, unit),
  );
  if (column.nutrient !== "energy") {
    return energy ?? column.nutrient;
  }
  return energy ?? cells.refuse(column, "may be kJ or kcal. Write its unit after it");
}

/** Reads an energy such as `2.150` as the row's other nutrients bear out, if they do. */
function energyShownByRow(
  written: string,
  nutrient: Nutrient,
  context: Context,
): number | undefined {
  const candidates = numberCandidatesOf(written);
  const table = isAmbiguous(candidates) && nutritionTableOf(context.facts, context.table);
  if (!table || table.basis !== context.per.basis) {
    return undefined;
  }
  const [small = 0, large = 0] = Object.values(candidates).sort((a, b) => a - b);
  const toKj = nutrient === "energyKj" ? 1 : KJ_PER_KCAL;
  const amounts = amountsOf(table);
  const supplied = suppliedKjOf(amounts);
  const kj = statedKjOf(amounts) ?? supplied.kj;
  if (isSimilarEnergy(small * toKj, kj)) {
    return small;
  }
  const isPossible =
    context.per.basis === "PER_SERVING"
      ? large * toKj < 10_000
      : large <= (NUTRIENTS[nutrient].maxPer100 ?? 0);
  return isPossible && kj > 10 * small * toKj ? large : undefined;
}

export function convertAmount(
  cells: Cells,
  column: NutrientColumn,
  written: WrittenAmount,
  context: Context,
): { nutrient: Nutrient; amount: number } {
  const unit = written.unit || unitBeside(cells, column) || column.unit;
  const nutrient = nutrientOf(cells, column, unit);
  const ownUnit = NUTRIENTS[nutrient].unit;
  if (unit === "" && needsUnit(nutrient)) {
    cells.refuse(column, `has no unit. Add one to the header, such as (${ownUnit})`);
  }
  const factor =
    unitFactorOf(nutrient, unit) ??
    cells.refuse(column, `is not an amount in ${ownUnit}: ${quote(unit)} is no unit for it`);

  const isOpen =
    isEnergy(nutrient) &&
    typeof cells.valueIn(column) === "string" &&
    !cells.notation.options.decimal;
  // Grams and percentages stay below 1,000, but energy, milligrams and micrograms do not.
  const isBelowThousand = factor === 1 / (GRAMS_PER_UNIT[ownUnit] ?? 1) && !isEnergy(nutrient);
  const number =
    (isOpen ? energyShownByRow(written.number, nutrient, context) : undefined) ??
    cells.numberIn(column, written.number, isBelowThousand);
  if (!Number.isFinite(number * factor)) {
    cells.refuse(column, "is not a number");
  }
  if (unit === "" && number > (column.maxBareAmount ?? Infinity)) {
    const option = `--map ${quote(`${column.index + 1}=${nutrient}:mg`)}`;
    cells.refuse(column, `may be g or mg. Give ${option}, or the same with g`);
  }
  return { nutrient, amount: number * factor };
}
