import { round } from "../../lib/base/index.ts";
import { type Facts, factsFromEntries } from "../../lib/food/index.ts";

type Disagreement = (facts: Facts) => Facts | undefined;

/** Scales a nutrient of which there is enough for the difference to be a conflict. */
function differIn(
  nutrient: "sugars" | "saturatedFat" | "salt",
  least: number,
  factor: number,
): Disagreement {
  const field = `nutrition.${nutrient}` as const;
  return (facts) => {
    const value = facts[field];
    return value && value.amount >= least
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

/** Each kind, and to how many products it happens. */
const DISAGREEMENTS: [Disagreement, number][] = [
  [alsoDeclare("en:sesame-seeds", ["bread", "snacks"]), 2],
  [alsoDeclare("en:peanuts", ["sweets", "cereals"]), 2],
  [differIn("sugars", 12, 0.55), 6],
  [differIn("saturatedFat", 6, 0.6), 4],
  [differIn("salt", 0.8, 1.7), 6],
  [({ name }) => (name ? { name: `${name}, family pack`, language: "en" } : undefined), 3],
];

/** What the demo's retailer says otherwise than the demo's labels, spread evenly over the products. */
export function disagreementsWith<Product extends { facts: Facts }>(
  products: readonly Product[],
): Product[] {
  const taken = new Set<Product>();
  return DISAGREEMENTS.flatMap(([disagree, count]) => {
    const eligible = products.filter((product) => !taken.has(product) && disagree(product.facts));
    const stride = Math.ceil(eligible.length / count);
    const chosen = eligible.filter((_, place) => place % stride === 0);
    chosen.forEach((product) => taken.add(product));
    return chosen.map((product) => ({ ...product, facts: disagree(product.facts) ?? {} }));
  });
}
