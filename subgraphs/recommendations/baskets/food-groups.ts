import type { FoodKind, KindId } from "../../../lib/food/index.ts";

interface GroupRule {
  name: string;
  /** Energy compares dry with cooked food; fruit and vegetables go by weight. */
  unit: "g" | "kcal";
  /**
   * Per person and day at 2,000 kcal: the minimum to aim for, the maximum, and the maximum of one
   * kind of food.
   */
  amounts: [target: number, max: number, maxPerKind: number];
}

/** The amounts that make a basket realistic. The groups are in shopping-list order. */
export const FOOD_GROUPS = {
  VEGETABLES: { name: "Vegetables", unit: "g", amounts: [300, 700, 70] },
  FRUIT: { name: "Fruit", unit: "g", amounts: [150, 400, 80] },
  BREAD: { name: "Bread", unit: "kcal", amounts: [200, 500, 190] },
  CEREALS: { name: "Breakfast cereals", unit: "kcal", amounts: [100, 560, 200] },
  STARCHES: { name: "Pasta, rice and potatoes", unit: "kcal", amounts: [300, 750, 200] },
  PULSES: { name: "Pulses", unit: "kcal", amounts: [50, 500, 120] },
  PROTEIN_FOODS: { name: "Meat, fish, eggs and tofu", unit: "kcal", amounts: [160, 450, 80] },
  DAIRY: { name: "Dairy and alternatives", unit: "kcal", amounts: [140, 450, 80] },
  NUTS: { name: "Nuts and seeds", unit: "kcal", amounts: [100, 360, 130] },
  FATS: { name: "Oils and fats", unit: "kcal", amounts: [60, 200, 160] },
  MEALS: { name: "Ready meals", unit: "kcal", amounts: [0, 600, 120] },
  DRINKS: { name: "Drinks", unit: "kcal", amounts: [0, 80, 60] },
  TREATS: { name: "Snacks and sweets", unit: "kcal", amounts: [0, 200, 70] },
  CUPBOARD: { name: "Flour, sauces and seasonings", unit: "kcal", amounts: [0, 0, 0] },
  OTHER: { name: "Other", unit: "kcal", amounts: [0, 3000, 200] },
} satisfies Record<string, GroupRule>;

export type FoodGroup = keyof typeof FOOD_GROUPS;

export const FOOD_GROUP_KEYS = Object.keys(FOOD_GROUPS) as FoodGroup[];

const KINDS_BY_GROUP: Partial<Record<FoodGroup, KindId[]>> = {
  VEGETABLES: ["vegetables"],
  FRUIT: ["fruit", "fruit-puree"],
  BREAD: ["bread", "crispbread"],
  CEREALS: ["oats", "breakfast-cereal", "porridge"],
  STARCHES: ["pasta", "rice", "groats", "potatoes"],
  PULSES: ["pulses"],
  PROTEIN_FOODS: [
    "eggs",
    "fish",
    "meat",
    "sausages",
    "pate",
    "cold-cuts",
    "tofu",
    "meat-substitute",
  ],
  DAIRY: [
    "milk",
    "yoghurt",
    "cheese",
    "curd-cheese",
    "plant-milk",
    "plant-yoghurt",
    "plant-cheese",
  ],
  NUTS: ["nuts", "seeds", "nut-butter"],
  FATS: ["oil", "butter", "lard", "cream"],
  MEALS: ["soup", "pizza", "dumplings", "fries", "salad", "ready-meal", "savoury-spread"],
  DRINKS: ["water", "juice", "soft-drink", "alcohol"],
  TREATS: [
    "dried-fruit",
    "jam",
    "honey",
    "sweet-spread",
    "ice-cream",
    "dessert",
    "chocolate",
    "bars",
    "sweets",
    "biscuits",
    "cakes",
    "crisps",
    "crackers",
  ],
  OTHER: ["baby-food", "non-food", "unknown"],
};

/** A kind that no group lists is an ingredient, a condiment or the like. */
export function foodGroupOf({ id }: FoodKind): FoodGroup {
  return FOOD_GROUP_KEYS.find((group) => KINDS_BY_GROUP[group]?.includes(id)) ?? "CUPBOARD";
}

const NEVER_BOUGHT: KindId[] = ["alcohol", "baby-food", "non-food"];

/** Whether a household can be fed with it. */
export function isMealFood(kind: FoodKind): boolean {
  return foodGroupOf(kind) !== "CUPBOARD" && !NEVER_BOUGHT.includes(kind.id);
}
