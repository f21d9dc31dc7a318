import { type Nutrient, NUTRIENTS } from "../../../../food/index.ts";
import { unitFactorOf } from "../../../values/amounts.ts";
import type { Basis, NutrientMeaning } from "../layout.ts";
import { findBasis, isClearPer, onlyNamesServing } from "./basis.ts";
import { NUTRIENTS_BY_SYMBOL } from "./symbols.ts";
import { hasRole, type Term } from "./terms.ts";

type Subject = NutrientMeaning["nutrient"];

const UNIT_SYMBOLS = new Set(["g", "mg", "mcg", "ug", "μg", "iu", "kj", "kcal", "%", "vol"]);

export function isNutrientUnit(term: Term): boolean {
  return UNIT_SYMBOLS.has(term.text) || hasRole(term, "nutrientUnits");
}

export function isEnergy(nutrient: Subject): boolean {
  return nutrient.startsWith("energy");
}

/** The one nutrient that is meant: "Fett / Fat" is fat, and "Fat, of which saturates" the part. */
function subjectOf(named: Subject[]): Subject | undefined {
  const isWholeOf = (whole: Subject, part: Subject): boolean =>
    part !== "energy" &&
    (NUTRIENTS[part].partOf === whole || (whole === "energy" && isEnergy(part)));
  if (named.includes("energyKj") && named.includes("energyKcal")) {
    return named.every(isEnergy) ? "energy" : undefined;
  }
  return named.find((part) => named.every((other) => other === part || isWholeOf(other, part)));
}

/** Whether a header may give the nutrient this unit. A percentage may be grams in 100 g. */
export function isUnitFor(nutrient: Nutrient, unit: string): boolean {
  return unit === "%"
    ? ["g", "% vol"].includes(NUTRIENTS[nutrient].unit)
    : unitFactorOf(nutrient, unit) !== undefined;
}

/** Unknown words are allowed only after the nutrient and a "per", where they name its basis. */
function basisWithUnknown(terms: Term[], unknown: Term[], basis?: Basis): Basis | undefined {
  const per = terms.findIndex(isClearPer);
  const isInBasis =
    terms.slice(0, Math.max(per, 0)).some(({ nutrient }) => nutrient) &&
    unknown.every((term) => terms.indexOf(term) >= per);
  if (!isInBasis || (basis && basis.per.startsWith("100"))) {
    return undefined;
  }
  return basis?.size && onlyNamesServing(unknown) ? basis : { per: "unclear" };
}

/**
 * Reads the symbol in "Sodium (Na)" or "Na (mg)" as its nutrient. A symbol is too short to count
 * without the name or a unit beside it, and "na" before any other word is Polish for "per".
 */
function withSymbolsRead(terms: Term[]): Term[] {
  return terms.map((term, at) => {
    const [nutrient, next] = [NUTRIENTS_BY_SYMBOL.get(term.text), terms[at + 1]];
    const isBeforeUnit = next !== undefined && isNutrientUnit(next);
    const isBesideName =
      terms.some((other) => other.nutrient === nutrient) &&
      (!next || isBeforeUnit || !hasRole(term, "per"));
    const standsAlone = at === 0 && isBeforeUnit && /^(?:mg|mcg|[uμ]g)$/.test(next.text);
    return nutrient && (isBesideName || standsAlone) ? { ...term, nutrient, roles: [] } : term;
  });
}

/** Reads a nutrient's header. Every word must be known, so "Fat free" and "Fat % RI" give nothing. */
export function nutrientMeaningOf(written: Term[]): NutrientMeaning | undefined {
  const terms = withSymbolsRead(written);
  const nutrient = subjectOf(terms.flatMap((term) => term.nutrient ?? []));
  if (!nutrient || terms.some((term) => hasRole(term, "referenceIntake"))) {
    return undefined;
  }
  const found = findBasis(terms);
  const others = found.rest.filter((term) => !term.nutrient);
  const unknown = others.filter(
    (term) =>
      !isNutrientUnit(term) && !hasRole(term, "filler", "prepared", "ofWhich", "beforeUnit", "or"),
  );
  const basis = unknown.length > 0 ? basisWithUnknown(terms, unknown, found.basis) : found.basis;
  const unit = [...new Set(others.filter(isNutrientUnit).map(({ text }) => text))].join(" ");
  const fits = nutrient === "energy" ? unit === "" : isUnitFor(nutrient, unit);
  if (!fits || (unknown.length > 0 && !basis)) {
    return undefined;
  }
  const isPrepared = terms.some((term) => hasRole(term, "prepared"));
  return { kind: "nutrient", nutrient, isPrepared, unit, basis };
}
