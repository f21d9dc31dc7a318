import type { Allergen } from "../../allergens.ts";
import type { Language } from "../../languages/language.ts";
import { patternInAnyLanguage, wordsInAnyLanguage } from "../../languages/words.ts";
import { additiveConcept, additiveName, canonicalCode } from "../additives.ts";
import type { Concept } from "../lexicon/concepts.ts";
import type { Role } from "../lexicon/traits.ts";
import type { PhraseNode, Sense } from "./dictionary.ts";
import { resolveLineBreaks } from "./line-breaks.ts";
import { chooseSense, readInLanguages, isSymbol, isTrusted } from "./senses.ts";
import { languagesOfText } from "./text-languages.ts";
import { type Token, tokenise, type TokenKind } from "./tokens.ts";

/** What a part of a label is for. Only the `list` holds ingredients. */
export type Zone = "list" | "contains" | "precaution" | "note" | "serving";

/** A term of the lexicon, an unknown word or punctuation. A compound's parts share one span. */
export interface Item {
  kind: TokenKind;
  start: number;
  end: number;
  concept: Concept | null;
  role: Role | null;
  language: Language | null;
  isKnown: boolean;
  /** The word means something else in another language, as "bar" and "sole" do. */
  isFalseFriend: boolean;
  /** The item is a phrase whose last word is "milk", which in a warning may be two allergens. */
  endsInMilk: boolean;
  zone: Zone;
  isNegated: boolean;
  /** The item's allergens, once its neighbours are taken into account. */
  allergens: readonly Allergen[];
}

const NO_ALLERGENS: readonly Allergen[] = [];
/** No language borrows these from another. */
const SMALL_WORD_ROLES: Role[] = ["link", "with", "and", "or", "not", "without"];

const MILK_AT_PHRASE_END = new Set(wordsInAnyLanguage(({ grammar }) => grammar.milkAtPhraseEnd));
const AND = patternInAnyLanguage(({ grammar }) => grammar.betweenAdditiveNumbers);
const AFTER_ADDITIVE_NUMBER = new RegExp(String.raw`^\s*(?:[,;.()\]&]|$|${AND})`);

/** The items of a text, and the languages that it seems to be written in. */
export function itemsOf(text: string): { items: Item[]; languages: Set<Language> } {
  const written = resolveLineBreaks(text, tokenise(text));
  const languages = languagesOfText(written);
  const tokens = written.map((token) => readInLanguages(token, languages));
  const items: Item[] = [];
  let coveredUntil = 0;
  tokens.forEach((token, index) => {
    if (index < coveredUntil - 1) {
      return;
    }
    const phrase = phraseAt(tokens, index, languages);
    // "Hazelnut milk chocolate": a phrase must not swallow the start of one with an allergen.
    const isInside = index < coveredUntil;
    if (phrase && (!isInside || mayOverlapPhrase(phrase.sense.concept))) {
      const last = tokens[phrase.last] ?? token;
      const item = itemOf(token, phrase.sense, true);
      item.kind = "word";
      item.end = last.end;
      item.endsInMilk = MILK_AT_PHRASE_END.has(last.word?.folded ?? "");
      items.push(item);
      coveredUntil = phrase.last + 1;
    } else if (!isInside) {
      addToken(items, text, token, languages);
    }
  });
  return { items, languages };
}

function mayOverlapPhrase(concept: Concept): boolean {
  return concept.isRecipe && concept.allergens.length > 0;
}

function itemOf(
  token: Token,
  sense: (Pick<Sense, "concept"> & Partial<Sense>) | null,
  isKnown: boolean,
): Item {
  return {
    kind: token.kind,
    start: token.start,
    end: token.end,
    concept: sense?.concept ?? null,
    role: sense?.concept.role ?? null,
    language: sense?.language ?? null,
    isKnown: isKnown && sense?.concept.id !== "unclear",
    isFalseFriend: sense?.needsOwnLanguage ?? false,
    endsInMilk: false,
    zone: "list",
    isNegated: false,
    allergens: sense?.concept.allergens ?? NO_ALLERGENS,
  };
}

function addToken(items: Item[], text: string, token: Token, languages: Set<Language>): void {
  const { word } = token;
  if (token.kind === "code" || token.kind === "number") {
    const concept = additiveAt(items, text, token);
    const item = itemOf(token, concept && { concept }, true);
    item.kind = concept ? "code" : "number";
    items.push(item);
    return;
  }
  if (!word || word.parts.length === 0) {
    items.push(itemOf(token, null, !word || isSymbol(word)));
    return;
  }
  word.parts.forEach((senses, index) => {
    // In an unknown word, another language's word is a coincidence: "gathering" has no "Hering".
    const sense = chooseSense(
      word.isKnown ? senses : senses.filter(({ language }) => languages.has(language)),
      languages,
    );
    const isLast = index === word.parts.length - 1;
    if (!word.isKnown && word.endsInFood && isLast && sense?.language.grammar.compounds) {
      // The unknown start of "Bergbauernkäse" stands to its end as an adjective to a noun.
      items.push(itemOf(token, null, false), itemOf(token, sense, languages.has(sense.language)));
    } else {
      items.push(itemOf(token, sense, word.isKnown && isTrusted(word, sense, languages)));
    }
  });
}

/**
 * The additive that a code stands for, or a bare number after a class, as in "colour (150d)".
 * "Vitamin E 300" is no additive.
 */
function additiveAt(items: Item[], text: string, token: Token): Concept | null {
  const written = text.slice(token.start, token.end);
  if (token.kind === "code") {
    const isVitamin = items.at(-1)?.concept?.id === "vitamin";
    const code = isVitamin ? null : canonicalCode(written);
    return code ? additiveConcept(code) : null;
  }
  const previous = items.slice(-3).findLast((item) => item.kind === "word" || item.kind === "code");
  const followsClass = previous?.role === "additiveClass" || previous?.kind === "code";
  if (!followsClass || !AFTER_ADDITIVE_NUMBER.test(text.slice(token.end, token.end + 5))) {
    return null;
  }
  const code = canonicalCode(`E${written}`);
  return code && additiveName(code) ? additiveConcept(code) : null;
}

function mayBeBorrowed({ needsOwnLanguage, concept }: Sense): boolean {
  return !needsOwnLanguage && !SMALL_WORD_ROLES.includes(concept.role);
}

interface Phrase {
  sense: Sense;
  last: number;
}

function phraseAt(tokens: Token[], first: number, languages: Set<Language>): Phrase | null {
  const word = tokens[first]?.word;
  if (!word?.startsPhrase || !tokens[first + 1]?.word) {
    return null;
  }
  let longest: Phrase | null = null;
  for (const { phrases } of word.lemmas) {
    const found = phrases && longestPhraseFrom(tokens, first, phrases, languages);
    if (found && (!longest || found.last > longest.last)) {
      longest = found;
    }
  }
  return longest;
}

function longestPhraseFrom(
  tokens: Token[],
  last: number,
  node: PhraseNode,
  languages: Set<Language>,
): Phrase | null {
  const { sense } = node;
  const counts = sense && (languages.has(sense.language) || mayBeBorrowed(sense));
  let longest = counts ? { sense, last } : null;
  for (const lemma of tokens[last + 1]?.word?.lemmas ?? []) {
    const child = node.next.get(lemma);
    const found = child && longestPhraseFrom(tokens, last + 1, child, languages);
    if (found && (!longest || found.last > longest.last)) {
      longest = found;
    }
  }
  return longest;
}

export function isFood(item: Item | undefined): boolean {
  return item?.role === "food";
}

export function isPlantOriginClaim(item: Item): boolean {
  return item.concept?.id === "vegetable" || item.concept?.id === "vegan";
}

/** A common word of a language that is not read. */
export function isForeignWord({ concept }: Item): boolean {
  return concept?.id === "foreign-word";
}

export function isUnknown(item: Item): boolean {
  return !item.isKnown || isForeignWord(item);
}
