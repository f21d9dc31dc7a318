import { round } from "../../lib/base/index.ts";
import { searchKeyOf, type Product } from "../catalog/index.ts";

/** How similar another product is to an original one. */
export interface Similarity {
  /** The narrowest source category that both are in. */
  sharedTag: string | null;
  /** The share of the original's source categories that the other has too. */
  tagOverlap: number;
  /** The Jaccard index of their ingredients. Null when either has no readable list. */
  ingredientOverlap: number | null;
  sharedIngredients: number;
  /** The Jaccard index of the words of their names. */
  nameOverlap: number;
}

/** These tags span many kinds of food, and so say little about what a product is. */
const VAGUE_TAGS = new Set(
  `plant-based-foods-and-beverages plant-based-foods groceries snacks fresh-foods dried-products
   fermented-foods farming-products breakfasts specific-products products-for-specific-diets
   cereals-and-potatoes fruits-and-vegetables-based-foods`
    .split(/\s+/)
    .map((tag) => `en:${tag}`),
);

/** Only a word's start is compared, so that its inflections match. */
const STEM_LENGTH = 5;

function overlap(a: readonly string[], b: readonly string[]): { shared: number; jaccard: number } {
  const shared = new Set(a).intersection(new Set(b)).size;
  return { shared, jaccard: shared === 0 ? 0 : shared / new Set([...a, ...b]).size };
}

function stemsOf({ facts }: Product): string[] {
  const brandWords = searchKeyOf(facts.brand ?? "").split(" ");
  return searchKeyOf(facts.name ?? "")
    .split(" ")
    .filter((word) => /^\p{L}{3}/u.test(word) && !brandWords.includes(word))
    .map((word) => word.slice(0, STEM_LENGTH));
}

export function measureSimilarity(original: Product, other: Product): Similarity {
  const tags = original.profile.tags.filter((tag) => !VAGUE_TAGS.has(tag));
  const shared = tags.filter((tag) => other.profile.tags.includes(tag));
  const [own, theirs] = [original.profile.ingredientKeys, other.profile.ingredientKeys];
  const ingredients = own.length > 0 && theirs.length > 0 ? overlap(own, theirs) : null;
  return {
    // Sources list categories from broad to narrow, with untranslated ones last.
    sharedTag: shared.findLast((tag) => tag.startsWith("en:")) ?? shared.at(-1) ?? null,
    tagOverlap: tags.length > 0 ? shared.length / tags.length : 0,
    ingredientOverlap: ingredients?.jaccard ?? null,
    sharedIngredients: ingredients?.shared ?? 0,
    nameOverlap: overlap(stemsOf(original), stemsOf(other)).jaccard,
  };
}

/** The ingredient overlap, rounded. 0 means either no overlap or unknown. */
export function ingredientSimilarity({ ingredientOverlap }: Similarity): number {
  return round(ingredientOverlap ?? 0, 3);
}
