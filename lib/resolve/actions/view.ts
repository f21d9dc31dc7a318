import type { Facts } from "../../food/index.ts";
import { additionIdOf, evidenceIdOf, type StandingAllergenClaim } from "../allergen-claims.ts";
import type { ResolvedProduct } from "../resolve.ts";

/** What a person saw of a product. Their change is worked out against it. It is plain data. */
export interface ProductView {
  facts: Facts;
  /** The ids of the declarations and ingredient lists that stood, and of people's additions. */
  evidenceIds: string[];
}

/** The view of someone who saw `facts`, and the evidence that had arrived by `time`. */
export function viewOf(
  { allergenEvidence, decisions }: ResolvedProduct,
  facts: Facts,
  time = Infinity,
): ProductView {
  const arrived = allergenEvidence.filter(({ since }) => since <= time);
  const additionIds = [...decisions].flatMap(([field, { addedAt = {} }]) =>
    Object.entries(addedAt)
      .filter(([, since]) => since <= time)
      .map(([item, since]) => additionIdOf(field, item, since)),
  );
  return { facts, evidenceIds: [...arrived.map(evidenceIdOf), ...additionIds] };
}

export function currentViewOf(resolved: ResolvedProduct): ProductView {
  return viewOf(resolved, resolved.facts);
}

export function evidenceSeenIn(
  { evidenceIds }: ProductView,
  { allergenEvidence }: ResolvedProduct,
): StandingAllergenClaim[] {
  return allergenEvidence.filter((each) => evidenceIds.includes(evidenceIdOf(each)));
}
