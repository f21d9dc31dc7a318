import { enumInWords } from "../../../../base/index.ts";
import { ALLERGENS, type Facts, readDeclaredTerm } from "../../../../food/index.ts";
import { type AllergenMark, allergenFactsOf, allergenMarkOf } from "../../../values/allergens.ts";
import type { AllergenMeaning, Column } from "../layout.ts";
import type { Cells } from "./cells.ts";

type Field = "allergens" | "traces";

/** "Yes (wheat)" and "Yes - traces". */
const WITH_REMARK = /^([^(,:;]{1,30}?) ?(?:[(,:;]| [-–] ) ?(.{0,80}?)\)?$/;

/** Of the cells that count as empty, these say that nobody knows. */
const DOUBT = /^\s*(?:\?+|unknown)\s*$/i;

function addTerms(facts: Facts, field: Field, terms: string[] | undefined): void {
  if (terms) {
    facts[field] = facts[field] ? [...new Set([...facts[field], ...terms])] : terms;
  }
}

function addLists(facts: Facts, cells: Cells): void {
  for (const column of [...cells.columns("allergens"), ...cells.columns("traces")]) {
    const cell = cells.textOrListIn(column);
    if (cell === undefined) {
      continue;
    }
    const { allergens, traces } =
      column.name === "allergens"
        ? allergenFactsOf(cell, undefined)
        : allergenFactsOf(undefined, cell);
    addTerms(facts, "allergens", allergens);
    addTerms(facts, "traces", traces);
  }
}

/** A cell may also name what it is that the product contains, as "wheat" does under "Gluten". */
function markOf(text: string, { allergens }: AllergenMeaning): AllergenMark | undefined {
  const [, start = "", remark = ""] = WITH_REMARK.exec(text) ?? [];
  const isYes = ["yes", "contains"].includes(allergenMarkOf(start) ?? "");
  const mark =
    allergenMarkOf(text) ??
    (isYes && (allergenMarkOf(remark) === "mayContain" ? "mayContain" : "yes"));
  if (mark) {
    return mark;
  }
  const { contained, traces } = readDeclaredTerm(text.slice(0, 200));
  if (allergens.some((allergen) => contained.includes(allergen))) {
    return "contains";
  }
  return allergens.some((allergen) => traces.includes(allergen)) ? "mayContain" : undefined;
}

/** Gives the field that the cell puts its allergens in. A value that is not known is never "no". */
function answerIn(cells: Cells, column: Column<AllergenMeaning>): Field | "absent" | undefined {
  const value = cells.valueIn(column);
  const text = typeof value === "string" && DOUBT.test(value) ? value : cells.textIn(column);
  if (text === undefined) {
    return undefined;
  }
  const mark = markOf(text, column);
  if (!mark) {
    cells.warn(column, "is not yes, no or may contain", "It counts as may contain.");
  }
  if (mark === "no" || mark === "absent") {
    return "absent";
  }
  return mark === "contains" || (mark === "yes" && !column.isTrace) ? "allergens" : "traces";
}

export function setAllergens(facts: Facts, cells: Cells): void {
  addLists(facts, cells);
  const denied = new Set<string>();
  for (const column of cells.layout.allergens) {
    const answer = answerIn(cells, column);
    if (answer === "absent" && !column.isTrace) {
      column.allergens.forEach((allergen) => denied.add(allergen));
    } else if (answer && answer !== "absent") {
      addTerms(facts, answer, column.allergens.map(enumInWords));
    }
  }
  // A "no" to some allergens does not declare that the product has none.
  if (denied.size === ALLERGENS.length) {
    addTerms(facts, "allergens", []);
  }
}
