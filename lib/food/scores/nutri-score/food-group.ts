import { isLiquidFat, isMadeIntoDrink } from "../../categories/drinks.ts";
import { type Food, hasAnyTag, isInCategory, nameHas, tags } from "../../categories/food.ts";
import type { Profile } from "../../profile.ts";
import { hasNonNutritiveSweetener } from "../additive-tiers.ts";
import type { FoodGroup } from "./points.ts";

export interface FoodToClassify extends Food {
  profile: Profile;
}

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
  tags(`beef pork lamb-meat goat-meat veal-meat horse-meat game-meats hams sausages bacon salami
  beef-and-its-products pork-and-its-products`);
const POULTRY = tags("poultries chickens turkeys poultry-sausages poultry-hams");

const FAVOURED_OILS = tags("olive-oils avocado-oils soybean-oils");

const SUPPLEMENTS = tags("dietary-supplements bodybuilding-supplements meal-replacements");
const NON_FOODS = tags("non-food-products pet-food");

const MAX_ALCOHOL_PERCENT = 1.2;

/** Nuts and oily seeds have over twice this. Pulses, pips and coconut yoghurt have less. */
const MIN_NUT_FAT_GRAMS = 15;

const MIN_RED_MEAT_PERCENT = 20;

/** What kind of product it is, if Nutri-Score does not apply to that kind. */
export function exemptionOf(food: FoodToClassify): string | undefined {
  const { alcohol } = food.amounts;
  const isDrink = isInCategory(food, "alcohol", "drinks") || food.basis === "PER_100ML";
  if (
    alcohol === undefined ? isInCategory(food, "alcohol") : isDrink && alcohol > MAX_ALCOHOL_PERCENT
  ) {
    return "a drink with over 1.2% alcohol";
  }
  if (isInCategory(food, "baby")) {
    return "baby food";
  }
  if (isInCategory(food, "supplements") || hasAnyTag(food, SUPPLEMENTS)) {
    return "a supplement or meal replacement";
  }
  return hasAnyTag(food, NON_FOODS) ? "what is no food for people" : undefined;
}

export function needsPreparedValues(food: FoodToClassify): boolean {
  return isMadeIntoDrink(food) || hasAnyTag(food, MADE_INTO_FOOD);
}

function isPlainWater(food: FoodToClassify): boolean {
  const { energyKcal = 0, sugars = 0 } = food.amounts;
  const isFlavoured =
    hasAnyTag(food, NOT_PLAIN_WATERS) ||
    nameHas(food.facts.name, "flavoured") ||
    hasNonNutritiveSweetener(food.profile.additives ?? []);
  return (
    isInCategory(food, "drinks") &&
    hasAnyTag(food, WATERS) &&
    !isFlavoured &&
    energyKcal === 0 &&
    sugars === 0
  );
}

function isCheese(food: FoodToClassify): boolean {
  const isQuark = nameHas(food.facts.name, "quark");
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

/** The ingredients decide. Only where they do not tell does the category. */
function isRedMeat(food: FoodToClassify): boolean {
  const { shares, mainIngredient } = food.profile;
  if (shares.redMeat !== null) {
    return mainIngredient === "meat" && shares.redMeat >= MIN_RED_MEAT_PERCENT;
  }
  const isPoultry = hasAnyTag(food, POULTRY) || nameHas(food.facts.name, "poultry");
  return isInCategory(food, "meat") && hasAnyTag(food, RED_MEATS) && !isPoultry;
}

/** The official group, as nearly as categories and ingredients tell it. */
export function foodGroupOf(food: FoodToClassify): FoodGroup {
  const rules: [FoodGroup, boolean][] = [
    ["WATER", isPlainWater(food)],
    ["BEVERAGE", food.profile.derived?.isDrink?.[0] ?? false],
    ["CHEESE", isCheese(food)],
    ["FATS_OILS_NUTS_SEEDS", isFat(food) || isNuts(food)],
    ["RED_MEAT", isRedMeat(food)],
  ];
  return rules.find(([, applies]) => applies)?.[0] ?? "GENERAL";
}

/** The fruit share: as a source states it, else as one estimates it, else as we do. */
export function fruitShareOf(food: FoodToClassify, group: FoodGroup): number | undefined {
  const { shares, derived } = food.profile;
  const fromSource =
    food.facts["ingredients.fruitVegetablesLegumes"] ??
    food.facts["ingredients.fruitVegetablesLegumesEstimate"];
  const ours = derived?.["ingredients.fruitVegetablesLegumes"]?.[0];
  if (group === "FATS_OILS_NUTS_SEEDS") {
    const oils = shares.favouredOils ?? (hasAnyTag(food, FAVOURED_OILS) ? 100 : 0);
    if (oils > 0) {
      return Math.min(100, Math.max(fromSource ?? 0, (ours ?? 0) + oils));
    }
  }
  return fromSource ?? ours;
}
