import type { Field, FieldValue } from "../food/index.ts";
import { isEquivalent } from "./agreement.ts";
import type { SourceAndTime } from "./freshness.ts";
import type { Observation } from "./observation.ts";

/** What one source says of one field. */
export interface Claim extends SourceAndTime {
  value: FieldValue;
  /** The barcode of the merged duplicate that it is about, if its source also describes another. */
  duplicate?: string;
}

/** Something that a person took out of a list, or an allergen that they took out of the findings. */
export interface Removal {
  /** An item of the list, or an allergen. */
  item: string;
  /** For an allergen: the id of the one piece of evidence that is overruled. */
  evidenceId?: string;
}

/** A person's choice for a field. */
export interface Decision extends SourceAndTime {
  /** Null when the field is decided to be unknown. For a list, it is the list as they left it. */
  value: FieldValue | null;
  /** By claimant: what they knew each source to say. */
  seen: Record<string, FieldValue>;
  /** A list is served as the sources' items, without `removed` and with `added`. */
  added: string[];
  /** By allergen: when it was added. Someone who read the product earlier cannot remove it. */
  addedAt?: Record<string, number>;
  removed: Removal[];
  /** If it took a claim's value: the decision that it replaced, which holds again if that is undone. */
  replaced?: Decision;
}

export type Decisions = Map<Field, Decision>;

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
  decisions: Decisions;
}

/** Names who makes a claim: its source, and the duplicate if the source describes several. */
export function claimantOf({ source, duplicate }: Pick<Claim, "source" | "duplicate">): string {
  return duplicate ? `${source} ${duplicate}` : source;
}

/** Whether the claim differs from what its source was known to say when the decision was made. */
export function isNewSince({ seen }: Decision, field: Field, claim: Claim): boolean {
  const claimant = claimantOf(claim);
  return !Object.hasOwn(seen, claimant) || !isEquivalent(field, seen[claimant], claim.value);
}
