// What tells products apart besides a barcode: a name, and the source's own number.
import { sum } from "../../../../base/index.ts";
import { parseHeader } from "../headers/header.ts";
import { requireNoUnreadBarcodes } from "./barcodes.ts";
import {
  type Draft,
  type DraftColumn,
  hasColumn,
  headersOf,
  leaveUnread,
  mapOption,
  type NamedColumn,
  namedColumns,
  openColumns,
  readAs,
  refuse,
  shareOf,
} from "./draft.ts";

/** Beyond this average length, descriptions are no names. */
const MAX_NAME_LENGTH = 80;

const ARTICLE_NUMBER = /^\p{L}{0,4}[\s.-]?\d[\d./-]{2,}$|^\d+$/u;

export function settleNames(draft: Draft): void {
  for (const column of namedColumns(draft, "name")) {
    if (column.meaning.isVague && shareOf(column, (text) => ARTICLE_NUMBER.test(text)) > 0.9) {
      readAs(column, "source_id", "Its values are numbers, not names.");
    }
  }
  for (const column of namedColumns(draft, "description")) {
    const lengths = column.texts().map(({ length }) => length);
    if (hasColumn(draft, "name") || sum(lengths) > MAX_NAME_LENGTH * lengths.length) {
      leaveUnread(column, "Descriptions are not kept.");
    } else {
      readAs(column, "name", "Its descriptions are short, and no column has names.");
    }
  }
}

/** Says why a column is no lasting key. Row numbers would make two files' foods one. */
function keyProblemOf(column: NamedColumn): string | undefined {
  const texts = column.texts();
  const first = Number(texts[0]);
  if (first <= 1 && texts.every((text, row) => Number(text) === first + row)) {
    return "It only counts the rows.";
  }
  return new Set(texts).size < texts.length * 0.9 ? "Its values repeat." : undefined;
}

/**
 * Keeps one column of article numbers, and only where no barcode tells products apart. A column
 * headed `source_id`, as in an export, is always the one, and serves the rows that have no barcode.
 */
export function settleSourceId(draft: Draft): void {
  const doubtOf = ({ isChosen, meaning }: NamedColumn): number =>
    isChosen ? -1 : Number(meaning.isVague ?? 0);
  const columns = namedColumns(draft, "source_id").sort((a, b) => doubtOf(a) - doubtOf(b));
  const declared = columns.find(({ header }) => header === "source_id");
  let hasKey = draft.hasBarcodes || declared !== undefined;
  for (const column of columns.filter((each) => each !== declared)) {
    const ownProblem = column.isChosen ? undefined : keyProblemOf(column);
    const problem = hasKey ? "Another column tells the products apart." : ownProblem;
    if (problem) {
      leaveUnread(column, problem);
    }
    hasKey ||= !problem;
  }
}

function askForNames(draft: Draft, cause: string): void {
  const columns = openColumns(draft).filter((column) => column.texts().length > 0);
  // Names differ from row to row, as the categories that often stand before them do not.
  const varietyOf = (column: DraftColumn): number => new Set(column.texts()).size;
  const [likely] = columns
    .filter((column) => shareOf(column, (text) => /\p{L}{3}/u.test(text)) > 0.9)
    .sort((a, b) => varietyOf(b) - varietyOf(a));
  if (likely) {
    refuse(
      draft,
      columns,
      `${cause} Say what the columns mean, as in ${mapOption(draft, likely, "name")}.`,
    );
  }
}

/** A shop's list of names and prices may be of anything, so it loads only if a person says so. */
function adviceOnArticleNumbers(draft: Draft): string {
  const key = namedColumns(draft, "source_id").find(
    (column) => column.texts().length > 0 && !keyProblemOf(column),
  );
  return key && hasColumn(draft, "name")
    ? ` To load these by their article numbers all the same, give ${mapOption(draft, key, "source_id")}.`
    : "";
}

/** A file needs barcodes, or else names and something about food. */
export function requireIdentity(draft: Draft): void {
  if (draft.hasBarcodes) {
    const isKnown = ({ header, isChosen }: DraftColumn): boolean =>
      isChosen || parseHeader(header) !== undefined;
    if (
      draft.columns.filter(({ meaning }) => meaning).length === 1 &&
      !draft.columns.some(isKnown)
    ) {
      askForNames(draft, `The headers ${headersOf(openColumns(draft))} are not known.`);
    }
    return;
  }
  requireNoUnreadBarcodes(draft);
  const hasNames = hasColumn(draft, "name");
  const isAboutFood =
    hasColumn(draft, "ingredients", "ingredient", "allergens", "traces") ||
    namedColumns(draft, "source_id").some(({ choice }) => choice) ||
    draft.columns.some(({ meaning }) => meaning && meaning.kind !== "named");
  if (isAboutFood && !hasNames) {
    askForNames(draft, "The file has no barcode column, and none of names.");
  }
  if (!isAboutFood || !hasNames) {
    const named = draft.columns.filter(({ header }) => header !== "");
    refuse(
      draft,
      [],
      `The file has no barcode column${named.length > 0 ? `, only ${headersOf(named)}` : ""}. ` +
        'Name one with --map "HEADER=barcode". ' +
        "Foods with no barcode need a name column, and nutrients, ingredients or allergens." +
        adviceOnArticleNumbers(draft),
    );
  }
  draft.warnings.push("The file has no barcode column, so its rows are foods with no barcode.");
}
