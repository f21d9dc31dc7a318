import { factEntries, type Facts, perHundredFacts } from "../../../lib/food/index.ts";
import {
  choicesFrom,
  decisionsWith,
  type Edits,
  factsFromEdits,
  isNutrientField,
  looksTheSame,
  fieldRuleOf,
  isEquivalent,
  TRANSLATED_FIELDS,
  equivalentFieldOf,
} from "../../../lib/resolve/index.ts";
import type { ProductDraft } from "../writing/dossier.ts";
import type { Rules } from "../writing/rulebook.ts";

/** The source of values that a curator enters. */
export const ENTERED = "manual";

/** Amounts per serving are converted now, so that a later change of serving does not move them. */
export function perHundredEdits(edits: Edits, served: Facts): Edits {
  const servingSize = edits.get("servingSize") === null ? undefined : served.servingSize;
  const converted = factEntries(perHundredFacts({ servingSize, ...factsFromEdits(edits) }));
  return new Map([...edits, ...converted.filter(([field]) => isNutrientField(field))]);
}

/**
 * The edits that say something. A form sends back the values that it was filled with, and those
 * must not be pinned against later imports, unless that settles an open conflict.
 */
export function newsAmong(edits: Edits, { product: { facts }, conflicts }: ProductDraft): Edits {
  const news: Edits = new Map();
  for (const [field, value] of edits) {
    const isSame = fieldRuleOf(field).group === "ALLERGENS" ? isEquivalent : looksTheSame;
    if (!isSame(field, value, facts[field]) || conflicts.get(field)?.status === "OPEN") {
      news.set(field, value);
    }
  }
  for (const [field, value] of news) {
    // A form that has both twins and leaves one empty does not mean to clear the other.
    const twin = equivalentFieldOf(field);
    if (value === null && twin && edits.get(twin)) {
      news.delete(field);
    }
  }
  // Naming another language relabels the text, which must then not turn into a translation.
  for (const [text, language] of TRANSLATED_FIELDS) {
    const current = facts[text];
    if (news.has(language) && !news.has(text) && current) {
      news.set(text, current);
    }
  }
  return news;
}

/** Notes the edits in the dossier as a person's decisions. */
export function decide(dossier: ProductDraft, edits: Edits, source: string, rules: Rules): void {
  if (edits.size > 0) {
    dossier.decisions = decisionsWith(
      dossier,
      choicesFrom(edits, source, rules.now),
      rules,
      rules.now,
    );
  }
}
