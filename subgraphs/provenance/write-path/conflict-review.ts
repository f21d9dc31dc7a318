import { isDeepStrictEqual } from "node:util";
import type { Field } from "../../../lib/food/index.ts";
import {
  type Claim,
  disputedFields,
  effectsOfClaim,
  fieldRuleOf,
  impactScoreOf,
  isEquivalent,
  type ProductEvaluation,
  SEVERITIES,
} from "../../../lib/resolve/index.ts";
import { isListed } from "../../catalog/index.ts";
import type { Conflict } from "./conflict-rows.ts";
import type { ProductDraft } from "./draft.ts";
import type { Rules } from "./rules.ts";

type UnsavedConflict = Omit<Conflict, "id">;

export interface ReviewedConflict extends UnsavedConflict {
  /** Sources have just begun to disagree, or have said something new while they do. */
  isRaised: boolean;
  /** The conflict joins the queue, leaves it, or gains a claim while in it. */
  changesQueue: boolean;
}

/** Who is making the write, for the conflicts that their decisions close. */
interface ClosedBy {
  userId: string | null;
  reason?: string | null;
}

function hasNewClaim(field: Field, claims: readonly Claim[], stored: readonly Claim[]): boolean {
  return claims.some(
    ({ source, value }) =>
      !stored.some((each) => each.source === source && isEquivalent(field, each.value, value)),
  );
}

function maxImpactOf(
  draft: ProductDraft,
  rules: Rules,
  evaluation: ProductEvaluation,
  field: Field,
): number {
  const unservedClaims = (evaluation.claimsByField.get(field) ?? []).filter(
    ({ value }) => !isEquivalent(field, value, evaluation.facts[field]),
  );
  return Math.max(
    0,
    ...unservedClaims.map((claim) =>
      impactScoreOf(effectsOfClaim(draft, rules, evaluation, field, claim)),
    ),
  );
}

function disputedConflict(
  draft: ProductDraft,
  rules: Rules,
  evaluation: ProductEvaluation,
  field: Field,
): UnsavedConflict {
  const stored = draft.conflicts.get(field);
  const claims = evaluation.claimsByField.get(field) ?? [];
  const severity = SEVERITIES.indexOf(evaluation.freshness.severityOf(field));
  const now = new Date(rules.now);

  // A resolved conflict is disputed again only if its decision was contradicted or released.
  const isUnchanged =
    stored &&
    !stored.isMoot &&
    stored.status !== "RESOLVED" &&
    !hasNewClaim(field, claims, stored.claims);
  const needsPerson =
    severity > SEVERITIES.indexOf("MEDIUM") ||
    fieldRuleOf(field).group === "ALLERGENS" ||
    draft.decisions.has(field);
  const raised = {
    productId: draft.productId,
    field,
    status: needsPerson ? "OPEN" : "AUTO_RESOLVED",
    isMoot: false,
    scanCount: stored?.scanCount ?? 0,
    revision: (stored?.revision ?? 0) + 1,
    openedAt: stored?.status === "OPEN" ? stored.openedAt : now,
    closedAt: needsPerson ? null : now,
    closedById: null,
    note: null,
  } as const;

  const conflict = isUnchanged ? stored : raised;
  const impact =
    conflict.status === "OPEN"
      ? maxImpactOf(draft, rules, evaluation, field)
      : (stored?.impact ?? 0);
  return { ...conflict, claims, severity, impact, countries: evaluation.facts.countries ?? [] };
}

function undisputedConflict(
  draft: ProductDraft,
  rules: Rules,
  evaluation: ProductEvaluation,
  stored: Conflict,
  closedBy: ClosedBy,
): UnsavedConflict {
  const { field } = stored;
  const decision = draft.decisions.get(field);
  const closedAt = new Date(rules.now);
  const isJustDecided = decision !== undefined && decision !== draft.storedDecisions.get(field);
  const isDecidable =
    stored.status === "OPEN" || (stored.status === "AUTO_RESOLVED" && !stored.isMoot);
  if (isJustDecided && isDecidable) {
    return {
      ...stored,
      status: "RESOLVED",
      closedAt,
      closedById: closedBy.userId,
      note: closedBy.reason ?? null,
    };
  }
  if (stored.status !== "OPEN") {
    return stored.status === "AUTO_RESOLVED" ? { ...stored, isMoot: true } : stored;
  }
  const note = evaluation.facts.isRetired
    ? "The product is no longer listed."
    : "The sources no longer disagree.";
  return {
    ...stored,
    status: decision ? "RESOLVED" : "AUTO_RESOLVED",
    isMoot: true,
    closedAt,
    note,
  };
}

/**
 * Returns the product's conflicts whose state after this evaluation differs from the stored one.
 */
export function reviewConflicts(
  draft: ProductDraft,
  rules: Rules,
  evaluation: ProductEvaluation,
  closedBy: ClosedBy,
): ReviewedConflict[] {
  const isStillListed = isListed({ ...draft.product, facts: evaluation.facts });
  const disputed = isStillListed
    ? disputedFields(draft, evaluation.claimsByField)
    : new Set<Field>();

  const undisputed = [...draft.conflicts.values()].filter(({ field }) => !disputed.has(field));
  const reviewed = [
    ...[...disputed].map((field) => disputedConflict(draft, rules, evaluation, field)),
    ...undisputed.map((stored) => undisputedConflict(draft, rules, evaluation, stored, closedBy)),
  ];
  return reviewed.flatMap((conflict) => {
    const stored = draft.conflicts.get(conflict.field);
    if (isDeepStrictEqual(conflict, stored)) {
      return [];
    }
    const isRaised = conflict.revision !== stored?.revision;
    const touchesQueue = conflict.status === "OPEN" || stored?.status === "OPEN";
    return [
      {
        ...conflict,
        isRaised,
        changesQueue: touchesQueue && (isRaised || conflict.status !== stored?.status),
      },
    ];
  });
}
