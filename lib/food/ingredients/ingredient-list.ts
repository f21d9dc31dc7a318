import { ALLERGENS } from "../allergens.ts";
import { distinctAdditives } from "./additives.ts";
import type { Lexicon } from "./lexicon/lexicon.ts";
import type { ListEntry } from "./parser/entries.ts";
import type { Item } from "./parser/items.ts";
import { isPresent, parseText } from "./parser/parse-text.ts";
import { withoutMarkup } from "./parser/tokens.ts";
import type { Ingredient, IngredientText } from "./types.ts";

/** The list as a tree, at most four deep, without warnings, storage advice or footnotes. */
export function parseIngredientList(label: IngredientText, lexicon: Lexicon): Ingredient[] {
  return parseText(label, lexicon).entries.map((entry) => ingredientOf(label.text, entry));
}

function ingredientOf(text: string, entry: ListEntry): Ingredient {
  const present = entry.items.filter(isPresent);
  const parts = entry.parts.map((part) => ingredientOf(text, part));
  const allergens = new Set(
    [...present, ...entry.declared, ...parts].flatMap((each) => each.allergens),
  );
  return {
    text: printedNameOf(text, entry.items),
    percent: entry.percent,
    additive: distinctAdditives(present.flatMap((item) => item.concept?.additive ?? []))[0] ?? null,
    allergens: ALLERGENS.filter((allergen) => allergens.has(allergen)),
    parts,
  };
}

/** The words as printed, closing up where a percentage or a bracket stood between them. */
export function printedNameOf(text: string, items: Item[]): string {
  const runs: { start: number; end: number }[] = [];
  for (const { start, end } of items) {
    const run = runs.at(-1);
    if (run && !/[%()[\]{}:]/.test(text.slice(run.end, start))) {
      run.end = Math.max(run.end, end);
    } else {
      runs.push({ start, end });
    }
  }
  return runs.map(({ start, end }) => withoutMarkup(text, start, end)).join(" ");
}
