import type { Allergen } from "../../allergens.ts";
import { isFood, type Item } from "./items.ts";
import { isDeniedGuarantee } from "./zones.ts";

const MAX_SERIES_ITEMS = 40;

/** Marks the foods that a label says are absent, and returns the allergens so claimed. */
export function markNegations(items: Item[]): Set<Allergen> {
  const claimed = new Set<Allergen>();
  items.forEach((item, index) => {
    const absent = item.concept?.claimsAbsent;
    if (absent && (isDenied(items, index) || isUnsuitable(items, index))) {
      item.zone = "precaution";
      item.allergens = [absent];
    } else if (absent) {
      claimed.add(absent);
    }
    const named = foodsNamedBy(items, index);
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

/** The indexes of the foods that a cue, such as "without" or "allergy", is about. */
function foodsNamedBy(items: Item[], index: number): number[] {
  const role = items[index]?.role;
  if (role === "without" || role === "freeFrom") {
    return absentAfter(items, index);
  }
  if (role === "free") {
    return absentBefore(items, index);
  }
  if (role === "allergy" && sentenceAround(items, index).some(isSuitabilityWord)) {
    const before = seriesOfFoods(items, index, -1, ["and", "or", "comma"]);
    return before.length > 0 ? before : seriesOfFoods(items, index, 1, ["and", "or", "comma"]);
  }
  return [];
}

type Separator = "and" | "or" | "comma";

/** The indexes of the foods that follow a cue with only these separators between them. */
function seriesOfFoods(
  items: Item[],
  cue: number,
  step: 1 | -1,
  separators: Separator[],
): number[] {
  const found: number[] = [];
  let expectsFood = true;
  for (let index = cue + step; Math.abs(index - cue) < MAX_SERIES_ITEMS; index += step) {
    const item = items[index];
    const separator = item?.kind === "comma" ? "comma" : item?.role;
    const last = found.at(-1);
    const isSameName = last !== undefined && continuesName(items, last, index);
    if (isFood(item) && (expectsFood || isSameName)) {
      found.push(index);
      expectsFood = false;
    } else if (found.length > 0 && separators.some((allowed) => allowed === separator)) {
      expectsFood = true;
    } else if (!item || !canSkip(item, items[cue], step, found.length)) {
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
  const isSourceOfHead =
    Math.abs(second - first) > 1 ||
    (head?.language?.grammar.hasGenitiveAfterNoun === true && head.concept?.id !== "fat");
  return head?.concept?.isGeneric === true && (isSourceOfHead || tail?.allergens.length === 0);
}

function canSkip(item: Item, cue: Item | undefined, step: number, foodsSoFar: number): boolean {
  if (step < 0) {
    return false;
  }
  const mayHaveColon = cue?.role === "freeFrom" || (cue?.role === "without" && cue.start === 0);
  const isIntroduction = item.concept?.id === "traces" || (item.kind === "colon" && mayHaveColon);
  return (
    item.role === "link" ||
    (item.role === "with" && cue?.role === "allergy") ||
    (foodsSoFar === 0 && isIntroduction)
  );
}

/**
 * Inside a list, "without" reaches one food: "milk without lactose and eggs" has eggs. It reaches
 * further only in a sentence of its own.
 */
function absentAfter(items: Item[], cue: number): number[] {
  const nearest = seriesOfFoods(items, cue, 1, ["or"]);
  const sentence = sentenceAround(items, cue);
  const before = sentence.slice(
    0,
    sentence.findIndex((item) => item === items[cue]),
  );
  if (before.some((item) => isFood(item) && !item.isNegated)) {
    return nearest;
  }
  // "Without gluten, milk and eggs" after the list is a series. At its start, it may be the list.
  const isSeries =
    items[cue - 1]?.kind === "stop" && sentence.some(({ role }) => role === "and" || role === "or");
  if (items[cue]?.role === "freeFrom" || isSeries) {
    const all = seriesOfFoods(items, cue, 1, ["and", "or", "comma"]);
    const foodsLeft = sentence.slice(before.length).filter(isFood).length;
    const hasStaple = all.some((index) => items[index]?.concept?.group === "staple");
    if (all.length === foodsLeft && !hasStaple) {
      return all;
    }
  }
  return seriesOfFoods(items, cue, 1, ["and", "or"]);
}

/** The foods that "free" denies, in "egg-free" or in "Gluten, milk and egg free". */
function absentBefore(items: Item[], cue: number): number[] {
  if (!isFood(items[cue - 1])) {
    return [];
  }
  const followsAnd = items[cue - 2]?.role === "and";
  const all = followsAnd ? seriesOfFoods(items, cue, -1, ["and", "comma"]) : [];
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
  const sentence = sentenceAround(items, cue);
  if (sentence.some((_, index) => isDeniedGuarantee(sentence, index))) {
    return true;
  }
  for (let index = cue - 1; cue - index < 12; index--) {
    const item = items[index];
    if (item?.kind !== "word" || (isFood(item) && index < cue - 1)) {
      return false;
    }
    if (item.role === "not") {
      return true;
    }
  }
  return false;
}

function isSuitabilityWord(item: Item): boolean {
  return item.role === "suitable" || item.role === "unsuitable";
}

/** "Not suitable for coeliacs" denies what "suitable for coeliacs" claims. */
function isUnsuitable(items: Item[], index: number): boolean {
  return items[index]?.concept?.id === "coeliac" && !isSuitable(items, index);
}

function isSuitable(items: Item[], cue: number): boolean {
  return !sentenceAround(items, cue).some(({ role }) => role === "unsuitable" || role === "not");
}

function sentenceAround(items: Item[], index: number): Item[] {
  const continues = (at: number): boolean =>
    Math.abs(at - index) < MAX_SERIES_ITEMS && (items[at]?.kind ?? "stop") !== "stop";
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
