import type { ReactNode } from "react";
import { type AllergenPresence, type AllergyRiskFragment, graphql } from "../../api/index.ts";
import { Badge, humanise } from "../ui/index.ts";

graphql(`
  fragment AllergyRisk on AllergyRisk {
    allergen
    presence
  }
  fragment ProductAllergyRisks on Product {
    allergyRisks {
      ...AllergyRisk
    }
  }
`);

const OPENINGS: Record<AllergenPresence, string> = {
  CONTAINS: "Contains",
  MAY_CONTAIN: "May contain",
  UNKNOWN: "Unknown if it contains",
  NOT_DETECTED: "Not detected:",
};

function phrasesOf(risks: readonly AllergyRiskFragment[]): [AllergenPresence, string][] {
  return [...Map.groupBy(risks, ({ presence }) => presence)].map(([presence, group]) => {
    const names = group.map(({ allergen }) => humanise(allergen).toLowerCase());
    return [presence, `${OPENINGS[presence]} ${names.join(", ")}`];
  });
}

/** The badges' words, for a file, an option or an announcement. Empty when there is no risk. */
export function describeAllergyRisks(risks: readonly AllergyRiskFragment[]): string {
  return phrasesOf(risks)
    .map(([, phrase]) => phrase)
    .join(". ");
}

interface AllergyRisksProps {
  /** A product with the `ProductAllergyRisks` fragment, or a basket's line. */
  of: { allergyRisks: readonly AllergyRiskFragment[] };
}

/** Goes beside every product that is offered. It shows nothing when the server names no risk. */
export function AllergyRisks({ of: { allergyRisks } }: AllergyRisksProps): ReactNode {
  return (
    allergyRisks.length > 0 && (
      <span className="allergy-risks">
        {phrasesOf(allergyRisks).map(([presence, phrase]) => (
          <Badge key={presence} tone={presence === "CONTAINS" ? "danger" : "warning"}>
            {phrase}
          </Badge>
        ))}
      </span>
    )
  );
}
