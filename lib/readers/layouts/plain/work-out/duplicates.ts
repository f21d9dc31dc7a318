// Two columns with one meaning: the better one is read, or else the file is refused.
import { sum } from "../../../../base/index.ts";
import { type ColumnName, isExtraNutrient } from "../../../../food/index.ts";
import { quoteList } from "../../../quote-list.ts";
import { hasRole, termsOf } from "../headers/terms.ts";
import type { ColumnMeaning } from "../layout.ts";
import { type Draft, type DraftColumn, leaveUnread, mapOption, refuse } from "./draft.ts";
import { figuresIn, tableKeyOf } from "./figures.ts";

/** Several columns of these add up. */
const LISTS = new Set<ColumnName>(["allergens", "traces"]);

function meaningKey(meaning: ColumnMeaning | undefined): string | undefined {
  if (meaning?.kind === "nutrient") {
    // A nutrient may be given in two units, and one may fill the other's gaps.
    const unit = meaning.unit || (isExtraNutrient(meaning.nutrient) ? "" : "g");
    return `${meaning.nutrient} ${tableKeyOf(meaning)} ${unit}`;
  }
  if (meaning?.kind === "named") {
    return LISTS.has(meaning.name)
      ? meaning.name
      : `${meaning.name} ${meaning.language} ${meaning.number}`;
  }
  return undefined;
}

/** 0 is the surest: a choice, then a plain header, one with further words, and a vague one. */
function doubtOf({ meaning, isChosen, header }: DraftColumn): number {
  if (isChosen) {
    return 0;
  }
  if (meaning?.kind === "named" && meaning.isVague) {
    return 3;
  }
  const hasFiller = termsOf(header).some((term) => hasRole(term, "filler"));
  return hasFiller ? 2 : 1;
}

function neverMeet(first: DraftColumn, other: DraftColumn): boolean {
  return first.cells().every((cell, row) => cell === undefined || other.cells()[row] === undefined);
}

/** "Ingredients" beside "Zutaten": the second header's language is that of its texts. */
function markAsTranslation(column: DraftColumn, first: DraftColumn): boolean {
  const { meaning } = column;
  const [language, firstLanguage] = [column, first].map(
    ({ header }) => termsOf(header).find((term) => term.column)?.column?.language,
  );
  const isText = meaning?.kind === "named" && ["name", "ingredients"].includes(meaning.name);
  if (
    !isText ||
    meaning.language ||
    column.isChosen ||
    language === firstLanguage ||
    language === "en"
  ) {
    return false;
  }
  meaning.language = language;
  column.reason = "Its header names it, in the language of its texts.";
  return true;
}

function isExtra({ meaning }: DraftColumn): boolean {
  return meaning?.kind === "nutrient" && isExtraNutrient(meaning.nutrient);
}

/** Of a vitamin's forms, such as folic acid and total folate, the largest is the whole. */
function bestFirst(draft: Draft, columns: DraftColumn[]): DraftColumn[] {
  const totalOf = (column: DraftColumn): number =>
    isExtra(column) ? sum(figuresIn(draft, column).map((figure) => figure?.number ?? 0)) : 0;
  return columns.toSorted(
    (a, b) =>
      Number(b.isChosen) - Number(a.isChosen) ||
      totalOf(b) - totalOf(a) ||
      doubtOf(a) - doubtOf(b) ||
      Number(a.texts().length === 0) - Number(b.texts().length === 0),
  );
}

function settleGroup(draft: Draft, columns: DraftColumn[]): void {
  const [first, ...others] = bestFirst(draft, columns);
  if (!first?.meaning) {
    return;
  }
  const isList = first.meaning.kind === "named" && LISTS.has(first.meaning.name);
  for (const other of others) {
    const isAlsoRead = isList
      ? doubtOf(other) < 3 || doubtOf(first) === 3
      : draft.keysVary && neverMeet(first, other);
    if (isAlsoRead) {
      continue;
    }
    const isRepeat =
      other.texts().length === 0
        ? draft.isWholeFile
        : first.texts().join("\n") === other.texts().join("\n");
    if (doubtOf(other) > doubtOf(first) || isRepeat || isExtra(first)) {
      const reason = `The column ${quoteList([first.header])} means the same.`;
      leaveUnread(other, reason, first.meaning.kind === "nutrient" && other.texts().length > 0);
    } else if (!markAsTranslation(other, first)) {
      const both = quoteList([first.header, other.header]);
      const option = mapOption(draft, other, "ignore");
      refuse(
        draft,
        [first, other],
        `The columns ${both} mean the same. Leave one out, as in ${option}.`,
      );
    }
  }
}

export function dropDuplicates(draft: Draft): void {
  for (const [key, columns] of Map.groupBy(draft.columns, ({ meaning }) => meaningKey(meaning))) {
    if (key !== undefined && columns.length > 1) {
      settleGroup(draft, columns);
    }
  }
}
