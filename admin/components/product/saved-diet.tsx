import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, type RestrictionsFragment, useLoad } from "../../api/index.ts";
import { humanise } from "../ui/index.ts";

graphql(`
  fragment Restrictions on Preferences {
    diet
    avoidAllergens
    avoidIngredients
    healthConditions
    strictDiet
    strictAllergens
    avoidTraces
  }
`);

const SAVED_DIET = graphql(`
  query SavedDiet {
    viewer {
      preferences {
        ...Restrictions
      }
    }
  }
`);

function describeRestrictions(saved: RestrictionsFragment): string {
  const diets = [saved.diet, ...saved.healthConditions].filter((each) => each !== "NONE");
  const avoided = [...saved.avoidAllergens.map(humanise), ...saved.avoidIngredients];
  return [...diets.map(humanise), ...avoided.map((each) => `no ${each}`)].join(", ").toLowerCase();
}

/** Goes with whatever the viewer's saved diet filters: says what applies, and leads to its page. */
export function SavedDiet(): ReactNode {
  const saved = useLoad(SAVED_DIET, {}).data?.viewer?.preferences;
  if (!saved) {
    return null;
  }
  const rules = describeRestrictions(saved);
  return (
    <p className="muted">
      {rules ? `Your saved diet applies: ${rules}. ` : "You have saved no diet or allergy. "}
      <Link href="/diet">{rules ? "Change it" : "Save yours"}</Link>
    </p>
  );
}
