// Whether a table that states no basis is per serving, and what a bare serving size is in.
import { quote } from "../../../../base/index.ts";
import {
  type Amounts,
  isExtraNutrient,
  KJ_PER_KCAL,
  MAX_GRAMS_PER_100,
  readServingSize,
} from "../../../../food/index.ts";
import { textOf } from "../../../values/text.ts";
import { isSimilarEnergy, statedKjOf, suppliedKjOf } from "../energy.ts";
import { termsOf } from "../headers/terms.ts";
import { fillBasis } from "./bases.ts";
import {
  type Draft,
  type NutrientColumn,
  hasColumn,
  namedColumns,
  nutrientColumns,
  refuse,
} from "./draft.ts";
import { amountsIn, figuresIn, gramsOf } from "./figures.ts";

/** How one row's nutrients compare with its serving. */
interface Fit {
  serving: number;
  /** They weigh more than the serving, so they are not those of the serving. */
  overflows: boolean;
  /** They make up most of a small serving, as a dry food's do. Per 100 g that would be chance. */
  fills: boolean;
  /** They weigh more than 100 g, and the energy confirms it. */
  exceeds100g: boolean;
}

const MAX_SMALL_SERVING = 70;
const FILLED_SHARE = { min: 0.75, max: 1.2 };

/** It takes this many filled servings, of this many sizes, to rule out chance. */
const PROOF = { rows: 12, sizes: 6, largestToSmallest: 3 };

/** The share of rows that may overflow through mistakes. */
const MAX_MISTAKES = 0.05;

/** Each row's serving in grams or millilitres. A bare number counts as either. */
function servingsIn(draft: Draft): (number | undefined)[] {
  const [column] = namedColumns(draft, "serving_size");
  if (!column) {
    const amount = readServingSize(draft.titles.servingSize)?.amount;
    return draft.columns[0]?.cells().map(() => amount) ?? [];
  }
  const units = namedColumns(draft, "serving_size_unit")[0]?.cells();
  return figuresIn(draft, column).map((figure, row) => {
    const unit = column.meaning.unit || textOf(units?.[row]) || "g";
    const text = figure?.unit === "" ? `${figure.number} ${unit}` : textOf(column.cells()[row]);
    return readServingSize(text)?.amount;
  });
}

function fitOf(amounts: Amounts, serving: number): Fit {
  const [grams, kj] = [gramsOf(amounts), statedKjOf(amounts)];
  const supplied = suppliedKjOf(amounts);
  const kcal = (kj ?? 0) / KJ_PER_KCAL;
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
    exceeds100g:
      !overflows && grams > MAX_GRAMS_PER_100 && isSimilarEnergy(kj ?? supplied.kj, supplied.kj),
  };
}

function fitsOf(draft: Draft, columns: NutrientColumn[]): Fit[] {
  const servings = servingsIn(draft);
  if (!servings.some(Boolean)) {
    return [];
  }
  return amountsIn(draft, columns).flatMap((amounts, row) => {
    const serving = servings[row];
    return serving && Object.keys(amounts).length > 0 ? [fitOf(amounts, serving)] : [];
  });
}

function doOverflow(fits: Fit[]): boolean {
  const small = fits.filter(({ serving, overflows }) => serving <= MAX_SMALL_SERVING || overflows);
  return fits.filter(({ overflows }) => overflows).length > small.length * MAX_MISTAKES;
}

/** A US label counts servings or daily values, and has calories and sodium, but no kJ and no salt. */
function looksLikeUsLabel(draft: Draft, columns: NutrientColumn[]): boolean {
  const has = (nutrient: string): boolean =>
    columns.some(({ meaning }) => meaning.nutrient === nutrient);
  const hasDailyValues = draft.columns.some(({ header }) =>
    termsOf(header).some((term) => ["dv", "dailyvalue"].includes(term.text)),
  );
  const isMarked = hasColumn(draft, "servings_per_pack") || hasDailyValues;
  const hasCalories = columns.some(({ header }) => /calories/i.test(header));
  return isMarked && (hasCalories || has("sodium")) && !has("energyKj") && !has("salt");
}

/** Says what proves that the figures are per serving, if anything does. */
function proofOfServings(fits: Fit[]): string | undefined {
  if (fits.some(({ exceeds100g }) => exceeds100g)) {
    return "some weigh more than 100 g";
  }
  const filled = fits.filter(({ fills }) => fills).map(({ serving }) => serving);
  const isProven =
    filled.length >= PROOF.rows &&
    new Set(filled).size >= PROOF.sizes &&
    Math.max(...filled) >= Math.min(...filled) * PROOF.largestToSmallest;
  return isProven ? "they fill servings of many sizes and do not overflow them" : undefined;
}

function settleUnstatedBasis(draft: Draft, columns: NutrientColumn[]): void {
  const fits = fitsOf(draft, columns);
  if (doOverflow(fits)) {
    return;
  }
  const proof = looksLikeUsLabel(draft, columns)
    ? "they are laid out as on a US label"
    : proofOfServings(fits);
  const small = fits.filter(({ serving }) => serving <= MAX_SMALL_SERVING);
  const filled = small.filter(({ fills }) => fills);
  if (proof) {
    const unstated = nutrientColumns(draft).filter(({ meaning }) => !meaning.basis);
    unstated.forEach((column) => (column.isSettledByValues = true));
    const size = hasColumn(draft, "serving_size") ? undefined : draft.titles.servingSize;
    fillBasis(unstated, { per: "serving", size }, `The figures are per serving, since ${proof}.`);
    draft.warnings.push(
      `The nutrients are read per serving, since ${proof}. --basis 100g overrides that.`,
    );
  } else if (filled.length > 0 && filled.length >= small.length / 2) {
    refuse(
      draft,
      columns,
      "The file does not say what its nutrients are per, and they add up to about one serving. Give --basis serving or --basis 100g.",
    );
  } else if (fits.length > 0) {
    draft.warnings.push(
      "The file does not say what its nutrients are per, so they are read per 100 g. If they are per serving, give --basis serving.",
    );
  }
}

/** Figures per serving need the serving's weight. "38" is one if they fit in it, and "2" is not. */
function settleBareServingSizes(draft: Draft): void {
  const [column] = namedColumns(draft, "serving_size");
  const table = nutrientColumns(draft).filter(({ meaning }) => meaning.basis?.per === "serving");
  if (
    !column ||
    column.meaning.unit ||
    hasColumn(draft, "serving_size_unit") ||
    table.length === 0
  ) {
    return;
  }
  const bare = figuresIn(draft, column).flatMap((figure) =>
    figure?.unit === "" ? [figure.number] : [],
  );
  if (bare.length === 0) {
    return;
  }
  if (bare.every((number) => number >= 4) && !doOverflow(fitsOf(draft, table))) {
    column.meaning.hasUnitOfPack = true;
    column.reason += " A bare number is in ml if the pack size is, and else in g.";
  } else {
    draft.warnings.push(
      `The column ${quote(column.header)} has numbers with no unit, so those servings' weights are unknown.`,
    );
  }
}

export function settleServings(draft: Draft): void {
  const core = nutrientColumns(draft).filter(
    ({ meaning }) => !meaning.isPrepared && !isExtraNutrient(meaning.nutrient),
  );
  if (
    core.length > 0 &&
    core.every(({ meaning }) => !meaning.basis) &&
    !hasColumn(draft, "basis")
  ) {
    settleUnstatedBasis(draft, core);
  }
  const carbohydrates = core.filter(({ meaning }) => meaning.nutrient === "carbohydrates");
  for (const column of looksLikeUsLabel(draft, core) ? carbohydrates : []) {
    column.meaning.includesFibre = true;
    column.reason += " As on a US label it counts the fibre, which is taken off.";
  }
  settleBareServingSizes(draft);
}
