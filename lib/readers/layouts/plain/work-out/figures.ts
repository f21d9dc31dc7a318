// The sample's nutrients as numbers, for the steps that judge by them.
import { numberCandidatesOf, preferDecimalMark, sum } from "../../../../base/index.ts";
import type { Amounts, Nutrient } from "../../../../food/index.ts";
import { splitAmount, unitFactorOf } from "../../../values/amounts.ts";
import { textOf } from "../../../values/text.ts";
import { spellBasis } from "../headers/basis.ts";
import type { NutrientMeaning } from "../layout.ts";
import { type Draft, type DraftColumn, type NutrientColumn, nutrientColumns } from "./draft.ts";

export interface Figure {
  number: number;
  /** The cell's own. */
  unit: string;
}

const JUDGED: (Nutrient | "energy")[] = [
  "energy",
  "energyKj",
  "energyKcal",
  "fat",
  "saturatedFat",
  "carbohydrates",
  "sugars",
  "fibre",
  "protein",
  "alcohol",
];

export function figuresIn(draft: Draft, column: DraftColumn): (Figure | undefined)[] {
  const mark = draft.notation.fileDecimalMark;
  return column.cells().map((cell) => {
    if (typeof cell === "number") {
      return { number: cell, unit: "" };
    }
    const written = splitAmount(textOf(cell) ?? "");
    const candidates = numberCandidatesOf(written?.number ?? "");
    const number = (mark && candidates[mark]) ?? preferDecimalMark(candidates);
    return written && number !== undefined ? { number, unit: written.unit } : undefined;
  });
}

/** The column's numbers that have no unit and are above 0, by row. */
export function bareNumbersIn(draft: Draft, column: NutrientColumn): Map<number, number> {
  return new Map(
    figuresIn(draft, column).flatMap((figure, row) =>
      figure?.unit === "" && figure.number > 0 ? [[row, figure.number] as const] : [],
    ),
  );
}

/** Equal for the columns of one table, which share a basis. */
export function tableKeyOf({ isPrepared, basis }: NutrientMeaning): string {
  return `${isPrepared} ${spellBasis(basis ?? { per: "100" })}`;
}

/** The columns that are in one table with this one, itself among them. */
export function tableOf(draft: Draft, like: NutrientMeaning): NutrientColumn[] {
  return nutrientColumns(draft).filter(({ meaning }) => tableKeyOf(meaning) === tableKeyOf(like));
}

/** Each row's energy and the nutrients that supply it, in their own units. */
export function amountsIn(draft: Draft, columns: NutrientColumn[]): Amounts[] {
  const rows = draft.columns[0]?.cells().map((): Amounts => ({})) ?? [];
  for (const column of columns.filter(({ meaning }) => JUDGED.includes(meaning.nutrient))) {
    const { nutrient: named, unit } = column.meaning;
    figuresIn(draft, column).forEach((figure, row) => {
      const cellUnit = figure?.unit.replace(/[ /(|].*/, "") ?? "";
      const inCell = /^kj/i.test(cellUnit) ? "energyKj" : "energyKcal";
      const nutrient = named === "energy" ? inCell : named;
      const factor = unitFactorOf(nutrient, (cellUnit || unit).replace("%", ""));
      const amounts = rows[row];
      if (figure && factor && amounts && (named !== "energy" || cellUnit)) {
        amounts[nutrient] ??= figure.number * factor;
      }
    });
  }
  return rows;
}

/** The least that the stated nutrients weigh together. Fibre may be counted in the carbohydrates. */
export function gramsOf(amounts: Amounts): number {
  const { fat, saturatedFat = 0, carbohydrates, sugars = 0, fibre = 0, protein = 0 } = amounts;
  return sum([fat ?? saturatedFat, carbohydrates ?? sugars + fibre, protein]);
}
