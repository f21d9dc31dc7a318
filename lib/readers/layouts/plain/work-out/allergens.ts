// Columns that each answer for one allergen, with yes, no or may contain.
import { enumInWords, listInWords, quote } from "../../../../base/index.ts";
import { type DeclaredTerm, readAllergenTerm, readDeclaredTerm } from "../../../../food/index.ts";
import { allergenMarkOf } from "../../../values/allergens.ts";
import { hasRole, MAX_HEADER_LENGTH, type Term, termsOf } from "../headers/terms.ts";
import type { AllergenMeaning } from "../layout.ts";
import { meaningNameOf } from "../meanings.ts";
import {
  type Draft,
  type DraftColumn,
  leaveUnread,
  mapOption,
  openColumns,
  readAs,
  refuse,
  shareOf,
} from "./draft.ts";

/** The lexicon is slow, so only this many columns, and values of each, are looked up in it. */
const MAX_LOOK_UPS = 300;

/** Words of a header that only say how to answer, as in "Milk (Y/N)" and "has_milk". */
const ANSWER_HINTS = /\(.*\)|\by(?:es)? ?\/ ?no?\b|^(?:has|is)\b|\?/gi;

export function namesAllergen({ contained, traces, claimedAbsent }: DeclaredTerm): boolean {
  return contained.length + traces.length + claimedAbsent.length > 0;
}

/** What a header says about allergens, if anything. */
export function allergensInHeader(header: string): DeclaredTerm {
  const words = header.slice(0, MAX_HEADER_LENGTH).replace(/(?<=\p{Ll})(?=\p{Lu})|[_.\s]+/gu, " ");
  const whole = readDeclaredTerm(words.replace(/[()]/g, " "));
  const withoutHints = readDeclaredTerm(words.replace(ANSWER_HINTS, " ").trim());
  const isQualified = whole.claimedAbsent.length + whole.traces.length > 0;
  return isQualified || !namesAllergen(withoutHints) ? whole : withoutHints;
}

function ownAllergensOf({ parts }: DraftColumn): DeclaredTerm {
  return allergensInHeader(parts.at(-1)?.text ?? "");
}

function isMark(text: string): boolean {
  return allergenMarkOf(text) !== undefined;
}

/** "Lactose" is a nutrient, and "Allergens" over "Milk" a list, unless their cells say yes and no. */
function isCandidate(column: DraftColumn): boolean {
  const { meaning, isChosen } = column;
  if (meaning?.kind === "nutrient" && meaning.nutrient === "lactose" && !isChosen) {
    return (
      shareOf(
        column,
        (text) => ["yes", "no"].includes(allergenMarkOf(text) ?? "") && !/\d/.test(text),
      ) >= 0.5
    );
  }
  if (meaning?.kind === "named" && ["allergens", "traces"].includes(meaning.name) && !isChosen) {
    return column.parts.length > 1 && shareOf(column, isMark) >= 0.5;
  }
  const isFigure = (text: string): boolean => /^\d/.test(text) && !isMark(text);
  return !meaning && !isChosen && shareOf(column, isFigure) <= 0.3;
}

/** Whether some cell is a mark or an allergen's name, as in a column of "Cereals containing gluten". */
function holdsAnswers(column: DraftColumn): boolean {
  const texts = [...new Set(column.texts())].slice(0, MAX_LOOK_UPS);
  const isAnswer = (text: string): boolean =>
    isMark(text) || (text.length < 40 && readAllergenTerm(text).length > 0);
  return texts.length === 0 || texts.some(isAnswer);
}

function meaningOf({ contained, traces }: DeclaredTerm, groups: Term[]): AllergenMeaning {
  // A group such as "Contains / may contain" only explains its marks.
  const isUnderTraces =
    groups.some((term) => term.column?.name === "traces") &&
    !groups.some((term) => term.column?.name === "allergens" && term.column.isVague);
  const isTrace = contained.length === 0 || isUnderTraces;
  return { kind: "allergen", allergens: [...contained, ...traces], isTrace };
}

function settleColumn(draft: Draft, column: DraftColumn, isAmongOthers: boolean): void {
  const named = ownAllergensOf(column);
  const groups = column.parts.slice(0, -1).flatMap(({ text }) => termsOf(text));
  const isDenial = termsOf(column.header).some((term) => hasRole(term, "absent"));
  if (named.claimedAbsent.length > 0 || isDenial) {
    leaveUnread(column, "It says what a product is free from, not what it contains.", true);
    return;
  }
  const meaning = meaningOf(named, groups);
  const names = listInWords(meaning.allergens.map(enumInWords));
  const isShort = shareOf(column, (text) => text.length > 30) < 0.5;
  if (named.isPlain && ((isAmongOthers && isShort) || holdsAnswers(column))) {
    Object.assign(column, { meaning, reason: `Its header names ${names}.` });
  } else if (shareOf(column, isMark) >= 0.5) {
    const [yes, maybe, no] = [
      meaningNameOf({ ...meaning, isTrace: false }),
      meaningNameOf({ ...meaning, isTrace: true }),
      "ignore",
    ].map((name) => mapOption(draft, column, name));
    const question = `The column ${quote(column.header)} is about ${names}, but it is not clear what its "yes" means.`;
    refuse(
      draft,
      [column],
      `${question} Give ${yes} if such a product contains it, ${maybe} if it may, or else ${no}.`,
    );
  }
}

/** "May" or "Present" heads a list of allergens if its cells name some. */
function findListColumns(draft: Draft): void {
  for (const column of openColumns(draft).slice(0, MAX_LOOK_UPS)) {
    const mark = allergenMarkOf(column.parts.at(-1)?.text ?? "");
    if (mark !== "contains" && mark !== "mayContain") {
      continue;
    }
    const texts = [...new Set(column.texts())].slice(0, MAX_LOOK_UPS);
    const lists = texts.filter((text) => namesAllergen(allergensInHeader(text)));
    if (lists.length > texts.length / 2) {
      readAs(column, mark === "contains" ? "allergens" : "traces", "Its values are allergens.");
    }
  }
}

export function findAllergenColumns(draft: Draft): void {
  findListColumns(draft);
  const columns = draft.columns
    .filter(isCandidate)
    .slice(0, MAX_LOOK_UPS)
    .filter((column) => namesAllergen(ownAllergensOf(column)));
  // Among others, a column counts even if none of its marks is known.
  const isMatrix = columns.filter(holdsAnswers).length >= 2;
  columns.forEach((column) => settleColumn(draft, column, isMatrix));
}
