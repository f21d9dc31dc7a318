import { type Measure, readMeasure } from "../../../food/index.ts";
import { type JsonObject, textOf } from "../../values/text.ts";

/** Aisles of foods that are made up with water or milk. */
const AISLE_TO_MAKE_UP =
  /\bmix(?:es)?\b|powder|concentrate|condensed|enhancer|not ready|unprepared|gelatin|stuffing|tea bags|^coffee$|^rice$|rice dishes|^pasta (?:by|dinners)|noodles|grains/;

/** Aisles where a "mix" is an assortment. */
const AISLE_OF_ASSORTMENTS = /snack|popcorn|nuts|candy|chocolate$|crackers|vegetables|fruit$/;

const NAME_TO_MAKE_UP =
  /\b(?:mix|powder|instant|bouillon|dehydrated|tea bags|(?<!from )concentrated?|condensed(?! milk)|powdered (?:milk|drink))\b/;

const ASSORTMENT = /\b(?:trail|snack|party|nut|fruit|berry|salad|spring|vegetable|candy) mix\b/g;

const SERVING_TO_MAKE_UP = /\b(?:makes|prepared|mix|dry|powder|concentrate)\b/;

/** A powder is sold by weight, and its serving is the drink that is made from it. */
function isPackWeighedAndServingPoured(pack: string, serving: Measure | null): boolean {
  // Ounces prove nothing, since packs of drinks often leave out the "fl".
  return (
    serving?.unit === "MILLILITRE" && readMeasure(pack)?.unit === "GRAM" && !/oz|lb/.test(pack)
  );
}

/**
 * Whether a food's figures describe something other than what is in the pack. `PREPARED` says so of
 * a mix or a concentrate, but ready meals and bottled drinks carry that code too.
 */
export function describesPreparedFood(food: JsonObject, serving: Measure | null): boolean {
  const lowerCase = (field: string): string => textOf(food[field])?.toLowerCase() ?? "";
  if (lowerCase("preparationStateCode") !== "prepared") {
    return false;
  }
  const aisle = lowerCase("brandedFoodCategory") || lowerCase("foodCategory");
  if (AISLE_TO_MAKE_UP.test(aisle)) {
    return true;
  }
  const name = lowerCase("description").replace(ASSORTMENT, "");
  return (
    NAME_TO_MAKE_UP.test(AISLE_OF_ASSORTMENTS.test(aisle) ? name.replace(/\bmix\b/g, "") : name) ||
    SERVING_TO_MAKE_UP.test(lowerCase("householdServingFullText").replace(ASSORTMENT, "")) ||
    (!/ready to drink/.test(aisle) &&
      isPackWeighedAndServingPoured(lowerCase("packageWeight"), serving))
  );
}
