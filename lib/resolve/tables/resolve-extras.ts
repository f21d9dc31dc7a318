import {
  EXTRA_FIELDS,
  type Facts,
  type FailedCheck,
  NUTRIENT_FIELDS,
  type NutrientField,
  type NutrientValue,
  type TableName,
} from "../../food/index.ts";
import { type ClaimsByField, compareClaims } from "../claims-by-field.ts";
import { claimantOf, type Decisions } from "../evidence.ts";
import { isNutrientValue } from "../fields.ts";
import type { FreshnessPolicy } from "../freshness.ts";
import { alignAssumedUnits, claimOnBasis } from "./basis.ts";
import { type ClaimedTable, createExtrasChecker, type NutrientClaim } from "./combine.ts";
import type { ResolvedTable } from "./resolve-table.ts";

type Entry = [NutrientField, NutrientClaim];

/** The checks that a value of an extra nutrient fails beside these core values. */
export type ExtraChecker = (
  field: NutrientField,
  claim: NutrientClaim,
  core: ClaimedTable | undefined,
) => FailedCheck[];

export function createExtraChecker(facts: Facts, name: TableName): ExtraChecker {
  const checksOf = createExtrasChecker(facts, name);
  return (field, claim, core) =>
    checksOf(new Map([...(core ?? []), [field, claim]])).filter(({ nutrients }) =>
      nutrients.some((nutrient) => nutrient === NUTRIENT_FIELDS.get(field)),
    );
}

function decidedClaimOf(field: NutrientField, decisions: Decisions): NutrientClaim | undefined {
  const decision = decisions.get(field);
  return isNutrientValue(decision?.value)
    ? { source: decision.source, at: decision.at, value: decision.value }
    : undefined;
}

/** With no core nutrient, the basis is that of a decision, or else of the best claim per 100. */
function basisOfExtras(
  entries: Entry[],
  decided: NutrientClaim[],
  policy: FreshnessPolicy,
): NutrientValue | undefined {
  alignAssumedUnits(entries.map(([, claim]) => claim));
  const isPerServing = ({ value }: NutrientClaim): number => Number(value.basis === "PER_SERVING");
  const [best] = entries.toSorted(
    ([field, a], [, b]) => isPerServing(a) - isPerServing(b) || compareClaims(field, a, b, policy),
  );
  return (decided[0] ?? best?.[1])?.value;
}

/** A "per 100" that names neither grams nor millilitres takes the unit of the table. */
function withUnitOf(reference: NutrientValue, claim: NutrientClaim): NutrientClaim {
  const { isUnitAssumed, ...value } = claim.value;
  return isUnitAssumed && reference.basis !== "PER_SERVING"
    ? { ...claim, value: { ...value, basis: reference.basis } }
    : claim;
}

/**
 * Works out the extra nutrients that are served beside a resolved table, which they never change.
 * Each is a claim of its own, and must be on the table's basis. Like `resolveTable`, this leaves
 * only the claims on that basis in `claimsByField`, the best first.
 */
export function resolveExtras(
  name: TableName,
  { served: core, candidates }: ResolvedTable,
  { claimsByField, otherBasisClaims }: Record<"claimsByField" | "otherBasisClaims", ClaimsByField>,
  decisions: Decisions,
  otherFacts: Facts,
  policy: FreshnessPolicy,
): ClaimedTable {
  const served: ClaimedTable = new Map();
  const fields = [...EXTRA_FIELDS[name].keys()].filter(
    (field) => claimsByField.has(field) || decisions.has(field),
  );
  if (fields.length === 0) {
    return served;
  }
  const claimsOn = (field: NutrientField): NutrientClaim[] =>
    (claimsByField.get(field) ?? []) as NutrientClaim[];
  const [anyCore] = core.values();
  const reference =
    anyCore?.value ??
    basisOfExtras(
      fields.flatMap((field) => claimsOn(field).map((claim): Entry => [field, claim])),
      fields.flatMap((field) => decidedClaimOf(field, decisions) ?? []),
      policy,
    );
  if (!reference) {
    return served;
  }

  let checker: ExtraChecker | undefined;
  const fails = (field: NutrientField, claim: NutrientClaim, beside?: ClaimedTable): boolean =>
    (checker ??= createExtraChecker(otherFacts, name))(field, claim, beside).length > 0;
  const tableOf = (claim: NutrientClaim): ResolvedTable["candidates"][number] | undefined =>
    candidates.find(({ newest }) => claimantOf(newest) === claimantOf(claim));

  /** Evidence comes before rank: a possible value is first, then one whose own table passes. */
  function bestFirst(field: NutrientField, claims: NutrientClaim[]): NutrientClaim[] {
    const doubtOf = (claim: NutrientClaim): number =>
      fails(field, claim, core) ? 2 : Math.sign(tableOf(claim)?.errors.length ?? 0);
    return claims.sort((a, b) => doubtOf(a) - doubtOf(b));
  }

  /** Added sugars may be right for their own source's table, and exceed the served sugars. */
  function clashesWithTable(field: NutrientField, claim: NutrientClaim): boolean {
    const isOwnTable = core.values().every((each) => claimantOf(each) === claimantOf(claim));
    return !isOwnTable && fails(field, claim, core) && !fails(field, claim, tableOf(claim)?.own);
  }

  for (const field of fields) {
    const claims = claimsOn(field).map((claim) => withUnitOf(reference, claim));
    const isOnBasis = (claim: NutrientClaim): boolean =>
      claimOnBasis(field, claim, reference) !== undefined;
    const ranked = bestFirst(field, claims.filter(isOnBasis));
    claimsByField.set(field, ranked);
    if (ranked.length < claims.length) {
      otherBasisClaims.set(
        field,
        claims.filter((claim) => !isOnBasis(claim)),
      );
    }
    const winner = decisions.has(field)
      ? decidedClaimOf(field, decisions)
      : ranked.find((claim) => !clashesWithTable(field, claim));
    if (winner && isOnBasis(winner)) {
      served.set(field, winner);
    }
  }
  return served;
}
