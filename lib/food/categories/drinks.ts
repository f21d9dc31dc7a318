import { type Derived, derived } from "../derived.ts";
import { printedNameOf } from "../ingredients/ingredient-list.ts";
import type { ParsedText } from "../ingredients/parser/parse-text.ts";
import { conceptsOf } from "../ingredients/portions.ts";
import { readMeasure } from "../quantity.ts";
import { FALLBACK_CATEGORY } from "./categorise.ts";
import { findTag, type Food, hasAnyTag, isInCategory, nameHas, tags } from "./food.ts";

const DRINKABLE_TAGS =
  tags(`milks dairy-drinks fermented-milk-drinks drinkable-yogurts buttermilks kefir
  plant-milks plant-based-milk-alternatives milk-substitutes`);
const NOT_DRINKABLE_TAGS =
  tags(`milk-powders condensed-milks evaporated-milks creams plant-based-creams
  coconut-creams coconut-milks-and-creams soups`);
const MADE_INTO_DRINKS = tags("cocoa-and-chocolate-powders flavoured-syrups instant-beverages");

const DRINK_CATEGORIES = ["drinks", "alcohol"];
/** Categories that hold both drinks and foods. */
const MILKY_CATEGORIES = ["dairy", "plant-based-alternatives"];
/** Categories of foods that are measured by volume and not drunk. */
const LIQUID_FOOD_CATEGORIES = [
  "oils-vinegars",
  "sauces",
  "condiments",
  "soups",
  "desserts-ice-cream",
];

/** A drink that is ready to drink has less energy than this; beans, leaves and powders have more. */
const MAX_DRINK_KCAL = 120;
const MIN_OIL_FAT_GRAMS = 50;

const LIQUIDS = ["water", "juice", "milk"];

const PER_100_ML = "per 100 ml";

export function isMadeIntoDrink(food: Food): boolean {
  const isPowder = food.basis !== "PER_100ML" && nameHas(food.facts.name, "powder");
  return (
    hasAnyTag(food, MADE_INTO_DRINKS) || (isInCategory(food, "drinks", "coffee-tea") && isPowder)
  );
}

export function isLiquidFat({ basis, amounts }: Food): boolean {
  return basis === "PER_100ML" && (amounts.fat ?? 0) >= MIN_OIL_FAT_GRAMS;
}

function isLight({ amounts }: Food): boolean {
  return (amounts.energyKcal ?? 0) <= MAX_DRINK_KCAL;
}

function byKnownCategory(food: Food): Derived<boolean> {
  const { category } = food.profile;
  const byCategory = (isDrink: boolean): Derived<boolean> => [isDrink, "CATEGORY", category];
  if (DRINK_CATEGORIES.includes(category) || isMadeIntoDrink(food)) {
    return byCategory(true);
  }
  const isDrinkable = isLight(food) && !hasAnyTag(food, NOT_DRINKABLE_TAGS);
  if (!isDrinkable || !MILKY_CATEGORIES.includes(category)) {
    return byCategory(isDrinkable && category === "coffee-tea");
  }
  const tag = findTag(food, DRINKABLE_TAGS);
  if (tag) {
    return food.facts.sourceCategories?.includes(tag)
      ? [true, "SOURCE_CATEGORIES", tag]
      : byCategory(true);
  }
  const isUntaggedLiquid = food.basis === "PER_100ML" && food.profile.tags.length === 0;
  return isUntaggedLiquid ? [true, "NUTRITION", PER_100_ML] : byCategory(false);
}

/** What shows that the product is a liquid. */
function liquidEvidence(food: Food, list: ParsedText | null): Derived<boolean> | undefined {
  const { quantity = "", servingSize } = food.facts;
  if (readMeasure(quantity)?.unit === "MILLILITRE" && readMeasure(servingSize)?.unit !== "GRAM") {
    return derived(true, "PACK_SIZE", [quantity]);
  }
  // Water also leads the lists of jellies and sauces, so a table by weight leaves it open.
  const first = food.basis === "PER_100G" ? undefined : list?.entries[0];
  return list && first && conceptsOf(first).some(({ id }) => LIQUIDS.includes(id))
    ? derived(true, "INGREDIENTS", [printedNameOf(list.text, first.items)])
    : undefined;
}

/** A guessed category needs a second sign, as "cola" may be on a bag of sweets. */
function byGuessedCategory(food: Food, list: ParsedText | null): Derived<boolean> | undefined {
  const { category, tags: guessedTags } = food.profile;
  const asFood: Derived<boolean> = [false, "CATEGORY", category];
  if (LIQUID_FOOD_CATEGORIES.includes(category)) {
    return asFood;
  }
  if (food.basis === "PER_100ML") {
    return isLiquidFat(food)
      ? [false, "NUTRITION", `${food.amounts.fat} g of fat ${PER_100_ML}`]
      : [true, "NUTRITION", PER_100_ML];
  }
  const { energyKcal } = food.amounts;
  if (energyKcal !== undefined && !isLight(food)) {
    return [false, "NUTRITION", `${Math.round(energyKcal)} kcal per 100 g`];
  }
  const seemsDrink =
    DRINK_CATEGORIES.includes(category) || guessedTags.some((tag) => DRINKABLE_TAGS.includes(tag));
  if (seemsDrink) {
    return liquidEvidence(food, list);
  }
  return [FALLBACK_CATEGORY, "coffee-tea"].includes(category) ? undefined : asFood;
}

/** Whether it is drunk, as sold or once prepared. Soups and cooking milks are not. */
export function deriveIsDrink(food: Food, list: ParsedText | null): Derived<boolean> | undefined {
  return food.profile.isCategoryKnown ? byKnownCategory(food) : byGuessedCategory(food, list);
}
