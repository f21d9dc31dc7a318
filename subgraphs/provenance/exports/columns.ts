import { enumInWords } from "../../../lib/base/index.ts";
import {
  deriveProfile,
  factEntries,
  EVERYWHERE,
  type Facts,
  type Field,
  findingsOf,
  IMAGE_KINDS,
  type NutrientValue,
  presencesOf,
  readMeasure,
  allergenStatementOf,
  nutritionTableOf,
} from "../../../lib/food/index.ts";
import {
  type ColumnName,
  NUTRIENT_COLUMNS,
  unambiguousNumber,
} from "../../../lib/readers/index.ts";
import { isNutrientValue, type Source } from "../../../lib/resolve/index.ts";
import type { Product } from "../../catalog/index.ts";

export type Cell = string | number | boolean | string[] | null | undefined;

/** A product as served, with whom it comes from and when that last said something of it. */
export interface Exported extends Pick<Product, "barcode" | "market" | "facts" | "profile"> {
  sources: Source[];
  observedAt: Date | undefined;
}

type Column = [name: string, cellOf: (product: Exported) => Cell];

const BASES = { PER_100G: "100g", PER_100ML: "100ml", PER_SERVING: "serving" };
const SIGNS = { LESS_THAN: "<", MORE_THAN: ">", ABOUT: "~" };

function amountOf({ amount, qualifier }: NutrientValue): Cell {
  if (qualifier === "TRACES") {
    return "traces";
  }
  return qualifier ? SIGNS[qualifier] + unambiguousNumber(amount) : amount;
}

function fact(field: Field): Column[1] {
  return ({ facts }) => {
    const value = facts[field];
    return isNutrientValue(value) ? amountOf(value) : value;
  };
}

function nutrientsWhere(holds: (value: NutrientValue) => boolean): Column[1] {
  return ({ facts }) =>
    [...NUTRIENT_COLUMNS].flatMap(([name, field]) =>
      facts[field] && holds(facts[field]) ? name : [],
    );
}

function basisOf(table: "nutrition" | "preparedNutrition"): Column[1] {
  return ({ facts }) => {
    const basis = nutritionTableOf(facts, table)?.basis;
    return basis && BASES[basis];
  };
}

/** Figures for a serving of unknown weight must not be converted by another source's serving. */
function servingSizeOf({ facts }: Exported): Cell {
  const unconverted = factEntries(facts)
    .map(([, value]) => value)
    .filter(isNutrientValue)
    .find(({ basis }) => basis === "PER_SERVING");
  return unconverted && readMeasure(facts.servingSize) ? unconverted.serving : facts.servingSize;
}

/** A list that lost to a better source still raises allergens, and the row must not drop those. */
function withUnservedAllergens({ facts, profile }: Exported): Facts {
  const undeclared = findingsOf(profile).filter(
    ({ presence, evidence }) =>
      (presence === "CONTAINS" && !evidence.some(({ kind }) => kind === "DECLARED")) ||
      (presence === "MAY_CONTAIN" && !evidence.some(({ kind }) => kind === "DECLARED_TRACE")),
  );
  if (undeclared.length === 0) {
    return facts;
  }
  const alone = presencesOf(deriveProfile(facts, [allergenStatementOf("export", facts)]));
  const completed = { ...facts };
  for (const { allergen, presence } of undeclared) {
    const field = presence === "CONTAINS" ? "allergens" : "traces";
    if (alone[allergen] !== presence) {
      completed[field] = [...(completed[field] ?? []), enumInWords(allergen)];
    }
  }
  return completed;
}

function declared(field: "allergens" | "traces"): Column[1] {
  return ({ facts }) => (facts[field]?.length === 0 ? ["none"] : facts[field]);
}

function credits({ sources }: Exported, part: "key" | "licence" | "attribution"): string[] {
  return [...new Set(sources.flatMap((source) => source[part] ?? []))];
}

function named(columns: Partial<Record<ColumnName, Column[1]>>): Column[] {
  return Object.entries(columns);
}

function nutrientColumns(isPrepared: boolean): Column[] {
  return [...NUTRIENT_COLUMNS]
    .filter(([, field]) => field.startsWith("prepared") === isPrepared)
    .map(([name, field]) => [name, fact(field)]);
}

const COLUMNS: Column[] = [
  ...named({
    barcode: ({ barcode }) => barcode,
    name: fact("name"),
    brand: fact("brand"),
    // A guess from the name stays a guess, which the import makes again.
    category: ({ facts, profile }) => (profile.isCategoryKnown ? profile.category : facts.category),
    country: fact("countries"),
    quantity: fact("quantity"),
    serving_size: servingSizeOf,
    basis: basisOf("nutrition"),
  }),
  ...nutrientColumns(false),
  ...named({
    ingredients: fact("ingredients.text"),
    language: fact("language"),
    // Null, as a record without this key would take its name's language.
    ingredients_language: ({ facts }) => facts["ingredients.language"] ?? (facts.language && null),
    allergens: declared("allergens"),
    traces: declared("traces"),
    stores: fact("stores"),
    observed_at: ({ observedAt }) => observedAt?.toISOString(),
    sources: (product) => credits(product, "key"),
    licences: (product) => credits(product, "licence"),
    attribution: (product) => credits(product, "attribution").join(" | ") || undefined,
    labels: fact("labels"),
    source_categories: fact("sourceCategories"),
    additives: fact("ingredients.additives"),
    fruit_vegetables_legumes: fact("ingredients.fruitVegetablesLegumes"),
    preparation_method: ({ facts }) => facts.preparationMethod?.toLowerCase(),
    controversy: ({ facts }) => facts["scores.controversy"]?.toLowerCase(),
    nova_group: fact("scores.novaGroup"),
    published_nutri_score: fact("scores.nutriScore.publishedGrade"),
    variant_country: ({ market }) => (market === EVERYWHERE ? undefined : market),
    demo: fact("isDemo"),
    derived_nutrients: nutrientsWhere(({ isDerived }) => isDerived === true),
    converted_nutrients: nutrientsWhere(
      ({ basis, serving }) => basis !== "PER_SERVING" && serving !== undefined,
    ),
    prepared_basis: basisOf("preparedNutrition"),
  }),
  ...nutrientColumns(true),
  ...IMAGE_KINDS.map((kind): Column => [`image_${kind}`, fact(`images.${kind}`)]),
];

export interface ExportLayout {
  names: string[];
  cellsOf: (product: Exported) => Cell[];
}

/** The columns of the plain product file, with one for each of these translations. */
export function exportLayout(translations: readonly Field[]): ExportLayout {
  const columns = [
    ...COLUMNS,
    ...translations.map((field): Column => {
      const stem = field.startsWith("names.") ? "name" : "ingredients";
      return [`${stem}_${field.slice(-2)}`, fact(field)];
    }),
  ];
  return {
    names: columns.map(([name]) => name),
    cellsOf(product) {
      const completed = { ...product, facts: withUnservedAllergens(product) };
      return columns.map(([, cellOf]) => cellOf(completed));
    },
  };
}
