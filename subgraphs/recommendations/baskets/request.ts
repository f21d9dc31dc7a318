import {
  InputError,
  parseCountry,
  parseMoney,
  quote,
  requireCount,
  requireInRange,
  serialId,
} from "../../../lib/base/index.ts";
import { ALLERGENS, type Diet, HEALTH_CONDITIONS } from "../../../lib/food/index.ts";
import type { Queryable } from "../../../lib/platform/index.ts";
import {
  type ViewerContext,
  countryWithCode,
  productsWithIds,
  requireCategory,
} from "../../catalog/index.ts";
import {
  MAX_HOUSEHOLD_SIZE,
  NO_RESTRICTIONS,
  overrideRestrictions,
  type Restrictions,
} from "../../preferences/index.ts";
import { requireStoresIn } from "../../stores/index.ts";
import type { BasketInput, BasketLineInput } from "../generated/resolvers.ts";
import { type DailyGoals, dailyGoalsFor, GOAL_NUTRIENTS } from "./goals.ts";
import type { BasketRequest } from "./problem.ts";
import type { ChosenLine } from "./tasks.ts";

/** What decides which products are offered to a request at all. */
export interface CandidateFilter {
  storeIds: number[];
  categories: string[];
  excludedIds: number[];
  productsInCountry: number;
}

const MAX_PLAN_DAYS = 31;
const MAX_STORES = 5;
const MAX_PACKS = 1000;
const MAX_LINES = 1000;
const LIST_LENGTH_RANGE = [0, 100] as const;

/**
 * The ranges are per person and day. A value outside is a mistake, such as a whole week's amount.
 */
const GOAL_RANGES: Record<keyof DailyGoals, [number, number]> = {
  energyKcal: [500, 6000],
  protein: [0, 400],
  fibre: [0, 100],
  sugars: [0, 500],
  saturatedFat: [0, 200],
  salt: [0, 30],
};

const DIETS_BY_STRICTNESS: Diet[] = ["VEGAN", "VEGETARIAN"];

/** The input can add to what the viewer has saved, and never takes from it. */
function restrictionsOf(saved: Restrictions, input: BasketInput): Restrictions {
  const given = overrideRestrictions(NO_RESTRICTIONS, input, ["input"]);
  const conditions = [...saved.healthConditions, ...(input.conditions ?? []), input.condition];
  const allergens = [...saved.avoidAllergens, ...given.avoidAllergens];
  return {
    diet: DIETS_BY_STRICTNESS.find((diet) => diet === saved.diet || diet === given.diet) ?? "NONE",
    avoidAllergens: ALLERGENS.filter((allergen) => allergens.includes(allergen)),
    avoidIngredients: [...new Set([...saved.avoidIngredients, ...given.avoidIngredients])],
    healthConditions: HEALTH_CONDITIONS.filter((condition) => conditions.includes(condition)),
    strictDiet: saved.strictDiet || given.strictDiet,
    strictAllergens: saved.strictAllergens || given.strictAllergens,
    avoidTraces: saved.avoidTraces || given.avoidTraces,
  };
}

function ownGoalsOf({ goals, objective }: BasketInput): Partial<DailyGoals> {
  const own: Partial<DailyGoals> = {};
  for (const nutrient of GOAL_NUTRIENTS) {
    const goal = goals?.[nutrient];
    if (goal != null) {
      own[nutrient] = requireInRange(goal, GOAL_RANGES[nutrient], ["input", "goals", nutrient]);
    }
  }
  if (objective === "WEIGHTED_SCORE" && Object.keys(own).length > 0) {
    const message = "WEIGHTED_SCORE cannot aim for goals; use BALANCED, or give none.";
    throw new InputError("INVALID_INPUT", message, ["input", "goals"]);
  }
  return own;
}

/** Returns one id for each given id, in order. A merged duplicate resolves to the kept product. */
export async function requireProductIds(
  db: Queryable,
  ids: readonly string[],
  field: string[],
): Promise<number[]> {
  const numbers = requireCount(ids, [0, MAX_LINES], field).map((id) => serialId(id) ?? 0);
  const products = ids.length > 0 ? await productsWithIds(db, numbers) : [];
  const current = new Map(products.map(({ id, mergedIntoId }) => [id, mergedIntoId ?? id]));
  return ids.map((id) => {
    const found = current.get(serialId(id) ?? 0);
    if (found === undefined) {
      throw new InputError("NOT_FOUND", `No product has the id ${quote(id)}.`, field);
    }
    return found;
  });
}

async function readQuantities(
  db: Queryable,
  lines: readonly BasketLineInput[],
  field: string[],
): Promise<BasketRequest["keep"]> {
  const ids = await requireProductIds(
    db,
    lines.map(({ productId }) => productId),
    field,
  );
  return ids.map((productId, index) => {
    if (ids.indexOf(productId) !== index) {
      throw new InputError(
        "INVALID_INPUT",
        `${field.at(-1)} names product ${productId} twice.`,
        field,
      );
    }
    const given = lines[index]?.quantity;
    const quantity =
      given == null ? null : requireInRange(given, [1, MAX_PACKS], [...field, "quantity"]);
    return { productId, quantity };
  });
}

export async function readLines(
  db: Queryable,
  lines: readonly BasketLineInput[],
): Promise<ChosenLine[]> {
  const read = await readQuantities(db, lines, ["lines"]);
  return read.map(({ productId, quantity }) => ({ productId, quantity: quantity ?? 1 }));
}

export async function readRequest(
  db: Queryable,
  viewerContext: ViewerContext,
  input: BasketInput,
): Promise<{ request: BasketRequest; filter: CandidateFilter }> {
  const fieldPath = (name: keyof BasketInput): string[] => ["input", name];
  const preferences = await viewerContext.preferences();
  const code = parseCountry(input.country, fieldPath("country")) ?? (await viewerContext.country());
  const { currency, productCount } = await countryWithCode(db, code);
  if (!currency) {
    throw new InputError(
      "INVALID_INPUT",
      `${code} has no currency on record.`,
      fieldPath("country"),
    );
  }

  const restrictions = restrictionsOf(preferences, input);
  const conditions = [...restrictions.healthConditions];
  const householdSize = input.householdSize ?? preferences.householdSize;
  const request: BasketRequest = {
    objective: input.objective ?? "BALANCED",
    country: code,
    currency,
    budget: parseMoney(input.budget, currency, fieldPath("budget")).minorUnits,
    householdSize: requireInRange(
      householdSize,
      [1, MAX_HOUSEHOLD_SIZE],
      fieldPath("householdSize"),
    ),
    days: requireInRange(input.days ?? 7, [1, MAX_PLAN_DAYS], fieldPath("days")),
    conditions,
    restrictions,
    goals: dailyGoalsFor(conditions, ownGoalsOf(input)),
    minCategories: requireInRange(input.minCategories ?? 1, [1, 100], fieldPath("minCategories")),
    maxStores:
      input.maxStores == null
        ? null
        : requireInRange(input.maxStores, [1, MAX_STORES], fieldPath("maxStores")),
    keep: await readQuantities(
      db,
      requireCount(input.keep ?? [], LIST_LENGTH_RANGE, fieldPath("keep")),
      fieldPath("keep"),
    ),
  };

  const storeIds = requireCount(input.storeIds ?? [], LIST_LENGTH_RANGE, fieldPath("storeIds"));
  const slugs = requireCount(input.categories ?? [], LIST_LENGTH_RANGE, fieldPath("categories"));
  const known = slugs.length > 0 ? await viewerContext.categories() : [];
  const filter = {
    storeIds: (await requireStoresIn(db, code, storeIds, fieldPath("storeIds"))).map(
      ({ id }) => id,
    ),
    categories: slugs.map((slug) => requireCategory(known, slug, fieldPath("categories")).slug),
    excludedIds: await requireProductIds(
      db,
      input.excludeProductIds ?? [],
      fieldPath("excludeProductIds"),
    ),
    productsInCountry: productCount,
  };
  return { request, filter };
}
