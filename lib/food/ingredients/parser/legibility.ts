import { languageCode } from "../../../base/index.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { type Entry, flatten, type Section } from "./entries.ts";
import { isFood, type Item } from "./items.ts";

/** The share of its words that must be known before a list counts as read. */
const KNOWN_SHARE = 0.6;
/** The same, where the source says that the text is in a language we do not read. */
const KNOWN_SHARE_IF_DOUBTED = 0.8;
const FOREIGN_SHARE = 0.1;

export interface List {
  entries: Entry[];
  /** It is a real list, in a supported language. */
  isLegible: boolean;
}

/** The first legible list of a label, or else its likeliest one. */
export function chooseList(sections: Section[], statedLanguage: string | null): List {
  const needed = isUnsupported(statedLanguage) ? KNOWN_SHARE_IF_DOUBTED : KNOWN_SHARE;
  const candidates = sections.filter(
    (section, index) => index > 0 || sections.length === 1 || !isTitle(section),
  );
  for (const { sentences, isHeaded } of candidates) {
    const entries = withoutProse(sentences);
    if (isLegible(entries, needed, isHeaded)) {
      return { entries, isLegible: true };
    }
    // One language of several, with no heading between them.
    const alone = sentences.find(
      (sentence) => sentence.length >= 4 && isLegible(sentence, 0.9, false),
    );
    if (alone) {
      return { entries: alone, isLegible: true };
    }
  }
  return { entries: withoutProse(candidates[0]?.sentences ?? []), isLegible: false };
}

function isUnsupported(language: string | null): boolean {
  const code = language ? languageCode(language) : undefined;
  return code !== undefined && !LANGUAGES.some((supported) => supported.code === code);
}

/** What stands before "Ingredients:" is the product's name, unless it is a list itself. */
function isTitle(section: Section): boolean {
  return !section.isHeaded && section.sentences.every((sentence) => sentence.length < 3);
}

/** Drops footnotes, slogans and addresses around a list. */
function withoutProse(sentences: Entry[][]): Entry[] {
  if (sentences.length === 1) {
    return sentences[0] ?? [];
  }
  const lists = sentences.filter((sentence, index) => {
    const { words, known, foreign, entries, foods } = tally(sentence);
    const isMostlyFood = foods * 2 >= entries && known >= words * KNOWN_SHARE;
    const isLongList = entries >= 4 && (index === 0 || foreign > 0 || foods * 3 >= entries);
    return isMostlyFood || isLongList || (index === 0 && foods > 0) || foreign > 1;
  });
  return (lists.length > 0 ? lists : sentences.slice(0, 1)).flat();
}

interface Tally {
  words: number;
  known: number;
  foreign: number;
  entries: number;
  /** Entries that name a food. */
  foods: number;
}

function tally(list: Entry[]): Tally {
  const counts = { words: 0, known: 0, foreign: 0, entries: 0, foods: 0 };
  for (const { items } of withoutGlosses(list)) {
    let previousStart = -1;
    for (const item of items) {
      // Short words and codes look alike in every language.
      if (item.kind === "word" && item.start !== previousStart && item.end - item.start > 2) {
        counts.words++;
        counts.foreign += Number(item.language === OTHER_LANGUAGES);
        counts.known += weightOf(item);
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

/** Every entry, but for a lone remark in brackets after a food, such as its Latin name. */
function withoutGlosses(list: Entry[]): Entry[] {
  return list.flatMap((entry) => {
    const [only, second] = entry.parts;
    const isGloss =
      only && !second && entry.items.some(isFood) && !only.items.some(namesIngredient);
    return isGloss ? [entry] : [entry, ...withoutGlosses(entry.parts)];
  });
}

/** How much of a word is known, from 0 to 1. A compound with a known food in it counts as half. */
function weightOf(item: Item): number {
  if (item.language === OTHER_LANGUAGES) {
    return 0;
  }
  if (item.isKnown) {
    return 1;
  }
  return item.language?.grammar.compounds ? 0.5 : 0;
}

function isLegible(list: Entry[], needed: number, isHeaded: boolean): boolean {
  const { words, known, foreign, entries, foods } = tally(list);
  if (foods === 0 || words === 0 || foreign > words * FOREIGN_SHARE) {
    return false;
  }
  if (known < words * needed || foods * 2 < entries) {
    return false;
  }
  const [first] = list;
  if (isHeaded || !first) {
    return true;
  }
  if (entries === 1) {
    return isPlainFood(first, known === words);
  }
  // "Pizza, frozen" and "ham and cheese sandwich" are names too.
  const foodItems = flatten(list).flatMap((entry) => entry.items.filter(isFood));
  const isShortName = foods <= 2 && list.some(isUnexplainedRecipe);
  return !isShortName && !foodItems.every((item) => item.concept?.isRecipe);
}

function isUnexplainedRecipe(entry: Entry): boolean {
  const isExplained = entry.parts.some((part) => part.items.some(isFood));
  return !isExplained && entry.items.some((item) => item.concept?.isRecipe);
}

/** "Red lentils" is a whole list, but "strawberry yoghurt" and "chocolate cake" are names. */
function isPlainFood(entry: Entry, isWhollyKnown: boolean): boolean {
  const foods = entry.items.filter((item) => isFood(item) && !item.isNegated);
  const named = new Set(
    foods.filter((item) => !item.concept?.isGeneric).map((item) => item.concept),
  );
  const hasLostItsCommas =
    named.size >= 3 && foods.some((item) => item.concept?.group === "staple");
  if (hasLostItsCommas) {
    return true;
  }
  const isOfPlants = new Set([...named].map((concept) => concept?.origin === "plant"));
  if (isUnexplainedRecipe(entry) || isOfPlants.size !== 1) {
    return false;
  }
  return isWhollyKnown || (entry.percent ?? 0) >= 95;
}
