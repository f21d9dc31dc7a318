import { capitalise, enumInWords, quote } from "../../../lib/base/index.ts";
import {
  factEntries,
  type Facts,
  findingsOf,
  perHundredFacts,
  readAllergenTerm,
} from "../../../lib/food/index.ts";
import {
  agreeWithinTolerance,
  fieldRuleOf,
  formatFieldValue,
  isNutrientValue,
  TRANSLATED_FIELDS,
} from "../../../lib/resolve/index.ts";
import type { ProductUpdate } from "./commit.ts";
import type { Rules } from "./rules.ts";

/** Tells an author which of their values are not what is served, and why. */
export function notServedNotices(
  submitted: Facts,
  source: string,
  { evaluation }: ProductUpdate,
  rules: Rules,
): string[] {
  const { facts, origins, otherBasisClaims } = evaluation;
  return factEntries(perHundredFacts(submitted)).flatMap(([field, value]) => {
    const { label, mergeRule } = fieldRuleOf(field);
    if (otherBasisClaims.get(field)?.some((claim) => claim.source === source)) {
      return `${label} is not served: the product's table is on another basis.`;
    }
    const origin = origins.get(field);
    const isTranslation = TRANSLATED_FIELDS.some(
      ([text, language]) =>
        field === text && submitted[language] && submitted[language] !== facts[language],
    );
    const isExempt = mergeRule !== undefined || isTranslation || value === false;
    if (isExempt || agreeWithinTolerance(field, value, facts[field])) {
      return [];
    }
    if (!origin || origin.isDecided) {
      return `${label} is not served: a curator's decision stands.`;
    }
    const winner =
      origin.source === source ? "a newer record" : rules.sources.get(origin.source)?.name;
    return `${label} is not served: ${winner} says ${quote(formatFieldValue(field, facts[field]) ?? "")}.`;
  });
}

/** Tells a curator of their decision's side effects, and of allergens that it did not remove. */
export function decisionNotices(decided: Facts, { evaluation, fields }: ProductUpdate): string[] {
  const declared = decided.allergens?.flatMap(readAllergenTerm);
  const stillPresent = findingsOf(evaluation.profile)
    .filter(
      ({ allergen, presence }) =>
        presence === "CONTAINS" && declared && !declared.includes(allergen),
    )
    .map(({ allergen, evidence }) => {
      const words = quote(evidence[0]?.text ?? "");
      return `${capitalise(enumInWords(allergen))} is still found: an ingredient list says ${words}.`;
    });
  const isBasisChanged = Object.values(fields).some(
    (change) =>
      isNutrientValue(change?.[0]) && change[1] === null && evaluation.otherBasisClaims.size > 0,
  );
  return [
    ...stillPresent,
    ...(isBasisChanged ? ["Nutrients on the former basis are no longer served."] : []),
  ];
}
