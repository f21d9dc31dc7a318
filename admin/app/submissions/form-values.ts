/**
 * Converts a submission to the review form's values, and those to the API's edits.
 */
import type { Allergen, ImageKind, ProductInput } from "../../api/index.ts";
import { findNutrient, NUTRIENT_NAMES } from "../../components/label/nutrients.ts";
import {
  formatAmount,
  type NutritionValues,
  parseNutrition,
} from "../../components/label/nutrition-values.ts";
import { humanise } from "../../components/ui/index.ts";
import type { Submission } from "./submission.ts";

/** The inputs that are typed as text, and the fields that they stand for. */
const TEXT_FIELDS = {
  name: "name",
  brand: "brand",
  category: "category",
  quantity: "quantity",
  servingSize: "servingSize",
  ingredients: "ingredients.text",
} as const;

export type TextName = keyof typeof TEXT_FIELDS;
const TEXT_NAMES = Object.keys(TEXT_FIELDS) as TextName[];

/** The values of the review form. An absent one was not proposed. */
export interface ReviewValues extends Partial<Record<TextName, string>> {
  allergens?: readonly Allergen[];
  traces?: readonly Allergen[];
  nutrition: NutritionValues;
  /** The URLs of the photos that are to become product images. Null declines one that was offered. */
  images: Partial<Record<ImageKind, string | null>>;
  isPhotoChecked?: boolean;
  note?: string;
}

export function hasOwnInput(field: string): boolean {
  const fields: string[] = [...Object.values(TEXT_FIELDS), "allergens", "traces", "isDemo"];
  return fields.includes(field) || field.startsWith("nutrition.") || isImageField(field);
}

export function isImageField(field: string): boolean {
  return field.startsWith("images.");
}

export function describeDeclared(allergens: readonly Allergen[] | null | undefined): string {
  return allergens ? allergens.map(humanise).join(", ") || "None declared" : "Not stated";
}

/** The nutrition of the product that is being corrected, without derived amounts. */
export function servedNutritionOf({ product }: Submission): NutritionValues {
  const served: NutritionValues = { basis: product?.nutrition?.basis };
  for (const name of NUTRIENT_NAMES) {
    const line = findNutrient(product?.nutrition?.values, name);
    if (line && !line.isDerived) {
      served[name] = formatAmount(line.amount, line.qualifier);
    }
  }
  return served;
}

export function proposalOf(submission: Submission): ReviewValues {
  const { values, allergens, traces, photos, product } = submission;
  const byField = new Map(values.map((each) => [each.field, each]));
  const review: ReviewValues = {
    allergens: allergens ?? undefined,
    traces: traces ?? undefined,
    nutrition: { basis: product?.nutrition?.basis },
    images: {},
  };
  for (const { kind, url } of photos) {
    if (byField.get(`images.${kind.toLowerCase()}`)?.value === url) {
      review.images[kind] = url;
    }
  }
  for (const name of TEXT_NAMES) {
    const { value } = byField.get(TEXT_FIELDS[name]) ?? {};
    review[name] = typeof value === "string" ? value : undefined;
  }
  for (const name of NUTRIENT_NAMES) {
    const { value, qualifier, basis } = byField.get(`nutrition.${name}`) ?? {};
    if (typeof value === "number") {
      review.nutrition[name] = formatAmount(value, qualifier);
      review.nutrition.basis = basis ?? undefined;
    }
  }
  return review;
}

/**
 * Builds the moderator's edits. Changed nutrition is sent whole, so that what is shown is saved.
 */
export function editsOf(
  changed: Partial<ReviewValues>,
  proposed: ReviewValues,
): ProductInput | undefined {
  const edits: ProductInput = {};
  for (const name of TEXT_NAMES.filter((each) => changed[each] !== undefined)) {
    edits[name] = changed[name]?.trim() || null;
  }
  for (const name of ["allergens", "traces"] as const) {
    // Ticking a box and clearing it again does not mean that the label declares nothing.
    const chosen = changed[name];
    if (chosen && (chosen.length > 0 || proposed[name])) {
      edits[name] = [...chosen];
    }
  }
  if (changed.nutrition) {
    const hasAmounts = NUTRIENT_NAMES.some((name) => changed.nutrition?.[name]?.trim());
    edits.nutrition = hasAmounts ? parseNutrition(changed.nutrition) : null;
  }
  const images = Object.entries(changed.images ?? {})
    .map(([kind, url]) => ({ kind: kind as ImageKind, url }))
    .filter(({ kind, url }) => url !== (proposed.images[kind] ?? null));
  if (images.length > 0) {
    edits.images = images;
  }
  return Object.keys(edits).length > 0 ? edits : undefined;
}
