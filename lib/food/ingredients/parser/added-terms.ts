import { wordsOf } from "../../../base/index.ts";
import { LANGUAGES } from "../../languages/index.ts";
import type { Language } from "../../languages/language.ts";
import { conceptWithId } from "../lexicon/concepts.ts";
import { type AddedTerm, addedTermsFor, type Lexicon, MAX_TERM_WORDS } from "../lexicon/lexicon.ts";
import { isFood, isForeignWord, isUnknown, type Item } from "./items.ts";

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

/** The items of one written word. A compound has several. */
type Word = Item[];

/** An added term, and the items that spell it. */
interface Match {
  term: AddedTerm;
  items: Item[];
  isNegated: boolean;
}

/** The words of these items, without case or accents. */
export function wordsOfItems(text: string, items: readonly Item[]): string {
  const written = text.slice(items[0]?.start ?? 0, items.at(-1)?.end ?? 0);
  return wordsOf(written.replaceAll("_", "")).join(" ");
}

/** The stretches of words between punctuation marks. */
function runsOf(items: Item[]): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, index) => {
    if (item.kind === "word" && items[index - 1]?.kind === "word") {
      runs.at(-1)?.push(item);
    } else if (item.kind === "word") {
      runs.push([item]);
    }
  });
  return runs;
}

/** "Smoked fillets" has only known words, and still does not say what it is. */
function namesNoIngredient(run: Item[]): boolean {
  return (
    run.length <= MAX_TERM_WORDS &&
    run.every((item) => item.zone === "list" && !isFood(item) && item.role !== "additiveClass")
  );
}

function unknownWordsIn(text: string, run: Item[]): string[] {
  const unknown = run.filter(isUnknown);
  if (unknown.length > 0) {
    return unknown.flatMap((item) => wordsOfItems(text, [item]).split(" "));
  }
  return namesNoIngredient(run) ? [wordsOfItems(text, run)] : [];
}

/** "Without quahogs" and "quahog free". In a warning, a denial denies nothing. */
function isDenied(words: Word[], from: number, until: number): boolean {
  const before = words[from - 1]?.at(-1)?.role;
  const after = words[until]?.[0]?.role;
  const hasDenial = before === "without" || before === "freeFrom" || after === "free";
  return hasDenial && words[from]?.[0]?.zone !== "precaution";
}

/**
 * Every term that covers an unknown word, or else the whole run. A longer term does not hide a
 * shorter one, so one more term never takes away what another has found.
 */
function matchesIn(run: Item[], { text, languages, lexicon }: Reading): Match[] {
  const words = [...Map.groupBy(run, ({ start }) => start).values()];
  const codes = [...languages].map(({ code }) => code);
  const matches: Match[] = [];
  for (let from = 0; from < words.length; from++) {
    for (let until = from + 1; until <= Math.min(words.length, from + MAX_TERM_WORDS); until++) {
      const items = words.slice(from, until).flat();
      if (items.some(isUnknown) || (items.length === run.length && namesNoIngredient(run))) {
        const terms = addedTermsFor(wordsOfItems(text, items), codes, lexicon);
        const isNegated = isDenied(words, from, until);
        matches.push(...terms.map((term) => ({ term, items, isNegated })));
      }
    }
  }
  return matches;
}

/** An item for each of the term's concepts. Like a compound's parts, they share one span. */
function meaningOf({ term, items, isNegated }: Match): Item[] {
  const [first] = items;
  const language = LANGUAGES.find(({ code }) => code === term.language) ?? null;
  return term.concepts.flatMap((id): Item | [] => {
    const concept = conceptWithId(id);
    if (!first || !concept) {
      return [];
    }
    return {
      ...first,
      end: items.at(-1)?.end ?? first.end,
      concept,
      role: concept.role,
      language,
      isKnown: true,
      isNegated,
      allergens: [...concept.allergens, ...concept.usualAllergens],
    };
  });
}

/** Marks the matched words as known, and puts each term's meaning after its last word. */
function withMatches(items: Item[], matches: Match[]): Item[] {
  // A term with a concept that this version lacks still warns, but explains nothing.
  const explaining = matches.filter(({ term }) => term.concepts.every(conceptWithId));
  const explained = new Set(explaining.flatMap((match) => match.items));
  const byLastItem = Map.groupBy(matches, (match) => match.items.at(-1));
  return items.flatMap((item) => [
    explained.has(item)
      ? { ...item, isKnown: true, concept: isForeignWord(item) ? null : item.concept }
      : item,
    ...(byLastItem.get(item) ?? []).flatMap(meaningOf),
  ]);
}

/**
 * Gives the words that the built-in lexicon lacks their added meanings. This comes after every
 * other step of reading, so that it cannot undo what those have found.
 */
export function applyAddedTerms(items: Item[], reading: Reading): AddedTermUse & { items: Item[] } {
  const { text, lexicon } = reading;
  const hasTerms = lexicon.taught.size + lexicon.imported.size > 0;
  const unknownWords = new Set<string>();
  const matches: Match[] = [];
  for (const run of runsOf(items)) {
    const unknown = unknownWordsIn(text, run);
    unknown.forEach((word) => unknownWords.add(word));
    if (hasTerms && unknown.length > 0) {
      matchesIn(run, reading).forEach((match) => matches.push(match));
    }
  }
  return {
    items: matches.length > 0 ? withMatches(items, matches) : items,
    addedTerms: [...new Set(matches.map(({ term }) => term))],
    unknownWords: [...unknownWords],
  };
}
