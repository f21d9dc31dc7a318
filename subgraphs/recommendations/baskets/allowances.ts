import type { FoodKind } from "../../../lib/food/index.ts";
import { FOOD_GROUPS, type FoodGroup } from "./food-groups.ts";
import { REQUIRED_NUTRIENTS, DEFAULT_GOALS } from "./goals.ts";
import type { BasketRequest, Item } from "./problem.ts";
import { LASTING_KINDS, maxDailyGramsOf } from "./staples.ts";

/** Packs outlast a short plan, so upper limits are computed for at least a week. */
const MIN_DAYS_FOR_LIMITS = 7;

/** Shares of the basket's energy: for several packs of one kind, and for a single large one. */
const MAX_KIND_SHARE = 0.25;
const MAX_PACK_SHARE = 1 / 3;
const MAX_PACK_SHARE_IN_SHORT_PLAN = 0.6;

/** This limits water and similar products, which have no energy to limit them by. */
const MAX_DAILY_GRAMS_PER_KIND = 400;

/** Nobody buys dozens of tiny packs of one product. */
const MAX_DAILY_PACKS_PER_KIND = 0.3;
const PACKS_ALWAYS_ALLOWED = 3;

/** A food group's amounts for the whole household and period, in the group's unit. */
interface Allowance {
  target: number;
  max: number;
  maxPerKind: number;
}

export function personDaysOf({ householdSize, days }: BasketRequest): number {
  return householdSize * days;
}

/** What turns a daily target into one for the request. Those who eat less need less. */
export function targetScaleOf(request: BasketRequest): number {
  return Math.min(1, request.goals.energyKcal / DEFAULT_GOALS.energyKcal) * personDaysOf(request);
}

/** The same for a daily limit. Those who eat more may have more. */
function limitScaleOf({ goals, householdSize, days }: BasketRequest): number {
  const energyRatio = goals.energyKcal / DEFAULT_GOALS.energyKcal;
  return Math.max(1, energyRatio) * householdSize * Math.max(days, MIN_DAYS_FOR_LIMITS);
}

export function allowanceOf(request: BasketRequest, group: FoodGroup): Allowance {
  const [target, max, maxPerKind] = FOOD_GROUPS[group].amounts;
  return {
    target: target * targetScaleOf(request),
    max: max * limitScaleOf(request),
    maxPerKind: maxPerKind * limitScaleOf(request),
  };
}

/** The share of a pack that the household uses in the period. The rest stays in the cupboard. */
export function shareUsedOf(request: BasketRequest, { id }: FoodKind, grams = 0): number {
  const daily = LASTING_KINDS.includes(id) ? maxDailyGramsOf(id) : undefined;
  return daily ? Math.min(1, (daily * personDaysOf(request)) / grams) : 1;
}

/** The size of a pack, in its food group's unit. */
export function sizeOf({ group, grams, contents }: Item): number {
  return (FOOD_GROUPS[group].unit === "g" ? grams : contents.energyKcal) ?? 0;
}

/** Whether even one pack is more than the household should eat in the period. */
export function isTooLarge(request: BasketRequest, item: Item): boolean {
  const share = Math.min(
    MAX_PACK_SHARE * Math.max(1, MIN_DAYS_FOR_LIMITS / request.days),
    MAX_PACK_SHARE_IN_SHORT_PLAN,
  );
  const maxEnergy = share * request.goals.energyKcal * personDaysOf(request);
  return (
    sizeOf(item) > allowanceOf(request, item.group).max ||
    (item.contents.energyKcal ?? 0) > maxEnergy
  );
}

/**
 * Returns at least 1. When a food group has few kinds to choose from, each may make up more of it.
 */
export function maxPacksOf(request: BasketRequest, item: Item, kindsInGroup: number): number {
  const { max, maxPerKind } = allowanceOf(request, item.group);
  const personDays = personDaysOf(request);
  const stapleGrams = maxDailyGramsOf(item.kind.id);
  const packs = Math.min(
    stapleGrams
      ? (stapleGrams * personDays) / (item.grams ?? 0)
      : Math.max(maxPerKind, max / (kindsInGroup + 1)) / sizeOf(item),
    (MAX_KIND_SHARE * request.goals.energyKcal * personDays) / (item.contents.energyKcal ?? 0),
    (MAX_DAILY_GRAMS_PER_KIND * personDays) / (item.grams ?? 0),
    Math.max(PACKS_ALWAYS_ALLOWED, MAX_DAILY_PACKS_PER_KIND * personDays),
  );
  const isKnown = REQUIRED_NUTRIENTS.every((nutrient) => item.contents[nutrient] !== undefined);
  return isKnown && item.group !== "CUPBOARD" ? Math.max(1, Math.floor(packs)) : 1;
}
