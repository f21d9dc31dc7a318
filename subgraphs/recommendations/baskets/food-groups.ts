import { foldText } from "../../../lib/base/index.ts";
import type { Amounts } from "../../../lib/food/index.ts";
import type { ProductSummaryRow } from "../../catalog/index.ts";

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

function groupsByKey(rules: [FoodGroup, string][], prefix = ""): Map<string, FoodGroup> {
  return new Map(
    rules.flatMap(([group, keys]) =>
      keys.split(/\s+/).map((key) => [prefix + key, group] as const),
    ),
  );
}

const BY_CATEGORY = groupsByKey([
  ["BREAD", "bread"],
  ["CEREALS", "cereals"],
  ["STARCHES", "pasta-rice breakfast-grain-based"],
  ["PROTEIN_FOODS", "meat seafood-fish plant-based-alternatives"],
  ["DAIRY", "dairy"],
  ["FATS", "oils-vinegars"],
  ["MEALS", "frozen-prepared instant-frozen ready-meals soups"],
  ["DRINKS", "drinks alcohol"],
  ["TREATS", "chips snacks sweets desserts-ice-cream spreads-dips"],
  ["CUPBOARD", "condiments sauces spices-seasonings coffee-tea supplements"],
]);

/** Foods that belong elsewhere than their category says. */
const EXCEPTIONS = groupsByKey(
  [
    ["CUPBOARD", "flours starches bran sugars sweeteners syrups vinegars breadcrumbs milk-powders"],
    ["CUPBOARD", "bouillon-cubes broths dessert-mixes flavoured-syrups garlics lemons limes"],
    ["CEREALS", "porridge"],
    ["PROTEIN_FOODS", "eggs"],
    ["FATS", "butters creams plant-based-creams coconut-milks-and-creams"],
    ["DAIRY", "dairy-substitutes plant-milks plant-based-milk-alternatives non-dairy-yogurts"],
    ["NUTS", "nut-butters peanut-butters"],
    ["PULSES", "hummus"],
    ["TREATS", "dried-fruits fruits-in-syrup candied-fruits"],
  ],
  "en:",
);

/** For the categories that mix several groups. */
const BY_TAG = groupsByKey(
  [
    ["VEGETABLES", "vegetables fresh-vegetables frozen-vegetables canned-vegetables mushrooms"],
    ["VEGETABLES", "green-beans green-peas tomatoes"],
    ["FRUIT", "fruits fresh-fruits frozen-fruits canned-fruits"],
    ["STARCHES", "potatoes sweet-potatoes"],
    ["PULSES", "pulses canned-legumes lentils chickpeas common-beans"],
    ["NUTS", "nuts peanuts"],
  ],
  "en:",
);

const FLOUR = /^(maka|farine|farina|harina)\b|(mehl|\bflour)( \w*\d.*)?$/;

/** A last resort, by the amounts per 100 g. */
function guessGroup(category: string, perHundred: Amounts): FoodGroup {
  const { energyKcal = 0, fat = 0, sugars = 0, protein = 0, fibre = 0 } = perHundred;
  if (category === "nuts-seeds-legumes") {
    return fat > 25 ? "NUTS" : "PULSES";
  }
  const isPlant =
    ["frozen-vegetables", "fruit-vegetables"].includes(category) || (fibre >= 0.5 && fat < 3);
  if (!isPlant || energyKcal > 130) {
    return "OTHER";
  }
  if (protein >= 5) {
    return "PULSES";
  }
  if (sugars > 7) {
    return "FRUIT";
  }
  return energyKcal > 70 ? "STARCHES" : "VEGETABLES";
}

export function foodGroupOf(row: ProductSummaryRow, perHundred: Amounts): FoodGroup {
  const narrowestIn = (groups: Map<string, FoodGroup>): FoodGroup | undefined =>
    groups.get(row.tags.findLast((tag) => groups.has(tag)) ?? "");
  return (
    narrowestIn(EXCEPTIONS) ??
    (FLOUR.test(foldText(row.name ?? "")) ? "CUPBOARD" : undefined) ??
    BY_CATEGORY.get(row.category) ??
    narrowestIn(BY_TAG) ??
    guessGroup(row.category, perHundred)
  );
}

/** Two brands of rolled oats are one kind of food. A single tag is too broad to identify a kind. */
export function kindOf({ productId, category, tags, name }: ProductSummaryRow): string {
  const narrowest = tags.length > 1 ? tags.findLast((tag) => tag.startsWith("en:")) : undefined;
  return `${category} ${narrowest ?? foldText(name ?? String(productId))}`;
}
