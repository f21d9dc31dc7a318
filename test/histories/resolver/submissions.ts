import { currentViewOf } from "../../../lib/resolve/index.ts";
import { isListed } from "../../../subgraphs/catalog/index.ts";
import {
  addRecordTo,
  type RecordTarget,
} from "../../../subgraphs/provenance/imports/match-records.ts";
import { addSubmittedProduct } from "../../../subgraphs/provenance/submissions/approve.ts";
import {
  applyCorrection,
  factsOfNewProduct,
  recordOfMergedSubmission,
  recordOfSubmission,
  warnVariants,
} from "../../../subgraphs/provenance/submissions/changes.ts";
import { mergeKindOf } from "../../../subgraphs/provenance/submissions/merge.ts";
import { changedFacts } from "../../../subgraphs/provenance/submissions/proposal.ts";
import type { Submission } from "../../../subgraphs/provenance/submissions/submissions.ts";
import { variantRowsAmong } from "../../../subgraphs/provenance/write-path/variants.ts";
import type { Catalog } from "../catalog.ts";
import { CODES, factsOfRecord, toResolverFacts } from "./facts.ts";
import { refuseIf, refusing } from "./refusals.ts";
import { reverse, withReversal } from "./reversals.ts";
import { findProduct, mergeDuplicate, targetsOf } from "./rows.ts";
import { MemoryStore } from "./store.ts";

export function submissionActions(store: MemoryStore) {
  const submissions: Submission[] = [];

  function submit(submission: Partial<Submission>) {
    const id = submissions.length + 1;
    submissions.push({
      id,
      status: "PENDING",
      createdAt: new Date(store.rules.now),
      ...submission,
    } as Submission);
    return String(id);
  }

  function requirePending(id: string) {
    const submission = submissions[Number(id) - 1] as Submission;
    refuseIf(submission.status !== "PENDING" && "It has been decided.");
    return submission;
  }

  function approveCorrection(submission: Submission) {
    const draft = store.draftOf(submission.productId ?? 0);
    refuseIf(!isListed(draft.product) && "The product is no longer listed.");
    applyCorrection(draft, submission, { facts: submission.facts, source: "user" }, store.rules);
    const barcodes = draft.market === "*" ? [draft.barcode, submission.barcode] : [];
    const rows = store.rows.filter(({ barcode }) => barcodes.includes(barcode));
    const variants = variantRowsAmong(rows, store.drafts, draft);
    return [draft, ...warnVariants(variants, submission, submission.facts, "user", store.rules)];
  }

  function approveProduct(submission: Submission) {
    const facts = factsOfNewProduct(submission, []);
    const record = recordOfSubmission(submission, facts, store.rules);
    return targetsOf(store, submission.barcode, facts).map((target) => {
      addSubmittedProduct(target, "user", record, store.rules);
      return target.draft;
    });
  }

  return {
    async submitProduct(record) {
      const [barcode, country] = [CODES[record.barcode], record.countries.at(0) ?? null];
      refuseIf(findProduct(store, barcode, country) !== null && "The catalog has this product.");
      return submit({
        kind: "NEW_PRODUCT",
        barcode,
        country,
        facts: factsOfRecord({ ...record, countries: [] }),
      });
    },
    async submitCorrection(productId, country, proposed) {
      const draft = store.draftOf(productId);
      const facts = changedFacts(draft, toResolverFacts(proposed));
      refuseIf(Object.keys(facts).length === 0 && "The product has these values.");
      const seen = currentViewOf(store.resolvedOf(draft));
      const { productId: id, barcode } = draft;
      return submit({ kind: "CORRECTION", productId: id, barcode, country, facts, seen });
    },
    approveSubmission: refusing((id: string) => {
      const submission = requirePending(id);
      const approve = submission.kind === "CORRECTION" ? approveCorrection : approveProduct;
      submission.reversal = withReversal(store, () =>
        store.commit(approve(submission), "SUBMISSION"),
      );
      submission.status = "APPROVED";
    }),
    mergeSubmission: refusing((id: string, productId: string) => {
      const [submission, kept] = [requirePending(id), store.draftOf(productId)];
      refuseIf(!isListed(kept.product) && "It cannot be merged.");
      const countries = submission.country ? { countries: [submission.country] } : {};
      const target = targetsOf(store, submission.barcode, countries)[0] as RecordTarget;
      const kind = mergeKindOf(submission, target.draft, kept);
      const reversal = withReversal(store, () => {
        addRecordTo(target, "user", recordOfMergedSubmission(submission, kept, store.rules));
        store.commit([target.draft], "MERGE");
        if (kind !== "SAME_PRODUCT") {
          mergeDuplicate(store, target.draft, kept);
        }
      });
      submission.reversal = kind === "RETIRED_PRODUCT" ? null : reversal;
      submission.status = "MERGED";
    }),
    undoSubmission: refusing((id: string) => {
      const submission = submissions[Number(id) - 1] as Submission;
      reverse(store, submission.reversal ?? undefined, submission.id);
      Object.assign(submission, { status: "PENDING", reversal: null });
    }),
  } satisfies Partial<Catalog>;
}
