import { round } from "../base/index.ts";
import type { Field, FieldValue, NutrientField, TableName } from "../food/index.ts";
import type { ActionContext } from "./actions/decide.ts";
import { isEquivalent } from "./agreement.ts";
import { itemsOfTerm } from "./allergen-statements.ts";
import { type Claim, claimantOf } from "./evidence.ts";
import {
  formatFieldValue,
  isAllergenList,
  isExtraNutrientField,
  isNutrientField,
  isUnionField,
  tableNameOf,
} from "./fields.ts";
import { itemsMissingFrom, itemsOf } from "./lists.ts";
import { createTableChecker, type NutrientClaim } from "./tables/combine.ts";
import { createExtraChecker } from "./tables/resolve-extras.ts";
import type { CandidateTable } from "./tables/resolve-table.ts";

// Says in English why a claim is served, or is not.

function nameOf({ rules }: ActionContext, { source, duplicate }: Claim): string {
  const name = rules.sources.get(source)?.name ?? source;
  return duplicate ? `${name} (for the merged duplicate ${duplicate})` : name;
}

function percent(share: number): string {
  return `${round(share * 100)}%`;
}

/** Says what puts `winner` ahead of `loser`, where the checks do not. */
function explainRank(context: ActionContext, field: Field, winner: Claim, loser: Claim): string {
  const { freshness } = context.current;
  const [first, second] = [nameOf(context, winner), nameOf(context, loser)];
  if (loser.duplicate && !winner.duplicate) {
    return `${second} ranks after all that is said of the product itself`;
  }
  const [higher, lower] = [
    freshness.confidenceOf(field, winner),
    freshness.confidenceOf(field, loser),
  ];
  if (higher === lower) {
    return `both have a confidence of ${percent(higher)}, and ${first} is ${winner.at > loser.at ? "newer" : "first by name"}`;
  }
  const hasAged = freshness.freshnessOf(field, loser) !== "FRESH";
  return `${first} has a confidence of ${percent(higher)}, and ${second} of ${percent(lower)}${hasAged ? ", lowered by age" : ""}`;
}

function explainList({ current }: ActionContext, field: Field, { value }: Claim): string {
  const itemsIn = (list: FieldValue | undefined): string[] =>
    isAllergenList(field) ? itemsOf(list).flatMap(itemsOfTerm) : itemsOf(list);
  const missing = itemsMissingFrom(field, itemsIn(value), itemsIn(current.facts[field]));
  if (missing.length === 0) {
    return "Every source's items are served together.";
  }
  const cause = field === "countries" ? "a person or a variant took" : "a person took";
  return `It is served without ${formatFieldValue(field, missing)}, which ${cause} out.`;
}

/** Says what puts one table ahead of another. */
function explainTableRank(
  context: ActionContext,
  winner: CandidateTable,
  loser: CandidateTable,
): string {
  const [error] = loser.errors;
  if (error && winner.errors.length === 0) {
    return `the table from ${nameOf(context, loser.newest)} fails a check. ${error.message}`;
  }
  if (loser.own.keys().some((field) => !loser.values.has(field))) {
    return `the table from ${nameOf(context, loser.newest)} does not fit the values that a person decided.`;
  }
  return `${explainRank(context, winner.field, winner.newest, loser.newest)}.`;
}

function explainExtraNutrient(
  context: ActionContext,
  field: NutrientField,
  claim: Claim,
  table: TableName,
): string {
  const { facts, tables, claimsByField } = context.current;
  const { served, candidates } = tables[table];
  const checksOf = createExtraChecker(facts, table);
  const failureOf = (each: Claim): string | undefined =>
    checksOf(field, each as NutrientClaim, served)[0]?.message;
  const tableErrorOf = (each: Claim): string | undefined =>
    candidates.find(({ newest }) => claimantOf(newest) === claimantOf(each))?.errors[0]?.message;
  function explainLoss(winner: Claim, loser: Claim): string {
    const failure = failureOf(loser) ?? (tableErrorOf(winner) ? undefined : tableErrorOf(loser));
    return failure
      ? `what ${nameOf(context, loser)} says fails a check. ${failure}`
      : `${explainRank(context, field, winner, loser)}.`;
  }

  const claims = claimsByField.get(field) ?? [];
  const winner = claims.find(({ value }) => isEquivalent(field, value, facts[field]));
  if (!winner) {
    return `Not served: it does not fit the product's table. ${failureOf(claim) ?? ""}`.trim();
  }
  if (claimantOf(winner) !== claimantOf(claim)) {
    return isEquivalent(field, claim.value, winner.value)
      ? "It says the same as the served value."
      : `Not served: ${explainLoss(winner, claim)}`;
  }
  const failure = failureOf(claim);
  if (failure) {
    return `Served only because no value passes the checks. ${failure}`;
  }
  const runnerUp = claims.find((each) => each !== winner);
  return runnerUp ? `Served: ${explainLoss(winner, runnerUp)}` : "No other source gives it.";
}

function explainNutrient(
  context: ActionContext,
  field: NutrientField,
  claim: Claim,
  table: TableName,
): string {
  const { facts, tables, otherBasisClaims } = context.current;
  const isOwn = (other: Claim): boolean => claimantOf(other) === claimantOf(claim);
  if (otherBasisClaims.get(field)?.some(isOwn)) {
    return "Not served: the product's table is on another basis.";
  }
  if (isExtraNutrientField(field)) {
    return explainExtraNutrient(context, field, claim, table);
  }
  const { served, candidates } = tables[table];
  const winner = served.get(field);
  const [best, runnerUp] = candidates;
  const own = candidates.find(({ newest }) => isOwn(newest));

  if (winner && isOwn(winner)) {
    const [error] = createTableChecker(facts, table)(served);
    if (error) {
      return `Served only because no table passes the checks. ${error.message}`;
    }
    if (best && own !== best) {
      return `Served to fill a gap in the table from ${nameOf(context, best.newest)}.`;
    }
    return best && runnerUp
      ? `Its table is served whole: ${explainTableRank(context, best, runnerUp)}`
      : "No other source gives a table.";
  }
  if (!own?.own.has(field)) {
    return "Not served: it does not fit the newer values from the same source.";
  }
  if (!winner || !best || own === best) {
    const [error] = own.errors;
    return error
      ? `Not served: its table fails a check. ${error.message}`
      : "Not served: with it, the product's table would fail a check.";
  }
  const winning =
    candidates.find(({ newest }) => claimantOf(newest) === claimantOf(winner)) ?? best;
  const outcome = isEquivalent(field, claim.value, winner.value)
    ? "It says the same, but its table is not served"
    : "Not served";
  return `${outcome}: ${explainTableRank(context, winning, own)}`;
}

export function explainClaim(context: ActionContext, field: Field, claim: Claim): string {
  const { facts, claimsByField } = context.current;
  const decision = context.evidence.decisions.get(field);
  if (isUnionField(field)) {
    return explainList(context, field, claim);
  }
  if (decision) {
    return isEquivalent(field, claim.value, decision.value)
      ? "A person chose this value."
      : "Not served: a person decided otherwise.";
  }
  const table = tableNameOf(field);
  if (table && isNutrientField(field)) {
    return explainNutrient(context, field, claim, table);
  }

  const [best = claim, runnerUp] = claimsByField.get(field) ?? [];
  if (claimantOf(best) === claimantOf(claim)) {
    const spelling =
      typeof claim.value === "string" && claim.value !== facts[field]
        ? ", with another source's capitalisation"
        : "";
    return runnerUp
      ? `Served${spelling}: ${explainRank(context, field, best, runnerUp)}.`
      : "No other source gives it.";
  }
  return isEquivalent(field, claim.value, best.value)
    ? "It says the same as the served value."
    : `Not served: ${explainRank(context, field, best, claim)}.`;
}

/** Says why a field has the value that it has. */
export function explainField(context: ActionContext, field: Field): string {
  const { facts, claimsByField, tables } = context.current;
  if (isNutrientField(field) && context.evidence.decisions.get(field)?.value && !facts[field]) {
    return "A person decided it, but the product's table is now on another basis.";
  }
  if (context.evidence.decisions.has(field)) {
    return isUnionField(field)
      ? "The sources' items are served, with a person's additions and removals."
      : "A person decided it, so no source replaces it.";
  }
  const table = tableNameOf(field);
  const winner =
    table && !isExtraNutrientField(field)
      ? tables[table].served.get(field as NutrientField)
      : claimsByField.get(field)?.[0];
  return winner
    ? explainClaim(context, field, winner)
    : "It is worked out from the product's other values.";
}
