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
  isNutrientValue,
  fieldRuleOf,
  formatFieldValue,
  TRANSLATED_FIELDS,
} from "../../../lib/resolve/index.ts";
import type { Revision } from "./commit.ts";
import type { Rules } from "./rulebook.ts";

/** Tells an author which of their values are not what is served, and why. */
export function outrankedNotices(
  said: Facts,
  source: string,
  { evaluation }: Revision,
  rules: Rules,
): string[] {
  const { facts, origins, setAside } = evaluation;
  return factEntries(perHundredFacts(said)).flatMap(([field, value]) => {
    const { label, meeting } = fieldRuleOf(field);
    if (setAside.get(field)?.some((claim) => claim.source === source)) {
      return `${label} is not served: the product's table is on another basis.`;
    }
    const origin = origins.get(field);
    const isTranslation = TRANSLATED_FIELDS.some(
      ([text, language]) => field === text && said[language] && said[language] !== facts[language],
    );
    if (
      meeting ||
      isTranslation ||
      value === false ||
      agreeWithinTolerance(field, value, facts[field])
    ) {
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

/** Tells a curator what their decision did besides setting its values, or failed to do. */
export function decisionNotices(decided: Facts, { evaluation, fields }: Revision): string[] {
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
    (change) => isNutrientValue(change?.[0]) && change[1] === null && evaluation.setAside.size > 0,
  );
  return [
    ...stillPresent,
    ...(isBasisChanged ? ["Nutrients on the former basis are no longer served."] : []),
  ];
}
