import type { Nutrient, NutritionBasis } from "./nutrients/nutrients.ts";
import type { NutriScoreGrade } from "./scores/nutri-score/grades.ts";

/** The `market` of a product that is no country's variant, and the country of one sold in all. */
export const EVERYWHERE = "*";

/** How a label qualifies a number: `<0.5`, `>80`, `~3` or "traces", whose amount is 0. */
export type Qualifier = "LESS_THAN" | "MORE_THAN" | "ABOUT" | "TRACES";

export interface NutrientValue {
  /** In the nutrient's own unit, which is grams for most. */
  amount: number;
  basis: NutritionBasis;
  qualifier?: Qualifier;
  /** Worked out from its equivalent: sodium from salt, kJ from kcal, or the reverse. */
  isDerived?: true;
  /** The source gave it per serving, of this size as printed. */
  serving?: string;
  /** The source did not say whether its "per 100" means grams or millilitres. */
  isUnitAssumed?: true;
  /** Of carbohydrates: the source counted the fibre among them, and it has been taken off. */
  isFibreRemoved?: true;
}

export const PREPARATION_METHODS = [
  "RAW",
  "AIR_POPPED",
  "STEAMED",
  "BAKED",
  "ROASTED",
  "GRILLED",
  "SMOKED",
  "FRIED",
  "DEEP_FRIED",
  "DRIED",
  "FERMENTED",
  "MARINATED",
  "PASTEURISED",
  "OTHER",
] as const;
export type PreparationMethod = (typeof PREPARATION_METHODS)[number];

/** A curator's judgement, which the unhealthiness score counts. */
export const CONTROVERSIES = ["NONE", "MINOR", "PALM_OIL", "MODERATE", "SERIOUS"] as const;
export type Controversy = (typeof CONTROVERSIES)[number];

export const IMAGE_KINDS = ["front", "ingredients", "nutrition", "packaging"] as const;
export type ImageKind = (typeof IMAGE_KINDS)[number];

interface PlainFacts {
  name: string;
  /** ISO 639-1, of `name`. */
  language: string;
  brand: string;
  /** A slug. Without one, the category is worked out from `sourceCategories` and the name. */
  category: string;
  /** Tags such as `en:yogurts`, broadest first. */
  sourceCategories: string[];
  /** Tags such as `en:vegan`. */
  labels: string[];
  /** ISO 3166-1 alpha-2. */
  countries: string[];
  /** Names as the sources wrote them. */
  stores: string[];
  /** As printed, such as `3 x 80 g`. */
  quantity: string;
  servingSize: string;
  preparationMethod: PreparationMethod;
  "ingredients.text": string;
  /** ISO 639-1, of `ingredients.text`. */
  "ingredients.language": string;
  /** Codes or tags that the source lists beside its text. */
  "ingredients.additives": string[];
  /** Percent of the product, as Nutri-Score counts it. */
  "ingredients.fruitVegetablesLegumes": number;
  /** The same share as a source has estimated it from the ingredients. */
  "ingredients.fruitVegetablesLegumesEstimate": number;
  /** Terms as the source wrote them. An empty list declares that there are none. */
  allergens: string[];
  traces: string[];
  "scores.novaGroup": number;
  "scores.controversy": Controversy;
  "scores.nutriScore.publishedGrade": NutriScoreGrade;
  isRetired: boolean;
  isDemo: boolean;
}

/** Translations, by ISO 639-1 code. The main language is not among them. */
type Translations = Record<`names.${string}` | `ingredients.texts.${string}`, string>;

type Images = Record<`images.${ImageKind}`, string>;

type Nutrients = Record<`${"nutrition" | "preparedNutrition"}.${Nutrient}`, NutrientValue>;

/** What a source has worked out from the ingredients, as sold. No score or filter uses it. */
type Estimates = Record<`estimatedNutrition.${Nutrient}`, NutrientValue>;

/**
 * What is said of a product, by field: by one source, or as served. The map is flat because each
 * field has a source and a history of its own. A field that is absent is unknown.
 */
export type Facts = Partial<PlainFacts & Translations & Images & Nutrients & Estimates>;

export type Field = keyof Facts;

export type FieldValue = NonNullable<Facts[Field]>;

export function factEntries(facts: Facts): [Field, FieldValue][] {
  const entries = Object.entries(facts) as [Field, FieldValue | undefined][];
  return entries.filter((entry): entry is [Field, FieldValue] => entry[1] !== undefined);
}

/** The caller must ensure that each value is of its field's type. */
export function factsFromEntries(entries: Iterable<readonly [Field, FieldValue]>): Facts {
  return Object.fromEntries(entries) as Facts;
}

/** The values of the fields that start with `prefix`, sorted by language. */
export function translationsOf(
  facts: Facts,
  prefix: "names." | "ingredients.texts.",
): { language: string; text: string }[] {
  const fields = Object.keys(facts).filter((field) => field.startsWith(prefix)) as Field[];
  const translations = fields.flatMap((field) => {
    const text = facts[field];
    return typeof text === "string" ? [{ language: field.slice(prefix.length), text }] : [];
  });
  return translations.sort((a, b) => (a.language < b.language ? -1 : 1));
}
