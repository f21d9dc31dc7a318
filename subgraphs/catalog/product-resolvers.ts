import { parseLanguage, serialId } from "../../lib/base/index.ts";
import {
  additiveName,
  checkedPerServing,
  checkedTable,
  checkedTableWithExtras,
  createLexicon,
  derivationsOf,
  errorsOf,
  estimatedTableOf,
  EVERYWHERE,
  findingsOf,
  IMAGE_KINDS,
  type ImageKind,
  type Ingredient,
  ingredientTextsOf,
  ingredientWordsOf,
  parseIngredientList,
  portionOf,
  presencesOf,
  barcodeIn,
  readStoredCode,
  readMeasure,
  readServingSize,
  servedValueOf,
  translatedWordsOf,
  translationsOf,
} from "../../lib/food/index.ts";
import type { DietaryFacts } from "../preferences/index.ts";
import type { Resolvers } from "./generated/resolvers.ts";
import type { Context } from "./loaders.ts";
import { nutritionResolvers } from "./nutrition-resolvers.ts";
import { isListed, isRestorable, type Product } from "./products.ts";

/** The language that an argument asks for, else the viewer's. */
export async function languageFor(
  given: string | null | undefined,
  { loaders }: Context,
): Promise<string | null> {
  return parseLanguage(given) ?? (await loaders.preferences()).language;
}

/** A merged duplicate's own findings are out of date, and somebody may still hold its id. */
async function keptProduct(product: Product, { loaders }: Context): Promise<Product> {
  return (product.mergedIntoId && (await loaders.product.load(product.mergedIntoId))) || product;
}

function parsedList({ facts, profile }: Product): Ingredient[] | null {
  const label =
    profile.parsedText === null ? undefined : ingredientTextsOf(facts)[profile.parsedText];
  return label ? parseIngredientList(label, createLexicon(profile.addedTerms ?? [])) : null;
}

function sizeOf(text: string | undefined, read = readMeasure): { text: string } | null {
  return text ? { text, ...read(text) } : null;
}

function dietaryFactsOf(product: Product): DietaryFacts {
  const { facts, profile } = product;
  const words = ingredientWordsOf(facts, profile);
  return {
    allergens: presencesOf(profile),
    vegan: profile.vegan,
    vegetarian: profile.vegetarian,
    ingredientWords: words && words + translatedWordsOf(profile.ingredientKeys),
    isListWhole: profile.isListWhole,
    ...portionOf(checkedTable(product), facts.servingSize),
  };
}

export const productResolvers: Resolvers = {
  Product: {
    __resolveReference: ({ id }, { loaders }) => loaders.product.load(serialId(id) ?? 0),
    id: ({ id }) => String(id),
    barcode: ({ barcode }) => barcodeIn(barcode),
    hasValidBarcode: ({ barcode }) => readStoredCode(barcode).hasValidCheckDigit,
    hasInStoreBarcode: ({ inStoreItem }) => inStoreItem !== null,
    async name({ facts }, { language }, context) {
      return facts[`names.${await languageFor(language, context)}`] ?? facts.name;
    },
    language: ({ facts }) => facts.language,
    names: ({ facts }) => [
      ...(facts.name ? [{ language: facts.language, text: facts.name }] : []),
      ...translationsOf(facts, "names."),
    ],
    brand: ({ facts }) => facts.brand,
    async category({ profile }, _, { loaders }) {
      return (await loaders.categories()).find(({ slug }) => slug === profile.category);
    },
    sourceCategories: ({ facts }) => facts.sourceCategories ?? [],
    labels: ({ facts }) => facts.labels ?? [],
    countries: ({ facts }) => facts.countries ?? [],
    quantity: ({ facts }) => sizeOf(facts.quantity),
    servingSize: ({ facts }) => sizeOf(facts.servingSize, readServingSize),
    preparationMethod: (product) => servedValueOf(product, "preparationMethod"),
    isDrink: ({ profile }) => profile.derived?.isDrink?.[0],
    derivedValues: ({ profile }) => derivationsOf(profile),
    images: ({ facts }) =>
      IMAGE_KINDS.flatMap((kind) => {
        const url = facts[`images.${kind}`];
        return url ? [{ kind: kind.toUpperCase() as Uppercase<ImageKind>, url }] : [];
      }),
    nutrition: (product) => checkedTableWithExtras(product),
    nutritionPerServing: (product) =>
      checkedPerServing(checkedTableWithExtras(product), product.facts.servingSize),
    preparedNutrition: (product) => checkedTableWithExtras(product, "preparedNutrition"),
    estimatedNutrition({ facts }) {
      const table = estimatedTableOf(facts);
      return table && { ...table, checks: [], possible: table };
    },
    isDoubtful: (product) => errorsOf(checkedTable(product)).length > 0,
    ingredients: (product) => product,
    allergens: async (product, _, context) =>
      findingsOf((await keptProduct(product, context)).profile),
    unrecognisedAllergens: ({ profile }) => profile.unrecognisedAllergens,
    isRetired: ({ facts }) => facts.isRetired ?? false,
    isDemo: ({ facts }) => facts.isDemo ?? false,
    variantCountry: ({ market }) => (market === EVERYWHERE ? null : market),
    async variants({ id, barcode }, { includeRetired }, { loaders }) {
      return (await loaders.withBarcode.load(barcode)).filter(
        (each) => each.id !== id && (isListed(each) || (includeRetired && isRestorable(each))),
      );
    },
    async mergedBarcodes({ id, barcode }, _, { loaders }) {
      const codes = (await loaders.duplicates.load(id)).map((duplicate) => duplicate.barcode);
      return [...new Set(codes)].flatMap((code) => (code !== barcode && barcodeIn(code)) || []);
    },
    mergedInto: ({ mergedIntoId }, _, { loaders }) =>
      mergedIntoId ? loaders.product.load(mergedIntoId) : null,
    dietaryFacts: async (product, _, context) =>
      dietaryFactsOf(await keptProduct(product, context)),
  },

  ...nutritionResolvers,

  Ingredients: {
    async text({ facts }, { language }, context) {
      return (
        facts[`ingredients.texts.${await languageFor(language, context)}`] ??
        facts["ingredients.text"]
      );
    },
    language: ({ facts }) => facts["ingredients.language"],
    texts: ({ facts }) => ingredientTextsOf(facts),
    items: parsedList,
    isWhole: ({ profile }) => profile.isListWhole,
    unrecognised: ({ profile }) => profile.unrecognised?.map(({ text }) => text) ?? [],
    count: (product) => parsedList(product)?.length,
    additives: ({ profile }) => profile.additives ?? [],
    additiveCount: ({ profile }) => profile.additives?.length,
    palmOil: ({ profile }) => profile.palmOil,
    vegan: ({ profile }) => profile.vegan,
    vegetarian: ({ profile }) => profile.vegetarian,
    fruitVegetablesLegumes: (product) =>
      servedValueOf(product, "ingredients.fruitVegetablesLegumes") ??
      product.profile.shares.fruitVegetablesLegumes,
    fruitVegetablesLegumesEstimate: ({ facts }) =>
      facts["ingredients.fruitVegetablesLegumesEstimate"],
  },

  Additive: {
    code: (code) => code,
    name: additiveName,
  },
};
