// Whether a table that states no basis is per serving, and what a bare serving size is in.
import { quote } from "../../../../base/index.ts";
import { type Amounts, isExtraNutrient } from "../../../../food/index.ts";
import { statedKjOf } from "../energy.ts";
import { NUTRIENT_COLUMNS } from "../header-names.ts";
import { hasRole, isServing, oneUnitOf, termsOf } from "../headers/terms.ts";
import { MIN_BARE_SERVING } from "../layout.ts";
import { fillBasis } from "./bases.ts";
import {
  type Draft,
  type DraftColumn,
  type NutrientColumn,
  hasColumn,
  mapOption,
  namedColumns,
  nutrientColumns,
  openColumns,
  refuse,
} from "./draft.ts";
import { amountsIn, figuresIn, gramsOf } from "./figures.ts";
import {
  countOf,
  doOverflow,
  exceeds100g,
  FILLED_SHARE,
  type Fit,
  fitsOf,
  MAX_SMALL_SERVING,
  servingsIn,
  sizesIn,
} from "./serving-fits.ts";
import { isRoundedLikeUsLabel, looksLikeUsLabel } from "./us-label.ts";

const NO_BASIS = "The file does not say what its nutrients are per";

/** It takes this many filled servings, of this many sizes, to rule out chance. */
const PROOF = { rows: 12, sizes: 6, largestToSmallest: 3 };

/** With no serving to bear them out, fewer rows of over 100 g are mistakes. */
const HEAVY_ROWS = { count: 2, share: 0.02 };

/** A shop's range per 100 g has at least this share of dry foods. */
const MIN_DRY_SHARE = 0.1;

/** Whoever writes `energy_kcal` and no other kind of header follows the manual, which says per 100 g. */
function followsManual(columns: NutrientColumn[]): boolean {
  return (
    columns.every(({ header }) => NUTRIENT_COLUMNS.has(header)) &&
    columns.some(({ header }) => header.includes("_"))
  );
}

function areManyHeavy(rows: Amounts[]): boolean {
  const heavy = rows.filter((amounts) => statedKjOf(amounts) && exceeds100g(amounts));
  return heavy.length >= Math.max(HEAVY_ROWS.count, rows.length * HEAVY_ROWS.share);
}

/** Says what proves that the figures are per serving, if anything does. */
function proofOfServings(fits: Fit[], hasHeavyRows: boolean): string | undefined {
  if (hasHeavyRows || countOf(fits, "exceeds100g") > 0) {
    return "some weigh more than 100 g";
  }
  const filled = fits.filter(({ fills }) => fills).map(({ serving }) => serving);
  const isProven =
    filled.length >= PROOF.rows &&
    new Set(filled).size >= PROOF.sizes &&
    Math.max(...filled) >= Math.min(...filled) * PROOF.largestToSmallest;
  return isProven ? "they fill servings of many sizes and do not overflow them" : undefined;
}

function doFill100g(rows: Amounts[]): boolean {
  const dry = rows.filter((amounts) => gramsOf(amounts) >= 100 * FILLED_SHARE.min);
  return dry.length > rows.length * MIN_DRY_SHARE;
}

/** The header is a unit, such as "Grams", or says "serving" among words that are not known. */
function mayHoldPortions({ header }: DraftColumn): boolean {
  const terms = termsOf(header);
  const isUnit = terms.every((term) => oneUnitOf(term.text) ?? hasRole(term, "gramsAfter100"));
  return terms.length > 0 && (isUnit || terms.some(isServing));
}

/** In a table of foods, "Quantity" is as often the amount that the figures are for as a pack's size. */
function requireNoUnreadPortions(draft: Draft, rows: Amounts[]): void {
  if (draft.hasBarcodes || hasColumn(draft, "serving_size")) {
    return;
  }
  const quantities = namedColumns(draft, "quantity").filter(({ isChosen }) => !isChosen);
  const column = [...quantities, ...openColumns(draft).filter(mayHoldPortions)].find((each) => {
    const fits = fitsOf(rows, sizesIn(draft, each)).filter(({ serving }) => serving !== 100);
    return !doOverflow(fits) && countOf(fits, "fills") + countOf(fits, "exceeds100g") >= 2;
  });
  if (column) {
    const option = mapOption(draft, column, "serving_size");
    refuse(
      draft,
      [column],
      `${NO_BASIS}, and they fit the amounts in ${quote(column.header)}. Give ${option} with --basis serving, or else --basis 100g.`,
    );
  }
}

function readPerServing(draft: Draft, proof: string): void {
  const unstated = nutrientColumns(draft).filter(({ meaning }) => !meaning.basis);
  unstated.forEach((column) => (column.isSettledByValues = true));
  const size = hasColumn(draft, "serving_size") ? undefined : draft.titles.servingSize;
  fillBasis(unstated, { per: "serving", size }, `The figures are per serving, since ${proof}.`);
  draft.warnings.push(
    `The nutrients are read per serving, since ${proof}. --basis 100g overrides that.`,
  );
}

/** Says what suggests that the figures are per serving, without proving it. */
function hintOfServings(
  draft: Draft,
  columns: NutrientColumn[],
  rows: Amounts[],
  fits: Fit[],
): string | undefined {
  const small = fits.filter(({ serving }) => serving <= MAX_SMALL_SERVING);
  if (small.length > 0 && countOf(small, "fills") >= small.length / 2) {
    return "they add up to about one serving";
  }
  return isRoundedLikeUsLabel(draft, columns) && !(draft.hasBarcodes && doFill100g(rows))
    ? "its calories are rounded as on a US label, which is per serving"
    : undefined;
}

function settleUnstatedBasis(draft: Draft, columns: NutrientColumn[]): void {
  const rows = amountsIn(draft, columns);
  const fits = fitsOf(rows, servingsIn(draft));
  if (doOverflow(fits)) {
    return;
  }
  const isByManual = followsManual(columns);
  if (!isByManual) {
    requireNoUnreadPortions(draft, rows);
  }
  const proof = looksLikeUsLabel(draft, columns)
    ? "they are laid out as on a US label"
    : proofOfServings(fits, !isByManual && areManyHeavy(rows));
  if (proof) {
    readPerServing(draft, proof);
    return;
  }
  const hint = isByManual ? undefined : hintOfServings(draft, columns, rows, fits);
  if (hint) {
    refuse(draft, columns, `${NO_BASIS}, and ${hint}. Give --basis serving or --basis 100g.`);
  }
  // Labels are per 100 g, but a list of foods or dishes is as often per portion.
  const mayBeDishes = !draft.hasBarcodes && !isByManual;
  if (fits.length > 0 || mayBeDishes) {
    draft.warnings.push(
      `${NO_BASIS}, so they are read per 100 g. If they are per serving, give --basis serving.`,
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
  const counts = bare.filter((number) => number < MIN_BARE_SERVING);
  const areWeights =
    counts.length < bare.length / 2 &&
    !doOverflow(fitsOf(amountsIn(draft, table), servingsIn(draft)));
  if (areWeights) {
    column.meaning.hasUnitOfPack = true;
    column.reason += " A bare number is in ml if the pack size is, and else in g.";
  }
  const [unknown] = areWeights ? counts : bare;
  if (unknown !== undefined) {
    draft.warnings.push(
      `The column ${quote(column.header)} has numbers with no unit, such as ${unknown}, so those servings' weights are unknown.`,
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
  settleBareServingSizes(draft);
}
