import { wordsOf } from "../../../base/index.ts";
import { LANGUAGES } from "../../languages/index.ts";
import type { Language } from "../../languages/language.ts";
import { conceptWithId } from "../lexicon/concepts.ts";
import { type AddedTerm, addedTermsFor, type Lexicon, MAX_TERM_WORDS } from "../lexicon/lexicon.ts";
import { isFood, type Item } from "./items.ts";

/** What the added terms of a lexicon have to do with one text. */
export interface AddedTermUse {
  addedTerms: AddedTerm[];
  /** The words that the built-in lexicon lacks, and the entries in which it finds no food. */
  unknownWords: string[];
}

interface Reading {
  text: string;
  languages: ReadonlySet<Language>;
  lexicon: Lexicon;
}

/** The words of these items, without case or accents. */
export function wordsOfItems(text: string, items: readonly Item[]): string {
  const written = text.slice(items[0]?.start ?? 0, items.at(-1)?.end ?? 0);
  return wordsOf(written.replaceAll("_", "")).join(" ");
}

/** The stretches of words between punctuation marks, as pairs of indexes. */
function runsOfWords(items: Item[]): [from: number, until: number][] {
  const runs: [number, number][] = [];
  items.forEach((item, index) => {
    const run = runs.at(-1);
    if (item.kind === "word" && run?.[1] === index) {
      run[1]++;
    } else if (item.kind === "word") {
      runs.push([index, index + 1]);
    }
  });
  return runs;
}

function namesNoFood(run: Item[]): boolean {
  return run.length <= MAX_TERM_WORDS && !run.some(isFood);
}

function termFor(span: Item[], { text, languages, lexicon }: Reading): AddedTerm | undefined {
  return addedTermsFor(wordsOfItems(text, span), lexicon).find(
    ({ language }) => language === null || languages.values().some(({ code }) => code === language),
  );
}

/** The longest term from `from` on. It must fill a gap: an unknown word, or a run with no food. */
function longestTermAt(run: Item[], from: number, reading: Reading): [AddedTerm, number] | null {
  for (let until = Math.min(run.length, from + MAX_TERM_WORDS); until > from; until--) {
    const span = run.slice(from, until);
    const isGap =
      span.some((item) => !item.isKnown) || (span.length === run.length && namesNoFood(run));
    const term = isGap ? termFor(span, reading) : undefined;
    if (term) {
      return [term, until];
    }
  }
  return null;
}

/** The span's items with the term's meaning added. What was found in them before stays. */
function withTerm(span: Item[], term: AddedTerm, isNegated: boolean): Item[] {
  const [first, last] = [span[0], span.at(-1)];
  if (!first || !last) {
    return span;
  }
  const added = term.concepts.flatMap((id): Item | [] => {
    const concept = conceptWithId(id);
    if (!concept) {
      return [];
    }
    const language = LANGUAGES.find(({ code }) => code === term.language) ?? null;
    const allergens = [...concept.allergens, ...concept.usualAllergens];
    const meaning = { concept, role: concept.role, language, allergens, isNegated };
    return { ...first, ...meaning, end: last.end, isKnown: true };
  });
  return added.length > 0 ? [...span.map((item) => ({ ...item, isKnown: true })), ...added] : span;
}

function readRun(run: Item[], reading: Reading, used: Set<AddedTerm>): Item[] {
  const read: Item[] = [];
  for (let from = 0; from < run.length;) {
    const [term, until] = longestTermAt(run, from, reading) ?? [null, from + 1];
    const span = run.slice(from, until);
    const before = run[from - 1]?.role;
    const isNegated = before === "without" || before === "freeFrom" || run[until]?.role === "free";
    read.push(...(term ? withTerm(span, term, isNegated && span[0]?.zone !== "precaution") : span));
    if (term) {
      used.add(term);
    }
    from = until;
  }
  return read;
}

/**
 * Gives the words that the built-in lexicon lacks their added meanings. This comes after every
 * other step of reading, so that it cannot undo what those have found.
 */
export function applyAddedTerms(items: Item[], reading: Reading): AddedTermUse & { items: Item[] } {
  const { text, lexicon } = reading;
  const unknownWords = new Set<string>();
  const used = new Set<AddedTerm>();
  const replacements = new Map<number, [until: number, items: Item[]]>();
  for (const [from, until] of runsOfWords(items)) {
    const run = items.slice(from, until);
    const gaps = run.filter((item) => !item.isKnown).map((item) => [item]);
    if (namesNoFood(run) && run[0]?.zone === "list") {
      gaps.push(run);
    }
    gaps.forEach((gap) => unknownWords.add(wordsOfItems(text, gap)));
    if (gaps.length > 0 && lexicon.termsByStem.size > 0) {
      replacements.set(from, [until, readRun(run, reading, used)]);
    }
  }
  let skipUntil = 0;
  const replace = (item: Item, index: number): Item[] => {
    const [until, read] = replacements.get(index) ?? [skipUntil, index < skipUntil ? [] : [item]];
    skipUntil = until;
    return read;
  };
  return {
    items: used.size > 0 ? items.flatMap(replace) : items,
    addedTerms: [...used],
    unknownWords: [...unknownWords],
  };
}
