import type { Language } from "../../languages/language.ts";
import type { IngredientText } from "../types.ts";
import { flattenEntries, type ListEntry, type ListSection } from "./entries.ts";
import { isFood } from "./items.ts";
import { countWords, isLegible, namesIngredient } from "./legibility.ts";
import { type Gap, gapsInList } from "./understanding.ts";

export interface ChosenList {
  entries: ListEntry[];
  /** The entries are a real list, in a supported language. */
  isLegible: boolean;
  /** What is not understood. */
  gaps: Gap[];
}

/** An ingredient has few words besides its food. A slogan usually has more. */
const MAX_DESCRIBING_WORDS = 2;
const MIN_LONG_LIST_ENTRIES = 4;
/** A translation has at least this share of the entries of its original. */
const MIN_TRANSLATION_SHARE = 0.75;
const FOOTNOTE_MARK = /[*¹²³†°∆][\s_]*$/;

/** Whether a list has enough entries to be a translation of the original. */
export function isAsLongAs(list: ChosenList, original: ChosenList): boolean {
  const sizeOf = ({ entries }: ChosenList): number => flattenEntries(entries).length;
  return sizeOf(list) >= sizeOf(original) * MIN_TRANSLATION_SHARE;
}

/**
 * The list of a label. Its sections in one language are parts of one list, as those of a sauce and
 * its noodles are. Sections in other languages are translations, and the best understood is taken.
 */
export function chooseList(
  { text, language }: IngredientText,
  sections: ListSection[],
): ChosenList {
  const candidates = sections.filter(
    (section, index) => index > 0 || sections.length === 1 || !isTitle(section),
  );
  const groups =
    candidates.length > 1 ? [...Map.groupBy(candidates, mainLanguageOf).values()] : [candidates];
  const lists = groups.map((parts) => {
    const entries = parts.flatMap(({ sentences }) => withoutProse(text, sentences));
    const isHeaded = parts.some((part) => part.isHeaded);
    return {
      entries,
      isLegible: isLegible(entries, language, isHeaded),
      gaps: gapsInList(text, entries),
    };
  });
  const legible = lists.filter((list) => list.isLegible);
  const understood = legible.find(
    (list) => list.gaps.length === 0 && legible.every((other) => isAsLongAs(list, other)),
  );
  const unclear = legible.find(({ gaps }) => gaps.length > 0);
  return (
    understood ?? unclear ?? legible[0] ?? lists[0] ?? { entries: [], isLegible: false, gaps: [] }
  );
}

/** What stands before "Ingredients:" is the product's name, unless it is a list itself. */
function isTitle(section: ListSection): boolean {
  return !section.isHeaded && section.sentences.every((sentence) => sentence.length < 3);
}

function mainLanguageOf({ sentences }: ListSection): Language | null {
  const items = flattenEntries(sentences.flat()).flatMap((entry) => entry.items);
  const byLanguage = Map.groupBy(
    items.filter(({ language }) => language),
    ({ language }) => language,
  );
  return [...byLanguage].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? null;
}

function isFootnote(text: string, [first]: ListEntry[]): boolean {
  const start = first?.items[0]?.start ?? 0;
  return FOOTNOTE_MARK.test(text.slice(Math.max(0, start - 3), start));
}

/** Only known words count against it, so that an unknown one can never turn an entry into prose. */
function isPlainIngredient({ items }: ListEntry): boolean {
  const otherWords = items.filter(
    (item) => item.kind === "word" && item.isKnown && item.role !== "link" && !isFood(item),
  );
  return items.some(namesIngredient) && otherWords.length <= MAX_DESCRIBING_WORDS;
}

/** A full stop is often a misread comma, so a sentence that could be part of the list is one. */
function continuesList(text: string, sentence: ListEntry[]): boolean {
  const { words, known, entries, foods } = countWords(sentence);
  const isLongList = entries >= MIN_LONG_LIST_ENTRIES && foods * 3 >= entries;
  if (isFootnote(text, sentence)) {
    return isLongList;
  }
  const areAllUnknown = known === 0 && words > 0;
  const isKnownFood = foods > 0 && known === words;
  return (
    isLongList || areAllUnknown || isKnownFood || flattenEntries(sentence).some(isPlainIngredient)
  );
}

/** A sentence in a language that is not read, which the label is taken to repeat in one that is. */
function isForeign(sentence: ListEntry[]): boolean {
  return countWords(sentence).foreign > 1;
}

/** Drops footnotes, slogans, addresses and unreadable translations around a list. */
function withoutProse(text: string, sentences: ListEntry[][]): ListEntry[] {
  if (sentences.length === 1) {
    return sentences[0] ?? [];
  }
  const isTranslated = sentences.some(
    (sentence) => !isForeign(sentence) && countWords(sentence).foods >= MIN_LONG_LIST_ENTRIES,
  );
  const lists = sentences.filter((sentence, index) => {
    if (isForeign(sentence)) {
      return !isTranslated;
    }
    const opensList = sentence.length > 1 || sentence.some((entry) => entry.items.some(isFood));
    return (index === 0 && opensList) || continuesList(text, sentence);
  });
  return (lists.length > 0 ? lists : sentences.slice(0, 1)).flat();
}
