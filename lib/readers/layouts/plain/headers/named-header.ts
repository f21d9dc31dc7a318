import { languageCode } from "../../../../base/index.ts";
import type { ColumnName } from "../../../../food/index.ts";
import { currenciesOf } from "../../../values/money.ts";
import type { NamedMeaning } from "../layout.ts";
import { bulkUnitOf } from "./basis.ts";
import { hasRole, isNumber, isPriceWord, isServing, oneUnitOf, type Term } from "./terms.ts";
import { type ColumnWord, languageNamed } from "./vocabulary.ts";

/** What one further term adds to a column's meaning. Undefined if it has no place there. */
type DetailReader = (term: Term, word: ColumnWord) => Partial<NamedMeaning> | undefined;

const noDetail: DetailReader = () => undefined;

function languageOf({ text }: Term, { isVague }: ColumnWord): string | undefined {
  // "Product ID" and "Item no" are not names in Indonesian and Norwegian.
  const code = isVague && ["id", "no", "nr"].includes(text) ? undefined : languageCode(text);
  return code ?? languageNamed(text);
}

const translated: DetailReader = (term, word) => {
  const language = languageOf(term, word);
  if (language) {
    return { language };
  }
  return hasRole(term, "beforeUnit") ? {} : undefined;
};

/** The language of a brand or of a list of allergens changes nothing. */
const inAnyLanguage: DetailReader = (term, word) =>
  languageOf(term, { ...word, isVague: true }) ? {} : undefined;

const numbered: DetailReader = (term) =>
  isNumber(term) ? { number: Number(term.text) } : undefined;

const ingredientDetail: DetailReader = (term, word) => {
  if (term.text === "%" || term.column?.name === "ingredient_percent") {
    return { name: "ingredient_percent" };
  }
  return term.column?.name === "name" ? {} : (numbered(term, word) ?? translated(term, word));
};

const sizeDetail: DetailReader = (term, { name }) => {
  if (oneUnitOf(term.text)) {
    return { unit: term.text };
  }
  if (isServing(term)) {
    return { name: "serving_size" };
  }
  const isOfPack = name === "quantity" && hasRole(term, "pack");
  return isOfPack || hasRole(term, "per", "beforeUnit") ? {} : undefined;
};

const priceDetail: DetailReader = (term) => {
  const per = term.size ?? bulkUnitOf(term);
  if (per) {
    return { name: "unit_price", per };
  }
  if (currenciesOf(term.text).length > 0) {
    return { unit: term.text };
  }
  return hasRole(term, "per", "beforeUnit", "pack", "piece") ? {} : undefined;
};

/** The columns whose headers may have further words. The others are known as whole headers only. */
const DETAIL_READERS: Partial<Record<ColumnName, DetailReader>> = {
  barcode: ({ text }) => (["8", "12", "13", "14"].includes(text) ? {} : undefined),
  source_id: noDetail,
  name: translated,
  brand: inAnyLanguage,
  category: inAnyLanguage,
  quantity: sizeDetail,
  serving_size: sizeDetail,
  ingredients: ingredientDetail,
  ingredient: ingredientDetail,
  ingredient_percent: (term, word) => (term.text === "%" ? {} : numbered(term, word)),
  allergens: (term, word) => numbered(term, word) ?? inAnyLanguage(term, word),
  traces: (term, word) =>
    term.column?.name === "allergens" ? {} : (numbered(term, word) ?? inAnyLanguage(term, word)),
  observed_at: ({ text }) => (text === "utc" ? {} : undefined),
  price: priceDetail,
  sale_price: priceDetail,
  unit_price: priceDetail,
};

function meaningAround(subject: Term, terms: Term[]): NamedMeaning | undefined {
  const word = subject.column;
  const readDetail = word && DETAIL_READERS[word.name];
  if (!word || !readDetail) {
    return undefined;
  }
  const meaning: NamedMeaning = { kind: "named", name: word.name, unit: "", isVague: word.isVague };
  for (const term of terms.filter((other) => other !== subject)) {
    // "Product data" is no name, though "Product" may be.
    const isFiller = hasRole(term, "filler") && !hasRole(term, "nutrition") && !word.isVague;
    // "EAN code" is a barcode, but "Cost price" is not what a shopper pays.
    const isSynonym =
      term.column?.name === word.name &&
      !hasRole(term, "filler") &&
      !(isPriceWord(term) && (term.column.isVague || word.isVague));
    // "De" is a small word inside a header, and a language at its end.
    const isLanguageCode = term === terms.at(-1) && term.text.length === 2;
    const detail = isFiller && !isLanguageCode ? undefined : readDetail(term, word);
    if (!detail && !isFiller && !isSynonym) {
      return undefined;
    }
    Object.assign(meaning, detail);
  }
  const isOneIngredient = meaning.name === "ingredients" && meaning.number !== undefined;
  return isOneIngredient ? { ...meaning, name: "ingredient" } : meaning;
}

/** Reads a header such as `name_pl`, `Net weight (g)` or `Price per kg`. Every word must be known. */
export function namedMeaningOf(terms: Term[]): NamedMeaning | undefined {
  const [first, second] = terms;
  const number = [first, second].find((term) => term && isNumber(term));
  if (terms.length === 2 && number && terms.some(({ text }) => text === "%")) {
    return { kind: "named", name: "ingredient_percent", unit: "", number: Number(number.text) };
  }
  return terms
    .toSorted((a, b) => Number(a.column?.isVague ?? 0) - Number(b.column?.isVague ?? 0))
    .map((subject) => meaningAround(subject, terms))
    .find((meaning) => meaning !== undefined);
}
