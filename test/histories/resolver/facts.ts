import {
  factEntries,
  type Facts as ResolverFacts,
  factsFromEntries,
} from "../../../lib/food/index.ts";
import {
  ALLERGENS,
  type Barcode,
  BARCODES,
  type Facts,
  NUTRIENTS,
  type ProductRecord,
} from "../catalog.ts";

// Converts between a history's plain terms and the resolver's facts.

export const CODES = { A: "9520000000011", B: "9520000000028", C: "9520000000035" };

export function letterOf(code: string) {
  return BARCODES.find((letter) => code.startsWith(CODES[letter])) as Barcode;
}

export function toResolverFacts({
  brand,
  stores,
  allergens,
  traces,
  ingredients,
  nutrition,
  isRetired,
}: Facts): ResolverFacts {
  const terms = (list?: string[]) => list?.map((allergen) => allergen.toLowerCase()).sort();
  const amounts = Object.entries(nutrition ?? {}).map(([name, amount]) => [
    `nutrition.${name}`,
    { amount, basis: "PER_100G" },
  ]);
  const facts = {
    brand,
    stores,
    allergens: terms(allergens),
    traces: terms(traces),
    "ingredients.text": ingredients,
    isRetired,
  };
  return factsFromEntries(factEntries({ ...facts, ...Object.fromEntries(amounts) }));
}

export function factsOfRecord({ countries, facts }: ProductRecord): ResolverFacts {
  return {
    name: "Rice cakes",
    ...(countries.length > 0 && { countries }),
    ...toResolverFacts(facts),
  };
}

export function toPlainFacts(facts: ResolverFacts): Facts {
  const named = (terms?: string[]) =>
    terms && ALLERGENS.filter((allergen) => terms.includes(allergen.toLowerCase()));
  const amounts = NUTRIENTS.flatMap((name) =>
    facts[`nutrition.${name}`] ? [[name, facts[`nutrition.${name}`]?.amount]] : [],
  );
  const plain = {
    brand: facts.brand,
    stores: facts.stores,
    allergens: named(facts.allergens),
    traces: named(facts.traces),
    ingredients: facts["ingredients.text"],
    nutrition: amounts.length > 0 ? Object.fromEntries(amounts) : undefined,
  };
  return Object.fromEntries(Object.entries(plain).filter(([, value]) => value !== undefined));
}
