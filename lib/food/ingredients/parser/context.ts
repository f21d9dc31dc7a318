import { type Allergen, ANIMAL_ALLERGENS } from "../../allergens.ts";
import { type Concept, conceptWithId, NUTRIENT } from "../lexicon/concepts.ts";
import { isFood, type Item } from "./items.ts";

const MAX_NEIGHBOUR_DISTANCE = 6;
const MAX_BRACKET_ITEMS = 60;
const MIN_LISTED_PARTS = 3;
/** Locust bean, guar and tara gum, which labels also call flours. */
const SEED_GUMS = ["E410", "E412", "E417"];
const PROTEIN = conceptWithId("protein") ?? null;
const VARIETY = conceptWithId("other-variety") ?? null;
/** Crops that pasta and bread are made from in place of wheat. */
const WHEAT_SUBSTITUTES = new Set<Concept["id"] | undefined>([
  "rice",
  "maize",
  "buckwheat",
  "lentil",
  "chickpea",
  "konjac",
]);

/** Decides the meaning of the words that depend on their neighbours. */
export function applyContext(text: string, items: Item[]): void {
  items.forEach((item, index) => {
    const { concept } = item;
    if (!concept || !isFood(item)) {
      return;
    }
    if (concept.id === "albumen" && isProteinOfSomethingElse(text, items, index)) {
      item.concept = PROTEIN;
      item.allergens = [];
    }
    if (concept.yields && namesOnlyTheProducer(items, index, concept.yields)) {
      item.concept = VARIETY;
      item.role = "descriptor";
    }
    if (concept.additive && item.kind === "word" && !actsAsAdditive(items, index, concept)) {
      item.concept = NUTRIENT;
    }
    if (
      concept.id === "nut" &&
      item.zone === "list" &&
      areOnlyOtherNuts(itemsInBracketsAfter(items, index))
    ) {
      item.allergens = [];
    }
    if (
      concept.usualAllergens.length > 0 &&
      item.zone !== "note" &&
      !lacksUsualAllergens(items, index, concept)
    ) {
      const implied = concept.usualAllergens.filter(
        (allergen) => !isClaimedAbsent(items, index, allergen),
      );
      item.allergens = [...item.allergens, ...implied];
    }
    // "May contain soy milk and egg" has more likely lost a comma than named a drink.
    if (item.endsInMilk && item.zone !== "list" && item.allergens.length > 0) {
      item.allergens = [...new Set<Allergen>([...item.allergens, "MILK"])];
    }
  });
}

/** German "Eiweiß" is egg white alone, and protein at the end of a compound. */
function isProteinOfSomethingElse(text: string, items: Item[], index: number): boolean {
  const [previous, item] = [items[index - 1], items[index]];
  if (!previous || !item) {
    return false;
  }
  const isInOneWord = previous.start === item.start;
  const hasSource = isFood(previous) && previous.concept?.yields !== "EGGS";
  const isCompound = isInOneWord
    ? hasSource || !previous.isKnown
    : hasSource && text[previous.end] === "-";
  return item.zone === "note" || previous.concept?.id === "vegetable" || isCompound;
}

/** The animal of "goat's cheese", "hen eggs" or "milk (cow, sheep)" is not eaten. */
function namesOnlyTheProducer(items: Item[], index: number, product: Allergen): boolean {
  const isProduct = (item: Item | undefined): boolean => item?.allergens.includes(product) ?? false;
  const isSkipped = (item: Item): boolean =>
    item.concept?.yields === product || (!isFood(item) && item.kind === "word");
  const ahead = items.slice(index + 1, index + MAX_NEIGHBOUR_DISTANCE);
  const behind = items.slice(Math.max(0, index - 2 * MAX_NEIGHBOUR_DISTANCE), index);
  const opening = behind.findLastIndex((item) => !isSkipped(item) && item.kind !== "comma");
  const owner = behind[opening]?.kind === "open" ? behind.slice(0, opening) : behind;
  return (
    isProduct(ahead.find((item) => !isSkipped(item))) ||
    isProduct(owner.findLast((item) => !isSkipped(item)))
  );
}

/** "Nut paste (peanuts)" has no tree nuts, unless the brackets say only "including peanuts". */
function areOnlyOtherNuts(bracket: Item[]): boolean {
  const words = bracket.filter(({ kind }) => kind === "word");
  return (
    words[0]?.concept?.id === "peanut" && words.every(({ concept }) => concept?.id === "peanut")
  );
}

function actsAsAdditive(items: Item[], index: number, concept: Concept): boolean {
  const near = items.slice(Math.max(0, index - 3), index + 3);
  if (near.some((item) => item.role === "additiveClass")) {
    return true;
  }
  const isVitaminC =
    concept.additive === "E300" && near.some((item) => item.concept?.id === "vitamin");
  return !concept.needsClass && !isVitaminC;
}

function isSpecificFood(item: Item): boolean {
  return isFood(item) && !item.concept?.isGeneric;
}

function isCrop(item: Item | undefined): boolean {
  const concept = item?.concept;
  if (concept?.additive) {
    return SEED_GUMS.includes(concept.additive);
  }
  return !!concept?.group && concept.group !== "staple" && concept.origin === "plant";
}

/** The nearest food in one direction, within the same ingredient. */
function nearestFood(items: Item[], index: number, step: 1 | -1): Item | undefined {
  for (let at = index + step; Math.abs(at - index) <= MAX_NEIGHBOUR_DISTANCE; at += step) {
    const item = items[at];
    if (item?.kind !== "word" || isSpecificFood(item)) {
      return item;
    }
    if (item.role !== "link" && item.role !== "descriptor" && item.concept?.id !== "seed") {
      break;
    }
  }
  return undefined;
}

/** "Rice flour" and "pasta (maize, water, salt)" do not have the gluten that the words suggest. */
function lacksUsualAllergens(items: Item[], index: number, concept: Concept): boolean {
  const step = items[index]?.language?.grammar.isNounLast ? -1 : 1;
  const source = nearestFood(items, index, step);
  const replacesWheat =
    concept.usualAllergens[0] === "GLUTEN" && WHEAT_SUBSTITUTES.has(source?.concept?.id);
  if (concept.isGeneric ? isCrop(source) : replacesWheat) {
    return true;
  }
  const bracket = itemsInBracketsAfter(items, index);
  if (concept.isGeneric) {
    return isCrop(bracket.find(isSpecificFood));
  }
  const foodsAndCommas = bracket.filter((item) => isFood(item) || item.kind === "comma");
  const entries = foodsAndCommas.filter(
    (item, at) => isFood(item) && !isFood(foodsAndCommas[at - 1]),
  );
  return entries.length >= MIN_LISTED_PARTS;
}

function itemsInBracketsAfter(items: Item[], index: number): Item[] {
  const ahead = items.slice(index + 1, index + MAX_BRACKET_ITEMS);
  let start = ahead.findIndex((item) => item.kind !== "word" && item.kind !== "percent");
  if (ahead[start + 1]?.kind === "percent" && ahead[start + 2]?.kind === "close") {
    start += 3;
  }
  if (ahead[start]?.kind !== "open" && ahead[start]?.kind !== "colon") {
    return [];
  }
  let depth = 0;
  const inside = ahead.slice(start + 1);
  const end = inside.findIndex((item) => {
    depth += Number(item.kind === "open") - Number(item.kind === "close");
    return depth < 0 || item.kind === "stop";
  });
  return end < 0 ? inside : inside.slice(0, end);
}

/** Whether a nearby word rules the allergen out, as in "gluten-free pasta" or "vegan mayo". */
function isClaimedAbsent(items: Item[], index: number, allergen: Allergen): boolean {
  return [-1, 1].some((step) => {
    for (
      let at = index + step;
      items[at]?.kind === "word" && Math.abs(at - index) < MAX_NEIGHBOUR_DISTANCE;
      at += step
    ) {
      const item = items[at];
      const isNegatedName =
        item?.isNegated && item.concept?.isAllergenName && item.allergens.includes(allergen);
      if (
        isNegatedName ||
        item?.concept?.claimsAbsent === allergen ||
        (ANIMAL_ALLERGENS.includes(allergen) && item?.concept?.id === "vegan")
      ) {
        return true;
      }
    }
    return false;
  });
}
