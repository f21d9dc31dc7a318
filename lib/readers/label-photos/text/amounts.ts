import { round } from "../../../base/index.ts";
import type { Nutrient } from "../../../food/index.ts";
import type { LabelRow } from "./rows.ts";
import type { Figure, Position, Unit } from "./tokens.ts";

/** An amount in kJ, kcal or grams. */
export interface LabelAmount {
  value: number;
  isUpperBound: boolean;
  /** Whether it has no decimals, which may also mean that OCR lost its comma. */
  hasNoDecimals: boolean;
  confidence: number;
}

/** A figure in a row. An unreadable figure has no amount, but still occupies a column. */
export interface LabelCell extends Position {
  amount: LabelAmount | undefined;
}

export interface NutrientRow {
  nutrient: Nutrient;
  cells: LabelCell[];
}

/** A figure's confidence is multiplied by this when its unit had to be guessed. */
const GUESSED_UNIT_FACTOR = 0.75;
/** Labels say `<0.5 g` or `less than 1 g`. Anything greater is a daily allowance. */
const MAX_UPPER_BOUND_GRAMS = 1;

function amountOf(figure: Figure, unit: Unit): LabelAmount | undefined {
  const { isUpperBound, confidence } = figure;
  const hasThousands = unit !== "g" && /^[1-9]\.\d{3}$/.test(figure.digits);
  const digits = hasThousands ? figure.digits.replace(".", "") : figure.digits;
  const value = round(Number(digits) / (unit === "mg" ? 1000 : 1), 6);
  const hasLostComma = /^0\d/.test(digits);
  if (digits === "" || hasLostComma || (isUpperBound && value > MAX_UPPER_BOUND_GRAMS)) {
    return undefined;
  }
  return { value, isUpperBound, hasNoDecimals: !digits.includes("."), confidence };
}

/**
 * Reads a figure whose `g` was misread as a final 9. In a table that prints its units, a figure
 * without one has either that error or a lost `g`.
 */
export function gramsWithMisreadUnit(figure: Figure): LabelAmount | undefined {
  const [, digits] = /^(.*\d)9$/.exec(figure.digits) ?? [];
  const confidence = figure.confidence * GUESSED_UNIT_FACTOR;
  return digits === undefined ? undefined : amountOf({ ...figure, digits, confidence }, "g");
}

function weightOf(
  figure: Figure,
  { name, units }: LabelRow,
  hasUnits: boolean,
): LabelAmount | undefined {
  const unit = figure.unit ?? units.find((each) => each === "g" || each === "mg");
  if (unit) {
    const fits = unit === "g" || (unit === "mg" && (name === "sodium" || name === "salt"));
    return fits ? amountOf(figure, unit) : undefined;
  }
  if (name === "sodium") {
    return undefined;
  }
  const confidence = figure.confidence * GUESSED_UNIT_FACTOR;
  return hasUnits ? gramsWithMisreadUnit(figure) : amountOf({ ...figure, confidence }, "g");
}

function energyRows({ name, units, figures }: LabelRow): NutrientRow[] {
  const stated = units.filter((unit) => unit === "kj" || unit === "kcal");
  const usual = stated.length === 0 && name === "calories" ? (["kcal"] as const) : stated;
  // Under `kJ/kcal`, the figures alternate between the two units.
  const unitsAlternate = figures.length % usual.length === 0;
  const unitAt = (index: number): Unit | undefined =>
    figures[index]?.unit ?? (unitsAlternate ? usual[index % usual.length] : undefined);
  const cellsIn = (unit: Unit): LabelCell[] =>
    figures
      .filter((_, index) => unitAt(index) === unit)
      .map((figure) => ({ ...figure, amount: amountOf(figure, unit) }));
  return [
    { nutrient: "energyKj", cells: cellsIn("kj") },
    { nutrient: "energyKcal", cells: cellsIn("kcal") },
  ];
}

/**
 * Treats a lone 9 as a misread `g`, which it nearly always is. It belongs to the figure just before
 * it, or to a column of units.
 */
function correctLoneNines(row: LabelRow): LabelRow {
  const isNine = (figure?: Figure): figure is Figure => figure?.digits === "9" && !figure.unit;
  const figures = row.figures.map((figure, index) => {
    const next = row.figures[index + 1];
    const isBeside = isNine(next) && next.left - figure.right < 2 * (next.right - next.left);
    return isBeside ? { ...figure, unit: figure.unit ?? "g" } : figure;
  });
  const units: Unit[] = isNine(figures[0]) ? [...row.units, "g"] : row.units;
  return { ...row, units, figures: figures.filter((figure): boolean => !isNine(figure)) };
}

/** The first row of each nutrient that has figures, with their values. */
export function nutrientRowsOf(rows: readonly LabelRow[]): NutrientRow[] {
  const figures = rows.flatMap((row) => row.figures);
  const nines = figures.filter(({ digits, unit }) => !unit && digits.endsWith("9"));
  const hasUnits = figures.some(({ unit }) => unit === "g") || nines.length > figures.length / 3;
  const all = rows.flatMap((row): NutrientRow[] => {
    if (row.name === "energy" || row.name === "calories") {
      return energyRows(row);
    }
    const corrected = correctLoneNines(row);
    const cells = corrected.figures.map((figure) => ({
      ...figure,
      amount: weightOf(figure, corrected, hasUnits),
    }));
    return [{ nutrient: row.name, cells }];
  });
  const filled = all.filter(({ cells }) => cells.length > 0);
  return [...Map.groupBy(filled, ({ nutrient }) => nutrient).values()].flatMap((same) =>
    same.slice(0, 1),
  );
}
