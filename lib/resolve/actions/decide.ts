import {
  equivalentOf,
  factEntries,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
  NUTRIENT_FIELDS,
  type NutrientField,
  withEquivalents,
} from "../../food/index.ts";
import type { StandingAllergenClaim } from "../allergen-claims.ts";
import { claimantsOf } from "../claims-by-field.ts";
import { claimantOf, type Decision, type Decisions, type ProductEvidence } from "../evidence.ts";
import { isAllergenList, isExtraNutrientField, isNutrientValue, tableNameOf } from "../fields.ts";
import type { EvaluationRules, SourceAndTime } from "../freshness.ts";
import { resolve, type ResolvedProduct } from "../resolve.ts";
import { basisKeyOf } from "../tables/basis.ts";
import { listChangesFor, NO_LIST_CHANGES } from "./list-changes.ts";
import { currentViewOf, evidenceSeenIn } from "./view.ts";

/** A value to serve, or null for unknown, with where it comes from. */
export interface Choice extends SourceAndTime {
  value: FieldValue | null;
  /** It settles a conflict, whose claims the person has compared. */
  isPick?: boolean;
  /** The value is a source's claim, so the decision ends if that claim's import is undone. */
  isClaim?: boolean;
}

export type Choices = Map<Field, Choice>;

/** Changes to a product's fields. Null makes a field unknown. */
export type Edits = Map<Field, FieldValue | null>;

/** A product's evidence, and how it resolves at the time of an action. */
export interface ActionContext {
  evidence: ProductEvidence;
  current: ResolvedProduct;
  rules: EvaluationRules;
}

export function actionContextOf(evidence: ProductEvidence, rules: EvaluationRules): ActionContext {
  return { evidence, rules, current: resolve(evidence, rules, rules.now) };
}

export function resolveWith(
  { evidence, rules }: ActionContext,
  decisions: Decisions,
): ResolvedProduct {
  return resolve({ ...evidence, decisions }, rules, rules.now);
}

export function equivalentFieldOf(field: Field): Field | undefined {
  const nutrient = NUTRIENT_FIELDS.get(field as NutrientField);
  const [table, equivalent] = [tableNameOf(field), nutrient && equivalentOf(nutrient)];
  return table && equivalent && `${table}.${equivalent}`;
}

export function factsFromEdits(edits: Edits): Facts {
  return factsFromEntries(
    [...edits].filter((entry): entry is [Field, FieldValue] => entry[1] !== null),
  );
}

/** Turns entered values into choices. Equivalents follow, so salt and sodium always match. */
export function choicesFromEdits(edits: Edits, origin: Omit<Choice, "value">): Choices {
  const choices: Choices = new Map();
  for (const [field] of [...edits].filter(([, value]) => value === null)) {
    choices.set(field, { ...origin, value: null });
    choices.set(equivalentFieldOf(field) ?? field, { ...origin, value: null });
  }
  for (const [field, value] of factEntries(withEquivalents(factsFromEdits(edits)))) {
    choices.set(field, { ...origin, value });
  }
  return choices;
}

/**
 * A table has one basis, so a decision on a new basis ends those that were made on another. One on
 * an extra nutrient never ends those on the core.
 */
function isOutdatedBy(choices: Choices, field: Field, { value }: Decision): boolean {
  return [...choices].some(
    ([other, { value: chosen }]) =>
      isNutrientValue(value) &&
      isNutrientValue(chosen) &&
      tableNameOf(other) === tableNameOf(field) &&
      (!isExtraNutrientField(other) || isExtraNutrientField(field)) &&
      basisKeyOf(chosen) !== basisKeyOf(value),
  );
}

/** The claimants with a declaration that the person has not seen. Their claims still count as new. */
function unseenClaimants(
  { evidence, current }: ActionContext,
  field: Field,
  seen: readonly StandingAllergenClaim[],
): string[] {
  const unseen = current.allergenEvidence.filter(
    (each) => each.field === field && !seen.includes(each),
  );
  return [...claimantsOf(evidence)]
    .filter(([observation]) => unseen.some((each) => each.observation === observation))
    .map(([, claimant]) => claimantOf(claimant));
}

/** Returns the product's decisions with these choices, made by someone who had seen `view`. */
export function decisionsWith(
  context: ActionContext,
  choices: Choices,
  view = currentViewOf(context.current),
): Decisions {
  const { evidence, current } = context;
  const seenEvidence = evidenceSeenIn(view, current);
  const decisions = new Map(
    [...evidence.decisions].filter(([field, decision]) => !isOutdatedBy(choices, field, decision)),
  );
  const made = [...choices].map(
    ([field, { value, source, at, isPick = false, isClaim = isPick }]): [Field, Decision] => {
      const replaced = evidence.decisions.get(field);
      const changes = listChangesFor({
        field,
        before: view.facts[field],
        after: value,
        isPick,
        previous: replaced ?? NO_LIST_CHANGES,
        claims: current.claimsByField.get(field) ?? [],
        seenEvidence,
        seenIds: view.evidenceIds,
        now: context.rules.now,
        lexicon: context.rules.lexicon,
      });
      return [
        field,
        { value, source, at, seen: {}, ...changes, ...(isClaim && replaced && { replaced }) },
      ];
    },
  );
  made.forEach(([field, decision]) => decisions.set(field, decision));

  // A choice can change a table's basis or the main language, and so which claims compete.
  const { claimsByField } = resolveWith(context, decisions);
  for (const [field, decision] of made) {
    const unseen = isAllergenList(field) ? unseenClaimants(context, field, seenEvidence) : [];
    const claims = (claimsByField.get(field) ?? []).filter(
      (claim) => !unseen.includes(claimantOf(claim)),
    );
    decision.seen = Object.fromEntries(claims.map((claim) => [claimantOf(claim), claim.value]));
  }
  return decisions;
}

/** Returns the decisions without those on these fields and their equivalents. */
export function decisionsWithout(decisions: Decisions, fields: readonly Field[]): Decisions {
  const released = new Set(fields.flatMap((field) => [field, equivalentFieldOf(field)]));
  return new Map([...decisions].filter(([field]) => !released.has(field)));
}
