// What to tell the person who imports about the columns that are not read.
import { quote } from "../../../../base/index.ts";
import { readDeclaredTerm } from "../../../../food/index.ts";
import type { Mapping } from "../../../mapping.ts";
import { quoteList } from "../../../quote-list.ts";
import { isPlainNumber, unitFactorOf } from "../../../values/amounts.ts";
import { parseHeader } from "../headers/header.ts";
import { isNutrientUnit } from "../headers/nutrient-header.ts";
import { hasRole, termsOf } from "../headers/terms.ts";
import { allergensInHeader, namesAllergen } from "./allergens.ts";
import {
  type Draft,
  type DraftColumn,
  mapOption,
  nutrientColumns,
  openColumns,
  shareOf,
} from "./draft.ts";
import { looksLikePrice } from "./prices.ts";

/** Further columns are only listed. */
const MAX_OWN_WARNINGS = 50;

const MAIN_NUTRIENTS = ["fat", "carbohydrates", "protein"];

const ALLERGEN_COLUMNS = new Set(["allergens", "traces", "ingredients", "ingredient"]);

/** A table may have a row for each nutrient. */
function holdsNutrientNames(column: DraftColumn): boolean {
  const texts = [...new Set(column.texts().slice(0, 50))];
  return texts.filter((text) => parseHeader(text)?.kind === "nutrient").length > texts.length / 2;
}

function looksLikeNutrition(column: DraftColumn): boolean {
  const terms = termsOf(column.header);
  const hasUnit = terms.some(
    (term) =>
      isNutrientUnit(term) &&
      !["%", "vol"].includes(term.text) &&
      unitFactorOf("fat", term.text) !== 1,
  );
  const hasBasis = terms.some(
    (term) => term.size?.startsWith("100 ") || hasRole(term, "referenceIntake"),
  );
  return (
    hasUnit ||
    hasBasis ||
    terms.some(({ nutrient }) => nutrient) ||
    holdsNutrientNames(column) ||
    shareOf(column, (text) => /\d ?(?:kcal|kj|mg|[µμ]g)\b/i.test(text.slice(0, 40))) >= 0.5
  );
}

/** Figures beside a table that lacks a main nutrient are likely that one, as under "F (g)". */
function mayBeMissingNutrient(draft: Draft, column: DraftColumn): boolean {
  const table = nutrientColumns(draft);
  const found = MAIN_NUTRIENTS.filter((main) =>
    table.some((each) => each.meaning.nutrient === main),
  );
  return (
    found.length === MAIN_NUTRIENTS.length - 1 &&
    table.some(({ index }) => Math.abs(index - column.index) === 1) &&
    shareOf(column, isPlainNumber) >= 0.5 &&
    termsOf(column.header).every((term) => !term.column)
  );
}

function looksLikeAllergens(column: DraftColumn): boolean {
  const texts = [...new Set(column.texts().slice(0, 20))];
  const lists = texts.filter((text) => {
    const term = text.length <= 100 ? readDeclaredTerm(text) : undefined;
    return term?.isPlain && term.contained.length + term.traces.length > 0;
  });
  return (
    namesAllergen(allergensInHeader(column.header)) ||
    termsOf(column.header).some((term) => ALLERGEN_COLUMNS.has(term.column?.name ?? "")) ||
    (lists.length > texts.length * 0.7 && lists.join().includes(","))
  );
}

/** The subject, and a meaning to show in the advice. */
function resemblanceOf(
  draft: Draft,
  column: DraftColumn,
): [subject: string, example: string] | undefined {
  if (looksLikePrice(column)) {
    return ["a price", "price"];
  }
  if (looksLikeNutrition(column) || mayBeMissingNutrient(draft, column)) {
    return ["nutrition", "MEANING"];
  }
  if (!looksLikeAllergens(column)) {
    return undefined;
  }
  // Numbers under "Milk" are no list of allergens.
  const [allergen] = allergensInHeader(column.header).contained;
  const isOfOne = allergen && shareOf(column, isPlainNumber) >= 0.5;
  return ["allergens", isOfOne ? `contains_${allergen.toLowerCase()}` : "allergens"];
}

function unreadColumnsWarning(headers: string[], kind: Mapping["kind"]): string {
  return `Not read, as a ${kind} file has no such column: ${quoteList(headers)}.`;
}

function ownWarningOf(draft: Draft, column: DraftColumn): string | undefined {
  const header = quote(column.header);
  if (column.needsWarning) {
    return `The column ${header} is not read. ${column.reason}`;
  }
  const [subject, example] = (column.texts().length > 0 && resemblanceOf(draft, column)) || [];
  return (
    example &&
    `The column ${header} looks like ${subject}, and is not read. To read it, give ${mapOption(draft, column, example)}.`
  );
}

export function unreadWarnings(draft: Draft): string[] {
  const unread = openColumns(draft);
  const own: string[] = [];
  const listed: string[] = [];
  for (const [place, column] of unread.filter(({ header }) => header !== "").entries()) {
    const hasRoom = own.length < MAX_OWN_WARNINGS && place < 10 * MAX_OWN_WARNINGS;
    const warning = hasRoom ? ownWarningOf(draft, column) : undefined;
    (warning ? own : listed).push(warning ?? column.header);
  }
  const unnamed = unread.find((column) => column.header === "" && column.texts().length > 0);
  return [
    ...own,
    ...(listed.length > 0 ? [unreadColumnsWarning(listed, draft.kind)] : []),
    ...(unnamed ? [`Column ${unnamed.index + 1} has no header and is not read.`] : []),
  ];
}
