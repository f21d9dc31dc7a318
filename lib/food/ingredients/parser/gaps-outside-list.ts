import { wordsOfItems } from "./added-terms.ts";
import { isFood, type Item } from "./items.ts";
import type { Gap } from "./understanding.ts";

const MIN_FOOD_NAME_LENGTH = 4;

/** Whether a food of a series can follow the item: punctuation, a cue, or "and". */
function opensName(item: Item): boolean {
  return (
    item.kind !== "word" ||
    (item.role !== null && item.role !== "descriptor" && item.role !== "not" && !isFood(item))
  );
}

function endsName(item: Item | undefined): boolean {
  return (
    item?.kind !== "word" ||
    item.role === "and" ||
    item.role === "or" ||
    item.concept?.isGeneric === true
  );
}

/**
 * The unknown words that stand where a food would: in a warning, as in "may contain milk and
 * quahogs", or after a note that has interrupted the list, as in "peas, packed in brine, quahogs".
 */
export function gapsOutsideList(text: string, items: Item[]): Gap[] {
  const gaps: Gap[] = [];
  let isSentenceOfList = false;
  items.forEach((item, index) => {
    isSentenceOfList =
      item.kind !== "stop" && (isSentenceOfList || (item.zone === "list" && isFood(item)));
    const previous = items[index - 1];
    if (item.isKnown || isFood(item) || item.zone === "list" || previous?.zone !== item.zone) {
      return;
    }
    const isInWarning = item.zone === "precaution" || item.zone === "contains";
    const isInSeries = isInWarning
      ? opensName(previous)
      : isSentenceOfList && previous.kind === "comma";
    if (isInSeries && endsName(items[index + 1]) && item.end - item.start >= MIN_FOOD_NAME_LENGTH) {
      gaps.push({ items: [item], term: wordsOfItems(text, [item]) });
    }
  });
  return gaps;
}
