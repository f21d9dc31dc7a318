import { type Money, round } from "../../../lib/base/index.ts";
import type { Allergen } from "../../../lib/food/index.ts";
import { FOOD_GROUP_KEYS, FOOD_GROUPS, type FoodGroup } from "./food-groups.ts";
import type { Obstacle } from "./obstacles.ts";
import type { Plan, Problem } from "./plan.ts";
import { type BasketRequest, costOf, type Line, totalOf } from "./problem.ts";
import { foodGroupProgress, nutrientProgress, type GoalProgress } from "./progress.ts";
import { type LeftOut, countLeftOut } from "./screening.ts";

export interface BasketLine {
  productId: number;
  storeId: number;
  quantity: number;
  unitPrice: Money;
  total: Money;
  priceDate: string;
  foodGroup: FoodGroup;
  foodGroupName: string;
  shareUsed: number;
  avoidAllergens: readonly Allergen[];
}

export interface Subtotal {
  storeId: number;
  total: Money;
}

export interface Basket extends Pick<
  BasketRequest,
  "objective" | "country" | "householdSize" | "days" | "conditions" | "restrictions"
> {
  status: Plan["status"];
  gap: number | null;
  lines: BasketLine[];
  budget: Money;
  total: Money;
  subtotals: Subtotal[];
  remaining: Money | null;
  requiredBudget: Money | null;
  objectiveValue: number | null;
  weightedScore: number | null;
  goals: GoalProgress[];
  foodGroups: GoalProgress[];
  obstacles: Obstacle[];
  candidateCount: number;
  leftOut: LeftOut[];
  hasDemoProducts: boolean;
  greedy?: Basket;
  solveMilliseconds?: number;
}

export function describeLine(
  { currency, restrictions }: BasketRequest,
  { item, quantity }: Line,
): BasketLine {
  return {
    productId: item.productId,
    storeId: item.storeId,
    quantity,
    unitPrice: { minorUnits: item.price, currency },
    total: { minorUnits: item.price * quantity, currency },
    priceDate: item.priceDate,
    foodGroup: item.group,
    foodGroupName: FOOD_GROUPS[item.group].name,
    shareUsed: round(item.shareUsed, 3),
    avoidAllergens: restrictions.avoidAllergens,
  };
}

function inShoppingOrder(lines: readonly Line[]): Line[] {
  const groupIndexOf = ({ item }: Line): number => FOOD_GROUP_KEYS.indexOf(item.group);
  return lines.toSorted(
    (a, b) => groupIndexOf(a) - groupIndexOf(b) || a.item.name.localeCompare(b.item.name, "en"),
  );
}

export function describeBasket({ request, screened, objective }: Problem, plan: Plan): Basket {
  const { lines, obstacles } = plan;
  const money = (minorUnits: number): Money => ({ minorUnits, currency: request.currency });
  const cost = costOf(lines);
  const requiredBudget = obstacles.find(({ cause }) => cause === "BUDGET")?.requiredBudget;
  const isScored = lines.length > 0 && lines.every(({ item }) => item.score !== undefined);
  const hasObjectiveValue = request.objective === "BALANCED" ? lines.length > 0 : isScored;
  const groups = new Set<string>(
    [...screened.candidates, ...lines.map(({ item }) => item)].map(({ group }) => group),
  );

  return {
    objective: request.objective,
    country: request.country,
    householdSize: request.householdSize,
    days: request.days,
    conditions: request.conditions,
    restrictions: request.restrictions,
    status: plan.status,
    gap: plan.gap,
    lines: inShoppingOrder(lines).map((line) => describeLine(request, line)),
    budget: money(request.budget),
    total: money(cost),
    subtotals: [...Map.groupBy(lines, ({ item }) => item.storeId)]
      .map(([storeId, own]) => ({ storeId, total: money(costOf(own)) }))
      .sort((a, b) => b.total.minorUnits - a.total.minorUnits),
    remaining: cost <= request.budget ? money(request.budget - cost) : null,
    requiredBudget: requiredBudget === undefined ? null : money(requiredBudget),
    objectiveValue: hasObjectiveValue ? round(objective.evaluate(lines), 6) : null,
    weightedScore: isScored
      ? round(
          totalOf(lines, ({ score = 0 }) => score),
          6,
        )
      : null,
    goals: nutrientProgress(request, lines),
    // The fats goal is hidden when no fat can be bought, as with hypertension.
    foodGroups: foodGroupProgress(request, lines).filter(
      ({ key }) => key !== "FATS" || groups.has(key),
    ),
    obstacles,
    candidateCount: screened.candidates.length,
    leftOut: countLeftOut(screened),
    hasDemoProducts: lines.some(({ item }) => item.isDemo),
  };
}
