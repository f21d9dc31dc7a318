// What the nutrients are per, as the headers, the titles and `--basis` state it.
import { quote, UserFacingError } from "../../../../base/index.ts";
import { isExtraNutrient } from "../../../../food/index.ts";
import { quoteList } from "../../../quote-list.ts";
import { MIN_TELLING_KJ, statedKjOf, suppliedKjOf } from "../energy.ts";
import { readBasis, spellBasis } from "../headers/basis.ts";
import { isEnergy } from "../headers/nutrient-header.ts";
import { type Basis, isPerHundred } from "../layout.ts";
import {
  type Draft,
  type NutrientColumn,
  hasColumn,
  headersOf,
  leaveUnread,
  nutrientColumns,
  refuse,
} from "./draft.ts";
import { amountsIn } from "./figures.ts";

const BASIS_OPTIONS = "--basis 100g, --basis serving, or a size such as --basis 30g";

function isCore({ meaning }: NutrientColumn): boolean {
  return !isExtraNutrient(meaning.nutrient);
}

function basesOf(columns: NutrientColumn[]): Basis[] {
  const bases = columns.flatMap(({ meaning }) => meaning.basis ?? []);
  return [...new Map(bases.map((basis) => [spellBasis(basis), basis])).values()];
}

/** Gives a basis to the columns that have none. A row's own basis overrides it. */
export function fillBasis(columns: NutrientColumn[], basis: Basis, reason?: string): void {
  for (const column of columns.filter(({ meaning }) => !meaning.basis)) {
    Object.assign(column.meaning, { basis, isBasisDefault: true });
    column.reason += reason ? ` ${reason}` : "";
  }
}

/** `--basis` fills in for the headers. It overrides them only if they all name one basis. */
function applyOption(draft: Draft, text: string): void {
  const basis = readBasis(text);
  if (!basis) {
    throw new UserFacingError(
      `--basis ${quote(text)} is not 100g, 100ml, serving, pack or a size such as 30g.`,
    );
  }
  const columns = nutrientColumns(draft);
  const hasOneBasis =
    basesOf(columns).length === 1 && columns.every(({ meaning }) => meaning.basis);
  for (const { meaning, isChosen } of columns) {
    const addsSize = basis.per === meaning.basis?.per && !basis.size;
    if (meaning.basis?.per === "unclear" || (hasOneBasis && !isChosen && !addsSize)) {
      meaning.basis = undefined;
    }
  }
  const size = basis.per === "serving" ? (basis.size ?? draft.titles.servingSize) : undefined;
  fillBasis(columns, { ...basis, size }, "--basis gives its basis.");
}

function repeatsNutrient(columns: NutrientColumn[]): boolean {
  const keys = columns.map(
    ({ meaning }) => `${meaning.nutrient} ${meaning.isPrepared} ${meaning.unit}`,
  );
  return new Set(keys).size < keys.length;
}

/** "Fat per biscuit" is left out beside a table per 100 g, and needs `--basis` without one. */
function dropUnclearBases(draft: Draft): void {
  const columns = nutrientColumns(draft);
  const unclear = columns.filter(({ meaning }) => meaning.basis?.per === "unclear");
  const clear = columns.filter((column) => !unclear.includes(column));
  const [first] = columns.filter(isCore);
  if (
    first &&
    unclear.includes(first) &&
    basesOf(clear).length === 0 &&
    !repeatsNutrient(columns)
  ) {
    refuse(
      draft,
      unclear,
      `It is not clear what ${quote(first.header)} is per. Give ${BASIS_OPTIONS}.`,
    );
  }
  unclear.forEach((column) => leaveUnread(column, "It is not clear what it is per.", true));
}

/** Whether the energy in some columns fits the figures in others, as it does if both are per one amount. */
function doesEnergyFit(
  draft: Draft,
  energies: NutrientColumn[],
  others: NutrientColumn[],
): boolean | undefined {
  const otherRows = amountsIn(draft, others);
  const verdicts = amountsIn(draft, energies).flatMap((amounts, row) => {
    const kj = statedKjOf(amounts);
    const supplied = suppliedKjOf(otherRows[row] ?? {});
    const expected =
      statedKjOf(otherRows[row] ?? {}) ?? (supplied.isComplete ? supplied.kj : undefined);
    if (kj === undefined || (expected ?? supplied.kj) < MIN_TELLING_KJ) {
      return [];
    }
    // Some of the nutrients can show only that the energy is too low.
    const isTooLow = kj < supplied.kj * 0.7;
    return expected === undefined && !isTooLow
      ? []
      : [Math.abs(kj / (expected ?? Infinity) - 1) < 0.12];
  });
  return verdicts.length === 0 ? undefined : verdicts.filter(Boolean).length > verdicts.length / 2;
}

/** The basis that is named once for all, as in `Energy per 100 ml, Fat, Sugars`. */
function sharedBasisOf(draft: Draft, columns: NutrientColumn[]): Basis | undefined {
  const [basis, other] = basesOf(columns);
  if (!basis || other || repeatsNutrient(columns)) {
    return undefined;
  }
  const { stated = [], unstated = [] } = Object.groupBy(columns, ({ meaning }) =>
    meaning.basis ? "stated" : "unstated",
  );
  if (isPerHundred(basis) || !unstated.some(isCore)) {
    return basis;
  }
  // Many tables per 100 g end in the energy of a portion.
  const isOnlyEnergy = stated.every(({ meaning }) => isEnergy(meaning.nutrient));
  const fits = isOnlyEnergy ? doesEnergyFit(draft, stated, unstated) : undefined;
  const isAfterthought = columns[0] !== stated[0] && (basis.size || basis.per === "pack");
  if (fits === undefined && isAfterthought) {
    const headers = headersOf(stated);
    refuse(
      draft,
      unstated,
      `Of the nutrients, only ${headers} has a basis. For the others, give ${BASIS_OPTIONS}.`,
    );
  }
  return fits === false ? undefined : basis;
}

/** An extra nutrient's header says nothing about the core ones. */
function shareBasis(draft: Draft, columns: NutrientColumn[]): void {
  const [core, extra] = [columns.filter(isCore), columns.filter((column) => !isCore(column))];
  const coreBasis = sharedBasisOf(draft, core);
  const extraBasis = coreBasis ?? sharedBasisOf(draft, extra);
  for (const column of columns) {
    column.meaning.basis ??= isCore(column) ? coreBasis : extraBasis;
  }
}

function applyTitles(draft: Draft): void {
  const { bases, isPrepared, servingSize } = draft.titles;
  const columns = nutrientColumns(draft);
  const unstated = columns.filter(({ meaning }) => !meaning.basis);
  // A title that names two bases may describe both the columns that state one, and the rest.
  const stated = basesOf(columns).map(({ per }) => per);
  const left = bases.length > 1 ? bases.filter(({ basis }) => !stated.includes(basis.per)) : bases;
  const [first] = left;
  if (!first || unstated.length === 0) {
    return;
  }
  const areAllPer100 = left.every(({ basis }) => isPerHundred(basis));
  if ((left.length > 1 && !areAllPer100) || first.basis.per === "unclear") {
    if (!hasColumn(draft, "basis")) {
      const texts = quoteList([...new Set(left.map(({ text }) => text))]);
      refuse(
        draft,
        unstated,
        `It is not clear from ${texts} what the nutrients are per. Give ${BASIS_OPTIONS}.`,
      );
    }
    return;
  }
  const basis: Basis = left.length > 1 ? { per: "100" } : first.basis;
  const size = basis.per === "serving" ? (basis.size ?? servingSize) : undefined;
  for (const column of unstated) {
    column.meaning.isPrepared ||= isPrepared;
    column.isSettledByValues ||= !isPerHundred(basis) && !hasColumn(draft, "basis");
  }
  fillBasis(unstated, { ...basis, size }, `${quote(first.text)} gives its basis.`);
}

export function settleStatedBases(draft: Draft): void {
  if (draft.options.basis !== undefined) {
    applyOption(draft, draft.options.basis);
  }
  applyTitles(draft);
  dropUnclearBases(draft);
  for (const table of Map.groupBy(
    nutrientColumns(draft),
    ({ meaning }) => meaning.isPrepared,
  ).values()) {
    shareBasis(draft, table);
  }
}
