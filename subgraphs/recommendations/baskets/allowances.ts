import { FOOD_GROUPS, type FoodGroup } from "./food-groups.ts";
import { NEEDED_NUTRIENTS, USUAL_GOALS } from "./goals.ts";
import type { BasketRequest, Item } from "./problem.ts";

/** Packs outlast a short plan, so its ceilings are those of a week. */
const FEWEST_DAYS = 7;

/** Shares of the basket's energy: for several packs of one kind, and for a single large one. */
const MOST_FROM_ONE_KIND = 0.25;
const MOST_FROM_ONE_PACK = 1 / 3;
const MOST_FROM_ONE_PACK_IN_A_SHORT_PLAN = 0.6;

/** So that water and the like, which have no energy to limit, have a limit all the same. */
const MOST_GRAMS_OF_ONE_KIND_A_DAY = 400;

/** A food group's amounts for the whole household and period, in the group's unit. */
export interface Allowance {
  aim: number;
  most: number;
  mostOfOneKind: number;
}

export function personDaysOf({ householdSize, days }: BasketRequest): number {
  return householdSize * days;
}

export function allowanceOf(request: BasketRequest, group: FoodGroup): Allowance {
  const [aim, most, mostOfOneKind] = FOOD_GROUPS[group].amounts;
  const appetite = request.goals.energyKcal / USUAL_GOALS.energyKcal;
  const ceilingScale =
    Math.max(1, appetite) * request.householdSize * Math.max(request.days, FEWEST_DAYS);
  return {
    aim: aim * Math.min(1, appetite) * personDaysOf(request),
    most: most * ceilingScale,
    mostOfOneKind: mostOfOneKind * ceilingScale,
  };
}

/** A pack, in its food group's unit. */
export function sizeOf({ group, grams, contents }: Item): number {
  return (FOOD_GROUPS[group].unit === "g" ? grams : contents.energyKcal) ?? 0;
}

/** Whether even one pack is more than the household should get through. */
export function isTooLarge(request: BasketRequest, item: Item): boolean {
  const share = Math.min(
    MOST_FROM_ONE_PACK * Math.max(1, FEWEST_DAYS / request.days),
    MOST_FROM_ONE_PACK_IN_A_SHORT_PLAN,
  );
  const mostEnergy = share * request.goals.energyKcal * personDaysOf(request);
  return (
    sizeOf(item) > allowanceOf(request, item.group).most ||
    (item.contents.energyKcal ?? 0) > mostEnergy
  );
}

/** At least one. Where a food group has few kinds to choose from, each may make up more of it. */
export function mostPacksOf(request: BasketRequest, item: Item, kindsInGroup: number): number {
  const { most, mostOfOneKind } = allowanceOf(request, item.group);
  const personDays = personDaysOf(request);
  const packs = Math.min(
    Math.max(mostOfOneKind, most / (kindsInGroup + 1)) / sizeOf(item),
    (MOST_FROM_ONE_KIND * request.goals.energyKcal * personDays) / (item.contents.energyKcal ?? 0),
    (MOST_GRAMS_OF_ONE_KIND_A_DAY * personDays) / (item.grams ?? 0),
  );
  const isKnown = NEEDED_NUTRIENTS.every((nutrient) => item.contents[nutrient] !== undefined);
  return isKnown && item.group !== "CUPBOARD" ? Math.max(1, Math.floor(packs)) : 1;
}
