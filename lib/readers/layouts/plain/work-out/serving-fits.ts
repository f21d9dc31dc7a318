// How each row's nutrients compare with the weight that they may be per.
import {
  type Amounts,
  KJ_PER_KCAL,
  MAX_GRAMS_PER_100,
  readServingSize,
} from "../../../../food/index.ts";
import { textOf } from "../../../values/text.ts";
import { isSimilarEnergy, statedKjOf, suppliedKjOf } from "../energy.ts";
import { MIN_BARE_SERVING } from "../layout.ts";
import { type Draft, type DraftColumn, namedColumns } from "./draft.ts";
import { figuresIn, gramsOf } from "./figures.ts";

export interface Fit {
  serving: number;
  /** They weigh more than the serving, so they are not those of the serving. */
  overflows: boolean;
  /** They make up most of a small serving, as a dry food's do. Per 100 g that would be chance. */
  fills: boolean;
  exceeds100g: boolean;
}

export const MAX_SMALL_SERVING = 70;
export const FILLED_SHARE = { min: 0.75, max: 1.2 };

/** The share of rows that may overflow through mistakes. */
const MAX_MISTAKES = 0.05;

/** This many filled servings outweigh one that overflows, which is then a mistake. */
const FILLS_PER_OVERFLOW = 4;

/** Each row's size in grams or millilitres. A bare number counts as either, unless it is a count. */
export function sizesIn(
  draft: Draft,
  column: DraftColumn,
  units?: unknown[],
): (number | undefined)[] {
  const ownUnit = column.meaning?.kind === "named" ? column.meaning.unit : "";
  return figuresIn(draft, column).map((figure, row) => {
    if (figure?.unit !== "") {
      return readServingSize(textOf(column.cells()[row]))?.amount;
    }
    const unit = ownUnit || textOf(units?.[row]) || (figure.number >= MIN_BARE_SERVING && "g");
    return unit ? readServingSize(`${figure.number} ${unit}`)?.amount : undefined;
  });
}

export function servingsIn(draft: Draft): (number | undefined)[] {
  const [column] = namedColumns(draft, "serving_size");
  if (column) {
    return sizesIn(draft, column, namedColumns(draft, "serving_size_unit")[0]?.cells());
  }
  const amount = readServingSize(draft.titles.servingSize)?.amount;
  return draft.columns[0]?.cells().map(() => amount) ?? [];
}

/** Whether the nutrients weigh more than 100 g, and no energy shows that to be a typing mistake. */
export function exceeds100g(amounts: Amounts): boolean {
  const supplied = suppliedKjOf(amounts).kj;
  return (
    gramsOf(amounts) > MAX_GRAMS_PER_100 &&
    isSimilarEnergy(statedKjOf(amounts) ?? supplied, supplied)
  );
}

function fitOf(amounts: Amounts, serving: number): Fit {
  const grams = gramsOf(amounts);
  const supplied = suppliedKjOf(amounts);
  const kcal = (statedKjOf(amounts) ?? 0) / KJ_PER_KCAL;
  const least = Math.max(grams, kcal / 9);
  // Energy that no stated nutrient supplies is likely that of carbohydrates.
  const kcalPerGram = amounts.fat === undefined ? 5 : 4;
  const unstated = Math.max(0, kcal - supplied.kj / KJ_PER_KCAL) / kcalPerGram;
  const likely = supplied.isComplete ? grams : grams + unstated;
  const share = likely / serving;
  const overflows = least > serving * 1.05 + 1 || share > 1.5;
  const isFull = share >= FILLED_SHARE.min && share <= FILLED_SHARE.max;
  return {
    serving,
    overflows,
    fills: serving <= MAX_SMALL_SERVING && grams > 0 && least <= serving && isFull,
    exceeds100g: !overflows && exceeds100g(amounts),
  };
}

/** The fits of the rows that have both nutrients and a size. */
export function fitsOf(rows: Amounts[], sizes: (number | undefined)[]): Fit[] {
  return rows.flatMap((amounts, row) => {
    const size = sizes[row];
    return size && Object.keys(amounts).length > 0 ? [fitOf(amounts, size)] : [];
  });
}

export function countOf(fits: Fit[], sign: "overflows" | "fills" | "exceeds100g"): number {
  return fits.filter((fit) => fit[sign]).length;
}

/** Whether more servings overflow than mistakes explain, so that the figures are not theirs. */
export function doOverflow(fits: Fit[]): boolean {
  const small = fits.filter(({ serving, overflows }) => serving <= MAX_SMALL_SERVING || overflows);
  const against = countOf(fits, "exceeds100g") + countOf(fits, "fills") / FILLS_PER_OVERFLOW;
  return countOf(fits, "overflows") > Math.max(small.length * MAX_MISTAKES, against);
}
