import { type Facts, readMeasure } from "../../../food/index.ts";
import type { ValueBasis } from "../../values/amounts.ts";

const FROZEN_DESSERT = /^en:(?:ice-creams|ice-creams-and-sorbets|sorbets|frozen-desserts)$/;
const DRINK =
  /^en:(?:beverages|waters|milks|plant-milks|plant-based-milk-alternatives|dairy-drinks|sodas|juices-and-nectars|fruit-juices|beers|wines)$/;
const NEEDS_PREPARING =
  /^en:(?:teas|herbal-teas|coffees|syrups|beverage-preparations|.*(?:powder|instant|dehydrated|dried|capsules|tea-bags|condensed).*)$/;
const BOTTLED = /^en:(?:iced-teas|iced-coffees|tea-based-beverages|coffee-drinks)$/;

function isByVolume(facts: Facts, isPrepared: boolean): boolean {
  const hasCategory = (kind: RegExp): boolean =>
    (facts.sourceCategories ?? []).some((tag) => kind.test(tag));
  const pack = readMeasure(facts.quantity)?.unit;
  const serving = readMeasure(facts.servingSize)?.unit;
  const isDrink = (): boolean =>
    hasCategory(DRINK) && (isPrepared || hasCategory(BOTTLED) || !hasCategory(NEEDS_PREPARING));

  if (pack !== "MILLILITRE" && serving !== "MILLILITRE") {
    return !pack && !serving && isDrink();
  }
  // A powder is sold by weight, and its serving of 200 ml is the drink that is made from it.
  const isWeighed = pack === "GRAM" && !isPrepared && !isDrink();
  return !isWeighed && !hasCategory(FROZEN_DESSERT);
}

/** Before 2026, Open Food Facts wrote `100g` for both 100 g and 100 ml. */
export function assumedBasis(facts: Facts, isPrepared: boolean): ValueBasis {
  return { basis: isByVolume(facts, isPrepared) ? "PER_100ML" : "PER_100G", isUnitAssumed: true };
}
