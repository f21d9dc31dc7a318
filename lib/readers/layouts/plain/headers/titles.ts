import type { Basis } from "../layout.ts";
import { isPerHundred } from "../layout.ts";
import { bulkUnitOf, findBasis, isClearPer, spellBasis } from "./basis.ts";
import { basisAmongWords } from "./stacked-header.ts";
import { hasRole, isPriceWord, isServing, type Term, termsOf } from "./terms.ts";

/** What a file's titles and notes say about all its rows. */
export interface TitleStatements {
  /** The bases of nutrients that are named, each once, with the words that name it. */
  bases: { basis: Basis; text: string }[];
  isPrepared: boolean;
  /** The `1 kg` of "Prices per kg". */
  pricesPer?: string;
  /** The `30 g` of "Serving size: 30 g". */
  servingSize?: string;
}

const CLAUSE_END = /[;|\n]|[.,:](?= )| [-–—] /;
const MAX_CLAUSES = 200;

/** The terms of each "per ...", from the word before it on. */
function perPhrasesIn(terms: Term[]): Term[][] {
  const starts = terms.flatMap((term, at) => (hasRole(term, "per") ? [at] : []));
  const clearStarts = starts.filter((at) => terms[at] && isClearPer(terms[at]));
  return starts.map((at) =>
    terms.slice(
      at,
      clearStarts.find((next) => next > at),
    ),
  );
}

/** A title is free text, so "Snacks in 30 g bags" and "12 per pack" must name no basis. */
function basisOfPhrase(phrase: Term[], before: Term | undefined): Basis | undefined {
  const [per, next] = phrase;
  const { basis } = findBasis(phrase);
  if (!per || !next || !basis) {
    return undefined;
  }
  const first = findBasis(phrase.slice(0, next.size ? 4 : 2)).basis;
  if (next.size && first && isPerHundred(first)) {
    return first;
  }
  const isAboutValues = before === undefined || hasRole(before, "filler");
  const namesServing = phrase.slice(1, 4).some(isServing);
  if (!isClearPer(per)) {
    return isAboutValues && (namesServing || next.size) ? basis : undefined;
  }
  if (namesServing) {
    return basis;
  }
  return isAboutValues || basis.size ? basisAmongWords(phrase) : undefined;
}

/** "Nutrition (100 ml)" and "Nutrition/portion" name a basis, and "Serving 30 g" only a size. */
function basisWithoutPer(terms: Term[]): Basis | undefined {
  const { basis, rest } = findBasis(terms);
  const fillers = rest.filter((term) => hasRole(term, "filler"));
  if (!basis || fillers.length === 0) {
    return undefined;
  }
  const isOnlyBasis =
    fillers.length === rest.length &&
    !terms.some((term) => term.column?.name === "serving_size" && !term.column.isVague);
  if (isOnlyBasis) {
    return basis;
  }
  return basis.size && terms.some(isServing) ? { per: "unclear" } : undefined;
}

function readClause(text: string, statements: TitleStatements): void {
  const terms = termsOf(text);
  const addBasis = (basis: Basis | undefined): void => {
    if (basis && !statements.bases.some((each) => spellBasis(each.basis) === spellBasis(basis))) {
      statements.bases.push({ basis, text: text.trim() });
      statements.isPrepared ||= terms.some((term) => hasRole(term, "prepared"));
    }
  };

  const phrases = perPhrasesIn(terms);
  for (const phrase of phrases) {
    const before = terms
      .slice(
        0,
        terms.findIndex((term) => term === phrase[0]),
      )
      .slice(-3);
    const isOfPrices = before.some((term) => isPriceWord(term) && !term.column?.isVague);
    if (isOfPrices && !hasRole(before.at(-1), "filler")) {
      statements.pricesPer ??= phrase[1] && (phrase[1].size ?? bulkUnitOf(phrase[1]));
    } else {
      addBasis(basisOfPhrase(phrase, before.at(-1)));
    }
  }
  if (phrases.length === 0) {
    addBasis(basisWithoutPer(terms));
  }
}

export function readTitles(titles: string[]): TitleStatements {
  const statements: TitleStatements = { bases: [], isPrepared: false };
  const clauses = titles.flatMap((title) => title.split(CLAUSE_END, MAX_CLAUSES));
  clauses.slice(0, MAX_CLAUSES).forEach((clause) => readClause(clause, statements));
  for (const terms of titles.slice(0, MAX_CLAUSES).map(termsOf)) {
    const serving = terms.findIndex(isServing);
    const sizes =
      serving < 0 ? [] : terms.slice(serving + 1, serving + 5).filter(({ size }) => size);
    statements.servingSize ??= sizes
      .map(({ size }) => size)
      .find((size) => !size?.startsWith("100 "));
  }
  return statements;
}
