import type { Allergen } from "../allergens.ts";
import type { Concept } from "./lexicon/concepts.ts";
import type { ListEntry } from "./parser/entries.ts";
import { isFood, type Item } from "./parser/items.ts";

/**
 * What an ingredient could hold where the list does not say what it is made from. The reason for
 * each is in docs/reference/allergens.md.
 */
const OPEN_ORIGINS: Partial<Record<Concept["id"], Allergen[]>> = {
  E322: ["SOYBEANS", "EGGS"],
  emulsifier: ["SOYBEANS", "EGGS"],
  starch: ["GLUTEN"],
  protein: ["GLUTEN", "SOYBEANS", "PEANUTS", "LUPIN"],
  spice: ["CELERY", "MUSTARD"],
  seasoning: ["CELERY", "MUSTARD"],
  curry: ["CELERY", "MUSTARD"],
  nut: ["PEANUTS"],
  seed: ["SESAME", "MUSTARD"],
  vegetables: ["CELERY"],
  chocolate: ["MILK", "SOYBEANS"],
  margarine: ["MILK", "SOYBEANS"],
  stock: ["CELERY", "GLUTEN", "SOYBEANS"],
};

/** How many words and parts can name a source. The bound keeps the time linear. */
const MAX_NEARBY = 12;

function namesSource(item: Item, open: Concept): boolean {
  const { concept } = item;
  if (!concept || !isFood(item) || item.isNegated || concept.id === open.id) {
    return false;
  }
  if (open.role === "additiveClass") {
    return true;
  }
  return !concept.isGeneric && !concept.additive && concept.group !== "staple";
}

/** Whether the entry or its brackets say what the ingredient is made from. */
function isSourceNamed(open: Concept, entry: ListEntry): boolean {
  const inParts = ({ parts }: ListEntry): boolean =>
    parts.slice(0, MAX_NEARBY).some((part) => names(part.items) || inParts(part));
  const names = (items: Item[]): boolean =>
    items.slice(0, MAX_NEARBY).some((item) => namesSource(item, open));
  // "Chicken stock" still has other ingredients, so only brackets can explain a recipe.
  return inParts(entry) || names(entry.declared) || (!open.isRecipe && names(entry.items));
}

/** The allergens that the list cannot rule out, since an ingredient's origin is open. */
export function allergensLeftOpen(entries: ListEntry[], into = new Set<Allergen>()): Set<Allergen> {
  for (const entry of entries) {
    for (const { concept, isNegated } of entry.items) {
      const allergens = concept && !isNegated && OPEN_ORIGINS[concept.id];
      if (allergens && !isSourceNamed(concept, entry)) {
        allergens.forEach((allergen) => into.add(allergen));
      }
    }
    allergensLeftOpen(entry.parts, into);
  }
  return into;
}
