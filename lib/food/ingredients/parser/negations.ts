import type { Allergen } from "../../allergens.ts";
import { isFood, type Item } from "./items.ts";

const LONGEST_CHAIN = 40;

/** Marks the foods that a label says are absent, and returns the allergens so claimed. */
export function markNegations(items: Item[]): Set<Allergen> {
  const claimed = new Set<Allergen>();
  items.forEach((item, index) => {
    if (item.concept?.claimsAbsent && !isDenied(items, index)) {
      claimed.add(item.concept.claimsAbsent);
    }
    const named = namedBy(items, index);
    if (named.length === 0) {
      return;
    }
    const isWarning = item.role === "allergy" ? !isSuitable(items, index) : isDenied(items, index);
    for (const at of named) {
      const food = items[at];
      if (food && isWarning) {
        food.zone = "precaution";
      } else if (food) {
        food.isNegated = true;
        // "No milk powder" says nothing about milk.
        if (food.concept?.isAllergenName && items[at + 1]?.concept?.id !== "powder") {
          food.allergens.forEach((allergen) => claimed.add(allergen));
        }
      }
    }
  });
  return claimed;
}

/** The places of the foods that the cue at `index` speaks of. */
function namedBy(items: Item[], index: number): number[] {
  const role = items[index]?.role;
  if (role === "without" || role === "freeFrom") {
    return absentAfter(items, index);
  }
  if (role === "free") {
    return absentBefore(items, index);
  }
  if (role === "allergy" && sentenceAround(items, index).some(speaksOfSuitability)) {
    const before = chain(items, index, -1, ["and", "or", "comma"]);
    return before.length > 0 ? before : chain(items, index, 1, ["and", "or", "comma"]);
  }
  return [];
}

type Joint = "and" | "or" | "comma";

/** Foods that follow one another from a cue with only the given joints between them. */
function chain(items: Item[], cue: number, step: 1 | -1, joints: Joint[]): number[] {
  const found: number[] = [];
  let expectsFood = true;
  for (let index = cue + step; Math.abs(index - cue) < LONGEST_CHAIN; index += step) {
    const item = items[index];
    const joint = item?.kind === "comma" ? "comma" : item?.role;
    const last = found.at(-1);
    if (
      item &&
      isFood(item) &&
      (expectsFood || (last !== undefined && continuesName(items, last, index)))
    ) {
      found.push(index);
      expectsFood = false;
    } else if (found.length > 0 && joints.some((allowed) => allowed === joint)) {
      expectsFood = true;
    } else if (!item || !isPassable(item, items[cue], step, found.length)) {
      break;
    }
  }
  return found;
}

/** Whether two foods are one name, as in "palm oil", "protéines de lait" and "Milchpulver". */
function continuesName(items: Item[], first: number, second: number): boolean {
  const head = items[first];
  const tail = items[second];
  if (head?.start === tail?.start || tail?.concept?.isGeneric) {
    return true;
  }
  // "No fat milk" has milk.
  const isGoverned =
    Math.abs(second - first) > 1 ||
    (head?.language?.grammar.hasGenitiveAfterNoun === true && head.concept?.id !== "fat");
  return head?.concept?.isGeneric === true && (isGoverned || tail?.allergens.length === 0);
}

function isPassable(item: Item, cue: Item | undefined, step: number, foodsSoFar: number): boolean {
  if (step < 0) {
    return false;
  }
  const isLeadIn =
    item.concept?.id === "traces" || (item.kind === "colon" && cue?.role === "freeFrom");
  return item.role === "link" || (foodsSoFar === 0 && isLeadIn);
}

/**
 * Inside a list, "without" reaches one food: "milk without lactose and eggs" has eggs. It reaches
 * further only in a sentence of its own.
 */
function absentAfter(items: Item[], cue: number): number[] {
  const nearest = chain(items, cue, 1, ["or"]);
  const sentence = sentenceAround(items, cue);
  const before = sentence.slice(
    0,
    sentence.findIndex((item) => item === items[cue]),
  );
  if (before.some((item) => isFood(item) && !item.isNegated)) {
    return nearest;
  }
  if (items[cue]?.role === "freeFrom") {
    const all = chain(items, cue, 1, ["and", "or", "comma"]);
    const foodsLeft = sentence.slice(before.length).filter(isFood).length;
    const hasStaple = all.some((index) => items[index]?.concept?.group === "staple");
    if (all.length === foodsLeft && !hasStaple) {
      return all;
    }
  }
  return chain(items, cue, 1, ["and", "or"]);
}

/** "Egg-free", or a sentence such as "Gluten, milk and egg free". */
function absentBefore(items: Item[], cue: number): number[] {
  if (!isFood(items[cue - 1])) {
    return [];
  }
  const isCoordinated = items[cue - 2]?.role === "and";
  const all = isCoordinated ? chain(items, cue, -1, ["and", "comma"]) : [];
  const isWholeSentence =
    all.length === sentenceAround(items, cue).filter(isFood).length &&
    all.every((index) => items[index]?.allergens.length);
  if (isWholeSentence) {
    return all;
  }
  const isOneName =
    isFood(items[cue - 2]) &&
    items[cue - 1]?.concept?.isGeneric &&
    items[cue - 2]?.allergens.length === 0;
  return isOneName ? [cue - 2, cue - 1] : [cue - 1];
}

/** "Not gluten-free" and "cannot guarantee that it is free from nuts" are warnings. */
function isDenied(items: Item[], cue: number): boolean {
  for (let index = cue - 1; cue - index < 12; index--) {
    const item = items[index];
    if (item?.kind !== "word" || (isFood(item) && index < cue - 1)) {
      return false;
    }
    if (item.role === "not" || item.concept?.id === "cannot-guarantee") {
      return true;
    }
  }
  return false;
}

function speaksOfSuitability(item: Item): boolean {
  return item.role === "suitable" || item.role === "unsuitable";
}

function isSuitable(items: Item[], cue: number): boolean {
  return !sentenceAround(items, cue).some(({ role }) => role === "unsuitable" || role === "not");
}

function sentenceAround(items: Item[], index: number): Item[] {
  const continues = (at: number): boolean =>
    Math.abs(at - index) < LONGEST_CHAIN && (items[at]?.kind ?? "stop") !== "stop";
  let first = index;
  let last = index;
  while (continues(first - 1)) {
    first--;
  }
  while (continues(last + 1)) {
    last++;
  }
  return items.slice(first, last + 1);
}
