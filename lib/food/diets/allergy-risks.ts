import { type Allergen, type AllergenPresence, ALLERGENS } from "../allergens.ts";

const RISKS_BY_SEVERITY = ["CONTAINS", "MAY_CONTAIN", "UNKNOWN"] as const;

/** An avoided allergen that a product is not known to lack. */
export interface AllergyRisk {
  allergen: Allergen;
  presence: (typeof RISKS_BY_SEVERITY)[number];
}

/** The most serious come first. An allergen with no finding is unknown. */
export function allergyRisksOf(
  presences: Partial<Record<Allergen, AllergenPresence>>,
  avoided: readonly Allergen[],
): AllergyRisk[] {
  return RISKS_BY_SEVERITY.flatMap((presence) =>
    ALLERGENS.filter(
      (allergen) => avoided.includes(allergen) && (presences[allergen] ?? "UNKNOWN") === presence,
    ).map((allergen) => ({ allergen, presence })),
  );
}
