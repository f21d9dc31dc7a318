import { languageCode } from "../../../base/index.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { type ListEntry, flattenEntries } from "./entries.ts";
import { isFood, type Item } from "./items.ts";

/** The share of its words that must be known before a text counts as a list that was read. */
const MIN_KNOWN_SHARE = 0.5;
/** The same, where the source says that the text is in a language we do not read. */
const MIN_KNOWN_SHARE_IF_UNSUPPORTED = 0.8;
const MAX_FOREIGN_SHARE = 0.1;

export interface WordCounts {
  words: number;
  known: number;
  foreign: number;
  /** Entries that name a food or have an unknown word. */
  entries: number;
  /** Entries that name a food. */
  foods: number;
}

export function countWords(list: ListEntry[]): WordCounts {
  const counts = { words: 0, known: 0, foreign: 0, entries: 0, foods: 0 };
  list.forEach((entry) => addEntry(counts, entry));
  return counts;
}

function addEntry(counts: WordCounts, { items, parts }: ListEntry): void {
  const unknownBefore = counts.words - counts.known;
  items.forEach(({ kind, start, end, isKnown, language }, index) => {
    // Short words and codes look alike in every language. A compound counts by its last part.
    if (kind === "word" && end - start > 2 && items[index + 1]?.start !== start) {
      counts.words++;
      counts.foreign += Number(language === OTHER_LANGUAGES);
      counts.known += Number(isKnown && language !== OTHER_LANGUAGES);
    }
  });
  const namesFood = items.some(namesIngredient);
  counts.entries += Number(namesFood || counts.words - counts.known > unknownBefore);
  counts.foods += Number(namesFood);

  // A food's Latin name or origin, in brackets after it, is no entry.
  const areRemarks =
    namesFood && parts.length <= 2 && !parts.some((part) => part.items.some(namesIngredient));
  if (!areRemarks) {
    parts.forEach((part) => addEntry(counts, part));
  }
}

export function namesIngredient(item: Item): boolean {
  return isFood(item) || item.role === "additiveClass";
}

function isUnsupported(language: string | null): boolean {
  const code = language ? languageCode(language) : undefined;
  return code !== undefined && !LANGUAGES.some((supported) => supported.code === code);
}

/** Whether the entries are a real list in a supported language, and not a name or other prose. */
export function isLegible(
  list: ListEntry[],
  statedLanguage: string | null,
  isHeaded: boolean,
): boolean {
  const { words, known, foreign, entries, foods } = countWords(list);
  const minKnownShare = isUnsupported(statedLanguage)
    ? MIN_KNOWN_SHARE_IF_UNSUPPORTED
    : MIN_KNOWN_SHARE;
  if (foods === 0 || words === 0 || foreign > words * MAX_FOREIGN_SHARE) {
    return false;
  }
  if (known < words * minKnownShare || foods * 2 < entries) {
    return false;
  }
  const first = list.find((entry) => entry.items.some(isFood));
  if (isHeaded || !first) {
    return true;
  }
  if (entries === 1) {
    return isSingleIngredientList(first, known === words);
  }
  // "Pizza, frozen" and "ham and cheese sandwich" are names too.
  const isPlainFood = (item: Item): boolean => isFood(item) && !item.concept?.isRecipe;
  const isShortName = foods <= 2 && list.some(isRecipeWithoutParts);
  return !isShortName && flattenEntries(list).some(({ items }) => items.some(isPlainFood));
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
