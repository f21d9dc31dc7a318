import type { Field, FieldValue } from "../food/index.ts";
import { isEquivalent } from "./agreement.ts";
import type { SourceAndTime } from "./freshness.ts";
import type { Observation } from "./observation.ts";

/** What one source says of one field. */
export interface Claim extends SourceAndTime {
  value: FieldValue;
}

/** A person's choice for a field. */
export interface Decision extends SourceAndTime {
  /** Null when the field is decided to be unknown. */
  value: FieldValue | null;
  /** What each source said when the decision was made. */
  seen: Record<string, FieldValue>;
  /** Digests of the ingredient lists that the decision overruled. */
  silenced: string[];
}

/** All observations and decisions on one product. Its served facts follow from these. */
export interface ProductEvidence {
  productId: number;
  barcode: string;
  /** The country of a variant, else `*`. */
  market: string;
  /** The countries that have a variant of their own, and so do not list this product. */
  variantMarkets: string[];
  /** The product's own observations, and those of the duplicates that were merged into it. */
  observations: Observation[];
  decisions: Map<Field, Decision>;
}

/** Whether the claim differs from what its source said when the decision was made. */
export function isNewSince(decision: Decision, field: Field, { source, value }: Claim): boolean {
  return (
    !Object.hasOwn(decision.seen, source) || !isEquivalent(field, decision.seen[source], value)
  );
}
