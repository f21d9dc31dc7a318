import type { Mapping } from "../../../mapping.ts";
import type { ReadOptions } from "../../../rows.ts";
import { describeValue, textOf } from "../../../values/text.ts";
import { type HeaderPart, joinParts, parseStackedHeader } from "../headers/stacked-header.ts";
import { readTitles } from "../headers/titles.ts";
import { type Column, groupColumns, type NutrientMeaning, type PlainLayout } from "../layout.ts";
import { Notation } from "../notation.ts";
import { findAllergenColumns } from "./allergens.ts";
import { settleBarcodes } from "./barcodes.ts";
import { fillBasis, settleStatedBases } from "./bases.ts";
import { applyChoices } from "./choices.ts";
import {
  type Draft,
  type DraftColumn,
  hasColumn,
  isOwnExport,
  mappingOf,
  nutrientColumns,
} from "./draft.ts";
import { dropDuplicates } from "./duplicates.ts";
import { dropFalseFriends } from "./false-friends.ts";
import { settleFibre } from "./fibre.ts";
import { requireIdentity, settleNames, settleSourceId } from "./identity.ts";
import { numberIngredients } from "./ingredients.ts";
import { keepColumnsOfKind, kindOf } from "./kind.ts";
import { dropMisfits } from "./misfits.ts";
import { settlePrices } from "./prices.ts";
import { settleServings } from "./servings.ts";
import { findBasisColumn, findUnitColumns } from "./unit-columns.ts";
import { settlePercentages, settleUnits } from "./units.ts";
import { unreadWarnings } from "./unread.ts";

/** The start of a plain file. */
export interface Sample extends Pick<Draft, "isWholeFile" | "keysVary"> {
  /** Each column's header, from the top row down. */
  headers: HeaderPart[][];
  /** The texts that stand above the header, or alone in a row. */
  titles: string[];
  rows: unknown[][];
}

export interface WorkedOutLayout {
  /** The columns that are read. */
  columns: Column[];
  layout: PlainLayout;
  notation: Notation;
  mapping: Mapping;
  /** The nutrients whose unit or basis is in no header. */
  settledByValues: Column<NutrientMeaning>[];
  warnings: string[];
}

function sampleText(cell: unknown): string | undefined {
  if (typeof cell === "boolean") {
    return String(cell);
  }
  if (cell instanceof Date) {
    return cell.toJSON()?.slice(0, 10);
  }
  if (Array.isArray(cell)) {
    return textOf(cell.flatMap((item) => textOf(item) ?? []).join(", "));
  }
  return typeof cell === "object" && cell !== null ? describeValue(cell) : textOf(cell);
}

function draftColumn(parts: HeaderPart[], index: number, rows: unknown[][]): DraftColumn {
  const meaning = parseStackedHeader(parts);
  const ownParts = parts.filter(({ isInherited }) => !isInherited || meaning?.kind !== "named");
  let cells: unknown[] | undefined;
  let texts: string[] | undefined;
  return {
    index,
    header: joinParts(ownParts),
    parts,
    meaning,
    reason: meaning ? "Its header names it." : "Its header is not known.",
    isChosen: false,
    cells: () => (cells ??= rows.map((row) => row[index])),
    texts: () =>
      (texts ??= rows.map((row) => sampleText(row[index])).filter((text) => text !== undefined)),
  };
}

function columnsOf({ columns }: Draft): Column[] {
  return columns.flatMap(({ meaning, index, header }) =>
    meaning ? [{ ...meaning, index, header }] : [],
  );
}

/**
 * Decides what each column means, from the headers, the titles, the options and a sample of the
 * values. Throws an `UnclearLayoutError` rather than guess.
 */
export function workOutLayout(sample: Sample, options: ReadOptions): WorkedOutLayout {
  const draft: Draft = {
    columns: sample.headers.map((parts, index) => draftColumn(parts, index, sample.rows)),
    kind: "product",
    hasBarcodes: false,
    titles: readTitles(sample.titles),
    options,
    notation: new Notation(options),
    isWholeFile: sample.isWholeFile,
    keysVary: sample.keysVary,
    warnings: [],
  };
  applyChoices(draft);
  dropFalseFriends(draft);
  dropMisfits(draft);
  settleBarcodes(draft);
  draft.hasBarcodes = hasColumn(draft, "barcode");
  settleNames(draft);
  findUnitColumns(draft);
  findBasisColumn(draft);
  findAllergenColumns(draft);
  numberIngredients(draft);
  requireIdentity(draft);
  settleSourceId(draft);

  draft.kind = kindOf(draft);
  settlePrices(draft);
  keepColumnsOfKind(draft);

  const numbers = groupColumns(columnsOf(draft), draft);
  sample.rows.forEach((cells) => draft.notation.learnFrom(numbers, cells));
  settlePercentages(draft);
  settleStatedBases(draft);
  if (!isOwnExport(draft)) {
    settleUnits(draft);
  }
  dropDuplicates(draft);
  settleServings(draft);
  if (!isOwnExport(draft)) {
    settleFibre(draft);
  }
  fillBasis(nutrientColumns(draft), { per: "100" });

  const columns = columnsOf(draft);
  const layout = groupColumns(columns, draft);
  return {
    columns,
    layout,
    notation: draft.notation,
    mapping: mappingOf(draft),
    settledByValues: layout.nutrients.filter(
      ({ index }) => draft.columns[index]?.isSettledByValues,
    ),
    warnings: [...draft.warnings, ...unreadWarnings(draft)],
  };
}
