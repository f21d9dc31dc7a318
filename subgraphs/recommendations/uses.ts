import { categoryOfName } from "../../lib/food/index.ts";
import type { Product } from "../catalog/index.ts";

/**
 * Each line holds the source categories that have the same use in a kitchen. One catalog category
 * can cover several uses: mustard and mayonnaise are both condiments, but neither replaces the
 * other.
 */
const USES = `
  cheeses quarks cheese-substitutes
  yogurts quarks dairy-desserts dairy-drinks fermented-milk-drinks kefir non-dairy-yogurts
  milks dairy-drinks plant-milks plant-based-milk-alternatives milk-substitutes
  butters margarines lards
  creams plant-based-creams
  eggs
  meat-alternatives meat-analogues tofu tempeh
  vegetable-oils olive-oils lards
  vinegars
  ketchup
  mustards
  mayonnaises salad-dressings
  horseradish
  pickles olives
  jams honeys
  nut-butters peanut-butters chocolate-spreads hazelnut-spreads
  hummus dips salted-spreads
  coffees instant-coffee-substitutes
  teas herbal-teas
  cocoa-and-chocolate-powders cocoa-powders
  beers non-alcoholic-beers ciders
  wines non-alcoholic-wines ciders
  distilled-beverages
  flours
  groats rices cereal-grains couscous
  pastas noodles
  nuts peanuts
  pulses
  dried-fruits
  ice-creams sorbets frozen-desserts
  pizzas pizzas-pies-and-quiches
  chocolates candies confectioneries biscuits cakes biscuits-and-cakes bars
  sugars sweeteners syrups
  salts`
  .trim()
  .split("\n")
  .map((line) =>
    line
      .trim()
      .split(" ")
      .map((tag) => `en:${tag}`),
  );

/** Sources file these under a broader food that they cannot replace, as breadcrumbs under bread. */
const SPECIALITIES = ["en:bread-crumbs", "en:croutons", "en:pastry-helpers"];

/**
 * Whether the source categories show that `other` has a different use. The original's use is not
 * guessed from its name alone, and a product with no tags may have any use.
 */
export function hasDifferentUse(original: Product, other: Product): boolean {
  const isOnOnlyOne = (tag: string): boolean =>
    original.profile.tags.includes(tag) !== other.profile.tags.includes(tag);
  if (SPECIALITIES.some(isOnOnlyOne)) {
    return true;
  }

  const usesOf = ({ profile }: Product): string[][] =>
    USES.filter((tags) => tags.some((tag) => profile.tags.includes(tag)));
  const originalUses = original.facts.sourceCategories?.length ? usesOf(original) : [];
  return (
    originalUses.length > 0 &&
    other.profile.tags.length > 0 &&
    !usesOf(other).some((use) => originalUses.includes(use))
  );
}

/** Whether the name of `other` suggests another category, as with a porridge filed under nuts. */
export function seemsMiscategorised(original: Product, other: Product): boolean {
  const named = categoryOfName(other.facts);
  return (
    named !== undefined &&
    named !== original.profile.category &&
    named !== categoryOfName(original.facts)
  );
}
