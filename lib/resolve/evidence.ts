import type { Field, FieldValue } from "../food/index.ts";
import { isEquivalent } from "./agreement.ts";
import type { Dated } from "./freshness.ts";
import type { Observation } from "./observation.ts";

/** What one source says of one field. */
export interface Claim extends Dated {
  value: FieldValue;
}

/** A person's choice for a field. */
export interface Decision extends Dated {
  /** Null when the field is decided to be unknown. */
  value: FieldValue | null;
  /** By source: what it said when the decision was made. */
  seen: Record<string, FieldValue>;
  /** Digests of the ingredient lists that the decision overruled. */
  silenced: string[];
}

/** All that has been said and decided about one product, from which its served facts follow. */
export interface ProductEvidence {
  productId: number;
  /** The country of a variant, else `*`. */
  market: string;
  /** The countries that have a variant of their own, and so do not list this product. */
  variantMarkets: string[];
  /** Its own, and those of the duplicates that were merged into it. */
  observations: Observation[];
  decisions: Map<Field, Decision>;
}

/** Whether the source has said this only since the decision was made. */
export function isNewSince(decision: Decision, field: Field, { source, value }: Claim): boolean {
  return (
    !Object.hasOwn(decision.seen, source) || !isEquivalent(field, decision.seen[source], value)
  );
}
