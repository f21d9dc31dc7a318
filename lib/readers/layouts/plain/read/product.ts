import {
  findCountry,
  languageCode,
  numberOf,
  quote,
  UserFacingError,
} from "../../../../base/index.ts";
import {
  CONTROVERSIES,
  type Facts,
  IMAGE_KINDS,
  PREPARATION_METHODS,
} from "../../../../food/index.ts";
import type { ProductRow } from "../../../rows.ts";
import {
  gradeOf,
  type LocalisedText,
  novaGroupOf,
  setFact,
  setLocalisedText,
} from "../../../values/facts.ts";
import { booleanOf, httpUrlOf, undefinedIfEmpty } from "../../../values/text.ts";
import { normaliseHeader } from "../header-names.ts";
import { ROLES_BY_WORD } from "../headers/vocabulary.ts";
import { setAllergens } from "./allergens.ts";
import type { Cells } from "./cells.ts";
import { addEstimates } from "./estimates.ts";
import { numberedIngredientsOf } from "./ingredients.ts";
import { setNutrients } from "./nutrients.ts";
import { priceBesideProduct } from "./price.ts";
import { setSizes } from "./sizes.ts";

const EXPECTED_LANGUAGE = "a language code such as pl";

function oneOf<T extends string>(constants: readonly T[]): (text: string) => T | undefined {
  return (text) => {
    const spelling = normaliseHeader(text).replace("ized", "ised");
    return constants.find((constant) => normaliseHeader(constant) === spelling);
  };
}

const methodOf = oneOf(PREPARATION_METHODS);
const controversyOf = oneOf(CONTROVERSIES);

function percentOf(text: string): number | undefined {
  const percent = numberOf(text.replace(/%$/, ""));
  return percent !== undefined && percent >= 0 && percent <= 100 ? percent : undefined;
}

/** Accepts a URL, or the path by which our own exports refer to a submitted photo. */
function imageUrlOf(text: string): string | undefined {
  return /^\/photos\/[\w.-]+$/.test(text) ? text : httpUrlOf(text);
}

function countriesOf(cells: Cells): string[] {
  const names = cells.list("country");
  const codes = names.map(findCountry);
  if (codes.every((code) => code !== undefined)) {
    return [...new Set(codes)];
  }
  // Some names have a comma of their own, as "Korea, Republic of" does.
  const whole = findCountry(names.join(", "));
  if (!whole) {
    const name = quote(names[codes.indexOf(undefined)] ?? "");
    const header = quote(cells.layout.named.get("country")?.header ?? "");
    throw new UserFacingError(
      `The column ${header} has ${name}, which is not a country such as PL.`,
    );
  }
  return [whole];
}

function localisedTextOf(cells: Cells, name: "name" | "ingredients"): LocalisedText {
  const byLanguage = new Map<string, string>();
  for (const column of cells.columns(name)) {
    const text = column.language && cells.textIn(column);
    if (column.language && text !== undefined) {
      byLanguage.set(column.language, text);
    }
  }
  const main = cells.text(name);
  const isInColumns = name === "ingredients" && main === undefined && byLanguage.size === 0;
  return { main: isInColumns ? numberedIngredientsOf(cells) : main, byLanguage };
}

function setTexts(facts: Facts, cells: Cells): void {
  const language = cells.parse("language", languageCode, EXPECTED_LANGUAGE);
  const ingredientsLanguage = cells.layout.named.has("ingredients_language")
    ? cells.parse("ingredients_language", languageCode, EXPECTED_LANGUAGE)
    : language;
  setLocalisedText(facts, "name", localisedTextOf(cells, "name"), language);
  setLocalisedText(
    facts,
    "ingredients",
    localisedTextOf(cells, "ingredients"),
    ingredientsLanguage,
  );
  setFact(facts, "brand", cells.text("brand"));
  // An export marks a category that it derived. That one is no statement, unless it was edited.
  const category = cells.text("category");
  setFact(facts, "category", category === cells.text("derived_category") ? undefined : category);
}

function setLists(facts: Facts, cells: Cells): void {
  setFact(facts, "countries", undefinedIfEmpty(countriesOf(cells)));
  setFact(facts, "stores", undefinedIfEmpty(cells.list("stores")));
  setFact(facts, "labels", undefinedIfEmpty(cells.list("labels")));
  setFact(facts, "sourceCategories", undefinedIfEmpty(cells.list("source_categories")));
  setFact(facts, "ingredients.additives", undefinedIfEmpty(cells.list("additives")));
}

function setDetails(facts: Facts, cells: Cells): void {
  const method = cells.parse("preparation_method", methodOf, "a method such as baked or fried");
  const grade = cells.parse("published_nutri_score", gradeOf, "a grade from A to E");
  const fruit = cells.parse("fruit_vegetables_legumes", percentOf, "a percentage from 0 to 100");
  setFact(facts, "preparationMethod", method);
  setFact(facts, "scores.nutriScore.publishedGrade", grade);
  setFact(facts, "ingredients.fruitVegetablesLegumes", fruit);
  setFact(
    facts,
    "ingredients.fruitVegetablesLegumesEstimate",
    cells.parse("fruit_vegetables_legumes_estimate", percentOf, "a percentage from 0 to 100"),
  );
  setFact(facts, "scores.novaGroup", cells.parse("nova_group", novaGroupOf, "a group from 1 to 4"));
  setFact(facts, "isRetired", cells.parse("retired", booleanOf, "true or false"));
  setFact(facts, "isDemo", cells.parse("demo", booleanOf, "true or false"));
  setFact(
    facts,
    "scores.controversy",
    cells.parse("controversy", controversyOf, "a level such as none or minor"),
  );
  for (const kind of IMAGE_KINDS) {
    const url = cells.parse(`image_${kind}`, imageUrlOf, "an http or https address");
    setFact(facts, `images.${kind}`, url);
  }
}

/** Without a barcode to tell them apart, a section's title or a row of totals would pass for a food. */
function requireFood(facts: Facts): void {
  if (facts.name === undefined) {
    throw new UserFacingError("The row has neither a barcode nor a name.");
  }
  if (ROLES_BY_WORD.get(normaliseHeader(facts.name))?.includes("filler")) {
    throw new UserFacingError(`The row ${quote(facts.name)} sums up the others, and is no food.`);
  }
  if (Object.keys(facts).every((field) => ["name", "language", "quantity"].includes(field))) {
    throw new UserFacingError("The row has only a name, and says nothing about a food.");
  }
}

export function readPlainProduct(cells: Cells): ProductRow {
  const sourceId = cells.text("source_id");
  const isKnownById = sourceId !== undefined && cells.text("barcode") === undefined;
  const barcode = cells.layout.hasBarcodes && !isKnownById ? cells.barcode() : null;
  const facts: Facts = {};
  setTexts(facts, cells);
  setSizes(facts, cells);
  setLists(facts, cells);
  setAllergens(facts, cells);
  setDetails(facts, cells);
  setNutrients(facts, cells);
  addEstimates(facts, cells);
  if (!cells.layout.hasBarcodes) {
    requireFood(facts);
  }
  return {
    kind: "product",
    barcode,
    sourceId,
    observedAt: cells.observedAt()?.time ?? null,
    facts,
    market: cells.parse("variant_country", findCountry, "a country such as PL"),
    sources: undefinedIfEmpty(cells.list("sources")),
    price: priceBesideProduct(facts, cells),
  };
}
