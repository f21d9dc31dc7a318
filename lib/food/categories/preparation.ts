import { type Derived, derived } from "../derived.ts";
import type { PreparationMethod } from "../facts.ts";
import { printedNameOf } from "../ingredients/ingredient-list.ts";
import type { Concept } from "../ingredients/lexicon/concepts.ts";
import { BUILT_IN_LEXICON } from "../ingredients/lexicon/lexicon.ts";
import { isFood, type Item } from "../ingredients/parser/items.ts";
import { annotateText, type ParsedText } from "../ingredients/parser/parse-text.ts";
import type { Portion } from "../ingredients/portions.ts";
import { FALLBACK_CATEGORY } from "./categorise.ts";
import { findTag, type Food, tags } from "./food.ts";

const PRODUCE = "fruit-vegetables frozen-vegetables canned-goods condiments";
const PROTEINS = "meat seafood-fish plant-based-alternatives";

/**
 * The word for each method, and the categories in which it describes the product itself. Elsewhere
 * it describes a flavour or a topping, as in "smoked bacon crisps". The earlier method wins.
 */
const METHODS: [word: Concept["id"], method: PreparationMethod, categories: string][] = [
  ["deep-fried", "DEEP_FRIED", `${PROTEINS} chips snacks frozen-prepared ready-meals`],
  ["fried", "FRIED", `${PROTEINS} ${PRODUCE} chips snacks frozen-prepared nuts-seeds-legumes`],
  ["smoked", "SMOKED", `${PROTEINS} dairy spices-seasonings nuts-seeds-legumes`],
  ["grilled", "GRILLED", `${PROTEINS} ${PRODUCE}`],
  ["roasted", "ROASTED", `${PROTEINS} ${PRODUCE} nuts-seeds-legumes coffee-tea`],
  ["baked", "BAKED", `${PROTEINS} chips snacks bread sweets cereals frozen-prepared`],
  ["steamed", "STEAMED", `${PROTEINS} ${PRODUCE} pasta-rice`],
  ["marinated", "MARINATED", `${PROTEINS} ${PRODUCE}`],
  ["fermented", "FERMENTED", `${PROTEINS} ${PRODUCE} dairy drinks`],
  ["dried", "DRIED", "meat seafood-fish fruit-vegetables nuts-seeds-legumes spices-seasonings"],
  ["pasteurised", "PASTEURISED", `${PRODUCE} dairy drinks`],
  ["raw", "RAW", "meat seafood-fish fruit-vegetables nuts-seeds-legumes"],
];

/** Kinds of food that are made in one way, unless the label says otherwise. */
const METHODS_BY_TAG: [PreparationMethod, string[]][] = [
  ["SMOKED", tags("smoked-fishes smoked-salmons smoked-meats smoked-sausages smoked-hams")],
  ["FRIED", tags("potato-crisps doughnuts fried-foods")],
  ["BAKED", tags("breads crispbreads rusks biscuits cakes crackers viennoiseries")],
  ["FERMENTED", tags("yogurts kefir fermented-milk-drinks sauerkrauts beers wines ciders tempeh")],
  ["DRIED", tags("dried-fruits dried-vegetables dried-mushrooms dried-meats dry-pastas")],
  ["PASTEURISED", tags("pasteurised-milks")],
  ["RAW", tags("fresh-fruits fresh-vegetables")],
];

const MAX_NAME_LENGTH = 200;
/** An ingredient's method is the product's if it is this much of it, in percent. */
const MIN_MAIN_INGREDIENT_PERCENT = 80;

/** The method among these words, up to a "with" that brings in another food. */
function methodIn(items: Item[], category: string): PreparationMethod | undefined {
  const firstFood = items.findIndex(isFood);
  const end = items.findIndex(
    ({ role }, index) => role === "with" && index > Math.max(0, firstFood),
  );
  const own = end < 0 ? items : items.slice(0, end);
  const isDenied = (index: number): boolean =>
    own[index - 1]?.role === "not" || own[index - 1]?.role === "without";
  const words = own.flatMap(({ concept, isNegated }, index) =>
    concept && !isNegated && !isDenied(index) ? [concept.id] : [],
  );
  if (words.includes("flavoured") || words.includes("flavouring")) {
    return undefined;
  }
  return METHODS.find(
    ([word, , categories]) =>
      words.includes(word) &&
      (category === FALLBACK_CATEGORY || categories.split(" ").includes(category)),
  )?.[1];
}

function byName({ facts: { name }, profile }: Food): Derived<PreparationMethod> | undefined {
  if (!name) {
    return undefined;
  }
  const { items } = annotateText(name.slice(0, MAX_NAME_LENGTH), BUILT_IN_LEXICON);
  const method = methodIn(items, profile.category);
  return method && derived(method, "NAME", [name]);
}

function byTags(food: Food): Derived<PreparationMethod> | undefined {
  for (const [method, wanted] of METHODS_BY_TAG) {
    const tag = findTag(food, wanted);
    if (tag && food.facts.sourceCategories?.includes(tag)) {
      return [method, "SOURCE_CATEGORIES", tag];
    }
  }
  return undefined;
}

/** How the maker cooked or preserved it: by its name, else its tags, else its main ingredient. */
export function derivePreparationMethod(
  food: Food,
  list: ParsedText | null,
  [main]: Portion[],
): Derived<PreparationMethod> | undefined {
  const found = byName(food) ?? byTags(food);
  if (found || !list || !main || main.percent < MIN_MAIN_INGREDIENT_PERCENT) {
    return found;
  }
  const method = methodIn(main.entry.items, food.profile.category);
  // Raw or pasteurised milk goes on to become cheese, so these say nothing of the product.
  const isStartingState = (method === "RAW" || method === "PASTEURISED") && main.percent < 100;
  return method && !isStartingState
    ? derived(method, "INGREDIENTS", [printedNameOf(list.text, main.entry.items)])
    : undefined;
}
