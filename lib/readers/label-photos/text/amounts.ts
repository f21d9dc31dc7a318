import { round } from "../../../base/index.ts";
import type { Nutrient } from "../../../food/index.ts";
import type { LabelRow } from "./rows.ts";
import type { Figure, Place, Unit } from "./tokens.ts";

/** In kJ, kcal or grams. */
export interface Amount {
  value: number;
  isUpperBound: boolean;
  /** Printed with no decimals, which is also how a figure looks that has lost its comma. */
  isWhole: boolean;
  confidence: number;
}

/** A figure in a row. One that makes no sense has no amount, and still takes up a column. */
export interface Entry extends Place {
  amount: Amount | undefined;
}

export interface NutrientRow {
  nutrient: Nutrient;
  entries: Entry[];
}

/** What is left of the confidence in a figure whose unit had to be supplied. */
const GUESSED = 0.75;
/** Labels say `<0.5 g` or `less than 1 g`. Anything greater is a daily allowance. */
const GREATEST_BOUND_GRAMS = 1;

function amountOf(figure: Figure, unit: Unit): Amount | undefined {
  const { isUpperBound, confidence } = figure;
  const hasThousands = unit !== "g" && /^[1-9]\.\d{3}$/.test(figure.digits);
  const digits = hasThousands ? figure.digits.replace(".", "") : figure.digits;
  const value = round(Number(digits) / (unit === "mg" ? 1000 : 1), 6);
  const hasLostComma = /^0\d/.test(digits);
  if (digits === "" || hasLostComma || (isUpperBound && value > GREATEST_BOUND_GRAMS)) {
    return undefined;
  }
  return { value, isUpperBound, isWhole: !digits.includes("."), confidence };
}

/** In a table that prints its units, a figure without one has had its `g` read as a 9, or lost it. */
export function gramsHiddenIn(figure: Figure): Amount | undefined {
  const [, digits] = /^(.*\d)9$/.exec(figure.digits) ?? [];
  const confidence = figure.confidence * GUESSED;
  return digits === undefined ? undefined : amountOf({ ...figure, digits, confidence }, "g");
}

function weightOf(
  figure: Figure,
  { name, units }: LabelRow,
  hasUnits: boolean,
): Amount | undefined {
  const unit = figure.unit ?? units.find((each) => each === "g" || each === "mg");
  if (unit) {
    const fits = unit === "g" || (unit === "mg" && (name === "sodium" || name === "salt"));
    return fits ? amountOf(figure, unit) : undefined;
  }
  if (name === "sodium") {
    return undefined;
  }
  const confidence = figure.confidence * GUESSED;
  return hasUnits ? gramsHiddenIn(figure) : amountOf({ ...figure, confidence }, "g");
}

function energyRows({ name, units, figures }: LabelRow): NutrientRow[] {
  const stated = units.filter((unit) => unit === "kj" || unit === "kcal");
  const usual = stated.length === 0 && name === "calories" ? (["kcal"] as const) : stated;
  // Under `kJ/kcal`, the figures take turns.
  const isInTurns = figures.length % usual.length === 0;
  const unitAt = (place: number): Unit | undefined =>
    figures[place]?.unit ?? (isInTurns ? usual[place % usual.length] : undefined);
  const entriesIn = (unit: Unit): Entry[] =>
    figures
      .filter((_, place) => unitAt(place) === unit)
      .map((figure) => ({ ...figure, amount: amountOf(figure, unit) }));
  return [
    { nutrient: "energyKj", entries: entriesIn("kj") },
    { nutrient: "energyKcal", entries: entriesIn("kcal") },
  ];
}

/** A lone 9 is nearly always a `g`: that of the figure just before it, or of a column of units. */
function withoutLooseUnits(row: LabelRow): LabelRow {
  const isNine = (figure?: Figure): figure is Figure => figure?.digits === "9" && !figure.unit;
  const figures = row.figures.map((figure, place) => {
    const next = row.figures[place + 1];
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
    const mended = withoutLooseUnits(row);
    const entries = mended.figures.map((figure) => ({
      ...figure,
      amount: weightOf(figure, mended, hasUnits),
    }));
    return [{ nutrient: row.name, entries }];
  });
  const filled = all.filter(({ entries }) => entries.length > 0);
  return [...Map.groupBy(filled, ({ nutrient }) => nutrient).values()].flatMap((same) =>
    same.slice(0, 1),
  );
}
