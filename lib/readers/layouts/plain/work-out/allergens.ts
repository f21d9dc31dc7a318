// Columns that each answer for one allergen, with yes, no or may contain.
import { enumInWords, listInWords, quote } from "../../../../base/index.ts";
import { type DeclaredTerm, readAllergenTerm, readDeclaredTerm } from "../../../../food/index.ts";
import { allergenMarkOf } from "../../../values/allergens.ts";
import { hasRole, MAX_HEADER_LENGTH, termsOf } from "../headers/terms.ts";
import { meaningNameOf } from "../meanings.ts";
import { type Draft, type DraftColumn, leaveUnread, mapOption, refuse, shareOf } from "./draft.ts";

/** The lexicon is slow, so a very wide file's further columns are not looked up in it. */
const MAX_LOOKED_UP_COLUMNS = 500;

/** Words of a header that only say how to answer, as in "Milk (Y/N)" and "has_milk". */
const ANSWER_HINTS = /\(.*\)|\by(?:es)? ?\/ ?no?\b|^(?:has|is)\b|\?/gi;

/** What a header says about allergens, if anything. */
export function allergensInHeader(header: string): DeclaredTerm {
  const words = header.slice(0, MAX_HEADER_LENGTH).replace(/(?<=\p{Ll})(?=\p{Lu})|[_.\s]+/gu, " ");
  const withoutHints = readDeclaredTerm(words.replace(ANSWER_HINTS, " ").trim());
  const whole = readDeclaredTerm(words);
  const isPlain = withoutHints.contained.length > 0 && whole.claimedAbsent.length === 0;
  return isPlain && whole.traces.length === 0 && !/\((?:.*\b)?free\b/i.test(words)
    ? withoutHints
    : whole;
}

function isCandidate({ meaning, isChosen }: DraftColumn): boolean {
  return !isChosen && (!meaning || (meaning.kind === "nutrient" && meaning.nutrient === "lactose"));
}

function holdsMarks(column: DraftColumn): boolean {
  const isMark = (text: string): boolean => allergenMarkOf(text) !== undefined;
  if (column.meaning) {
    return shareOf(column, (text) => isMark(text) && !/\d|^tr/i.test(text)) >= 0.5;
  }
  const namesAllergen = (text: string): boolean =>
    text.length < 40 && readAllergenTerm(text).length > 0;
  const isFigure = shareOf(column, (text) => /^\d/.test(text) && !isMark(text)) > 0.3;
  return (
    !isFigure &&
    (column.texts().length === 0 ||
      column
        .texts()
        .slice(0, 200)
        .some((text) => isMark(text) || namesAllergen(text)))
  );
}

function settleColumn(draft: Draft, column: DraftColumn, isInMatrix: boolean): void {
  const named = allergensInHeader(column.parts.at(-1)?.text ?? "");
  const groups = column.parts.slice(0, -1).flatMap(({ text }) => termsOf(text));
  const allergens = [...named.contained, ...named.traces];
  if (named.claimedAbsent.length > 0 || groups.some((term) => hasRole(term, "absent"))) {
    leaveUnread(column, "It says what a product is free from, not what it contains.", true);
    return;
  }
  const isUnderTraces = groups.some((term) => term.column?.name === "traces");
  const isUnderLegend = groups.some(
    (term) => term.column?.name === "allergens" && term.column.isVague,
  );
  const isTrace = named.contained.length === 0 || (isUnderTraces && !isUnderLegend);
  const meaning = { kind: "allergen", allergens, isTrace } as const;
  const names = listInWords(allergens.map(enumInWords));
  if (named.isPlain && (isInMatrix || holdsMarks(column))) {
    Object.assign(column, { meaning, reason: `Its header names ${names}.` });
  } else if (
    shareOf(column, (text) => allergenMarkOf(text) !== undefined) >= 0.5 &&
    !column.meaning
  ) {
    const options = [meaningNameOf(meaning), "ignore"].map((name) =>
      mapOption(draft, column, name),
    );
    refuse(
      draft,
      [column],
      `The column ${quote(column.header)} is about ${names}, but its "yes" may not mean that a product contains it. Give ${options.join(" if it does, or ")}.`,
    );
  }
}

export function findAllergenColumns(draft: Draft): void {
  const columns = draft.columns
    .filter(isCandidate)
    .slice(0, MAX_LOOKED_UP_COLUMNS)
    .filter(({ parts }) => {
      const { contained, traces, claimedAbsent } = allergensInHeader(parts.at(-1)?.text ?? "");
      return contained.length + traces.length + claimedAbsent.length > 0;
    });
  // Beside others, a column counts even if none of its marks is known.
  const isMatrix = columns.filter((column) => !column.meaning && holdsMarks(column)).length >= 2;
  for (const column of columns.filter((each) => !each.meaning || holdsMarks(each))) {
    const isShort = shareOf(column, (text) => text.length > 30 || /\d\d|\d[.,]/.test(text)) < 0.5;
    settleColumn(draft, column, isMatrix && isShort);
  }
}
