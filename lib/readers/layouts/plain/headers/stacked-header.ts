// What a column means when its header has several rows, such as "Per 100 g", "Fat" and "g".
import type { Basis, NamedMeaning, NutrientMeaning } from "../layout.ts";
import { findBasis, isClearPer, onlyNamesServing } from "./basis.ts";
import { type HeaderMeaning, parseHeader } from "./header.ts";
import { isNutrientUnit, isUnitFor } from "./nutrient-header.ts";
import { hasRole, isPriceWord, isServing, type Term, termsOf } from "./terms.ts";

/** What one row of the heading says about a column. */
export interface HeaderPart {
  text: string;
  /** It stands over several columns. */
  isGroup: boolean;
  /** It stands further left, and the blanks after it may or may not belong to it. */
  isInherited: boolean;
}

export function joinParts(parts: HeaderPart[]): string {
  return [...new Set(parts.map(({ text }) => text))].join(" ");
}

/** The basis in a text that may hold any other words before its "per", as a group's name does. */
export function basisAmongWords(terms: Term[]): Basis | undefined {
  const { basis, rest } = findBasis(terms);
  const per = terms.findIndex(isClearPer);
  const unknown = rest.filter(
    (term) =>
      terms.indexOf(term) > per && !isNutrientUnit(term) && !hasRole(term, "filler", "prepared"),
  );
  if (!basis) {
    return per >= 0 ? { per: "unclear" } : undefined;
  }
  return basis.per === "serving" && !onlyNamesServing(unknown) ? { per: "unclear" } : basis;
}

function nutrientUnder(groups: HeaderPart[], own: NutrientMeaning): NutrientMeaning | undefined {
  const meaning = { ...own };
  for (const group of groups.toReversed()) {
    const terms = termsOf(group.text);
    const isShare =
      terms[0]?.text === "%" || terms.some((term) => hasRole(term, "referenceIntake"));
    const isOfAnother = terms.some((term) => term.nutrient && !isNutrientUnit(term));
    if (isShare || terms.some((term) => hasRole(term, "absent"))) {
      return undefined;
    }
    if (isOfAnother && !group.isGroup) {
      return undefined;
    }
    const [unit, otherUnit] = terms.filter(isNutrientUnit).map(({ text }) => text);
    if (unit && !otherUnit && meaning.nutrient !== "energy" && isUnitFor(meaning.nutrient, unit)) {
      meaning.unit ||= isOfAnother ? "" : unit;
    }
    meaning.basis ??= basisAmongWords(terms);
    meaning.isPrepared ||= terms.some((term) => hasRole(term, "prepared"));
  }
  return meaning;
}

function namedUnder(
  groups: HeaderPart[],
  own: NamedMeaning,
  text: string,
): NamedMeaning | undefined {
  const isAboutPack = /^(?:barcode|quantity|.*price)$/.test(own.name);
  const isOfOuterPack = groups.some(
    (group) => isAboutPack && termsOf(group.text).some((term) => hasRole(term, "outerPack")),
  );
  const isAbsence = groups.some(
    (group) =>
      own.name === "allergens" && termsOf(group.text).some((term) => hasRole(term, "absent")),
  );
  if (isOfOuterPack || isAbsence) {
    return undefined;
  }
  // "Serving" over "Size" is one header, but "Per 100 g" may only have run on over "Price".
  const above = groups.at(-1);
  const terms = termsOf(above?.text ?? "");
  const belongs = terms.some(
    (term) => isPriceWord(term) || (isServing(term) && !above?.isInherited) || term.column,
  );
  const isRunOn = above?.isInherited && terms.some((term) => hasRole(term, "per"));
  const joined = above && belongs && !isRunOn ? parseHeader(`${above.text} ${text}`) : undefined;
  return joined?.kind === "named" ? joined : own;
}

/** A table of food composition may have a row of its own codes, such as TOTSUG, between two of names. */
function withoutCodes(parts: HeaderPart[]): HeaderPart[] {
  const isNutrient = (part: HeaderPart | undefined): boolean =>
    parseHeader(part?.text ?? "")?.kind === "nutrient";
  return parts.filter(
    ({ text }, at) =>
      !(/^[A-Z]{4,}$/.test(text) && isNutrient(parts[at - 1]) && isNutrient(parts[at + 1])),
  );
}

/** Reads a header's parts, from the top down. The lowest that names something is the main one. */
export function parseStackedHeader(written: HeaderPart[]): HeaderMeaning | undefined {
  const parts = withoutCodes(written);
  const whole = parseHeader(joinParts(parts));
  if (parts.length < 2 || whole?.kind === "nutrient") {
    return whole;
  }
  const main = parts.findLastIndex(({ text }) => {
    const meaning = parseHeader(text);
    // Under a nutrient, "portion" is its basis.
    const isBasis = meaning?.kind === "named" && meaning.name === "serving_size" && meaning.isVague;
    return meaning !== undefined && !(isBasis && text !== parts[0]?.text);
  });
  const mainPart = parts[main];
  if (!mainPart) {
    return whole;
  }
  const text = joinParts(parts.slice(main));
  const alone = parseHeader(mainPart.text);
  // A note under a column's name may be dropped, but not a nutrient's unit that is unknown.
  const own =
    parseHeader(text) ?? (alone?.kind === "named" && !mainPart.isGroup ? alone : undefined);
  const groups = parts.slice(0, main);
  if (own?.kind === "named") {
    return namedUnder(groups, own, text);
  }
  return own && nutrientUnder(groups, own);
}
