import { round } from "../../lib/base/index.ts";
import { type Facts, factsFromEntries } from "../../lib/food/index.ts";

type Disagreement = (facts: Facts) => Facts | undefined;

/** Scales a nutrient, if the product has enough of it for the difference to be a conflict. */
function scaleNutrient(
  nutrient: "sugars" | "saturatedFat" | "salt",
  minAmount: number,
  factor: number,
): Disagreement {
  const field = `nutrition.${nutrient}` as const;
  return (facts) => {
    const value = facts[field];
    return value && value.amount >= minAmount
      ? factsFromEntries([[field, { ...value, amount: round(value.amount * factor, 1) }]])
      : undefined;
  };
}

function alsoDeclare(allergen: string, categories: string[]): Disagreement {
  return ({ allergens, category = "" }) =>
    allergens?.length && !allergens.includes(allergen) && categories.includes(category)
      ? { allergens: [...allergens, allergen] }
      : undefined;
}

/** Each kind of disagreement, and the number of products that get it. */
const DISAGREEMENTS: [Disagreement, number][] = [
  [alsoDeclare("en:sesame-seeds", ["bread", "snacks"]), 2],
  [alsoDeclare("en:peanuts", ["sweets", "cereals"]), 2],
  [scaleNutrient("sugars", 12, 0.55), 6],
  [scaleNutrient("saturatedFat", 6, 0.6), 4],
  [scaleNutrient("salt", 0.8, 1.7), 6],
  [({ name }) => (name ? { name: `${name}, family pack`, language: "en" } : undefined), 3],
];

/** Returns the demo retailer's records, which contradict the labels of evenly spread products. */
export function disagreementsWith<Product extends { facts: Facts }>(
  products: readonly Product[],
): Product[] {
  const alreadyChosen = new Set<Product>();
  return DISAGREEMENTS.flatMap(([disagree, count]) => {
    const eligible = products.filter(
      (product) => !alreadyChosen.has(product) && disagree(product.facts),
    );
    const stride = Math.ceil(eligible.length / count);
    const chosen = eligible.filter((_, index) => index % stride === 0);
    chosen.forEach((product) => alreadyChosen.add(product));
    return chosen.map((product) => ({ ...product, facts: disagree(product.facts) ?? {} }));
  });
}
