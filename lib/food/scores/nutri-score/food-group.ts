import { foldText } from "../../../base/index.ts";
import type { Facts } from "../../facts.ts";
import type { NameHint } from "../../languages/language.ts";
import { patternInAnyLanguage } from "../../languages/words.ts";
import type { Amounts, NutritionBasis } from "../../nutrients/nutrients.ts";
import type { Profile } from "../../profile.ts";
import { hasNonNutritiveSweetener } from "../additive-tiers.ts";
import type { FoodGroup } from "./points.ts";

export interface FoodToClassify {
  facts: Facts;
  profile: Profile;
  amounts: Amounts;
  basis: NutritionBasis | undefined;
}

function tags(list: string): string[] {
  return list.split(/\s+/).map((tag) => (tag.includes(":") ? tag : `en:${tag}`));
}

const DRINKABLE_TAGS =
  tags(`milks dairy-drinks fermented-milk-drinks drinkable-yogurts buttermilks kefir
  plant-milks plant-based-milk-alternatives milk-substitutes`);
const NOT_DRINKABLE_TAGS =
  tags(`milk-powders condensed-milks evaporated-milks creams plant-based-creams
  coconut-creams coconut-milks-and-creams soups`);
const MADE_INTO_DRINKS = tags("cocoa-and-chocolate-powders flavoured-syrups instant-beverages");
const MADE_INTO_FOOD = tags("dried-products-to-be-rehydrated dessert-mixes");
const WATERS = tags("waters spring-waters mineral-waters");
const NOT_PLAIN_WATERS = tags(
  "flavored-waters flavoured-waters flavoured-drinks tonic-water coconut-waters",
);
const NOT_CHEESES = tags("quarks fr:fromages-blancs cheese-substitutes");
const FATS = tags("fats vegetable-oils olive-oils butters margarines lards creams");
const NUTS_AND_SEEDS = tags("nuts peanuts seeds nut-butters peanut-butters oilseed-purees");
const NOT_OILY_SEEDS = tags(
  "chestnuts cereal-grains cereals-and-their-products pulses legume-seeds rices spices",
);
const RED_MEATS =
  tags(`beef pork lamb-meat veal-meat horse-meat game-meats hams sausages bacon salami
  beef-and-its-products pork-and-its-products`);
const POULTRY = tags("poultries chickens turkeys poultry-sausages poultry-hams");

/** Foods that are nothing but fruit, vegetables or legumes, and foods that never hold any. */
const ALL_FRUIT = tags(`fruit-juices vegetable-juices fresh-fruits fresh-vegetables frozen-fruits
  frozen-vegetables dried-fruits pulses`);
const NOT_ALL_FRUIT = tags(
  "fruit-nectars nectars potatoes fries sweetened-beverages candied-fruits",
);
const NO_FRUIT = tags("waters butters eggs sugars honeys");
const FAVOURED_OILS = tags("olive-oils avocado-oils soybean-oils");

const EXEMPT_TAGS: [string[], string][] = [
  [
    tags("dietary-supplements bodybuilding-supplements meal-replacements"),
    "a supplement or meal replacement",
  ],
  [tags("non-food-products pet-food"), "what is no food for people"],
];

const MAX_ALCOHOL_PERCENT = 1.2;

/** Nuts and oily seeds have over twice this. Pulses, pips and coconut yoghurt have less. */
const MIN_NUT_FAT_GRAMS = 15;

const MIN_OIL_FAT_GRAMS = 50;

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

function nameHint(hint: NameHint): RegExp {
  return new RegExp(patternInAnyLanguage(({ categories }) => categories?.nameHints?.[hint]));
}

const POWDER_NAME = nameHint("powder");
const FLAVOURED_NAME = nameHint("flavoured");
const QUARK_NAME = nameHint("quark");
const POULTRY_NAME = nameHint("poultry");

function hasAnyTag({ profile }: FoodToClassify, wanted: readonly string[]): boolean {
  return profile.isCategoryKnown && wanted.some((tag) => profile.tags.includes(tag));
}

function isInCategory({ profile }: FoodToClassify, ...categories: string[]): boolean {
  return profile.isCategoryKnown && categories.includes(profile.category);
}

function nameMatches({ facts }: FoodToClassify, words: RegExp): boolean {
  return words.test(foldText(facts.name ?? ""));
}

/** What kind of product it is, if Nutri-Score does not apply to that kind. */
export function exemptionOf(food: FoodToClassify): string | undefined {
  const { alcohol } = food.amounts;
  const isDrink = isInCategory(food, "alcohol", "drinks") || food.basis === "PER_100ML";
  if (
    alcohol === undefined ? isInCategory(food, "alcohol") : isDrink && alcohol > MAX_ALCOHOL_PERCENT
  ) {
    return "a drink with over 1.2% alcohol";
  }
  return isInCategory(food, "baby")
    ? "baby food"
    : EXEMPT_TAGS.find(([list]) => hasAnyTag(food, list))?.[1];
}

function isMadeIntoDrink(food: FoodToClassify): boolean {
  const isPowder = food.basis !== "PER_100ML" && nameMatches(food, POWDER_NAME);
  return (
    hasAnyTag(food, MADE_INTO_DRINKS) || (isInCategory(food, "drinks", "coffee-tea") && isPowder)
  );
}

export function needsPreparedValues(food: FoodToClassify): boolean {
  return isMadeIntoDrink(food) || hasAnyTag(food, MADE_INTO_FOOD);
}

function isPlainWater(food: FoodToClassify): boolean {
  const { energyKcal = 0, sugars = 0 } = food.amounts;
  const isFlavoured =
    hasAnyTag(food, NOT_PLAIN_WATERS) ||
    nameMatches(food, FLAVOURED_NAME) ||
    hasNonNutritiveSweetener(food.profile.additives ?? []);
  return (
    isInCategory(food, "drinks") &&
    hasAnyTag(food, WATERS) &&
    !isFlavoured &&
    energyKcal === 0 &&
    sugars === 0
  );
}

function isLiquidFat({ basis, amounts }: FoodToClassify): boolean {
  return basis === "PER_100ML" && (amounts.fat ?? 0) >= MIN_OIL_FAT_GRAMS;
}

function isBeverage(food: FoodToClassify): boolean {
  const isLiquid = food.basis === "PER_100ML";
  if (!food.profile.isCategoryKnown) {
    return (
      isLiquid && !LIQUID_FOOD_CATEGORIES.includes(food.profile.category) && !isLiquidFat(food)
    );
  }
  if (isInCategory(food, "drinks", "alcohol") || isMadeIntoDrink(food)) {
    return true;
  }
  const isDrinkable =
    (food.amounts.energyKcal ?? 0) <= MAX_DRINK_KCAL && !hasAnyTag(food, NOT_DRINKABLE_TAGS);
  const isUntaggedLiquid = isLiquid && food.profile.tags.length === 0;
  const isMilky =
    isInCategory(food, "dairy", "plant-based-alternatives") &&
    (hasAnyTag(food, DRINKABLE_TAGS) || isUntaggedLiquid);
  return isDrinkable && (isMilky || isInCategory(food, "coffee-tea"));
}

function isCheese(food: FoodToClassify): boolean {
  const isQuark = nameMatches(food, QUARK_NAME);
  return (
    isInCategory(food, "dairy") &&
    hasAnyTag(food, ["en:cheeses"]) &&
    !hasAnyTag(food, NOT_CHEESES) &&
    !isQuark
  );
}

function isFat(food: FoodToClassify): boolean {
  const isOil =
    isInCategory(food, "oils-vinegars") &&
    !hasAnyTag(food, ["en:vinegars"]) &&
    (food.amounts.fat ?? 100) > 10;
  return isOil || hasAnyTag(food, FATS) || (!food.profile.isCategoryKnown && isLiquidFat(food));
}

// A share is a sum of printed percentages. A high one decides the group; a low one may be partial.

function isNuts(food: FoodToClassify): boolean {
  const { shares, mainIngredient, isCategoryKnown } = food.profile;
  if (!isCategoryKnown || (food.amounts.fat ?? 100) < MIN_NUT_FAT_GRAMS) {
    return false;
  }
  const share = shares.nutsAndSeeds;
  const leadsWithNuts = mainIngredient === "nutOrSeed";
  const isTagged = hasAnyTag(food, NUTS_AND_SEEDS) && !hasAnyTag(food, NOT_OILY_SEEDS);
  return (
    (share ?? 0) > 50 ||
    (isTagged && (share === null || leadsWithNuts)) ||
    (isInCategory(food, "nuts-seeds-legumes") && leadsWithNuts)
  );
}

function isRedMeat(food: FoodToClassify): boolean {
  const { shares, mainIngredient } = food.profile;
  const isPoultry = hasAnyTag(food, POULTRY) || nameMatches(food, POULTRY_NAME);
  const isRedByIngredients = (shares.redMeat ?? 0) >= 20 || mainIngredient === "redMeat";
  const isRedByTag = shares.redMeat === null && hasAnyTag(food, RED_MEATS) && !isPoultry;
  return isInCategory(food, "meat") && (isRedByIngredients || isRedByTag);
}

/** The official group, as nearly as categories and ingredients tell it. */
export function foodGroupOf(food: FoodToClassify): FoodGroup {
  const rules: [FoodGroup, boolean][] = [
    ["WATER", isPlainWater(food)],
    ["BEVERAGE", isBeverage(food)],
    ["CHEESE", isCheese(food)],
    ["FATS_OILS_NUTS_SEEDS", isFat(food) || isNuts(food)],
    ["RED_MEAT", isRedMeat(food)],
  ];
  return rules.find(([, applies]) => applies)?.[0] ?? "GENERAL";
}

/**
 * The fruit share: as a source states it, else as one estimates it, else from printed percentages,
 * else from a clear category.
 */
export function fruitShareOf(food: FoodToClassify, group: FoodGroup): number | undefined {
  const { shares } = food.profile;
  const fromSource =
    food.facts["ingredients.fruitVegetablesLegumes"] ??
    food.facts["ingredients.fruitVegetablesLegumesEstimate"];
  const fromList = shares.fruitVegetablesLegumes ?? undefined;
  if (group === "FATS_OILS_NUTS_SEEDS") {
    const oils = shares.favouredOils ?? (hasAnyTag(food, FAVOURED_OILS) ? 100 : 0);
    if (oils > 0) {
      return Math.min(100, Math.max(fromSource ?? 0, (fromList ?? 0) + oils));
    }
  }

  // Only a source's own tag is sure enough: a name that says "juice" may be on a nectar.
  const isTagged = (list: string[]): boolean =>
    list.some((tag) => food.facts.sourceCategories?.includes(tag));
  const whenAllFruit = isTagged(ALL_FRUIT) && !isTagged(NOT_ALL_FRUIT) ? 100 : undefined;
  return fromSource ?? fromList ?? whenAllFruit ?? (isTagged(NO_FRUIT) ? 0 : undefined);
}
