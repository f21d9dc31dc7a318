// `--map`: a person's word on what columns mean.
import { languageCode, quote, UserFacingError } from "../../../../base/index.ts";
import { readMeasure } from "../../../../food/index.ts";
import type { ColumnChoice } from "../../../mapping.ts";
import { quoteList } from "../../../quote-list.ts";
import { currenciesOf } from "../../../values/money.ts";
import { normaliseHeader } from "../header-names.ts";
import { bulkUnitOf, readBasis } from "../headers/basis.ts";
import { parseHeader } from "../headers/header.ts";
import { isNutrientUnit, isUnitFor } from "../headers/nutrient-header.ts";
import { basisAmongWords } from "../headers/stacked-header.ts";
import { oneUnitOf, type Term, termsOf } from "../headers/terms.ts";
import type { ColumnMeaning, NamedMeaning, NutrientMeaning } from "../layout.ts";
import { meaningNamed } from "../meanings.ts";
import { recall } from "../remembered.ts";
import { allergensInHeader } from "./allergens.ts";
import { type Draft, type DraftColumn, refuse } from "./draft.ts";

function nutrientDetail(
  meaning: NutrientMeaning,
  detail: string,
): Partial<NutrientMeaning> | undefined {
  if (meaning.nutrient === "energy" && /^k(?:j|cal)$/i.test(detail)) {
    return { nutrient: /j/i.test(detail) ? "energyKj" : "energyKcal" };
  }
  if (meaning.nutrient !== "energy" && isUnitFor(meaning.nutrient, detail)) {
    return { unit: detail };
  }
  const basis = readBasis(detail);
  return basis && { basis };
}

function namedDetail({ name }: NamedMeaning, detail: string): Partial<NamedMeaning> | undefined {
  if ((name === "name" || name === "ingredients") && languageCode(detail)) {
    return { language: languageCode(detail) };
  }
  const isSizeUnit = (name === "quantity" || name === "serving_size") && oneUnitOf(detail);
  if (isSizeUnit || (name.endsWith("price") && currenciesOf(detail).length > 0)) {
    return { unit: detail };
  }
  const per = oneUnitOf(detail) ?? detail;
  return name === "unit_price" && readMeasure(per) ? { per } : undefined;
}

function meaningOfChoice({ column, meaning: spelling }: ColumnChoice): ColumnMeaning | undefined {
  const [name = "", ...details] = spelling.split(":").map((part) => part.trim());
  if (name.toLowerCase() === "ignore") {
    return undefined;
  }
  const option = `--map ${quote(`${column}=${spelling}`)}`;
  const meaning = meaningNamed(name.toLowerCase()) ?? parseHeader(name);
  if (!meaning) {
    throw new UserFacingError(
      `${option}: ${quote(name)} is not a meaning such as barcode, name, fat, sodium:mg, price or ignore.`,
    );
  }
  for (const detail of details.filter(Boolean)) {
    const added =
      meaning.kind === "nutrient"
        ? nutrientDetail(meaning, detail)
        : meaning.kind === "named" && namedDetail(meaning, detail);
    if (!added) {
      throw new UserFacingError(
        `${option}: ${quote(detail)} is no unit, basis or language for ${name}.`,
      );
    }
    Object.assign(meaning, added);
  }
  return meaning.kind === "named" ? { ...meaning, isVague: false } : meaning;
}

/** Adds the unit, basis or allergens that the header states, and the choice leaves out. */
function withHeaderDetails(meaning: ColumnMeaning, { parts }: DraftColumn): ColumnMeaning {
  const partsTerms = parts.map(({ text }) => termsOf(text)).reverse();
  const terms = partsTerms.flat();
  if (meaning.kind === "named") {
    const isUnit = ({ text }: Term): boolean => namedDetail(meaning, text)?.unit !== undefined;
    const size = terms.map((term) => term.size ?? bulkUnitOf(term)).find(Boolean);
    const per = meaning.per ?? (meaning.name === "unit_price" ? size : undefined);
    return { ...meaning, unit: meaning.unit || (terms.findLast(isUnit)?.text ?? ""), per };
  }
  if (meaning.kind === "allergen") {
    // A choice names one allergen, and stands for all those of a header such as "Milk or egg".
    const { contained, traces } = allergensInHeader(parts.at(-1)?.text ?? "");
    const named = [...contained, ...traces];
    const isAmongThem = meaning.allergens.some((allergen) => named.includes(allergen));
    return isAmongThem ? { ...meaning, allergens: named } : meaning;
  }
  const [unit, otherUnit] = new Set(terms.filter(isNutrientUnit).map(({ text }) => text));
  const stated = unit && !otherUnit && !meaning.unit ? nutrientDetail(meaning, unit) : undefined;
  return {
    ...meaning,
    ...stated,
    basis: meaning.basis ?? partsTerms.map(basisAmongWords).find(Boolean),
  };
}

function columnsNamed({ columns }: Draft, name: string): DraftColumn[] {
  const spelling = normaliseHeader(name);
  const tests: ((column: DraftColumn) => boolean)[] = [
    ({ header }) => header === name,
    ({ index }) => String(index + 1) === name,
    ({ header }) => spelling !== "" && normaliseHeader(header) === spelling,
    ({ parts }) => spelling !== "" && parts.some(({ text }) => normaliseHeader(text) === spelling),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

function choose(column: DraftColumn, choice: ColumnChoice, isRemembered = false): void {
  const meaning = meaningOfChoice(choice);
  column.meaning = meaning && withHeaderDetails(meaning, column);
  column.reason = choice.reason ?? (isRemembered ? "Chosen in an earlier import." : "Chosen.");
  column.isChosen = true;
  column.choice = choice.reason ? undefined : choice.meaning;
  column.isRemembered = isRemembered || undefined;
}

/** A basis that this file's own title states counts for more than that of an earlier file. */
function applyRemembered(draft: Draft): void {
  const headers = draft.columns.map(({ header }) => header);
  const { choices, basis } = recall(draft.options.remembered ?? [], headers);
  for (const column of draft.columns) {
    const meaning = choices[column.index];
    if (meaning) {
      choose(column, { column: column.header, meaning }, true);
    }
  }
  if (basis && draft.options.basis === undefined && draft.titles.bases.length === 0) {
    draft.options = { ...draft.options, basis };
    draft.isBasisRemembered = true;
  }
}

/** A known layout's choices give way to remembered ones, and those to new ones. Later ones win. */
export function applyChoices(draft: Draft): void {
  const { map = [] } = draft.options;
  for (const preset of map.filter(({ reason }) => reason)) {
    columnsNamed(draft, preset.column).forEach((column) => choose(column, preset));
  }
  applyRemembered(draft);
  for (const choice of map.filter(({ reason }) => !reason)) {
    const found = columnsNamed(draft, choice.column);
    const name = quote(choice.column);
    if (found.length === 0) {
      const headers = quoteList(draft.columns.map(({ header }) => header).filter(Boolean));
      refuse(draft, [], `--map names the column ${name}, but the file has only ${headers}.`);
    }
    if (found.length > 1 && meaningOfChoice(choice)) {
      const numbers = found.map(({ index }) => index + 1).join(" or ");
      refuse(draft, found, `Several columns are named ${name}. Give --map a number: ${numbers}.`);
    }
    found.forEach((column) => choose(column, choice));
  }
}
