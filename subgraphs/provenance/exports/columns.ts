import { enumInWords, unambiguousNumber } from "../../../lib/base/index.ts";
import {
  allergenStatementOf,
  barcodeIn,
  BUILT_IN_LEXICON,
  CORE_FIELDS,
  deriveProfile,
  estimatedTableOf,
  EVERYWHERE,
  EXTRA_FIELDS,
  type Facts,
  type Field,
  findingsOf,
  foodKeyIn,
  IMAGE_KINDS,
  type Nutrient,
  NUTRIENT_FIELDS,
  nutrientEntries,
  type NutrientField,
  nutrientToEnum,
  type NutrientValue,
  type NutritionTable,
  nutritionTableOf,
  presencesOf,
  readServingSize,
} from "../../../lib/food/index.ts";
import { asSeparateTerms, type ColumnName, NUTRIENT_COLUMNS } from "../../../lib/readers/index.ts";
import { isNutrientValue, QUALIFIER_SIGNS, type Source } from "../../../lib/resolve/index.ts";
import type { Product } from "../../catalog/index.ts";

export type Cell = string | number | boolean | string[] | null | undefined;

/** A product as served, with its sources and the time of its newest served value. */
export interface ExportedProduct extends Pick<Product, "barcode" | "market" | "facts" | "profile"> {
  sources: Source[];
  observedAt: Date | undefined;
}

type Column = [name: string, cellOf: (product: ExportedProduct) => Cell];

const BASIS_CELLS = { PER_100G: "100g", PER_100ML: "100ml", PER_SERVING: "serving" };

function amountOf({ amount, qualifier }: NutrientValue): Cell {
  if (qualifier === "TRACES") {
    return "traces";
  }
  return qualifier ? QUALIFIER_SIGNS[qualifier] + unambiguousNumber(amount) : amount;
}

function factCell(field: Field): Column[1] {
  return ({ facts }) => {
    const value = facts[field];
    return isNutrientValue(value) ? amountOf(value) : value;
  };
}

function nutrientNamesCell(matches: (value: NutrientValue) => boolean): Column[1] {
  return ({ facts }) =>
    [...NUTRIENT_COLUMNS].flatMap(([name, field]) =>
      facts[field] && matches(facts[field]) ? name : [],
    );
}

function basisCell(tableOf: (facts: Facts) => NutritionTable | null): Column[1] {
  return ({ facts }) => {
    const basis = tableOf(facts)?.basis;
    return basis && BASIS_CELLS[basis];
  };
}

/** Estimates share one cell, apart from the label's columns. An import derives equivalents again. */
function estimatesCell({ facts }: ExportedProduct): Cell {
  const table = estimatedTableOf(facts);
  return (table ? nutrientEntries(table) : [])
    .filter(([, { isDerived }]) => !isDerived)
    .map(
      ([nutrient, value]) => `${nutrientToEnum(nutrient).toLowerCase()}=${String(amountOf(value))}`,
    );
}

/**
 * Amounts for a serving of unknown weight keep that serving's text, so that a later import does not
 * convert them with another source's serving size.
 */
function servingSizeOf({ facts }: ExportedProduct): Cell {
  const unconverted = [...NUTRIENT_FIELDS.keys()]
    .flatMap((field) => facts[field] ?? [])
    .find(({ basis }) => basis === "PER_SERVING");
  return unconverted && readServingSize(facts.servingSize)
    ? unconverted.serving
    : facts.servingSize;
}

/**
 * Adds the allergens that only an unserved ingredient list or an added word names. They are among
 * the product's findings, so the row must not lose them where it is read with the built-in words.
 */
function withUnservedAllergens({ facts, profile }: ExportedProduct): Facts {
  const undeclared = findingsOf(profile).filter(
    ({ presence, evidence }) =>
      (presence === "CONTAINS" && !evidence.some(({ kind }) => kind === "DECLARED")) ||
      (presence === "MAY_CONTAIN" && !evidence.some(({ kind }) => kind === "DECLARED_TRACE")),
  );
  if (undeclared.length === 0) {
    return facts;
  }
  const fromServedFacts = presencesOf(
    deriveProfile(facts, [allergenStatementOf("export", facts)], BUILT_IN_LEXICON),
  );
  const completed = { ...facts };
  for (const { allergen, presence } of undeclared) {
    const field = presence === "CONTAINS" ? "allergens" : "traces";
    if (fromServedFacts[allergen] !== presence) {
      completed[field] = [...(completed[field] ?? []), enumInWords(allergen)];
    }
  }
  return completed;
}

function allergensCell(field: "allergens" | "traces"): Column[1] {
  return ({ facts }) => {
    const terms = facts[field];
    return terms?.length === 0 ? ["none"] : terms && asSeparateTerms(terms);
  };
}

function sourceDetails(
  { sources }: ExportedProduct,
  part: "key" | "licence" | "attribution",
): string[] {
  return [...new Set(sources.flatMap((source) => source[part] ?? []))];
}

function toColumns(columns: Partial<Record<ColumnName, Column[1]>>): Column[] {
  return Object.entries(columns);
}

function nutrientColumns(fields: ReadonlyMap<NutrientField, Nutrient>): Column[] {
  return [...NUTRIENT_COLUMNS]
    .filter(([, field]) => fields.has(field))
    .map(([name, field]) => [name, factCell(field)]);
}

const COLUMNS: Column[] = [
  ...toColumns({
    barcode: ({ barcode }) => barcodeIn(barcode),
    name: factCell("name"),
    brand: factCell("brand"),
    // A category that was guessed from the name is not exported; an import guesses it again.
    category: ({ facts, profile }) => (profile.isCategoryKnown ? profile.category : facts.category),
    country: factCell("countries"),
    quantity: factCell("quantity"),
    serving_size: servingSizeOf,
    basis: basisCell((facts) => nutritionTableOf(facts, "nutrition")),
  }),
  ...nutrientColumns(CORE_FIELDS.nutrition),
  ...toColumns({
    ingredients: factCell("ingredients.text"),
    language: factCell("language"),
    // An unknown language is null, as a record without this key would take its name's language.
    ingredients_language: ({ facts }) => facts["ingredients.language"] ?? (facts.language && null),
    allergens: allergensCell("allergens"),
    traces: allergensCell("traces"),
    stores: factCell("stores"),
    observed_at: ({ observedAt }) => observedAt?.toISOString(),
    sources: (product) => sourceDetails(product, "key"),
    licences: (product) => sourceDetails(product, "licence"),
    attribution: (product) => sourceDetails(product, "attribution").join(" | ") || undefined,
    labels: factCell("labels"),
    source_categories: factCell("sourceCategories"),
    additives: factCell("ingredients.additives"),
    fruit_vegetables_legumes: factCell("ingredients.fruitVegetablesLegumes"),
    preparation_method: ({ facts }) => facts.preparationMethod?.toLowerCase(),
    controversy: ({ facts }) => facts["scores.controversy"]?.toLowerCase(),
    nova_group: factCell("scores.novaGroup"),
    published_nutri_score: factCell("scores.nutriScore.publishedGrade"),
    variant_country: ({ market }) => (market === EVERYWHERE ? undefined : market),
    demo: factCell("isDemo"),
    derived_nutrients: nutrientNamesCell((value) =>
      Boolean(value.isDerived ?? value.isFibreRemoved),
    ),
    converted_nutrients: nutrientNamesCell(
      ({ basis, serving }) => basis !== "PER_SERVING" && serving !== undefined,
    ),
    prepared_basis: basisCell((facts) => nutritionTableOf(facts, "preparedNutrition")),
  }),
  ...nutrientColumns(CORE_FIELDS.preparedNutrition),
  ...IMAGE_KINDS.map((kind): Column => [`image_${kind}`, factCell(`images.${kind}`)]),
  ...toColumns({
    fruit_vegetables_legumes_estimate: factCell("ingredients.fruitVegetablesLegumesEstimate"),
    estimated_basis: basisCell(estimatedTableOf),
    estimated_nutrients: estimatesCell,
    derived_category: ({ facts, profile }) =>
      profile.isCategoryKnown && !facts.category ? profile.category : undefined,
  }),
];

interface ExportLayout {
  names: string[];
  cellsOf: (product: ExportedProduct) => Cell[];
}

/** Returns the columns of the plain product file, plus one for each of these translations. */
export function exportLayout(translations: readonly Field[]): ExportLayout {
  const columns = [
    ...COLUMNS,
    ...translations.map((field): Column => {
      const prefix = field.startsWith("names.") ? "name" : "ingredients";
      return [`${prefix}_${field.slice(-2)}`, factCell(field)];
    }),
    // These come last, so that the columns of earlier releases keep their places.
    ...nutrientColumns(EXTRA_FIELDS.nutrition),
    ...nutrientColumns(EXTRA_FIELDS.preparedNutrition),
    ...toColumns({ source_id: ({ barcode }) => foodKeyIn(barcode) ?? undefined }),
  ];
  return {
    names: columns.map(([name]) => name),
    cellsOf(product) {
      const completed = { ...product, facts: withUnservedAllergens(product) };
      return columns.map(([, cellOf]) => cellOf(completed));
    },
  };
}
