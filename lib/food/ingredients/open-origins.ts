import { type Allergen, ANIMAL_ALLERGENS } from "../allergens.ts";
import type { Concept } from "./lexicon/concepts.ts";
import type { ListEntry } from "./parser/entries.ts";
import { isFood, isPlantOriginClaim, type Item } from "./parser/items.ts";

/**
 * What an ingredient could hold where the list does not say what it is made from. The reason for
 * each is in docs/reference/allergens.md.
 */
const OPEN_ORIGINS = new Map<Concept["id"], Allergen[]>([
  ["E322", ["SOYBEANS", "EGGS"]],
  ["emulsifier", ["SOYBEANS", "EGGS"]],
  ["starch", ["GLUTEN"]],
  ["protein", ["GLUTEN", "PEANUTS", "SOYBEANS", "LUPIN", "EGGS", "MILK"]],
  ["spice", ["CELERY", "MUSTARD"]],
  ["seasoning", ["CELERY", "MUSTARD"]],
  ["curry", ["CELERY", "MUSTARD"]],
  ["nut", ["PEANUTS"]],
  ["seed", ["SESAME"]],
  ["vegetables", ["CELERY"]],
  ["chocolate", ["MILK", "SOYBEANS"]],
  ["margarine", ["MILK", "SOYBEANS"]],
  ["stock", ["GLUTEN", "SOYBEANS", "CELERY"]],
  ["sauce", ["GLUTEN", "EGGS", "FISH", "SOYBEANS", "MILK", "CELERY", "MUSTARD"]],
  ["sausage", ["GLUTEN", "EGGS", "SOYBEANS", "MILK", "CELERY", "MUSTARD"]],
  ["bread", ["GLUTEN", "SOYBEANS", "MILK", "SESAME"]],
  ["biscuit", ["GLUTEN", "EGGS", "SOYBEANS", "MILK"]],
  ["filling", ["GLUTEN", "EGGS", "SOYBEANS", "MILK", "TREE_NUTS"]],
  ["dessert", ["GLUTEN", "EGGS", "PEANUTS", "SOYBEANS", "MILK", "TREE_NUTS", "SESAME"]],
  ["pasta", ["EGGS"]],
  ["filled-pasta", ["EGGS", "SOYBEANS", "MILK", "TREE_NUTS", "CELERY"]],
  ["surimi", ["GLUTEN", "CRUSTACEANS", "EGGS", "SOYBEANS"]],
  ["nougat", ["GLUTEN", "EGGS", "PEANUTS", "SOYBEANS", "MILK"]],
  ["praline", ["SOYBEANS", "MILK"]],
  ["mayonnaise", ["MUSTARD"]],
  ["crema", ["MILK"]],
  ["wine", ["SULPHITES"]],
]);

/** How many words and parts can name a source. The bound keeps the time linear. */
const MAX_NEARBY = 12;

function namesSource(item: Item, open: Concept): boolean {
  const { concept } = item;
  if (!concept || !isFood(item) || item.isNegated || concept.id === open.id) {
    return false;
  }
  if (open.role === "additiveClass" || open.id === "seed") {
    return true;
  }
  return !concept.isGeneric && !concept.additive && concept.group !== "staple";
}

/** Whether the entry, its brackets, or the entry that it explains say what it is made from. */
function isSourceNamed(open: Concept, entry: ListEntry, owner: ListEntry | null): boolean {
  const names = (items: Item[]): boolean =>
    items.slice(0, MAX_NEARBY).some((item) => namesSource(item, open));
  const isInParts = ({ parts }: ListEntry): boolean =>
    parts.slice(0, MAX_NEARBY).some((part) => names(part.items) || isInParts(part));
  if (open.id === "wine") {
    return false;
  }
  if (isInParts(entry) || names(entry.declared)) {
    return true;
  }
  if (open.isRecipe) {
    // "Chicken stock" still has other ingredients, so only a list of them can explain a recipe.
    return entry.parts.some((part) => part.items.some(isFood));
  }
  const onlyExplainsOwner = open.role === "additiveClass" || open.isAllergenName;
  return names(entry.items) || (onlyExplainsOwner && names(owner?.items ?? []));
}

/** In "sherry vinegar", "custard flavouring" and "per 100 g of ketchup" the food is no ingredient. */
function isOnlyMentioned(open: Concept, { items }: ListEntry): boolean {
  const words = items.slice(0, MAX_NEARBY);
  const has = (id: Concept["id"]): boolean => words.some(({ concept }) => concept?.id === id);
  if (open.id === "wine") {
    return has("vinegar") || has("flavouring");
  }
  const weights = words.filter(({ kind }) => kind === "number").length;
  return open.isRecipe && (has("flavouring") || weights >= 2);
}

/** As in "vegetable protein", "soy-free lecithin" and "gluten-free starch". */
function excludes(item: Item, allergen: Allergen): boolean {
  const { concept, isNegated, allergens } = item;
  return (
    (isPlantOriginClaim(item) && ANIMAL_ALLERGENS.includes(allergen)) ||
    (isNegated && concept?.isAllergenName === true && allergens.includes(allergen)) ||
    concept?.claimsAbsent === allergen
  );
}

function addLeftOpen(entry: ListEntry, owner: ListEntry | null, into: Set<Allergen>): void {
  for (const { concept, isNegated } of entry.items) {
    const allergens = concept && !isNegated && OPEN_ORIGINS.get(concept.id);
    if (allergens && !isOnlyMentioned(concept, entry) && !isSourceNamed(concept, entry, owner)) {
      allergens
        .filter(
          (allergen) => !entry.items.slice(0, MAX_NEARBY).some((item) => excludes(item, allergen)),
        )
        .forEach((allergen) => into.add(allergen));
    }
  }
  entry.parts.forEach((part) => addLeftOpen(part, entry, into));
}

/** The allergens that the list cannot rule out, since an ingredient's origin is open. */
export function allergensLeftOpen(entries: ListEntry[]): Set<Allergen> {
  const open = new Set<Allergen>();
  entries.forEach((entry) => addLeftOpen(entry, null, open));
  return open;
}
