import { LRUCache } from "lru-cache";
import {
  type ColumnName,
  type Facts,
  isExtraNutrient,
  isPercentage,
  type Nutrient,
  NUTRIENT_NAMES,
  type NutrientField,
  type NutrientValue,
  type NutritionBasis,
  perHundred,
  readMeasure,
  type TableName,
} from "../../../../food/index.ts";
import { nutrientValue, type ValueBasis } from "../../../values/amounts.ts";
import { removeFibreFromCarbohydrates } from "../../../values/carbohydrates.ts";
import { amountsInCell, isMissingAmount } from "../../../values/nutrient-cells.ts";
import { NUTRIENT_COLUMNS } from "../header-names.ts";
import { readBasis } from "../headers/basis.ts";
import { MAX_HEADER_LENGTH } from "../headers/terms.ts";
import { type Basis, type Column, isPerHundred, type NutrientMeaning } from "../layout.ts";
import { convertAmount } from "./amounts.ts";
import type { Cells } from "./cells.ts";

type NutrientColumn = Column<NutrientMeaning>;

/** One of a row's two tables, as it is filled. */
interface Table {
  name: TableName;
  /** From the row's basis column. */
  rowBasis: Basis | undefined;
  /** That of its first core nutrient, which the others must share. */
  basis?: NutritionBasis;
}

function fieldsIn(table: TableName): Record<Nutrient, NutrientField> {
  const entries = NUTRIENT_NAMES.map((nutrient) => [nutrient, `${table}.${nutrient}`]);
  return Object.fromEntries(entries) as Record<Nutrient, NutrientField>;
}

/** Made once, since a key that is joined anew for each cell is slow to look up. */
const FIELDS = {
  nutrition: fieldsIn("nutrition"),
  preparedNutrition: fieldsIn("preparedNutrition"),
};

const PER_SERVING = { basis: "PER_SERVING" } as const;

const VALUE_BASES: Record<Basis["per"], ValueBasis> = {
  "100": { basis: "PER_100G", isUnitAssumed: true },
  "100g": { basis: "PER_100G" },
  "100ml": { basis: "PER_100ML" },
  serving: PER_SERVING,
  pack: PER_SERVING,
  unclear: PER_SERVING,
};

/** Figures per kilogram or litre are not those of a serving. */
const MAX_SERVING = 999;

/** A basis column has few distinct values, so each is parsed once. */
const recentBases = new LRUCache<string, { basis: Basis | undefined }>({
  max: 1000,
  memoMethod: (text) => ({ basis: readBasis(text) }),
});

export function basisIn(cells: Cells, name: ColumnName): Basis | undefined {
  const read = (text: string): Basis | undefined =>
    recentBases.memo(text.slice(0, MAX_HEADER_LENGTH)).basis;
  return cells.parse(name, read, "100g, 100ml, serving or a size");
}

export function valueBasisOf({ per }: Basis): ValueBasis {
  return VALUE_BASES[per];
}

function basisFor(cells: Cells, column: NutrientColumn, rowBasis: Basis | undefined): Basis {
  const basis = column.basis ?? { per: "100" };
  if (!rowBasis) {
    return basis;
  }
  if (!column.isBasisDefault && isPerHundred(rowBasis) !== isPerHundred(basis)) {
    cells.refuse(column, "has one basis in its header and another in the basis column");
  }
  return rowBasis.per === basis.per && !rowBasis.size ? basis : rowBasis;
}

/** The size that a value is per. A bottle or pot may be one of several in a pack. */
function sizeOf(facts: Facts, { per, size }: Basis): string | undefined {
  if (per !== "pack") {
    return size ?? facts.servingSize;
  }
  const isSingle =
    /^[\d.,]+ ?[\p{L} .]+$/u.test(facts.quantity ?? "") && readMeasure(facts.quantity);
  return isSingle ? facts.quantity : undefined;
}

/**
 * Adds a value to its table. One per serving is converted if the table is per 100, or if its serving
 * is not the row's. One that still has another basis than the table is left out.
 */
function addValue(
  facts: Facts,
  table: Table,
  nutrient: Nutrient,
  given: NutrientValue,
  basis: Basis,
): boolean {
  const serving = sizeOf(facts, basis);
  // Alcohol is a share of the volume, whatever the table is per.
  const mustFit = !isExtraNutrient(nutrient) && !isPercentage(nutrient);
  const isApart = mustFit && table.basis !== undefined && table.basis !== given.basis;
  const isConverted = given.basis === "PER_SERVING" && (isApart || serving !== facts.servingSize);
  const value = isConverted ? perHundred({ ...given, serving }, nutrient) : given;
  if (mustFit && (table.basis ??= value.basis) !== value.basis) {
    return false;
  }
  facts[FIELDS[table.name][nutrient]] = value;
  return true;
}

function readColumn(facts: Facts, cells: Cells, column: NutrientColumn, table: Table): void {
  const text = cells.textIn(column);
  if (text === undefined || isMissingAmount(text)) {
    return;
  }
  const basis = basisFor(cells, column, table.rowBasis);
  const per = valueBasisOf(basis);
  if (basis.size && !facts.servingSize && (readMeasure(basis.size)?.amount ?? 0) <= MAX_SERVING) {
    facts.servingSize = basis.size;
  }
  if (basis.per === "pack" && !sizeOf(facts, basis)) {
    if (table.basis) {
      return;
    }
    cells.refuse(column, "is per pack, and the row does not give the size of one pack");
  }

  const amounts =
    amountsInCell(text, column.nutrient, per) ?? cells.refuse(column, "is not a number");
  for (const written of amounts) {
    const { nutrient, amount } = convertAmount(cells, column, written, {
      facts,
      table: table.name,
      per,
    });
    const value = nutrientValue(nutrient, { amount, qualifier: written.qualifier }, per);
    if (!facts[FIELDS[table.name][nutrient]] && !addValue(facts, table, nutrient, value, basis)) {
      cells.warn(
        column,
        "is not per the same amount as the row's other nutrients",
        "It is left out.",
      );
    }
  }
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

/** A cell that cannot be read refuses its row, but that of an extra nutrient costs only itself. */
export function setNutrients(facts: Facts, cells: Cells): void {
  const rowBasis = basisIn(cells, "basis");
  const hasOwnBasis = cells.layout.named.has("prepared_basis");
  const asSold: Table = { name: "nutrition", rowBasis };
  const prepared: Table = {
    name: "preparedNutrition",
    rowBasis: hasOwnBasis ? basisIn(cells, "prepared_basis") : rowBasis,
  };

  for (const column of cells.layout.nutrients) {
    const table = column.isPrepared ? prepared : asSold;
    if (isExtraNutrient(column.nutrient)) {
      cells.optionally(() => readColumn(facts, cells, column, table), "It is left out.");
    } else {
      readColumn(facts, cells, column, table);
    }
  }
  if (cells.layout.nutrients.some(({ includesFibre }) => includesFibre)) {
    removeFibreFromCarbohydrates(facts, "nutrition");
  }
  markDerivedValues(facts, cells);
}
