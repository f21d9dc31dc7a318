// A layout while it is being worked out. Each step looks at it and settles one question.
import { quote } from "../../../../base/index.ts";
import type { ColumnName } from "../../../../food/index.ts";
import { type ColumnMapping, type Mapping, UnclearLayoutError } from "../../../mapping.ts";
import { quoteList } from "../../../quote-list.ts";
import type { ReadOptions } from "../../../rows.ts";
import { spellBasis } from "../headers/basis.ts";
import type { HeaderPart } from "../headers/stacked-header.ts";
import type { TitleStatements } from "../headers/titles.ts";
import type { ColumnMeaning, NamedMeaning, NutrientMeaning } from "../layout.ts";
import { meaningNameOf } from "../meanings.ts";
import type { Notation } from "../notation.ts";

export interface DraftColumn<M extends ColumnMeaning | undefined = ColumnMeaning | undefined> {
  index: number;
  header: string;
  parts: HeaderPart[];
  /** Undefined if it is not read. */
  meaning: M;
  reason: string;
  /** `--map` gave the meaning, so no step may take it away. */
  isChosen: boolean;
  /** As it was spelt. */
  choice?: string;
  isRemembered?: boolean;
  /** Its values or a note settled its unit or basis, which a few rows alone would not show. */
  isSettledByValues?: boolean;
  /** It is not read, and `reason` deserves a warning. */
  needsWarning?: boolean;
  /** Its cell in each row of the sample. */
  cells: () => unknown[];
  /** Those of them that are not empty, as text. */
  texts: () => string[];
}

export type NamedColumn = DraftColumn<NamedMeaning>;
export type NutrientColumn = DraftColumn<NutrientMeaning>;

export interface Draft {
  columns: DraftColumn[];
  kind: Mapping["kind"];
  hasBarcodes: boolean;
  titles: TitleStatements;
  options: ReadOptions;
  isBasisRemembered?: boolean;
  notation: Notation;
  /** The sample holds every row. */
  isWholeFile: boolean;
  /** The columns are keys of records, so that two spellings of one key need never meet. */
  keysVary: boolean;
  warnings: string[];
}

const SAMPLE_COUNT = 3;
const MAX_SAMPLE_LENGTH = 80;

export function namedColumns(draft: Draft, ...names: ColumnName[]): NamedColumn[] {
  return draft.columns.filter(
    (column): column is NamedColumn =>
      column.meaning?.kind === "named" && names.includes(column.meaning.name),
  );
}

export function hasColumn(draft: Draft, ...names: ColumnName[]): boolean {
  return namedColumns(draft, ...names).length > 0;
}

export function nutrientColumns(draft: Draft): NutrientColumn[] {
  return draft.columns.filter(
    (column): column is NutrientColumn => column.meaning?.kind === "nutrient",
  );
}

/** The columns that nobody has found a meaning for, or chosen to ignore. */
export function openColumns(draft: Draft): DraftColumn[] {
  return draft.columns.filter(({ meaning, isChosen }) => !meaning && !isChosen);
}

/** Whether the file is one of Provender's exports, whose values are stored as they stand. */
export function isOwnExport(draft: Draft): boolean {
  return hasColumn(draft, "derived_nutrients");
}

export function readAs(column: DraftColumn, name: ColumnName, reason: string): void {
  Object.assign(column, { meaning: { kind: "named", name, unit: "" }, reason });
}

export function leaveUnread(column: DraftColumn, reason: string, needsWarning = false): void {
  Object.assign(column, { meaning: undefined, reason, needsWarning });
}

export function settleByValues(
  column: NutrientColumn,
  change: Partial<NutrientMeaning>,
  reason: string,
): void {
  Object.assign(column.meaning, change);
  Object.assign(column, { reason, isSettledByValues: true });
}

/** The share of the column's values that pass a test, or 0 if it has none. */
export function shareOf(column: DraftColumn, test: (text: string) => boolean): number {
  const texts = column.texts();
  return texts.length === 0 ? 0 : texts.filter(test).length / texts.length;
}

/** The option that gives a column a meaning, for a message. */
export function mapOption(draft: Draft, column: DraftColumn, meaning: string): string {
  const { header, index } = column;
  const isShared = draft.columns.some((other) => other !== column && other.header === header);
  const isTypable = /^[^\n"$`\\!]{1,40}$/.test(header) && !isShared;
  return `--map ${quote(`${isTypable ? header : index + 1}=${meaning}`)}`;
}

export function unitOptions(draft: Draft, column: NutrientColumn, units: string[]): string {
  const name = meaningNameOf(column.meaning);
  return units.map((unit) => mapOption(draft, column, `${name}:${unit}`)).join(" or ");
}

export function headersOf(columns: DraftColumn[]): string {
  return quoteList(columns.map(({ header }) => header));
}

function unitOf(meaning: ColumnMeaning | undefined): string | null {
  if (meaning?.kind === "named" && meaning.per) {
    return meaning.per.replace(/^1 | /g, "");
  }
  const unit = meaning && meaning.kind !== "allergen" ? meaning.unit : "";
  return unit.replace(/^(?:ug|mcg|μg)$/, "µg").replace(/^iu$/, "IU") || null;
}

function columnMappingOf(draft: Draft, column: DraftColumn): ColumnMapping {
  const { index, header, meaning, reason } = column;
  const nutrient = meaning?.kind === "nutrient" ? meaning : undefined;
  const hasRowBasis = nutrient?.isBasisDefault && hasColumn(draft, "basis");
  const samples = [...new Set(column.texts().slice(0, 100))].slice(0, SAMPLE_COUNT);
  return {
    position: index + 1,
    header,
    meaning: meaning ? meaningNameOf(meaning) : null,
    unit: unitOf(meaning),
    basis:
      nutrient?.basis && nutrient.basis.per !== "unclear" && !hasRowBasis
        ? spellBasis(nutrient.basis)
        : null,
    language: (meaning?.kind === "named" && meaning.language) || null,
    reason,
    samples: samples.map((text) => text.slice(0, MAX_SAMPLE_LENGTH).toWellFormed()),
    choice: column.choice,
    isRemembered: column.isRemembered,
  };
}

export function mappingOf(draft: Draft): Mapping {
  return {
    kind: draft.kind,
    columns: draft.columns.map((column) => columnMappingOf(draft, column)),
    basis: draft.options.basis,
    isBasisRemembered: draft.isBasisRemembered,
  };
}

/** Refuses the file over these columns. */
export function refuse(draft: Draft, columns: DraftColumn[], message: string): never {
  const positions = columns.map(({ index }) => index + 1);
  throw new UnclearLayoutError(message, mappingOf(draft), positions);
}
