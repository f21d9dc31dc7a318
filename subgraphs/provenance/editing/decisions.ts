import { factEntries, type Facts, perHundredFacts } from "../../../lib/food/index.ts";
import {
  choicesFromEdits,
  decisionsWith,
  type Edits,
  equivalentFieldOf,
  factsFromEdits,
  fieldRuleOf,
  isEquivalent,
  isNutrientField,
  looksTheSame,
  TRANSLATED_FIELDS,
} from "../../../lib/resolve/index.ts";
import type { ProductDraft } from "../write-path/draft.ts";
import type { Rules } from "../write-path/rules.ts";

/** The source of values that a curator enters. */
export const MANUAL_SOURCE = "manual";

/** Converts amounts per serving now, so that a later change of serving size does not alter them. */
export function perHundredEdits(edits: Edits, served: Facts): Edits {
  const servingSize = edits.get("servingSize") === null ? undefined : served.servingSize;
  const converted = factEntries(perHundredFacts({ servingSize, ...factsFromEdits(edits) }));
  return new Map([...edits, ...converted.filter(([field]) => isNutrientField(field))]);
}

/**
 * Keeps the edits that change a value or settle an open conflict. A form sends back the values that
 * it was filled with, and those must not become decisions, which would block later imports.
 */
export function effectiveEdits(
  edits: Edits,
  { product: { facts }, conflicts }: ProductDraft,
): Edits {
  const effective: Edits = new Map();
  for (const [field, value] of edits) {
    const isSame = fieldRuleOf(field).group === "ALLERGENS" ? isEquivalent : looksTheSame;
    if (!isSame(field, value, facts[field]) || conflicts.get(field)?.status === "OPEN") {
      effective.set(field, value);
    }
  }
  for (const [field, value] of effective) {
    // A form that fills in salt and leaves sodium empty, say, does not mean to clear both.
    const equivalent = equivalentFieldOf(field);
    if (value === null && equivalent && edits.get(equivalent)) {
      effective.delete(field);
    }
  }
  // A change of language relabels the current text, which must not become a translation.
  for (const [text, language] of TRANSLATED_FIELDS) {
    const current = facts[text];
    if (effective.has(language) && !effective.has(text) && current) {
      effective.set(text, current);
    }
  }
  return effective;
}

/** Adds the edits to the draft as a person's decisions. */
export function addDecisions(
  draft: ProductDraft,
  edits: Edits,
  source: string,
  rules: Rules,
): void {
  if (edits.size > 0) {
    draft.decisions = decisionsWith(
      draft,
      choicesFromEdits(edits, source, rules.now),
      rules,
      rules.now,
    );
  }
}
