import {
  CORE_FIELDS,
  type Facts,
  type FailedCheck,
  type NutrientField,
  type NutrientValue,
  type TableName,
} from "../../food/index.ts";
import { type ClaimsByField, compareClaims } from "../claims-by-field.ts";
import { type Claim, claimantOf, type Decisions } from "../evidence.ts";
import { isNutrientValue } from "../fields.ts";
import type { FreshnessPolicy } from "../freshness.ts";
import { isSubmissionSource } from "../records.ts";
import { alignAssumedUnits, basisKeyOf, claimOnBasis, holdsOnAnyBasis } from "./basis.ts";
import {
  type ClaimedTable,
  createTableChecker,
  fillGaps,
  type NutrientClaim,
  type TableChecker,
} from "./combine.ts";

/** One claimant's table on one basis, under the values that people have decided. */
export interface CandidateTable {
  /** Its newest claim, whose source and age rank the table. */
  newest: NutrientClaim;
  field: NutrientField;
  /** The claimant's own values. */
  own: ClaimedTable;
  /** The decided values, and those of `own` that fit with them. */
  values: ClaimedTable;
  errors: FailedCheck[];
}

export interface ResolvedTable {
  served: ClaimedTable;
  /** The tables on the served basis, the best first. */
  candidates: CandidateTable[];
}

interface TableInputs {
  claims: [NutrientField, NutrientClaim][];
  decided: ClaimedTable;
  /** Includes the nutrients that are decided to be unknown. */
  decisions: Decisions;
  errorsIn: TableChecker;
  policy: FreshnessPolicy;
}

/** A source's values of different times are tables of their own. The newest comes first. */
function ownTableOf(claims: TableInputs["claims"], errorsIn: TableChecker): ClaimedTable {
  const byTime = [...Map.groupBy(claims, ([, { at }]) => at)].sort(([a], [b]) => b - a);
  return byTime.reduce<ClaimedTable>(
    (table, [, part]) => fillGaps(table, new Map(part), errorsIn),
    new Map(),
  );
}

function candidatesOn(reference: NutrientValue, inputs: TableInputs): CandidateTable[] {
  const { claims, decided, decisions, errorsIn } = inputs;
  const onBasis = claims.flatMap(([field, claim]): TableInputs["claims"] => {
    const moved = claimOnBasis(field, claim, reference);
    return moved && decisions.get(field)?.value !== null ? [[field, moved]] : [];
  });
  return [...Map.groupBy(onBasis, ([, claim]) => claimantOf(claim)).values()].map((group) => {
    const own = ownTableOf(group, errorsIn);
    const [field, newest] = group.reduce((best, each) => (each[1].at > best[1].at ? each : best));
    const values = fillGaps(decided, own, errorsIn);
    return { field, newest, own, values, errors: errorsIn(values) };
  });
}

/** Evidence comes before rank: a table that passes the checks beats any that does not. */
function compareTables(
  a: CandidateTable,
  b: CandidateTable,
  { decided, policy }: TableInputs,
): number {
  const drawbacksOf = ({ own, values, errors }: CandidateTable): boolean[] => [
    // A correction's own record only repeats its decisions, and must not displace what it corrects.
    own.entries().every(([field, { source }]) => isSubmissionSource(source) && decided.has(field)),
    errors.length > 0,
    own.keys().some((field) => !values.has(field)),
    basisValueOf(own)?.basis === "PER_SERVING",
  ];
  const [ofA, ofB] = [drawbacksOf(a), drawbacksOf(b)];
  const deciding = ofA.findIndex((drawback, index) => drawback !== ofB[index]);
  if (deciding >= 0) {
    return ofA[deciding] ? 1 : -1;
  }
  return compareClaims(a.field, a.newest, b.newest, policy);
}

/** A value that shows the table's basis. A table of percentages alone has none. */
function basisValueOf(table: ClaimedTable): NutrientValue | undefined {
  return [...table].find(([field]) => !holdsOnAnyBasis(field))?.[1].value;
}

/** A table has one basis: that of its decisions, which all share one, else of its best claimant. */
function chooseBasis(inputs: TableInputs): NutrientValue | undefined {
  const amounts = inputs.claims.filter(([field]) => !holdsOnAnyBasis(field));
  const bases = new Map(amounts.map(([, { value }]) => [basisKeyOf(value), value]));
  const [anyClaim] = [...inputs.decided, ...amounts, ...inputs.claims];
  if (inputs.decided.size > 0 || bases.size <= 1) {
    return anyClaim?.[1].value;
  }
  const [best] = [...bases.keys()]
    .sort()
    .flatMap((key) => candidatesOn(bases.get(key) as NutrientValue, inputs))
    .filter(({ own }) => basisValueOf(own))
    .sort((a, b) => compareTables(a, b, inputs));
  return best ? basisValueOf(best.own) : anyClaim?.[1].value;
}

/** The best table is served whole. A later one fills gaps only where the result passes the checks. */
function servedFrom(
  [best, ...others]: CandidateTable[],
  { decided, errorsIn }: TableInputs,
): ClaimedTable {
  let served = best?.values ?? decided;
  for (const { values } of others) {
    const filled = fillGaps(served, values, errorsIn);
    served = errorsIn(filled).length === 0 ? filled : served;
  }
  return served;
}

function fieldsOfTable(name: TableName): NutrientField[] {
  return [...CORE_FIELDS[name].keys()];
}

function claimsOnTable(name: TableName, claimsByField: ClaimsByField): TableInputs["claims"] {
  return fieldsOfTable(name).flatMap((field) =>
    (claimsByField.get(field) ?? []).map((claim): [NutrientField, NutrientClaim] => [
      field,
      claim as NutrientClaim,
    ]),
  );
}

/** The amounts of one table that people have decided. */
export function decidedTableOf(name: TableName, decisions: Decisions): ClaimedTable {
  const decided: ClaimedTable = new Map();
  for (const field of fieldsOfTable(name)) {
    const decision = decisions.get(field);
    if (isNutrientValue(decision?.value)) {
      decided.set(field, { source: decision.source, at: decision.at, value: decision.value });
    }
  }
  return decided;
}

/**
 * Works out the core nutrients of one table. It leaves only the claims on the served basis in `claimsByField`,
 * in the order of their tables, and adds the others to `otherBasisClaims`.
 */
export function resolveTable(
  name: TableName,
  { claimsByField, otherBasisClaims }: Record<"claimsByField" | "otherBasisClaims", ClaimsByField>,
  decisions: Decisions,
  otherFacts: Facts,
  policy: FreshnessPolicy,
): ResolvedTable {
  const claims = claimsOnTable(name, claimsByField);
  alignAssumedUnits(claims.map(([, claim]) => claim));
  const parts = new Set(
    claims.map(([, each]) => `${claimantOf(each)} ${each.at} ${basisKeyOf(each.value)}`),
  );
  // Most products have one table from one record, and nothing to choose between.
  if (
    parts.size <= 1 &&
    !decisions.keys().some((field) => CORE_FIELDS[name].has(field as NutrientField))
  ) {
    return { served: new Map(claims), candidates: [] };
  }

  const decided = decidedTableOf(name, decisions);
  const inputs = {
    claims,
    decided,
    decisions,
    policy,
    errorsIn: createTableChecker(otherFacts, name),
  };
  const reference = chooseBasis(inputs);
  if (!reference) {
    return { served: decided, candidates: [] };
  }
  const candidates = candidatesOn(reference, inputs).sort((a, b) => compareTables(a, b, inputs));

  const ranking = candidates.map(({ newest }) => claimantOf(newest));
  const rankOf = (claim: Claim): number => ranking.indexOf(claimantOf(claim));
  for (const [field, entries] of Map.groupBy(claims, ([each]) => each)) {
    const fieldClaims = entries.map(([, claim]) => claim);
    const comparable = fieldClaims.flatMap((claim) => claimOnBasis(field, claim, reference) ?? []);
    const others = fieldClaims.filter((claim) => !claimOnBasis(field, claim, reference));
    claimsByField.set(
      field,
      comparable.sort((a, b) => rankOf(a) - rankOf(b)),
    );
    if (others.length > 0) {
      otherBasisClaims.set(field, others);
    }
  }
  return { served: servedFrom(candidates, inputs), candidates };
}
