import {
  type Allergen,
  type AllergenPresence,
  ALLERGENS,
  allergensInText,
  type Field,
  type FieldValue,
  type Lexicon,
} from "../../food/index.ts";
import { isEquivalent } from "../agreement.ts";
import { additionIdOf, evidenceIdOf, type StandingAllergenClaim } from "../allergen-claims.ts";
import { itemsOfTerm, termsWithout } from "../allergen-statements.ts";
import type { Claim, Decision } from "../evidence.ts";
import { isAllergenList, isIngredientText, isUnionField } from "../fields.ts";
import { itemsMissingFrom, itemsOf, unionOf } from "../lists.ts";

// Turns the list that a person left into additions and removals, on top of their earlier ones.

type ListChanges = Pick<Decision, "added" | "addedAt" | "removed">;

interface ListChoice {
  field: Field;
  before: FieldValue | undefined;
  after: FieldValue | null;
  /** They chose between claims, and so vouch for the whole value and overrule all the others. */
  isPick: boolean;
  previous: ListChanges;
  claims: readonly Claim[];
  seenEvidence: readonly StandingAllergenClaim[];
  seenIds: readonly string[];
  now: number;
  lexicon: Lexicon;
}

export const NO_LIST_CHANGES: ListChanges = { added: [], removed: [] };

function plainListChanges({ field, before, after, previous }: ListChoice): ListChanges {
  const added = itemsMissingFrom(field, itemsOf(after), itemsOf(before));
  const removed = itemsMissingFrom(field, itemsOf(before), itemsOf(after));
  const stillRemoved = itemsMissingFrom(
    field,
    previous.removed.map(({ item }) => item),
    added,
  );
  return {
    added: unionOf(field, [itemsMissingFrom(field, previous.added, removed), added]),
    removed: unionOf(field, [stillRemoved, removed]).map((item) => ({ item })),
  };
}

/** A source that was wrong to declare an allergen is overruled in the lists that came with that. */
function textsBehind(
  declaration: StandingAllergenClaim,
  item: string,
  { seenEvidence, lexicon }: ListChoice,
): StandingAllergenClaim[] {
  return seenEvidence.filter(({ observation, since, value }) => {
    if (
      typeof value !== "string" ||
      observation !== declaration.observation ||
      since > declaration.since
    ) {
      return false;
    }
    const presence = allergensInText(value, lexicon).get(item as Allergen);
    return declaration.field === "traces" ? presence === "MAY_CONTAIN" : presence !== undefined;
  });
}

function allergenListChanges(choice: ListChoice): ListChanges {
  const { field, isPick, previous, seenEvidence } = choice;
  const itemsIn = (value: FieldValue | null | undefined): string[] =>
    itemsOf(value).flatMap(itemsOfTerm);
  const [before, after] = [itemsIn(choice.before), itemsIn(choice.after)];
  // A form offers only the 14 allergens, so its author has not removed any other term.
  const isRemovable = (item: string): boolean => isPick || ALLERGENS.includes(item as Allergen);
  const removed = before.filter((item) => !after.includes(item) && isRemovable(item));
  const addedTerms = termsWithout(itemsOf(choice.after), isPick ? [] : before);

  const removals = seenEvidence
    .filter((declaration) => declaration.field === field)
    .flatMap((declaration) =>
      removed
        .filter((item) => itemsIn(declaration.value).includes(item))
        .flatMap((item) =>
          [declaration, ...textsBehind(declaration, item, choice)].map((each) => ({
            item,
            evidenceId: evidenceIdOf(each),
          })),
        ),
    );
  const added = itemsIn(addedTerms);
  const withdrawn = removed.filter((item) => {
    const since = previous.addedAt?.[item];
    return since === undefined || choice.seenIds.includes(additionIdOf(field, item, since));
  });
  return {
    added: unionOf(field, [termsWithout(previous.added, [...withdrawn, ...added]), addedTerms]),
    addedAt: Object.fromEntries([
      ...Object.entries(previous.addedAt ?? {}).filter(([item]) => !withdrawn.includes(item)),
      ...added.map((item) => [item, choice.now] as const),
    ]),
    removed: [...previous.removed.filter(({ item }) => !added.includes(item)), ...removals],
  };
}

/** The allergens that `text` names more strongly than `replacement` does. */
export function allergensLostBetween(
  text: FieldValue | null | undefined,
  replacement: FieldValue | null | undefined,
  lexicon: Lexicon,
): [Allergen, AllergenPresence][] {
  const named = (value: unknown): Map<Allergen, AllergenPresence> =>
    allergensInText(typeof value === "string" ? value : "", lexicon);
  const left = named(replacement);
  return [...named(text)].filter(
    ([allergen, presence]) => ![presence, "CONTAINS"].includes(left.get(allergen) ?? ""),
  );
}

/** Replacing an ingredient list removes the allergens that its author saw it name, and no others. */
function ingredientTextChanges({
  field,
  before,
  after,
  isPick,
  previous,
  claims,
  seenEvidence,
  lexicon,
}: ListChoice): ListChanges {
  const competing = [before, ...claims.map(({ value }) => value)];
  const lost = (isPick ? competing : [before]).flatMap((text) =>
    allergensLostBetween(text, after, lexicon),
  );
  const removals = seenEvidence.flatMap((each) => {
    const { value } = each;
    // A conflict shows one list for each source, so a pick overrules no other list of that source.
    const shown = isPick
      ? claims
          .filter(({ source }) => source === each.observation.source)
          .map((claim) => claim.value)
      : [before];
    if (typeof value !== "string" || !shown.some((text) => isEquivalent(field, text, value))) {
      return [];
    }
    return [...allergensInText(value, lexicon)]
      .filter(([allergen, presence]) =>
        lost.some((one) => one[0] === allergen && [presence, "CONTAINS"].includes(one[1])),
      )
      .map(([item]) => ({ item, evidenceId: evidenceIdOf(each) }));
  });
  return { added: [], removed: [...previous.removed, ...removals] };
}

export function listChangesFor(choice: ListChoice): ListChanges {
  if (isAllergenList(choice.field)) {
    return allergenListChanges(choice);
  }
  if (isIngredientText(choice.field)) {
    return ingredientTextChanges(choice);
  }
  return isUnionField(choice.field) ? plainListChanges(choice) : NO_LIST_CHANGES;
}
