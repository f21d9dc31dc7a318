import {
  type Allergen,
  type BasketGoalsInput,
  type BasketInput,
  type BasketObjective,
  type Diet,
  Failure,
  type HealthCondition,
} from "../../api/index.ts";
import { NUTRIENTS } from "../../components/label/nutrients.ts";
import { requireNumber, typedMoney } from "../../components/ui/index.ts";

export type GoalName = keyof BasketGoalsInput;

function boundLabel(bound: "Least" | "Most", name: GoalName): string {
  return `${bound} ${NUTRIENTS[name].labelWithUnit.toLowerCase()}`;
}

export const GOALS: Record<GoalName, string> = {
  energyKcal: NUTRIENTS.energyKcal.labelWithUnit,
  protein: boundLabel("Least", "protein"),
  fibre: boundLabel("Least", "fibre"),
  sugars: boundLabel("Most", "sugars"),
  saturatedFat: boundLabel("Most", "saturatedFat"),
  salt: boundLabel("Most", "salt"),
};

/** A product that the basket must, or must not, hold. */
export interface Pick {
  id: string;
  name: string;
  isKept: boolean;
  /** Empty for at least one. */
  packs: string;
}

/** The planner's form, as typed. */
export interface Wishes extends Partial<Record<GoalName, string>> {
  country: string;
  budget: string;
  householdSize: string;
  days: string;
  objective: BasketObjective;
  conditions: HealthCondition[];
  diet: Diet;
  avoidAllergens: Allergen[];
  avoidIngredients: string;
  strictness: ("strictDiet" | "strictAllergens" | "avoidTraces")[];
  storeIds: string[];
  categories: string[];
  minCategories: string;
  picks: Pick[];
}

export interface WishesProps {
  wishes: Wishes;
  edit: (changes: Partial<Wishes>) => void;
}

export const NO_WISHES: Wishes = {
  country: "",
  budget: "",
  householdSize: "1",
  days: "7",
  objective: "BALANCED",
  conditions: [],
  diet: "NONE",
  avoidAllergens: [],
  avoidIngredients: "",
  strictness: [],
  storeIds: [],
  categories: [],
  minCategories: "",
  picks: [],
};

/** The latest wish about a product replaces any earlier one. */
export function withPick(picks: readonly Pick[], pick: Pick): Pick[] {
  return [...picks.filter(({ id }) => id !== pick.id), pick];
}

function countIn(text: string, name: string): number | undefined {
  if (!/^\s*\d{0,9}\s*$/.test(text)) {
    throw new Failure([{ message: `“${text}” is not a whole number.`, field: [name] }]);
  }
  return text.trim() ? Number(text) : undefined;
}

/** Throws a `Failure` for a slip. */
export function inputOf(wishes: Wishes): BasketInput {
  const { objective, conditions, diet, avoidAllergens, storeIds, categories, picks } = wishes;
  const goals = (Object.keys(GOALS) as GoalName[]).map((name) => [
    name,
    requireNumber(wishes[name] ?? "", name),
  ]);
  return {
    objective,
    conditions,
    diet,
    avoidAllergens,
    storeIds,
    categories,
    country: wishes.country || undefined,
    budget: typedMoney(wishes.budget),
    householdSize: countIn(wishes.householdSize, "householdSize"),
    days: countIn(wishes.days, "days"),
    minCategories: countIn(wishes.minCategories, "minCategories"),
    avoidIngredients: wishes.avoidIngredients.split(",").flatMap((each) => each.trim() || []),
    ...Object.fromEntries(wishes.strictness.map((name) => [name, true])),
    goals: objective === "BALANCED" ? (Object.fromEntries(goals) as BasketGoalsInput) : undefined,
    keep: picks
      .filter(({ isKept }) => isKept)
      .map(({ id, packs }) => ({ productId: id, quantity: countIn(packs, `packs-${id}`) })),
    excludeProductIds: picks.filter(({ isKept }) => !isKept).map(({ id }) => id),
  };
}
