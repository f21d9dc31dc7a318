import type { Categorised } from "./categories/categorise.ts";
import { deriveIsDrink } from "./categories/drinks.ts";
import { type Food, hasAnyTag, tags } from "./categories/food.ts";
import { derivePreparationMethod } from "./categories/preparation.ts";
import type { Derivations, Derived } from "./derived.ts";
import type { Facts } from "./facts.ts";
import { deriveNovaGroup } from "./ingredients/nova.ts";
import type { ParsedText } from "./ingredients/parser/parse-text.ts";
import type { Portion } from "./ingredients/portions.ts";
import { estimateFruitShare } from "./ingredients/shares.ts";
import type { Amounts } from "./nutrients/nutrients.ts";
import { amountsOf, nutritionTableOf } from "./nutrients/nutrition-table.ts";

interface ReadIngredients {
  list: ParsedText | null;
  portions: Portion[];
  additives: string[] | null;
}

/** Foods that are nothing but fruit, vegetables or legumes, and foods that never hold any. */
const ALL_FRUIT = tags(`fruit-juices vegetable-juices fresh-fruits fresh-vegetables frozen-fruits
  frozen-vegetables dried-fruits pulses`);
const NOT_ALL_FRUIT = tags(
  "fruit-nectars nectars potatoes fries sweetened-beverages candied-fruits",
);
const NO_FRUIT = tags("waters butters eggs sugars honeys");

/** Their water is poured away. */
const DRAINED = tags("canned-vegetables canned-legumes");

/** Only a source's own tag is sure enough: a name that says "juice" may be on a nectar. */
function fruitShareByTags({ sourceCategories = [] }: Facts): Derived<number> | undefined {
  const find = (wanted: string[]): string | undefined =>
    sourceCategories.find((tag) => wanted.includes(tag));
  const [allFruit, noFruit] = [find(ALL_FRUIT), find(NO_FRUIT)];
  if (allFruit && !find(NOT_ALL_FRUIT)) {
    return [100, "SOURCE_CATEGORIES", allFruit];
  }
  return noFruit ? [0, "SOURCE_CATEGORIES", noFruit] : undefined;
}

function deriveFruitShare(
  food: Food,
  { list, portions }: ReadIngredients,
): Derived<number> | undefined {
  const isDrained = hasAnyTag(food, DRAINED);
  const byList = list && estimateFruitShare(portions, { text: list.text, isDrained });
  return byList ?? fruitShareByTags(food.facts);
}

/** Empty for a table that is per serving. */
export function statedPerHundred(facts: Facts): Amounts {
  const table = nutritionTableOf(facts, "nutrition");
  return table && table.basis !== "PER_SERVING" ? amountsOf(table) : {};
}

/** Works out the values, other than the category, that the facts leave out. */
export function deriveValues(
  facts: Facts,
  profile: Categorised,
  ingredients: ReadIngredients,
): Derivations {
  const { list, portions, additives } = ingredients;
  const basis = nutritionTableOf(facts, "nutrition")?.basis;
  const food = { facts, profile, amounts: statedPerHundred(facts), basis };

  const all: Derivations = {
    isDrink: deriveIsDrink(food, list),
    "scores.novaGroup": deriveNovaGroup(food, list, additives ?? []),
    "ingredients.fruitVegetablesLegumes": deriveFruitShare(food, ingredients),
    preparationMethod: derivePreparationMethod(food, list, portions),
  };
  const isStated = (field: string): boolean => facts[field as keyof Facts] !== undefined;
  return Object.fromEntries(
    Object.entries(all).filter(([field, value]) => value && !isStated(field)),
  );
}
