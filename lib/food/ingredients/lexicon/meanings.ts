import { capitalise } from "../../../base/index.ts";
import { type Allergen, ALLERGENS } from "../../allergens.ts";
import type { Verdict } from "../../diets/diets.ts";
import { additiveName } from "../additives.ts";
import { type Concept, type ConceptId, CONCEPTS, conceptWithId } from "./concepts.ts";
import type { Origin } from "./traits.ts";

/** A concept that a taught word can stand for, described for whoever chooses it. */
export interface Meaning {
  id: ConceptId;
  name: string;
  /** A whole kind, such as "a fish", and not one food. */
  isGeneral: boolean;
  allergens: Allergen[];
  vegan: Verdict;
  vegetarian: Verdict;
}

const GENERAL_NAMES = new Map<ConceptId, string>([
  ["other-vegetable", "A vegetable"],
  ["other-fruit", "A fruit"],
  ["other-herb", "A herb"],
  ["other-spice", "A single spice"],
  ["other-seed", "A seed"],
  ["other-plant", "Another plant"],
  ["other-wheat-food", "A food made of wheat"],
  ["nut", "A nut"],
  ["cheese", "A cheese"],
  ["other-meat", "A meat"],
  ["other-fish", "A fish"],
  ["crustacean", "A crustacean"],
  ["mollusc", "A mollusc"],
  ["other-substance", "A substance that is never from animals"],
  ["other-doubtful-substance", "A substance that may be from animals"],
  ["other-quality", "Not a food, only describes one"],
]);

const DIETS: Record<Origin, Pick<Meaning, "vegan" | "vegetarian">> = {
  plant: { vegan: "YES", vegetarian: "YES" },
  plantOrAnimal: { vegan: "MAYBE", vegetarian: "YES" },
  any: { vegan: "MAYBE", vegetarian: "MAYBE" },
  animal: { vegan: "NO", vegetarian: "YES" },
  cheese: { vegan: "NO", vegetarian: "MAYBE" },
  slaughter: { vegan: "NO", vegetarian: "NO" },
};

/** The allergens that a term with these concepts is taken to hold. */
export function allergensOfConcepts(ids: readonly ConceptId[]): Allergen[] {
  const held = ids
    .flatMap((id) => conceptWithId(id) ?? [])
    .flatMap(({ allergens, usualAllergens }) => [...allergens, ...usualAllergens]);
  return ALLERGENS.filter((allergen) => held.includes(allergen));
}

function nameOf({ id, additive }: Concept): string {
  return additive
    ? `${additive} ${additiveName(additive) ?? ""}`.trim()
    : capitalise(id.replaceAll("-", " "));
}

function meaningOf(concept: (typeof CONCEPTS)[number]): Meaning {
  const { id, origin } = concept;
  return {
    id,
    name: GENERAL_NAMES.get(id) ?? nameOf(concept),
    isGeneral: GENERAL_NAMES.has(id),
    allergens: allergensOfConcepts([id]),
    ...DIETS[origin],
  };
}

const SPECIFIC_CONCEPTS = CONCEPTS.filter(
  ({ id, role }) => (role === "food" || role === "additiveClass") && !GENERAL_NAMES.has(id),
);

/** The general kinds, then the foods by name, and then the additives. */
export const MEANINGS: readonly Meaning[] = [
  ...[...GENERAL_NAMES.keys()].flatMap((id) => CONCEPTS.filter((each) => each.id === id)),
  ...SPECIFIC_CONCEPTS.filter(({ additive }) => !additive).sort((a, b) => (a.id < b.id ? -1 : 1)),
  ...SPECIFIC_CONCEPTS.filter(({ additive }) => additive),
].map(meaningOf);

const BY_ID_OR_NAME = new Map(
  MEANINGS.flatMap((meaning) => [
    [meaning.name.toLowerCase(), meaning],
    [meaning.id.toLowerCase(), meaning],
  ]),
);

export function findMeaning(idOrName: string): Meaning | undefined {
  return BY_ID_OR_NAME.get(idOrName.trim().toLowerCase());
}
