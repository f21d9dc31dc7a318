import {
  enumInWords,
  InputError,
  listInWords,
  parseLanguage,
  quote,
  requireCount,
  requireText,
} from "../../../lib/base/index.ts";
import {
  type AddedTerm,
  addedTermsFor,
  type Allergen,
  allergensOfConcepts,
  findMeaning,
  formsOf,
  LANGUAGES,
  type Lexicon,
  MAX_TERM_LENGTH,
  whyNotTeachable,
  withTaughtTerms,
} from "../../../lib/food/index.ts";
import { keyOf } from "./taught-word-rows.ts";

export interface WordInput {
  text: string;
  language?: string | null;
  meanings: readonly string[];
}

/** A word that is taught, changed or undone. */
export interface WordChange {
  before: AddedTerm | null;
  after: AddedTerm | null;
}

const MAX_MEANINGS = 12;
/** Every process holds them all in memory. */
const MAX_TAUGHT_WORDS = 20_000;
const LANGUAGE_CODES = LANGUAGES.map(({ code }) => code);

function readLanguage(given: string | null | undefined): string | null {
  const field = ["input", "language"];
  const language = parseLanguage(given, field);
  if (language !== null && !LANGUAGE_CODES.includes(language)) {
    const message = `Lists are read in ${listInWords(LANGUAGE_CODES)}, not in ${language}. Leave the language out to teach a word for all of them.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return language;
}

function readMeanings(given: readonly string[]): AddedTerm["concepts"] {
  const field = ["input", "meanings"];
  const ids = requireCount(given, [1, MAX_MEANINGS], field).map((name) => {
    const meaning = findMeaning(name);
    if (!meaning) {
      const message = `${quote(name)} is not a meaning. Name a built-in food, such as mollusc or other-vegetable.`;
      throw new InputError("INVALID_INPUT", message, field);
    }
    return meaning.id;
  });
  return [...new Set(ids)];
}

export function readWord(input: WordInput): AddedTerm {
  const field = ["input", "text"];
  const text = requireText(input.text.replace(/\s+/g, " "), MAX_TERM_LENGTH, field);
  const language = readLanguage(input.language);
  const problem = whyNotTeachable(text, language);
  if (problem) {
    throw new InputError("INVALID_INPUT", problem, field);
  }
  return { text, language, concepts: readMeanings(input.meanings) };
}

export function requireRoom(taughtCount: number): void {
  if (taughtCount >= MAX_TAUGHT_WORDS) {
    const limit = MAX_TAUGHT_WORDS.toLocaleString("en");
    throw new InputError("INVALID_INPUT", `There may be ${limit} taught words at most.`);
  }
}

/** The imported terms that a taught one outranks. */
function outrankedBy(term: AddedTerm, lexicon: Lexicon): AddedTerm[] {
  const languages = term.language ? [term.language] : LANGUAGE_CODES;
  const imported = withTaughtTerms(lexicon, []);
  return formsOf(term).flatMap((form) => addedTermsFor(form, languages, imported));
}

/** The allergens that the word stands for now, by a curator or a taxonomy, and would no longer. */
export function allergensLostBy({ before, after }: WordChange, lexicon: Lexicon): Allergen[] {
  const allergensOf = (terms: AddedTerm[]): Allergen[] =>
    allergensOfConcepts(terms.flatMap(({ concepts }) => concepts));
  const lost = (old: AddedTerm[], kept: AddedTerm[]): Allergen[] =>
    allergensOf(old).filter((allergen) => !allergensOf(kept).includes(allergen));
  if (before && after && keyOf(before) === keyOf(after)) {
    return lost([before], [after]);
  }
  return [
    ...new Set([
      ...(before ? lost([before], []) : []),
      ...(after ? lost(outrankedBy(after, lexicon), [after]) : []),
    ]),
  ];
}

/** Only a curator can lower a finding, and only with a reason. */
export function requireReasonIfLowering(
  change: WordChange,
  lexicon: Lexicon,
  reason: string | null,
): void {
  const lost = allergensLostBy(change, lexicon);
  if (lost.length > 0 && reason === null) {
    const word = quote((change.before ?? change.after)?.text ?? "");
    const message = `${word} would no longer warn of ${listInWords(lost.map(enumInWords))}. Give a reason.`;
    throw new InputError("INVALID_INPUT", message, ["reason"]);
  }
}
