import { languageCode } from "../../../base/index.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { type ListEntry, flattenEntries, type ListSection } from "./entries.ts";
import { isFood, type Item } from "./items.ts";

/** The share of its words that must be known before a list counts as read. */
const MIN_KNOWN_SHARE = 0.6;
/** The same, where the source says that the text is in a language we do not read. */
const MIN_KNOWN_SHARE_IF_UNSUPPORTED = 0.8;
const MAX_FOREIGN_SHARE = 0.1;

export interface ChosenList {
  entries: ListEntry[];
  /** The entries are a real list, in a supported language. */
  isLegible: boolean;
}

/** The first legible list of a label, or else its likeliest one. */
export function chooseList(sections: ListSection[], statedLanguage: string | null): ChosenList {
  const minKnownShare = isUnsupported(statedLanguage)
    ? MIN_KNOWN_SHARE_IF_UNSUPPORTED
    : MIN_KNOWN_SHARE;
  const candidates = sections.filter(
    (section, index) => index > 0 || sections.length === 1 || !isTitle(section),
  );
  for (const { sentences, isHeaded } of candidates) {
    const entries = withoutProse(sentences);
    if (isLegible(entries, minKnownShare, isHeaded)) {
      return { entries, isLegible: true };
    }
    // A label in several languages may have no heading between them, so try each sentence.
    const legibleSentence = sentences.find(
      (sentence) => sentence.length >= 4 && isLegible(sentence, 0.9, false),
    );
    if (legibleSentence) {
      return { entries: legibleSentence, isLegible: true };
    }
  }
  return { entries: withoutProse(candidates[0]?.sentences ?? []), isLegible: false };
}

function isUnsupported(language: string | null): boolean {
  const code = language ? languageCode(language) : undefined;
  return code !== undefined && !LANGUAGES.some((supported) => supported.code === code);
}

/** What stands before "Ingredients:" is the product's name, unless it is a list itself. */
function isTitle(section: ListSection): boolean {
  return !section.isHeaded && section.sentences.every((sentence) => sentence.length < 3);
}

/** Drops footnotes, slogans and addresses around a list. */
function withoutProse(sentences: ListEntry[][]): ListEntry[] {
  if (sentences.length === 1) {
    return sentences[0] ?? [];
  }
  const lists = sentences.filter((sentence, index) => {
    const { words, known, foreign, entries, foods } = countWords(sentence);
    const isMostlyFood = foods * 2 >= entries && known >= words * MIN_KNOWN_SHARE;
    const isLongList = entries >= 4 && (index === 0 || foreign > 0 || foods * 3 >= entries);
    return isMostlyFood || isLongList || (index === 0 && foods > 0) || foreign > 1;
  });
  return (lists.length > 0 ? lists : sentences.slice(0, 1)).flat();
}

interface WordCounts {
  words: number;
  known: number;
  foreign: number;
  entries: number;
  /** Entries that name a food. */
  foods: number;
}

function countWords(list: ListEntry[]): WordCounts {
  const counts = { words: 0, known: 0, foreign: 0, entries: 0, foods: 0 };
  for (const { items } of withoutRemarks(list)) {
    let previousStart = -1;
    for (const item of items) {
      // Short words and codes look alike in every language.
      if (item.kind === "word" && item.start !== previousStart && item.end - item.start > 2) {
        counts.words++;
        counts.foreign += Number(item.language === OTHER_LANGUAGES);
        counts.known += knownShareOf(item);
      }
      previousStart = item.start;
    }
    counts.entries++;
    counts.foods += Number(items.some(namesIngredient));
  }
  return counts;
}

function namesIngredient(item: Item): boolean {
  return isFood(item) || item.role === "additiveClass";
}

/** Every entry, except a lone remark in brackets after a food, such as its Latin name. */
function withoutRemarks(list: ListEntry[]): ListEntry[] {
  return list.flatMap((entry) => {
    const [only, second] = entry.parts;
    const isRemark =
      only && !second && entry.items.some(isFood) && !only.items.some(namesIngredient);
    return isRemark ? [entry] : [entry, ...withoutRemarks(entry.parts)];
  });
}

/** How much of a word is known, from 0 to 1. A compound with a known food in it counts as half. */
function knownShareOf(item: Item): number {
  if (item.language === OTHER_LANGUAGES) {
    return 0;
  }
  if (item.isKnown) {
    return 1;
  }
  return item.language?.grammar.compounds ? 0.5 : 0;
}

function isLegible(list: ListEntry[], minKnownShare: number, isHeaded: boolean): boolean {
  const { words, known, foreign, entries, foods } = countWords(list);
  if (foods === 0 || words === 0 || foreign > words * MAX_FOREIGN_SHARE) {
    return false;
  }
  if (known < words * minKnownShare || foods * 2 < entries) {
    return false;
  }
  const [first] = list;
  if (isHeaded || !first) {
    return true;
  }
  if (entries === 1) {
    return isSingleIngredientList(first, known === words);
  }
  // "Pizza, frozen" and "ham and cheese sandwich" are names too.
  const foodItems = flattenEntries(list).flatMap((entry) => entry.items.filter(isFood));
  const isShortName = foods <= 2 && list.some(isRecipeWithoutParts);
  return !isShortName && !foodItems.every((item) => item.concept?.isRecipe);
}

function isRecipeWithoutParts(entry: ListEntry): boolean {
  const hasParts = entry.parts.some((part) => part.items.some(isFood));
  return !hasParts && entry.items.some((item) => item.concept?.isRecipe);
}

/** "Red lentils" is a whole list, but "strawberry yoghurt" and "chocolate cake" are names. */
function isSingleIngredientList(entry: ListEntry, areAllWordsKnown: boolean): boolean {
  const foods = entry.items.filter((item) => isFood(item) && !item.isNegated);
  const named = new Set(
    foods.filter((item) => !item.concept?.isGeneric).map((item) => item.concept),
  );
  const hasLostItsCommas =
    named.size >= 3 && foods.some((item) => item.concept?.group === "staple");
  if (hasLostItsCommas) {
    return true;
  }
  const plantOrNot = new Set([...named].map((concept) => concept?.origin === "plant"));
  if (isRecipeWithoutParts(entry) || plantOrNot.size !== 1) {
    return false;
  }
  return areAllWordsKnown || (entry.percent ?? 0) >= 95;
}
