import { type Allergen, ANIMAL_ALLERGENS } from "../allergens.ts";
import type { Verdict } from "../diets/diets.ts";
import type { LabelClaim } from "./label-claims.ts";
import type { Concept, ConceptId } from "./lexicon/concepts.ts";
import type { Origin } from "./lexicon/traits.ts";
import type { ListEntry } from "./parser/entries.ts";
import { isFood, isPlantOriginClaim, type Item } from "./parser/items.ts";
import { isPresent, type ParsedText } from "./parser/parse-text.ts";

export interface DietEvidence {
  /** Every served text. An animal ingredient in any of them counts. */
  parsedTexts: ParsedText[];
  /** The list that was parsed, if any is legible. */
  list: ListEntry[] | null;
  /** The list is whole, and the food of every entry is known. */
  isListUnderstood: boolean;
  contained: Allergen[];
  /** Additives that a source lists beside the text. */
  listedAdditives: Concept[];
  claims: LabelClaim[];
}

interface DietRule {
  allergens: readonly Allergen[];
  forbidden: Origin[];
  doubtful: Origin[];
}

const VEGETARIAN: DietRule = {
  allergens: ["FISH", "CRUSTACEANS", "MOLLUSCS"],
  forbidden: ["slaughter"],
  doubtful: ["any", "cheese"],
};

const VEGAN: DietRule = {
  allergens: ANIMAL_ALLERGENS,
  forbidden: ["slaughter", "animal", "cheese"],
  doubtful: ["any", "plantOrAnimal"],
};

/** How many words and parts can qualify an ingredient. The bound keeps the time linear. */
const MAX_NEARBY = 12;

const IMITATION_WORDS = new Set<Concept["id"] | undefined>([
  "flavouring",
  "flavoured",
  "vegan",
  "vegetarian",
]);

export function dietVerdicts(evidence: DietEvidence): { vegan: Verdict; vegetarian: Verdict } {
  const { parsedTexts, list, contained, listedAdditives, claims } = evidence;
  const origins = new Set(listedAdditives.map((additive) => additive.origin));
  const certain = new Set(origins);
  for (const { items } of parsedTexts) {
    items.forEach((item, index) => {
      if (item.concept && item.concept.origin !== "plant" && provesOrigin(items, index)) {
        certain.add(item.concept.origin);
      }
    });
  }
  collectOrigins(list ?? [], null, origins);
  if (!evidence.isListUnderstood) {
    origins.add("any");
  }

  const verdict = (rule: DietRule, isLabelled: boolean, isDeniedByLabel: boolean): Verdict => {
    const hasAllergen = rule.allergens.some((allergen) => contained.includes(allergen));
    if (hasAllergen || isDeniedByLabel || rule.forbidden.some((origin) => certain.has(origin))) {
      return "NO";
    }
    if (isLabelled) {
      return "YES";
    }
    if (!list) {
      return "UNKNOWN";
    }
    return [...rule.doubtful, ...rule.forbidden].some((origin) => origins.has(origin))
      ? "MAYBE"
      : "YES";
  };

  const isVegan = claims.some((claim) => claim.isVegan);
  const isVegetarian = isVegan || claims.some((claim) => claim.isVegetarian);
  const isNotVegetarian = claims.some((claim) => claim.isVegetarian === false);
  const isNotVegan = isNotVegetarian || claims.some((claim) => claim.isVegan === false);
  return {
    vegan: verdict(VEGAN, isVegan, isNotVegan),
    vegetarian: verdict(VEGETARIAN, isVegetarian, isNotVegetarian),
  };
}

/** "Chicken flavour" and "vegan bacon" prove no animal, and nor does a word of a cooking tip. */
function provesOrigin(items: Item[], index: number): boolean {
  const item = items[index];
  if (!item || !isPresent(item) || item.zone === "note") {
    return false;
  }
  // A flavour that names an allergen is taken to hold it, so the allergen decides those.
  return ![-1, 1].some((step) => {
    const near =
      items[index + step]?.role === "link" ? items[index + 2 * step] : items[index + step];
    return IMITATION_WORDS.has(near?.concept?.id);
  });
}

function namesSource(item: Item): boolean {
  const concept = item.concept;
  if (concept?.id === "vegetable" || concept?.id === "vegan") {
    return true;
  }
  return (
    isFood(item) &&
    !item.isNegated &&
    !concept?.isGeneric &&
    !concept?.additive &&
    concept?.group !== "staple"
  );
}

/** Adds what each ingredient may be made from. */
function collectOrigins(entries: ListEntry[], owner: ListEntry | null, origins: Set<Origin>): void {
  for (const entry of entries) {
    for (const { concept, isNegated } of entry.items) {
      if (
        concept &&
        concept.origin !== "plant" &&
        !isNegated &&
        !isExplainedByNeighbours(concept, entry, owner)
      ) {
        origins.add(concept.origin);
      }
    }
    collectOrigins(entry.parts, entry, origins);
  }
}

/** Whether nearby words say what a doubtful one is made from, as in "sunflower oil". */
function isExplainedByNeighbours(
  concept: Concept,
  entry: ListEntry,
  owner: ListEntry | null,
): boolean {
  const near = [entry, ...entry.parts.slice(0, MAX_NEARBY), ...(owner ? [owner] : [])];
  const isNear = (test: (item: Item) => boolean): boolean =>
    near.some(({ items }) => items.slice(0, MAX_NEARBY).some(test));
  if (concept.role === "additiveClass") {
    return isNear(isFood);
  }
  const isExplained = entry.parts
    .slice(0, MAX_NEARBY)
    .some((part) => part.items.slice(0, MAX_NEARBY).some(isFood));
  return (
    (concept.isGeneric && !concept.isRecipe && isNear(namesSource)) ||
    (concept.isRecipe && isExplained) ||
    (concept.additive !== null && isNear(isPlantOriginClaim))
  );
}

/** Whether the product has palm oil. An oil or fat whose plant is not named may be palm. */
export function palmOilVerdict({
  parsedTexts,
  list,
  isListUnderstood,
  claims,
}: DietEvidence): Verdict {
  const isPalm = (item: Item): boolean => item.concept?.id === "palm";
  const mentions = parsedTexts.flatMap(({ items }) => items.filter(isPalm));
  if (mentions.some(isPresent)) {
    return "YES";
  }
  const claim = claims.find(({ hasPalmOil }) => hasPalmOil !== null);
  if (claim) {
    return claim.hasPalmOil ? "YES" : "NO";
  }
  if (!list) {
    return "UNKNOWN";
  }
  if (mentions.length > 0) {
    return mentions.every((item) => item.isNegated) ? "NO" : "MAYBE";
  }
  return !isListUnderstood || list.some(mayHidePalmOil) ? "MAYBE" : "NO";
}

function mayHidePalmOil(entry: ListEntry): boolean {
  const names = (id: ConceptId): boolean =>
    entry.items.some((item) => item.concept?.id === id && !item.isNegated);
  const namesCrop = ({ items, parts }: ListEntry): boolean =>
    items.some((item) => namesSource(item) && !isPlantOriginClaim(item)) || parts.some(namesCrop);
  // A bare "fat" with a figure is the fat content of a dairy product.
  const isUnnamed = (names("oil") || (names("fat") && entry.percent === null)) && !namesCrop(entry);
  return (
    isUnnamed ||
    (names("margarine") && entry.parts.length === 0) ||
    entry.parts.some(mayHidePalmOil)
  );
}
