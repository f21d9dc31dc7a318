/** Questions that rules ask about the kind of a food. */
import { foldText } from "../../base/index.ts";
import type { Facts } from "../facts.ts";
import type { NameHint } from "../languages/language.ts";
import { patternInAnyLanguage } from "../languages/words.ts";
import type { Amounts, NutritionBasis } from "../nutrients/nutrients.ts";
import type { Categorised } from "./categorise.ts";

export interface Food {
  facts: Facts;
  profile: Categorised;
  /** Per 100 g or ml. */
  amounts: Amounts;
  basis: NutritionBasis | undefined;
}

/** Spaces separate the tags. One with no prefix is English. */
export function tags(list: string): string[] {
  return list.split(/\s+/).map((tag) => (tag.includes(":") ? tag : `en:${tag}`));
}

/** The narrowest of the food's tags that is wanted. A guessed category's tags do not count. */
export function findTag({ profile }: Food, wanted: readonly string[]): string | undefined {
  return profile.isCategoryKnown ? profile.tags.findLast((tag) => wanted.includes(tag)) : undefined;
}

export function hasAnyTag(food: Food, wanted: readonly string[]): boolean {
  return findTag(food, wanted) !== undefined;
}

export function isInCategory({ profile }: Food, ...categories: string[]): boolean {
  return profile.isCategoryKnown && categories.includes(profile.category);
}

const hintPatterns = new Map<NameHint, RegExp>();

export function nameHas(name: string | undefined, hint: NameHint): boolean {
  const pattern =
    hintPatterns.get(hint) ??
    new RegExp(patternInAnyLanguage(({ categories }) => categories?.nameHints?.[hint]));
  hintPatterns.set(hint, pattern);
  return pattern.test(foldText(name ?? ""));
}
