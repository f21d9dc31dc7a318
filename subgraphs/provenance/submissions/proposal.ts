import { optionalText } from "../../../lib/base/index.ts";
import { factEntries, type Facts, factsFromEntries } from "../../../lib/food/index.ts";
import { changesIn, factsFromEdits, TRANSLATED_FIELDS } from "../../../lib/resolve/index.ts";
import type { Category } from "../../catalog/index.ts";
import { type ProductInput, readProductInput } from "../editing/product-input.ts";
import { openConflictFields, type ProductDraft } from "../write-path/draft.ts";

type ProposableField =
  | "name"
  | "brand"
  | "category"
  | "language"
  | "quantity"
  | "servingSize"
  | "nutrition"
  | "ingredients"
  | "allergens"
  | "traces"
  | "stores";

export type ProposalInput = Pick<ProductInput, ProposableField>;

/**
 * Reads the values that a submitter proposes. They can add and change values, but not clear one.
 */
export function readProposal(
  input: ProposalInput,
  categories: readonly Category[],
  served: Facts = {},
): Facts {
  optionalText(input.name, 200, ["input", "name"]);
  optionalText(input.brand, 100, ["input", "brand"]);
  const facts = factsFromEdits(
    readProductInput(input, { facts: served, categories, argument: "input" }),
  );
  const { language } = facts;
  delete facts.language;

  // A text that is not in the product's main language is a translation, and replaces nothing else.
  for (const [field, languageField, prefix] of TRANSLATED_FIELDS) {
    const text = facts[field];
    if (!text || !language) {
      continue;
    }
    if ((served[languageField] ?? language) === language) {
      facts[languageField] = language;
    } else {
      facts[`${prefix}${language}`] = text;
      delete facts[field];
    }
  }
  return facts;
}

/** The proposed values that the product does not have already. */
export function changedFacts(draft: ProductDraft, proposed: Facts): Facts {
  const served = draft.product.facts;
  const view = { facts: served, evidenceIds: [] };
  const { applied } = changesIn(served, {
    edits: new Map(factEntries(proposed)),
    view,
    disputed: openConflictFields(draft),
  });
  return factsFromEntries(factEntries(proposed).filter(([field]) => applied.has(field)));
}
