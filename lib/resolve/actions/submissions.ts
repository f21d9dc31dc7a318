import { enumInWords } from "../../base/index.ts";
import {
  type Allergen,
  type AllergenPresence,
  allergensInText,
  allergenStatementOf,
  BUILT_IN_LEXICON,
  deriveProfile,
  factEntries,
  type Facts,
  type Lexicon,
  perHundredFacts,
  presencesOf,
  type Profile,
  readAllergenTerm,
} from "../../food/index.ts";
import { agreeWithinTolerance } from "../agreement.ts";
import { fieldRuleOf, isAllergenList, isUnionField } from "../fields.ts";
import { itemsMissingFrom, itemsOf, unionOf } from "../lists.ts";

/** Whether the product's findings are already as cautious as this. */
function isFound(profile: Profile, allergen: Allergen, presence: AllergenPresence): boolean {
  return [presence, "CONTAINS"].includes(presencesOf(profile)[allergen]);
}

/** The allergens that facts declare or that their ingredient lists name, as two declarations. */
function allergensAsDeclared(facts: Facts, lexicon: Lexicon): Pick<Facts, "allergens" | "traces"> {
  const statement = { ...allergenStatementOf("", facts), name: undefined, categoryTags: [] };
  const { findings } = deriveProfile(facts, [statement], lexicon);
  // A declared trace stays one even if the allergen is also contained, which a curator may correct.
  const traces = facts.traces?.flatMap(readAllergenTerm) ?? [];
  const declared: Pick<Facts, "allergens" | "traces"> = {};
  for (const [field, wanted] of [
    ["allergens", "CONTAINS"],
    ["traces", "MAY_CONTAIN"],
  ] as const) {
    const found = findings.filter(
      ({ allergen, presence }) =>
        presence === wanted || (field === "traces" && traces.includes(allergen)),
    );
    if (found.length > 0) {
      declared[field] = found.map(({ allergen }) => enumInWords(allergen));
    }
  }
  return declared;
}

/** Whether a text, such as a submitter's note, names an allergen that the product lacks. */
export function namesNewAllergen(text: string, profile: Profile): boolean {
  return [...allergensInText(text, BUILT_IN_LEXICON)].some(
    ([allergen, presence]) => !isFound(profile, allergen, presence),
  );
}

/**
 * Whether a submitted product says anything that the catalog's lacks. Another wording of its name or
 * brand adds nothing, but another table or ingredient list does.
 */
export function addsToProduct(
  submitted: Facts,
  { facts, profile }: { facts: Facts; profile: Profile },
): boolean {
  return factEntries(perHundredFacts(submitted)).some(([field, value]) => {
    const served = facts[field];
    if (isAllergenList(field)) {
      const presence = field === "traces" ? "MAY_CONTAIN" : "CONTAINS";
      return itemsOf(value)
        .flatMap(readAllergenTerm)
        .some((allergen) => !isFound(profile, allergen, presence));
    }
    if (isUnionField(field)) {
      const isSoldEverywhere = field === "countries" && !served;
      return (
        !isSoldEverywhere && itemsMissingFrom(field, itemsOf(value), itemsOf(served)).length > 0
      );
    }
    const { group, isMetadata } = fieldRuleOf(field);
    if (isMetadata || (field === "category" && value === profile.category)) {
      return false;
    }
    return (
      served === undefined ||
      (["NUTRITION", "INGREDIENTS"].includes(group) && !agreeWithinTolerance(field, value, served))
    );
  });
}

/** Returns `facts` with the allergens and traces that `other` declares or names added to its own. */
export function withAllergensOf(facts: Facts, other: Facts, lexicon: Lexicon): Facts {
  const combined = { ...facts };
  for (const [field, terms] of factEntries(allergensAsDeclared(other, lexicon))) {
    if (isAllergenList(field)) {
      combined[field] = unionOf(field, [facts[field] ?? [], terms]);
    }
  }
  return combined;
}
