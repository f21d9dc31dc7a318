import {
  factEntries,
  type Facts,
  type Field,
  type FieldValue,
  perHundredFacts,
  readAllergenTerm,
} from "../../food/index.ts";
import { isEquivalent, looksTheSame } from "../agreement.ts";
import { TRANSLATED_FIELDS } from "../claims-by-field.ts";
import type { Decisions } from "../evidence.ts";
import { isAllergenList, isIngredientText, isNutrientField, isUnionField } from "../fields.ts";
import { itemsMissingFrom, itemsOf } from "../lists.ts";
import {
  type ActionContext,
  choicesFromEdits,
  decisionsWith,
  type Edits,
  equivalentFieldOf,
  factsFromEdits,
} from "./decide.ts";
import { errorsFromChoices, requirePossibleTables } from "./table-guard.ts";
import type { ProductView } from "./view.ts";

/** The source of values that a curator enters. */
export const MANUAL_SOURCE = "manual";

export interface Edit {
  /** The values that the author sent. A form also sends those that it was filled with. */
  edits: Edits;
  source: string;
  view: ProductView;
  /** The fields with an open conflict. Confirming the served value of one settles it. */
  disputed: readonly Field[];
  /** The argument that holds the values, for errors. */
  path: string[];
}

export interface EditOutcome {
  decisions: Decisions;
  /** The values that became decisions. */
  applied: Edits;
  /** The fields that were left alone, because somebody else has changed them since `view`. */
  stale: Field[];
}

/** Converts amounts per serving now, so that a later change of serving size does not alter them. */
function perHundredEdits(edits: Edits, served: Facts): Edits {
  const servingSize = edits.get("servingSize") === null ? undefined : served.servingSize;
  const converted = factEntries(perHundredFacts({ servingSize, ...factsFromEdits(edits) }));
  return new Map([...edits, ...converted.filter(([field]) => isNutrientField(field))]);
}

export function isSameValue(
  field: Field,
  a: FieldValue | null | undefined,
  b: FieldValue | null | undefined,
): boolean {
  return isAllergenList(field) ? isEquivalent(field, a, b) : looksTheSame(field, a, b);
}

/** Whether saving the author's list, as a change against the one that they saw, changes the served one. */
function changesList(field: Field, list: FieldValue | null, seen: Facts, served: Facts): boolean {
  const itemsIn = (value: FieldValue | null | undefined): string[] =>
    isAllergenList(field) ? itemsOf(value).flatMap(readAllergenTerm) : itemsOf(value);
  const [wanted, before, now] = [itemsIn(list), itemsIn(seen[field]), itemsIn(served[field])];
  const added = itemsMissingFrom(field, wanted, before);
  const removed = itemsMissingFrom(field, before, wanted);
  const isNewlyStated = (list === null) !== (served[field] === undefined) && now.length === 0;
  return (
    isNewlyStated ||
    itemsMissingFrom(field, added, now).length > 0 ||
    itemsMissingFrom(field, removed, now).length < removed.length
  );
}

/** Sorts out what the author changed. The rest must not become decisions, which would block imports. */
export function changesIn(
  served: Facts,
  { edits: sent, view, disputed }: Pick<Edit, "edits" | "view" | "disputed">,
): Pick<EditOutcome, "applied" | "stale"> {
  const edits = perHundredEdits(sent, served);
  const applied: Edits = new Map();
  const stale: Field[] = [];
  for (const [field, value] of edits) {
    // A form that fills in salt and leaves sodium empty, say, does not mean to clear both.
    const isEmptyEquivalent = value === null && edits.get(equivalentFieldOf(field) ?? field);
    if (isEmptyEquivalent) {
      continue;
    }
    if (isSameValue(field, value, served[field])) {
      if (disputed.includes(field)) {
        applied.set(field, value);
      }
    } else if (isSameValue(field, value, view.facts[field])) {
      continue;
    } else if (isUnionField(field)) {
      if (changesList(field, value, view.facts, served)) {
        applied.set(field, value);
      }
    } else if (isSameValue(field, view.facts[field], served[field])) {
      applied.set(field, value);
    } else {
      stale.push(field);
    }
  }

  // A change of language relabels the current text, which must not become a translation.
  for (const [text, language] of TRANSLATED_FIELDS) {
    const current = served[text];
    if (applied.has(language) && !applied.has(text) && current) {
      applied.set(text, current);
    }
  }
  return { applied, stale };
}

/**
 * Whether the author has added allergen evidence. It is kept even if a source or a person has said
 * the same meanwhile, since that may be taken back.
 */
function addsAllergenEvidence(field: Field, value: FieldValue | null, seen: Facts): boolean {
  if (isAllergenList(field)) {
    const known = itemsOf(seen[field]).flatMap(readAllergenTerm);
    return itemsOf(value)
      .flatMap(readAllergenTerm)
      .some((allergen) => !known.includes(allergen));
  }
  return isIngredientText(field) && !isSameValue(field, value, seen[field]);
}

/** Works out the decisions for what an author changed. Throws if that would spoil a table. */
export function applyEdit(context: ActionContext, edit: Edit): EditOutcome {
  const { evidence, current, rules } = context;
  const { applied, stale } = changesIn(current.facts, edit);
  for (const [field, value] of edit.edits) {
    if (!stale.includes(field) && addsAllergenEvidence(field, value, edit.view.facts)) {
      applied.set(field, value);
    }
  }
  if (applied.size === 0) {
    return { decisions: evidence.decisions, applied, stale };
  }

  const origin = { source: edit.source, at: rules.now };
  const changed = choicesFromEdits(applied, origin);
  if (errorsFromChoices(current.facts, changed, factsFromEdits(applied)).length > 0) {
    // The change cannot lie over the served table. It can still be part of a whole one that was sent.
    const given = [...perHundredEdits(edit.edits, current.facts)].filter(
      ([field, value]) => isNutrientField(field) && isSameValue(field, value, current.facts[field]),
    );
    given.forEach(([field, value]) => value && !changed.has(field) && applied.set(field, value));
  }
  const choices = choicesFromEdits(applied, origin);
  requirePossibleTables(current.facts, choices, factsFromEdits(applied), edit.path);
  return { decisions: decisionsWith(context, choices, edit.view), applied, stale };
}
