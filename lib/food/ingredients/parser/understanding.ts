import { foldText } from "../../../base/index.ts";
import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { wordsOfItems } from "./added-terms.ts";
import type { ListEntry } from "./entries.ts";
import { isFood, type Item } from "./items.ts";

/** A part of a text whose food the lexicon cannot tell. */
export interface Gap {
  /** The whole entry. */
  items: Item[];
  /** The words that someone would have to teach, without case or accents. */
  term: string;
}

/** A variety or a place has a short name. More unknown words than this are something else. */
const MAX_UNKNOWN_MODIFIERS = 2;
const MIN_FOOD_NAME_LENGTH = 4;

function isUnknown(item: Item): boolean {
  return !item.isKnown || item.concept?.id === "foreign-word";
}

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

/** Whether an unknown word only describes the food, by its form or by where it stands. */
function isModifier(text: string, phrase: Item[], index: number): boolean {
  const word = phrase[index];
  const before = phrase.findLastIndex((item, at) => at < index && isSpecificFood(item));
  const after = phrase.findIndex((item, at) => at > index && isSpecificFood(item));
  const grammar = (phrase[before] ?? phrase[after])?.language?.grammar;
  if (!word || !grammar || word.language === OTHER_LANGUAGES) {
    return false;
  }
  if (grammar.adjectives?.test(foldText(text.slice(word.start, word.end)))) {
    return true;
  }
  const hasLink = (from: number, until: number): boolean =>
    phrase.slice(from, until).some(({ role }) => role === "link");
  if (before >= 0 && hasLink(before, index)) {
    // "Sel de Guérande" names a place, but "ryż z małżami" another food.
    return isProperName(text, word);
  }
  return grammar.isNounLast ? after >= 0 && !hasLink(index, after) : before >= 0;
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
  const unknown = phrase.filter(isUnknown);
  const areModifiers =
    unknown.length <= MAX_UNKNOWN_MODIFIERS &&
    unknown.every((word) => isModifier(text, phrase, phrase.indexOf(word)));
  return areModifiers ? [] : unknown;
}

/** A place or a Latin name, alone in brackets after a food: "hake (Merluccius merluccius)". */
function isRemark(text: string, entry: ListEntry, owner: ListEntry | null): boolean {
  const [first] = entry.items;
  return (
    owner?.parts.length === 1 &&
    owner.items.some(isSpecificFood) &&
    first !== undefined &&
    isProperName(text, first) &&
    !entry.items.some(isFood)
  );
}

/** "Smoked fillets" has only known words, and still does not say what it is. */
function isFormWithoutFood({ items, parts }: ListEntry, owner: ListEntry | null): boolean {
  return (
    !owner &&
    parts.length === 0 &&
    items.some((item) => item.concept?.needsSource) &&
    !items.some((item) => isFood(item) || item.role === "additiveClass")
  );
}

function gapIn(text: string, entry: ListEntry, owner: ListEntry | null): Gap | [] {
  const { items } = entry;
  if (!items.some(isUnknown)) {
    return isFormWithoutFood(entry, owner) ? { items, term: wordsOfItems(text, items) } : [];
  }
  if (isRemark(text, entry, owner)) {
    return [];
  }
  const words = phrasesOf(items)
    .map((phrase) => unexplainedWords(text, phrase))
    .find(({ length }) => length > 0);
  return words ? { items, term: wordsOfItems(text, words) } : [];
}

/** The entries, at any depth, that are not understood. */
export function gapsInList(
  text: string,
  entries: ListEntry[],
  owner: ListEntry | null = null,
): Gap[] {
  return entries.flatMap((entry) =>
    [gapIn(text, entry, owner), gapsInList(text, entry.parts, entry)].flat(),
  );
}

function standsBetweenFoods(item: Item | undefined): boolean {
  return (
    item?.kind !== "word" || (item.role !== null && item.role !== "descriptor" && !isFood(item))
  );
}

/** An unknown word where a warning lists its foods, as in "may contain milk and quahogs". */
export function gapsInWarnings(text: string, items: Item[]): Gap[] {
  return items.flatMap((item, index) => {
    const isInWarning = item.zone === "precaution" || item.zone === "contains";
    const isGap =
      isInWarning &&
      !item.isKnown &&
      item.concept === null &&
      item.end - item.start >= MIN_FOOD_NAME_LENGTH &&
      items[index - 1]?.zone === item.zone &&
      standsBetweenFoods(items[index - 1]) &&
      (items[index + 1]?.kind !== "word" || ["and", "or"].includes(items[index + 1]?.role ?? ""));
    return isGap ? { items: [item], term: wordsOfItems(text, [item]) } : [];
  });
}
