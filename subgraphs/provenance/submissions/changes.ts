import { quote } from "../../../lib/base/index.ts";
import { factEntries, type Facts, factsFromEntries, type Field } from "../../../lib/food/index.ts";
import {
  actionContextOf,
  addsToProduct,
  applyEdit,
  changesIn,
  type Decisions,
  type Edits,
  equivalentFieldOf,
  factsFromEdits,
  fieldRuleOf,
  formatFieldValue,
  isIngredientText,
  isUnionField,
  namesNewAllergen,
  type ProductView,
  type SourceRecord,
  withAllergensOf,
} from "../../../lib/resolve/index.ts";
import type { Product } from "../../catalog/index.ts";
import { imageFactsOf, type Photo } from "../photos/photos.ts";
import { addRecord, openConflictFields, type ProductDraft } from "../write-path/draft.ts";
import { observationKeyOf } from "../write-path/observation-rows.ts";
import type { Rules } from "../write-path/rules.ts";
import type { VariantRow } from "../write-path/variants.ts";
import type { Submission } from "./submissions.ts";

// What a submission would change in a product, for approving it, previewing it and closing it.

export interface AppliedCorrection {
  decided: Facts;
  notices: string[];
}

/** What the author of a correction saw. Those from before that was stored saw no list, and so only add to one. */
export function viewOfAuthor({ seen }: Submission, served: Facts): ProductView {
  const withoutLists = factsFromEntries(
    factEntries(served).filter(([field]) => !isUnionField(field)),
  );
  return seen ?? { facts: withoutLists, evidenceIds: [] };
}

export function recordOfSubmission({ id }: Submission, facts: Facts, { now }: Rules): SourceRecord {
  return { facts, submissionId: id, observedAt: now, receivedAt: now };
}

/** All that a new product's submission says, with its country and its photos. */
export function factsOfNewProduct({ facts, country }: Submission, photos: readonly Photo[]): Facts {
  return { ...facts, ...imageFactsOf(photos), ...(country && { countries: [country] }) };
}

/**
 * Adds a correction to the draft as decisions, which no import replaces, and as its source's record.
 * The moderator has seen the product as it is, so their own single values are never stale.
 */
export function applyCorrection(
  draft: ProductDraft,
  submission: Submission,
  {
    facts,
    editedFields = [],
    source,
  }: { facts: Facts; editedFields?: readonly Field[]; source: string },
  rules: Rules,
): AppliedCorrection {
  const served = actionContextOf(draft, rules).current.facts;
  const seen = viewOfAuthor(submission, served);
  const seenNow = editedFields.filter((field) => !isUnionField(field) && !isIngredientText(field));
  const view = {
    ...seen,
    facts: { ...seen.facts, ...Object.fromEntries(seenNow.map((field) => [field, served[field]])) },
  };
  const edit = {
    edits: new Map(factEntries(facts)),
    source,
    view,
    disputed: openConflictFields(draft),
    path: ["edits", "nutrition"],
  };
  const { decisions, applied, stale } = applyEdit(actionContextOf(draft, rules), edit);

  // A stale ingredient list is not served, but the allergens that its author read on the pack count.
  const staleTexts = factsFromEntries(
    factEntries(facts).filter(([field]) => stale.includes(field) && isIngredientText(field)),
  );
  const said = withAllergensOf(factsFromEdits(applied), staleTexts, rules.lexicon);
  if (factEntries(said).length > 0) {
    addRecord(
      draft,
      observationKeyOf(draft.product, source),
      recordOfSubmission(submission, said, rules),
    );
  }
  draft.decisions = withOwnClaimsSeen(decisions, applied, source);

  const notices = stale.map((field) => {
    const now = quote(formatFieldValue(field, served[field]) ?? "unknown");
    return `${fieldRuleOf(field).label} is left as it is: it has changed to ${now} since this was written.`;
  });
  return { decided: factsFromEdits(applied), notices };
}

/** The correction's own record must not count as a source that contradicts it. */
function withOwnClaimsSeen(decisions: Decisions, applied: Edits, source: string): Decisions {
  for (const field of [...applied.keys()].flatMap((each) => [
    each,
    equivalentFieldOf(each) ?? each,
  ])) {
    const decision = decisions.get(field);
    if (decision?.value != null) {
      decision.seen[source] = decision.value;
    }
  }
  return decisions;
}

/**
 * Gives a correction's allergens to the variant for its country, and to those that have been split
 * off since it was written, which its author could not choose. Returns the products that they lead to.
 */
export function warnVariants(
  variants: readonly VariantRow[],
  submission: Submission,
  facts: Facts,
  source: string,
  rules: Rules,
): ProductDraft[] {
  const allergens = withAllergensOf({}, facts, rules.lexicon);
  if (factEntries(allergens).length === 0) {
    return [];
  }
  const concerned = variants.filter(
    ({ row }) => row.market === submission.country || row.createdAt > submission.createdAt,
  );
  for (const { row, draft } of concerned) {
    addRecord(
      draft,
      observationKeyOf(row, source),
      recordOfSubmission(submission, allergens, rules),
    );
  }
  return [...new Set(concerned.map(({ draft }) => draft))];
}

/** What the product that a submission is merged into gains: its country and its allergens. */
export function recordOfMergedSubmission(
  submission: Submission,
  kept: ProductDraft,
  rules: Rules,
): SourceRecord {
  const { country, facts } = submission;
  // A product that names no country is listed in all, and must not shrink to one.
  const countries = country && kept.product.facts.countries?.length ? { countries: [country] } : {};
  return recordOfSubmission(submission, withAllergensOf(countries, facts, rules.lexicon), rules);
}

/** Whether approving the submission would still add anything to the listed product. */
export function hasAnythingToAdd(
  submission: Submission,
  photos: readonly Photo[],
  product: Product,
): boolean {
  if (namesNewAllergen(submission.notes ?? "", product.profile)) {
    return true;
  }
  if (submission.kind === "NEW_PRODUCT") {
    return addsToProduct(factsOfNewProduct(submission, photos), product);
  }
  const edits: Edits = new Map(factEntries(submission.facts));
  const { applied, stale } = changesIn(product.facts, {
    edits,
    view: viewOfAuthor(submission, product.facts),
    disputed: [],
  });
  // A correction of nothing but words or proof is for a moderator to read.
  return edits.size === 0 || applied.size + stale.length > 0;
}
