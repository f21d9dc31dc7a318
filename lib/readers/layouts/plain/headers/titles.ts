import { type Basis, isPerHundred } from "../layout.ts";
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

/** The few terms before a "per", and the terms from it on. */
interface PerPhrase {
  before: Term[];
  terms: Term[];
}

function perPhrasesIn(terms: Term[]): PerPhrase[] {
  return terms.flatMap((term, at) => {
    const next = terms.findIndex((other, place) => place > at && isClearPer(other));
    const before = terms.slice(Math.max(0, at - 3), at);
    return hasRole(term, "per")
      ? [{ before, terms: terms.slice(at, next < 0 ? undefined : next) }]
      : [];
  });
}

function isAboutPrices({ before }: PerPhrase): boolean {
  const subject = before.findLast((term) => isPriceWord(term) || hasRole(term, "nutrition"));
  return subject !== undefined && !hasRole(subject, "nutrition");
}

/** A title is free text, so "Snacks in 30 g bags" and "12 per pack" must name no basis. */
function basisOfPhrase({ before, terms }: PerPhrase): Basis | undefined {
  const [per, next] = terms;
  if (!per || !next) {
    return undefined;
  }
  const leading = next.size ? findBasis(terms.slice(0, 4)).basis : undefined;
  if (leading && isPerHundred(leading)) {
    return leading;
  }
  const { basis } = findBasis(terms);
  const namesNutrition = before.some((term) => hasRole(term, "nutrition"));
  const isAboutValues = namesNutrition || before.length === 0 || hasRole(before.at(-1), "filler");
  const namesServing = terms.slice(1, 4).some(isServing);
  if (!isClearPer(per)) {
    return isAboutValues && (namesServing || next.size) ? basis : undefined;
  }
  if (namesServing) {
    return basis;
  }
  const isBasis = basis ? isAboutValues || basis.size : namesNutrition;
  return isBasis ? basisAmongWords(terms) : undefined;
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
    const [, next] = phrase.terms;
    if (isAboutPrices(phrase)) {
      statements.pricesPer ??= next && (next.size ?? bulkUnitOf(next));
    } else {
      addBasis(basisOfPhrase(phrase));
    }
  }
  if (phrases.length === 0) {
    addBasis(basisWithoutPer(terms));
  }
}

function servingSizeIn(title: string): string | undefined {
  const terms = termsOf(title);
  const at = terms.findIndex(isServing);
  const following = at < 0 ? [] : terms.slice(at + 1, at + 5);
  return following.find(({ size }) => size && !size.startsWith("100 "))?.size;
}

export function readTitles(allTitles: string[]): TitleStatements {
  const titles = allTitles.slice(0, MAX_CLAUSES);
  const servingSize = titles.map(servingSizeIn).find(Boolean);
  const statements: TitleStatements = { bases: [], isPrepared: false, servingSize };
  const clauses = titles.flatMap((title) => title.split(CLAUSE_END, MAX_CLAUSES));
  clauses.slice(0, MAX_CLAUSES).forEach((clause) => readClause(clause, statements));
  return statements;
}
