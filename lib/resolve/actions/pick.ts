import { InputError } from "../../base/index.ts";
import {
  CORE_FIELDS,
  factsFromEntries,
  type Field,
  type FieldValue,
  NUTRIENT_FIELDS,
  type NutrientField,
  NUTRIENTS,
  type TableName,
} from "../../food/index.ts";
import { type Claim, claimantOf, type Decision, type Decisions } from "../evidence.ts";
import { isExtraNutrientField, tableNameOf } from "../fields.ts";
import {
  type ActionContext,
  type Choice,
  type Choices,
  choicesFromEdits,
  decisionsWith,
  decisionsWithout,
  type Edits,
  equivalentFieldOf,
  factsFromEdits,
} from "./decide.ts";
import { MANUAL_SOURCE } from "./edit.ts";
import { errorsFromChoices, requirePossibleTables } from "./table-guard.ts";
import type { ProductView } from "./view.ts";

export interface PickOutcome {
  decisions: Decisions;
  /** The one nutrient would not have fitted the served table, so its whole table was taken. */
  isWholeTable: boolean;
}

function choiceOf({ source, at, value }: Claim): Choice {
  return { source, at, value, isPick: true };
}

/** The field of the nutrient that this one is part of, or else its own. */
function wholeFieldOf(table: TableName, field: Field): Field {
  const nutrient = NUTRIENT_FIELDS.get(field as NutrientField);
  const whole = nutrient && NUTRIENTS[nutrient].partOf;
  return whole ? `${table}.${whole}` : field;
}

/** Works out the decisions for serving one claim. */
export function pickClaim(
  context: ActionContext,
  field: Field,
  claim: Claim,
  view?: ProductView,
): PickOutcome {
  const { evidence, current } = context;
  const isFromClaimant = (other: Claim): boolean => claimantOf(other) === claimantOf(claim);
  const choices: Choices = new Map([[field, choiceOf(claim)]]);
  const equivalent = equivalentFieldOf(field);
  const equivalentClaim = equivalent && current.claimsByField.get(equivalent)?.find(isFromClaimant);
  if (equivalent && equivalentClaim) {
    choices.set(equivalent, choiceOf(equivalentClaim));
  }

  const table = tableNameOf(field);
  const alone = factsFromEntries([[field, claim.value]]);
  if (!table || errorsFromChoices(current.facts, choices, alone).length === 0) {
    return { decisions: decisionsWith(context, choices, view), isWholeTable: false };
  }

  const candidate = current.tables[table].candidates.find(({ newest }) => isFromClaimant(newest));
  const whole: Choices = new Map(
    candidate?.own.entries().map(([each, own]) => [each, choiceOf(own)]),
  );
  if (isExtraNutrientField(field) && whole.has(wholeFieldOf(table, field))) {
    whole.set(field, choiceOf(claim));
  }
  if (!whole.has(field)) {
    const message =
      "That value does not fit the rest of its source's table. Enter the whole table.";
    throw new InputError("INVALID_INPUT", message, ["source"]);
  }
  const earlier = [...evidence.decisions.keys()].filter((each) =>
    CORE_FIELDS[table].has(each as NutrientField),
  );
  const released = { ...evidence, decisions: decisionsWithout(evidence.decisions, earlier) };
  return {
    decisions: decisionsWith({ ...context, evidence: released }, whole, view),
    isWholeTable: true,
  };
}

/** Works out the decisions for settling a conflict with a value that no source gave. */
export function pickValue(context: ActionContext, field: Field, value: FieldValue): Decisions {
  const edits: Edits = new Map([[field, value]]);
  const choices = choicesFromEdits(edits, {
    source: MANUAL_SOURCE,
    at: context.rules.now,
    isPick: true,
  });
  requirePossibleTables(context.current.facts, choices, factsFromEdits(edits), ["value"]);
  return decisionsWith(context, choices);
}

/** Works out the decisions for upholding one against the claims that have contradicted it since. */
export function upholdDecision(
  context: ActionContext,
  field: Field,
  { source, at, value }: Decision,
): Decisions {
  return decisionsWith(context, new Map([[field, { source, at, value, isPick: true }]]));
}
