import { readMeasure } from "../../../../food/index.ts";
import type { Basis } from "../layout.ts";
import { hasRole, isNumber, isServing, oneUnitOf, type Term, termsOf } from "./terms.ts";

export interface BasisInTerms {
  basis: Basis | undefined;
  /** The terms that are no part of it. */
  rest: Term[];
}

const HUNDREDS = { GRAM: "100g", MILLILITRE: "100ml" } as const;

/** "kg" or "litre". A lone "g" is a nutrient's unit. */
export function bulkUnitOf({ text }: Term): string | undefined {
  const size = oneUnitOf(text);
  return (readMeasure(size)?.amount ?? 0) > 400 ? size : undefined;
}

/** "Per", as against the "in" that only sometimes means it. */
export function isClearPer(term: Term): boolean {
  return hasRole(term, "per") && !hasRole(term, "beforeUnit");
}

function basisOfSizes(sizes: string[], isPerServing: boolean, hasMl: boolean): Basis {
  // "1 oz (28 g)" is one size.
  const metric = sizes.filter((size) => !size.endsWith("oz"));
  const distinct = [...new Set(metric.length > 0 ? metric : sizes)];
  const hundreds = distinct.flatMap((size) => {
    const measure = readMeasure(size);
    return measure?.amount === 100 ? [HUNDREDS[measure.unit]] : [];
  });
  const [hundred] = hundreds;
  if (hundred && hundreds.length === distinct.length && !isPerServing) {
    return { per: hundreds.length > 1 || hasMl ? "100" : hundred };
  }
  return distinct.length === 1 ? { per: "serving", size: distinct[0] } : { per: "unclear" };
}

/** Finds "per 100 g", "100 g/ml", "per portion (30 g)", "per pack" or "per kg" among other terms. */
export function findBasis(terms: Term[]): BasisInTerms {
  const isPack = (term: Term, at: number): boolean =>
    hasRole(term, "pack") && hasRole(terms[at - 1], "per");
  const sizes = terms.flatMap((term) => term.size ?? bulkUnitOf(term) ?? []);
  const isPerServing = terms.some(isServing);
  const isPerPack = terms.some(isPack);
  if (sizes.length === 0 && !isPerServing && !isPerPack) {
    // As in "kcal_100".
    return terms.at(-1)?.text === "100" && terms.some(({ nutrient }) => nutrient)
      ? { basis: { per: "100" }, rest: terms.slice(0, -1).filter((term) => !hasRole(term, "per")) }
      : { basis: undefined, rest: terms };
  }

  const rest = terms.filter(
    (term, at) =>
      !(term.size ?? bulkUnitOf(term)) &&
      !(isServing(term) || isPack(term, at) || hasRole(term, "per", "or") || term.text === "ml"),
  );
  const perCount = terms.filter(isClearPer).length;
  if (perCount > 1 && sizes.length > 0 && (isPerServing || isPerPack)) {
    return { basis: { per: "unclear" }, rest };
  }
  const isSeveral = terms.some(
    (term, at) => isNumber(term) && term.text !== "1" && hasRole(terms[at - 1], "per"),
  );
  // In "per 2 biscuits of 12 g", the size may be that of each.
  const isOfEach =
    isSeveral && terms.some((term, at) => term.size && hasRole(terms[at - 1], "filler"));
  if (sizes.length > 0 && !isOfEach) {
    const hasMl = terms.some(({ text }) => text === "ml");
    return { basis: basisOfSizes(sizes, isPerServing, hasMl), rest };
  }
  const per = isPerServing ? "serving" : "pack";
  return { basis: { per: isSeveral ? "unclear" : per }, rest };
}

/**
 * Whether the terms that follow a "per" only name the serving, as "biscuit" does in "per biscuit
 * (12 g)". More words may change the food, as in "per 30 g with milk".
 */
export function onlyNamesServing(terms: Term[]): boolean {
  return terms.filter((term) => !isNumber(term)).length <= 1;
}

/** Reads a text that is only a basis: `100 ml`, `per serving`, `1 bar (40 g)` or `pack`. */
export function readBasis(text: string): Basis | undefined {
  const terms = termsOf(text);
  const [first] = terms;
  if (first && terms.length === 1 && hasRole(first, "pack") && !isServing(first)) {
    return { per: "pack" };
  }
  const { basis, rest } = findBasis(terms);
  const unknown = rest.filter((term) => !hasRole(term, "filler") && term.text !== "1");
  const isWhole = basis?.size ? onlyNamesServing(unknown) : unknown.length === 0;
  return isWhole && basis?.per !== "unclear" ? basis : undefined;
}

/** As `--basis` and `--map` take it. */
export function spellBasis({ per, size }: Basis): string {
  return size ?? (per === "100" ? "100g" : per);
}
