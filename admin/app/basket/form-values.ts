import {
  type Allergen,
  type BasketGoalsInput,
  type BasketInput,
  type BasketObjective,
  type Diet,
  type HealthCondition,
} from "../../api/index.ts";
import { NUTRIENTS } from "../../components/label/nutrients.ts";
import {
  type NumberKind,
  requireMoney,
  requireNumber,
  splitAtCommas,
} from "../../components/ui/index.ts";

export type GoalName = keyof BasketGoalsInput;

function boundLabel(bound: "Least" | "Most", name: GoalName): string {
  return `${bound} ${NUTRIENTS[name].labelWithUnit.toLowerCase()}`;
}

export const GOAL_LABELS: Record<GoalName, string> = {
  energyKcal: NUTRIENTS.energyKcal.labelWithUnit,
  protein: boundLabel("Least", "protein"),
  fibre: boundLabel("Least", "fibre"),
  sugars: boundLabel("Most", "sugars"),
  saturatedFat: boundLabel("Most", "saturatedFat"),
  salt: boundLabel("Most", "salt"),
};

/** No goal in grams reaches a thousand, and no energy goal has decimals. */
export function goalKindOf(name: GoalName): NumberKind {
  return name === "energyKcal" ? "whole" : "belowThousand";
}

/** A product that the basket must, or must not, hold. */
export interface ProductRule {
  id: string;
  name: string;
  isKept: boolean;
  /** The number of packs. Empty means at least one. */
  packs: string;
}

/** The values of the planner's form, as typed. Drafts are stored under these keys. */
export interface BasketValues extends Partial<Record<GoalName, string>> {
  country: string;
  budget: string;
  householdSize: string;
  days: string;
  objective: BasketObjective;
  conditions: HealthCondition[];
  diet: Diet;
  avoidAllergens: Allergen[];
  avoidIngredients: string;
  strictDiet: boolean;
  /** The allergy risks that the person accepts. Any other is left out. */
  allowedRisks: ("MAY_CONTAIN" | "UNKNOWN")[];
  /** Empty for any number. */
  maxStores: string;
  storeIds: string[];
  categories: string[];
  minCategories: string;
  picks: ProductRule[];
}

export interface BasketValuesProps {
  values: BasketValues;
  edit: (changes: Partial<BasketValues>) => void;
}

export const DEFAULT_VALUES: BasketValues = {
  country: "",
  budget: "",
  householdSize: "1",
  days: "7",
  objective: "BALANCED",
  conditions: [],
  diet: "NONE",
  avoidAllergens: [],
  avoidIngredients: "",
  strictDiet: false,
  allowedRisks: [],
  maxStores: "1",
  storeIds: [],
  categories: [],
  minCategories: "",
  picks: [],
};

/** Adds a rule, replacing any earlier one for the same product. */
export function withRule(picks: readonly ProductRule[], rule: ProductRule): ProductRule[] {
  return [...picks.filter(({ id }) => id !== rule.id), rule];
}

function parseCount(text: string, name: string): number | undefined {
  return requireNumber(text, name, { kind: "whole" }) ?? undefined;
}

/** Converts the form's values to the API's input. Throws a `Failure` for an invalid number. */
export function inputOf(values: BasketValues): BasketInput {
  const { objective, conditions, diet, avoidAllergens, storeIds, categories, picks } = values;
  const goals = (Object.keys(GOAL_LABELS) as GoalName[]).map((name) => [
    name,
    requireNumber(values[name] ?? "", name, { kind: goalKindOf(name) }),
  ]);
  return {
    objective,
    conditions,
    diet,
    avoidAllergens,
    storeIds,
    categories,
    country: values.country || undefined,
    budget: requireMoney(values.budget, "budget"),
    householdSize: parseCount(values.householdSize, "householdSize"),
    days: parseCount(values.days, "days"),
    minCategories: parseCount(values.minCategories, "minCategories"),
    avoidIngredients: splitAtCommas(values.avoidIngredients),
    maxStores: parseCount(values.maxStores, "maxStores"),
    strictDiet: values.strictDiet,
    avoidTraces: !values.allowedRisks.includes("MAY_CONTAIN"),
    strictAllergens: !values.allowedRisks.includes("UNKNOWN"),
    goals: objective === "BALANCED" ? (Object.fromEntries(goals) as BasketGoalsInput) : undefined,
    keep: picks
      .filter(({ isKept }) => isKept)
      .map(({ id, packs }) => ({ productId: id, quantity: parseCount(packs, `packs-${id}`) })),
    excludeProductIds: picks.filter(({ isKept }) => !isKept).map(({ id }) => id),
  };
}
