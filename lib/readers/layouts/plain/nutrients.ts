import { quote, UserFacingError } from "../../../base/index.ts";
import {
  type Facts,
  GRAMS_PER_UNIT,
  isExtraNutrient,
  type Nutrient,
  NUTRIENTS,
  type NutrientValue,
  type NutritionBasis,
} from "../../../food/index.ts";
import {
  needsUnit,
  unitFactorOf,
  nutrientValue,
  type ValueBasis,
  type WrittenAmount,
} from "../../values/amounts.ts";
import { amountsInCell, isMissingAmount } from "../../values/nutrient-cells.ts";
import type { Cells } from "./cells.ts";
import { type ColumnName, NUTRIENT_COLUMNS } from "./header-names.ts";
import { basisOf, type NutrientMeaning } from "./headers.ts";
import type { Column } from "./layout.ts";

type NutrientColumn = Column<NutrientMeaning>;

function resolveBasis(
  cells: Cells,
  column: NutrientColumn,
  rowBasis: NutritionBasis | undefined,
): ValueBasis {
  const headerBasis = column.basis;
  if (rowBasis && headerBasis && (rowBasis === "PER_SERVING") !== (headerBasis === "PER_SERVING")) {
    cells.refuse(column, "has one basis in its header and another in the basis column");
  }
  const basis = rowBasis ?? headerBasis;
  return basis ? { basis } : { basis: "PER_100G", isUnitAssumed: true };
}

/** A cell's own unit decides which energy it is. */
function nutrientOf(cells: Cells, column: NutrientColumn, unit: string): Nutrient {
  const energy = (["energyKj", "energyKcal"] as const).find(
    (name) => column.nutrient.startsWith("energy") && unit && unitFactorOf(name, unit),
  );
  if (column.nutrient !== "energy") {
    return energy ?? column.nutrient;
  }
  return (
    energy ?? cells.refuse(column, "may be kJ or kcal. Name the column energy_kj or energy_kcal")
  );
}

function setAmount(
  facts: Facts,
  cells: Cells,
  column: NutrientColumn,
  written: WrittenAmount,
  per: ValueBasis,
): void {
  const unit = written.unit || column.unit;
  const nutrient = nutrientOf(cells, column, unit);
  const ownUnit = NUTRIENTS[nutrient].unit;
  if (unit === "" && needsUnit(nutrient)) {
    cells.refuse(column, `has no unit. Add one to the header, such as (${ownUnit})`);
  }
  const factor =
    unitFactorOf(nutrient, unit) ??
    cells.refuse(column, `is not an amount in ${ownUnit}: ${quote(unit)} is no unit for it`);

  // Grams and percentages stay below 1,000, but energy, milligrams and micrograms do not.
  const isBelowThousand =
    factor === 1 / (GRAMS_PER_UNIT[ownUnit] ?? 1) && !nutrient.startsWith("energy");
  const amount = cells.numberIn(column, written.number, isBelowThousand) * factor;
  if (!Number.isFinite(amount)) {
    cells.refuse(column, "is not a number");
  }
  const field = `${column.isPrepared ? "preparedNutrition" : "nutrition"}.${nutrient}` as const;
  facts[field] ??= nutrientValue(nutrient, { amount, qualifier: written.qualifier }, per);
}

/** Marks the values that our own export lists as derived or converted, not printed on the label. */
function markDerivedValues(facts: Facts, cells: Cells): void {
  const valuesIn = (name: ColumnName): NutrientValue[] =>
    cells.list(name).flatMap((header) => {
      const field = NUTRIENT_COLUMNS.get(header);
      return (field && facts[field]) ?? [];
    });
  const carbohydrates = [
    facts["nutrition.carbohydrates"],
    facts["preparedNutrition.carbohydrates"],
  ];
  for (const value of valuesIn("derived_nutrients")) {
    // Carbohydrates have no equivalent, and are derived only by taking the fibre off a total.
    value[carbohydrates.includes(value) ? "isFibreRemoved" : "isDerived"] = true;
  }
  valuesIn("converted_nutrients")
    .filter(({ basis }) => basis !== "PER_SERVING")
    .forEach((value) => (value.serving = facts.servingSize ?? ""));
}

function readColumn(
  facts: Facts,
  cells: Cells,
  column: NutrientColumn,
  rowBasis: NutritionBasis | undefined,
): void {
  const text = cells.textIn(column);
  if (text === undefined || isMissingAmount(text)) {
    return;
  }
  const per = resolveBasis(cells, column, rowBasis);
  const amounts =
    amountsInCell(text, column.nutrient, per) ?? cells.refuse(column, "is not a number");
  amounts.forEach((written) => setAmount(facts, cells, column, written, per));
}

/** A cell that cannot be read refuses its row, but that of an extra nutrient costs only itself. */
export function setNutrients(facts: Facts, cells: Cells): void {
  const expected = "100g, 100ml or serving";
  const asSold = cells.parse("basis", basisOf, expected);
  const hasOwnBasis = cells.layout.named.has("prepared_basis");
  const prepared = hasOwnBasis ? cells.parse("prepared_basis", basisOf, expected) : asSold;

  for (const column of cells.layout.nutrients) {
    try {
      readColumn(facts, cells, column, column.isPrepared ? prepared : asSold);
    } catch (error) {
      if (!(error instanceof UserFacingError && isExtraNutrient(column.nutrient))) {
        throw error;
      }
      cells.warnings.push(`${error.message} It is left out.`);
    }
  }
  markDerivedValues(facts, cells);
}
