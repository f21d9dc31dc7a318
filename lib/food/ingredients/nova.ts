/** The NOVA group, by the markers that Open Food Facts uses. */
import { findTag, type Food, isInCategory, tags } from "../categories/food.ts";
import { type Derived, derived, MAX_EVIDENCE_ITEMS } from "../derived.ts";
import { printedNameOf } from "./ingredient-list.ts";
import type { Concept } from "./lexicon/concepts.ts";
import { flattenEntries, type ListEntry } from "./parser/entries.ts";
import type { ParsedText } from "./parser/parse-text.ts";
import { conceptsOf, hasConcept } from "./portions.ts";

type Id = Concept["id"];

const ULTRA_PROCESSED = new Set<Id>([
  "flavouring",
  "vanillin",
  "gluten",
  "lactose",
  "whey",
  "casein",
  "glucose",
  "fructose",
  "invert-sugar",
  "maltodextrin",
  "modified",
  "colour",
  "emulsifier",
  "flavour-enhancer",
  "sweetener",
  "thickener",
  "humectant",
]);

/** Colours, lecithin, thickeners, emulsifiers, flavour enhancers, glazes, gases and sweeteners. */
const ULTRA_PROCESSED_ADDITIVES: [from: number, to: number][] = [
  [100, 169],
  [171, 182],
  [290, 290],
  [322, 322],
  [400, 495],
  [551, 551],
  [620, 650],
  [900, 907],
  [938, 943],
  [950, 969],
  [1104, 1104],
  [1200, 1200],
  [1400, 1451],
  [1505, 1505],
  [1521, 1521],
];

const PROCESSED = new Set<Id>([
  "salt",
  "sugar",
  "oil",
  "fat",
  "butter",
  "cocoa-butter",
  "lard",
  "honey",
  "syrup",
  "starch",
  "preservative",
  "anti-caking",
  "enzyme",
  "rennet",
  "microbial-rennet",
  "cheese",
  "ham",
  "bacon",
  "tofu",
  "E202",
  "E249",
  "E250",
  "E251",
  "E252",
]);

/** A product that is one of these, and nothing else, is a culinary ingredient. */
const CULINARY = new Set<Id>([
  "oil",
  "butter",
  "lard",
  "salt",
  "sugar",
  "honey",
  "maple",
  "vinegar",
  "wine-vinegar",
  "starch",
]);

const CULINARY_TAGS = tags(`fats vegetable-oils olive-oils butters lards animal-fats salts vinegars
  sugars honeys maple-syrups starches`);
const PROCESSED_TAGS = tags(`cheeses prepared-meats sausages hams terrines sodas tofu ice-creams
  sandwiches meals meal-kits sweet-snacks salty-snacks chocolates candies baby-milks
  alcoholic-beverages beers wines ciders distilled-beverages`);
const WATERS = tags("waters spring-waters mineral-waters");
const FLAVOURED_WATERS = tags("flavored-waters flavoured-waters");
const NON_FOODS = tags("non-food-products pet-food");

/** An unrecognised entry may be a marker of group 4, so group 3 allows only this share of them. */
const MAX_UNRECOGNISED_SHARE = 1 / 3;

function isUltraProcessedAdditive(code: string): boolean {
  const number = Number.parseInt(code.slice(1));
  return ULTRA_PROCESSED_ADDITIVES.some(([from, to]) => number >= from && number <= to);
}

function marksUltraProcessed(entry: ListEntry): boolean {
  return (
    (hasConcept(entry, "milk") && hasConcept(entry, "protein")) ||
    conceptsOf(entry).some(
      ({ id, additive }) =>
        ULTRA_PROCESSED.has(id) || (additive !== null && isUltraProcessedAdditive(additive)),
    )
  );
}

function marksProcessed(entry: ListEntry): boolean {
  if (hasConcept(entry, "milk") && hasConcept(entry, "powder")) {
    return true;
  }
  // "Fat content 3%" describes the food, and adds nothing to it.
  return (
    !hasConcept(entry, "content") &&
    conceptsOf(entry).some(({ id, isRecipe }) => PROCESSED.has(id) || isRecipe)
  );
}

/** An allergen in brackets, as in "wheat flour (gluten)", is no ingredient. */
function isAllergenRemark(parts: ListEntry[]): boolean {
  const [only] = parts;
  return parts.length === 1 && only?.items.length === 1 && hasConcept(only, "gluten");
}

/** The entries at any depth, in the order of the list. */
function* entriesOf(entries: ListEntry[]): Generator<ListEntry> {
  for (const entry of entries) {
    yield entry;
    if (entry.parts.length > 0 && !isAllergenRemark(entry.parts)) {
      yield* entriesOf(entry.parts);
    }
  }
}

function byMarkers(
  group: number,
  list: ParsedText | null,
  isMarker: (entry: ListEntry) => boolean,
): Derived<number> | undefined {
  const names = entriesOf(list?.entries ?? [])
    .filter(isMarker)
    .take(MAX_EVIDENCE_ITEMS)
    .map(({ items }) => printedNameOf(list?.text ?? "", items))
    .toArray();
  return names.length > 0 ? derived(group, "INGREDIENTS", names) : undefined;
}

function byTags(group: number, food: Food, wanted: string[]): Derived<number> | undefined {
  const tag = findTag(food, wanted);
  if (!tag) {
    return undefined;
  }
  return food.facts.sourceCategories?.includes(tag)
    ? [group, "SOURCE_CATEGORIES", tag]
    : [group, "CATEGORY", food.profile.category];
}

function isCulinary(entry: ListEntry): boolean {
  const foods = conceptsOf(entry).filter(({ role }) => role === "food");
  // One other food may be what it is made from, as in "olive oil".
  return foods.length <= 2 && foods.some(({ id }) => CULINARY.has(id));
}

/** Groups 1 to 3 say what a product lacks, which only a whole list can show. */
function byWholeList(food: Food, list: ParsedText): Derived<number> | undefined {
  const { entries, gaps } = list;
  if (gaps.length > flattenEntries(entries).length * MAX_UNRECOGNISED_SHARE) {
    return undefined;
  }
  if (entries.length === 1 && entries[0]?.parts.length === 0 && isCulinary(entries[0])) {
    return byMarkers(2, list, isCulinary);
  }
  const processed =
    byMarkers(3, list, marksProcessed) ??
    byTags(3, food, PROCESSED_TAGS) ??
    (isInCategory(food, "alcohol") ? [3, "CATEGORY", "alcohol"] : undefined);
  return processed ?? (gaps.length === 0 ? byMarkers(1, list, () => true) : undefined);
}

/** `additives` are all the product's codes, with those that a source lists beside the text. */
export function deriveNovaGroup(
  food: Food,
  list: ParsedText | null,
  additives: readonly string[],
): Derived<number> | undefined {
  if (findTag(food, NON_FOODS)) {
    return undefined;
  }
  const codes = additives.filter(isUltraProcessedAdditive);
  const sure =
    byMarkers(4, list, marksUltraProcessed) ??
    (codes.length > 0 ? derived(4, "ADDITIVES", codes) : undefined) ??
    byTags(2, food, CULINARY_TAGS);
  if (sure || list) {
    return sure ?? (list?.isWhole ? byWholeList(food, list) : undefined);
  }
  return findTag(food, FLAVOURED_WATERS) ? undefined : byTags(1, food, WATERS);
}
