import { capitalise, InputError, quote, requireCount } from "../../lib/base/index.ts";
import {
  amountsPerHundred,
  checkedTableWithExtras,
  computeRisk,
  errorsOf,
  EXTRA_NUTRIENT_NAMES,
  NUTRI_SCORE_GRADES,
  type Nutrient,
  NUTRIENTS,
  scoreSummaryOf,
  productLabelOf,
} from "../../lib/food/index.ts";
import type { Queryable } from "../../lib/platform/index.ts";
import { type Product, requireProduct } from "../catalog/index.ts";
import { type ScoreSheet, scoreSheetsOf } from "../scoring/index.ts";

interface ComparisonRow {
  key: string;
  name: string;
  unit: string | null;
  values: (number | null)[];
  texts: (string | null)[];
  bestIndexes: number[];
}

export interface Comparison {
  productIds: number[];
  rows: ComparisonRow[];
  note: string | null;
}

type BetterDirection = "lower" | "higher" | "neither";

/** A row before its best values are marked. */
interface UnmarkedRow extends Omit<ComparisonRow, "bestIndexes"> {
  better: BetterDirection;
}

const NUTRIENT_ROWS: [Nutrient, BetterDirection][] = [
  ["energyKcal", "lower"],
  ["fat", "lower"],
  ["saturatedFat", "lower"],
  ["carbohydrates", "neither"],
  ["sugars", "lower"],
  ["fibre", "higher"],
  ["protein", "higher"],
  ["salt", "lower"],
];

/** More of a vitamin or mineral is not better for everyone, so none is marked best. */
const EXTRA_ROWS = EXTRA_NUTRIENT_NAMES.map((nutrient): [Nutrient, BetterDirection] => [
  nutrient,
  nutrient === "addedSugars" || nutrient === "cholesterol" ? "lower" : "neither",
]);

const MIXED_BASES_NOTE = "Some amounts are per 100 g and some per 100 ml, so none is marked best.";

/**
 * Only the products at `indexes` compete. None is best when all are equal, or when one is unknown
 * and so might be the best.
 */
function bestAmong({ values, better }: UnmarkedRow, indexes: readonly number[]): number[] {
  const known = indexes.flatMap((index) => values[index] ?? []);
  if (better === "neither" || known.length < indexes.length || new Set(known).size <= 1) {
    return [];
  }
  const best = better === "lower" ? Math.min(...known) : Math.max(...known);
  return indexes.filter((index) => values[index] === best);
}

function comparisonRow(
  key: string,
  name: string,
  unit: string | null,
  given: (number | null | undefined)[],
  better: BetterDirection,
): UnmarkedRow {
  const values = given.map((value) => value ?? null);
  const texts = values.map((value) => (value === null ? null : [value, unit].join(" ").trim()));
  return { key, name, unit, values, texts, better };
}

function scoreRows(sheets: readonly (ScoreSheet | undefined)[]): UnmarkedRow[] {
  const summaries = sheets.map((sheet) => sheet && scoreSummaryOf(sheet.inputs, sheet.model));
  const grades = summaries.map((each) => each?.nutriScore ?? null);
  const gradeNumbers = grades.map((grade) => grade && NUTRI_SCORE_GRADES.indexOf(grade) + 1);
  return [
    { ...comparisonRow("nutriScore", "Nutri-Score", null, gradeNumbers, "lower"), texts: grades },
    comparisonRow(
      "unhealthiness",
      "Unhealthiness",
      null,
      summaries.map((each) => each?.unhealthiness),
      "lower",
    ),
    comparisonRow(
      "risk",
      "Risk score",
      null,
      sheets.map((sheet) => sheet && computeRisk(sheet.inputs)?.value),
      "higher",
    ),
    comparisonRow(
      "novaGroup",
      "NOVA group",
      null,
      sheets.map((sheet) => sheet?.inputs.novaGroup),
      "lower",
    ),
    comparisonRow(
      "additives",
      "Additives",
      null,
      sheets.map((sheet) => sheet?.inputs.additives?.length),
      "lower",
    ),
  ];
}

function doubtfulNote(product: Product): string {
  return `${quote(productLabelOf(product))} is never marked best: its nutrition table cannot be right.`;
}

export async function compareProducts(db: Queryable, ids: readonly string[]): Promise<Comparison> {
  const products: Product[] = [];
  for (const id of requireCount(ids, [2, 4], ["productIds"])) {
    products.push(await requireProduct(db, id, ["productIds"]));
  }
  const productIds = products.map(({ id }) => id);
  if (new Set(productIds).size < productIds.length) {
    throw new InputError("INVALID_INPUT", "productIds names one product twice.", ["productIds"]);
  }

  const stored = await scoreSheetsOf(db, productIds);
  const sheets = productIds.map((id) => stored.find(({ productId }) => productId === id));
  const tables = products.map((product) => checkedTableWithExtras(product));
  const bases = new Set(tables.map((table) => table?.basis));
  const isMixed = bases.has("PER_100G") && bases.has("PER_100ML");
  const amounts = tables.map(amountsPerHundred);
  const statedExtras = EXTRA_ROWS.filter(([nutrient]) => amounts.some((each) => nutrient in each));
  const nutrients = [...NUTRIENT_ROWS, ...statedExtras].map(([nutrient, better]) => {
    const { label, unit } = NUTRIENTS[nutrient];
    const values = amounts.map((each) => each[nutrient]);
    return comparisonRow(nutrient, capitalise(label), unit, values, isMixed ? "neither" : better);
  });

  const trustedIndexes = tables.flatMap((table, index) =>
    errorsOf(table).length > 0 ? [] : index,
  );
  const doubtful = products.filter((_, index) => !trustedIndexes.includes(index));
  const notes = [...(isMixed ? [MIXED_BASES_NOTE] : []), ...doubtful.map(doubtfulNote)];
  return {
    productIds,
    rows: [...scoreRows(sheets), ...nutrients].map((row) => ({
      ...row,
      bestIndexes: bestAmong(row, trustedIndexes),
    })),
    note: notes.length > 0 ? notes.join(" ") : null,
  };
}
