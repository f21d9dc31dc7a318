export interface CorrectedAnswer {
  release: string;
  /** How the failing test's line begins, such as `conflict 3: conflict.status was "OPEN"`. */
  difference: string;
  /** Why the release's answer was wrong, or was no stored fact. */
  reason: string;
}

/** A corrected wrong result is no break. Records are never edited, so each is listed here. */
export const CORRECTED_ANSWERS: CorrectedAnswer[] = [
  {
    release: "2b63128",
    difference: "the claims on product 2: product.provenance.fields.claims has gained",
    reason: "What a source said of a merged duplicate was hidden if it also described the product.",
  },
  ...[7, 8].map((id) => ({
    release: "2b63128",
    difference: `the history of product ${id}: product.history.nodes.fields.before was null, and is now {"value":false}`,
    reason: "A product that was not retired read as unknown.",
  })),
];
