import type { Allergen } from "../../allergens.ts";
import type { IngredientText } from "../types.ts";
import { applyContext } from "./context.ts";
import { isCutShort } from "./cut-off.ts";
import { sectionsOf } from "./entries.ts";
import { type Item, itemsOf } from "./items.ts";
import { chooseList, type List } from "./legibility.ts";
import { markNegations } from "./negations.ts";
import { markZones } from "./zones.ts";

/** The words of a text in their context. */
export interface Wording {
  text: string;
  items: Item[];
  claimedAbsent: Set<Allergen>;
}

export interface Reading extends Wording, List {
  /** It is legible and not cut short, so what it does not name is not listed. */
  isWhole: boolean;
}

export function readWording(text: string): Wording {
  const items = itemsOf(text);
  markZones(items);
  const claimedAbsent = markNegations(items);
  applyContext(items);
  return { text, items, claimedAbsent };
}

export function readLabel({ text, language }: IngredientText): Reading {
  const { items, claimedAbsent } = readWording(text);
  const { entries, isLegible } = chooseList(sectionsOf(text, items), language);
  return {
    text,
    items,
    claimedAbsent,
    entries,
    isLegible,
    isWhole: isLegible && !isCutShort(text),
  };
}

/** The label says that the product has it, as an ingredient or in a "contains" statement. */
export function isPresent(item: Item): boolean {
  return !item.isNegated && item.zone !== "precaution" && item.zone !== "serving";
}

/** Tags are read as text: `en:sesame-seeds` and `TREE_NUTS` become plain words. */
export function readTag(tag: string): Wording {
  return readWording(
    tag
      .trim()
      .replace(/^[a-z]{2}:/i, "")
      .replaceAll("-", " "),
  );
}
