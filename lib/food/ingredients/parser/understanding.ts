import { foldText } from "../../../base/index.ts";
import type { Concept } from "../lexicon/concepts.ts";
import { wordsOfItems } from "./added-terms.ts";
import type { ListEntry } from "./entries.ts";
import { isFood, isUnknown, type Item } from "./items.ts";
import { namesIngredient } from "./legibility.ts";

/** A part of a text whose food the lexicon cannot tell. */
export interface Gap {
  /** The whole entry. */
  items: Item[];
  /** The words that someone would have to teach, without case or accents. */
  term: string;
}

/** A variety or a place has a short name. More unknown words than this are something else. */
const MAX_UNKNOWN_MODIFIERS = 2;
const MAX_REMARKS = 3;
/** "Barramundi (water, salt, oil)" may list only what was added to the food. */
const MIN_PARTS_OF_UNKNOWN_RECIPE = 4;
/** No ingredient's name is longer, and the bound keeps reading linear. */
const MAX_PHRASE_WORDS = 30;
/** In any language, a species, a strain or a chemical form follows these. */
const HAS_STRAIN_NAMES: (Concept["id"] | undefined)[] = ["cultures", "vitamin"];
const NEVER_MODIFIERS: (Concept["id"] | undefined)[] = ["unclear", "foreign-word"];
/** Descriptors that no language uses as the name of a food. */
const NEVER_FOODS: Concept["id"][] = [
  "other-quality",
  "other-common-word",
  "lookalike-phrase",
  "pasteurised",
  "minimum",
  "vegan",
  "vegetarian",
  "gluten-free",
];

/** Whether the word says what the food is made from, as "cod" does and "oil" or "sauce" do not. */
function isSpecificFood(item: Item): boolean {
  const { concept } = item;
  return (
    isFood(item) &&
    item.isKnown &&
    !item.isNegated &&
    !(concept?.isGeneric || concept?.isRecipe || concept?.needsSource)
  );
}

function isProperName(text: string, { start, end }: Item): boolean {
  return /^\p{Lu}\p{Ll}/u.test(text.slice(start, end));
}

/** Whether the word's form shows that it describes, in the language of the words around it. */
function isAdjective(text: string, word: Item, phrase: Item[]): boolean {
  const folded = foldText(text.slice(word.start, word.end));
  return (
    word.concept === null &&
    phrase.some(
      (food) => food.isKnown && isFood(food) && food.language?.grammar.adjectives?.test(folded),
    )
  );
}

/** Whether an unknown word stands where a variety or a place stands beside a food. */
function isModifier(text: string, word: Item, phrase: Item[]): boolean {
  const index = phrase.indexOf(word);
  const before = phrase.slice(0, index).findLast(isSpecificFood);
  const after = phrase.slice(index + 1).find(isSpecificFood);
  const hasLink = (from: Item, to: Item): boolean =>
    phrase.slice(phrase.indexOf(from), phrase.indexOf(to)).some(({ role }) => role === "link");
  if (before && hasLink(before, word)) {
    // "Sel de Guérande" names a place, but "ryż z małżami" another food.
    return isProperName(text, word);
  }
  if (
    before &&
    (!before.language?.grammar.isNounLast || HAS_STRAIN_NAMES.includes(before.concept?.id))
  ) {
    return true;
  }
  return after?.language?.grammar.isNounLast === true && !hasLink(word, after);
}

/** Splits "rice with clams" or "peas and carrots", as each side has to be understood by itself. */
function phrasesOf(items: Item[]): Item[][] {
  const phrases: Item[][] = [[]];
  for (const item of items) {
    if (item.role === "with" || item.role === "and" || item.role === "or") {
      phrases.push([]);
    } else {
      phrases.at(-1)?.push(item);
    }
  }
  return phrases;
}

/** The unknown words of a phrase, unless they only describe a food that is known. */
function unexplainedWords(text: string, phrase: Item[]): Item[] {
  if (phrase.length > MAX_PHRASE_WORDS) {
    return phrase.filter(isUnknown);
  }
  const unknown = phrase.filter((word) => isUnknown(word) && !isAdjective(text, word, phrase));
  const areModifiers =
    unknown.length <= MAX_UNKNOWN_MODIFIERS &&
    unknown.every(
      (word) => !NEVER_MODIFIERS.includes(word.concept?.id) && isModifier(text, word, phrase),
    );
  return areModifiers ? [] : unknown;
}

/** A place or a Latin name in brackets after a food: "hake (Merluccius merluccius, Namibia)". */
function isRemark(text: string, { items }: ListEntry, owner: ListEntry | null): boolean {
  const [first] = items;
  const isSpecies = first !== undefined && isSpecificFood(first) && isProperName(text, first);
  const isName = isSpecies || items.every((item) => !isUnknown(item) || isProperName(text, item));
  return (
    owner !== null &&
    owner.parts.length <= MAX_REMARKS &&
    owner.items.some(isSpecificFood) &&
    isName &&
    // Where every ingredient has a capital, as in German, a capital marks no name.
    owner.parts.every((part) => part.items === items || !part.items.some(isFood))
  );
}

/** The name of a compound ingredient does not matter when its brackets list what it is made of. */
function isExplainedByParts({ items, parts }: ListEntry): boolean {
  const countOf = (test: (item: Item) => boolean): number =>
    parts.filter((part) => part.items.some(test)).length;
  const isMainFood = (item: Item): boolean =>
    isFood(item) &&
    item.concept?.group !== "staple" &&
    !item.concept?.additive &&
    !item.concept?.isGeneric;
  const [foods, mainFoods] = [countOf(isFood), countOf(isMainFood)];
  return items.some((item) => item.isKnown && item.concept?.isRecipe)
    ? foods >= 2 && mainFoods >= 1
    : foods >= MIN_PARTS_OF_UNKNOWN_RECIPE && mainFoods >= 2;
}

/**
 * "Smoked fillets" has no unknown word, and still does not say what it is. Nor does a lone "minced"
 * or "Tyrolean", unless it can describe the main ingredient, as in "tomatoes, diced".
 */
function lacksFood({ items, parts }: ListEntry, position: number): boolean {
  const [first] = items;
  if (!first || parts.length > 0 || items.some(namesIngredient)) {
    return false;
  }
  const isLoneWord = items.length === 1 && first.kind === "word" && first.end - first.start > 1;
  const mayNameFood =
    !first.concept ||
    (position > 1 && first.role === "descriptor" && !NEVER_FOODS.includes(first.concept.id));
  return (isLoneWord && mayNameFood) || items.some((item) => item.concept?.needsSource);
}

function gapIn(
  text: string,
  entry: ListEntry,
  owner: ListEntry | null,
  position: number,
): Gap | null {
  const { items } = entry;
  if (!items.some(isUnknown)) {
    return !owner && lacksFood(entry, position) ? { items, term: wordsOfItems(text, items) } : null;
  }
  if (isRemark(text, entry, owner) || isExplainedByParts(entry)) {
    return null;
  }
  const words = phrasesOf(items)
    .map((phrase) => unexplainedWords(text, phrase))
    .find(({ length }) => length > 0);
  return words ? { items, term: wordsOfItems(text, words) } : null;
}

/** The entries, at any depth, that are not understood. */
export function gapsInList(text: string, entries: ListEntry[]): Gap[] {
  const gaps: Gap[] = [];
  const collect = (list: ListEntry[], owner: ListEntry | null): void =>
    list.forEach((entry, position) => {
      const gap = gapIn(text, entry, owner, position);
      if (gap) {
        gaps.push(gap);
      }
      collect(entry.parts, entry);
    });
  collect(entries, null);
  return gaps;
}
