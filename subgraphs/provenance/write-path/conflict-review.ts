import { isDeepStrictEqual } from "node:util";
import { checkedTableWithExtras, errorsOf, type Field } from "../../../lib/food/index.ts";
import {
  bearsOnAllergens,
  type Claim,
  claimantOf,
  currentViewOf,
  disputedFields,
  effectsOfClaim,
  impactScoreOf,
  isAllergenList,
  isEquivalent,
  isExtraNutrientField,
  type ProductEvaluation,
  SEVERITIES,
  tableNameOf,
} from "../../../lib/resolve/index.ts";
import { isListed } from "../../catalog/index.ts";
import { type Conflict, isDecidable } from "./conflict-rows.ts";
import type { ProductState } from "./draft.ts";

type UnsavedConflict = Omit<Conflict, "id">;

export interface ReviewedConflict extends UnsavedConflict {
  /** Sources have just begun to disagree, or have said something new while they do. */
  isRaised: boolean;
  /** It is raised, and not by an import that has raised it already. */
  isCounted: boolean;
  /** The conflict joins the queue, leaves it, or gains a claim while in it. */
  changesQueue: boolean;
}

/** Who is making the write, for the conflicts that it closes or raises. */
interface Author {
  userId: string | null;
  importId?: number | null;
  reason?: string | null;
}

function hasNewClaim(field: Field, claims: readonly Claim[], stored: readonly Claim[]): boolean {
  return claims.some(
    (claim) =>
      !stored.some(
        (each) =>
          claimantOf(each) === claimantOf(claim) && isEquivalent(field, each.value, claim.value),
      ),
  );
}

function maxImpactOf(state: ProductState, field: Field): number {
  // No score or finding follows from these, and two sources may differ on dozens.
  if (isExtraNutrientField(field)) {
    return 0;
  }
  const { claimsByField, facts } = state.current;
  const unserved = (claimsByField.get(field) ?? []).filter(
    ({ value }) => !isEquivalent(field, value, facts[field]),
  );
  return Math.max(
    0,
    ...unserved.map((claim) => impactScoreOf(effectsOfClaim(state, field, claim) ?? {})),
  );
}

function isServedInError({ facts, profile }: ProductEvaluation, field: Field): boolean {
  const table = tableNameOf(field);
  const checked = table ? checkedTableWithExtras({ facts, profile }, table) : null;
  return isExtraNutrientField(field)
    ? (checked?.checks ?? []).some(({ impossible }) =>
        impossible.some((nutrient) => field === `${table}.${nutrient}`),
      )
    : errorsOf(checked).length > 0;
}

function evidenceIdsFor({ current }: ProductState, field: Field): string[] | null {
  return bearsOnAllergens(field) ? currentViewOf(current).evidenceIds : null;
}

/** Evidence can arrive without changing a claim, and whoever has the conflict open has not seen it. */
function hasNewEvidence(state: ProductState, { field, status, evidenceIds }: Conflict): boolean {
  const ids = evidenceIdsFor(state, field) ?? [];
  return status === "OPEN" && evidenceIds !== null && ids.some((id) => !evidenceIds.includes(id));
}

/** Whether what a person or a rule has made of the conflict still holds. */
function stillHolds(
  { evidence, current }: ProductState,
  stored: Conflict,
  needsPerson: boolean,
): boolean {
  const { field, status, closedById } = stored;
  // A resolved conflict is disputed again only if its decision was contradicted or released.
  if (
    stored.isMoot ||
    status === "RESOLVED" ||
    hasNewClaim(field, current.claimsByField.get(field) ?? [], stored.claims)
  ) {
    return false;
  }
  const wasClosedByPolicy = status === "AUTO_RESOLVED" && closedById === null;
  if (wasClosedByPolicy) {
    return !needsPerson;
  }
  // A person dismissed the value that was served, and one who has it open has seen that value.
  const isServedUnchanged = isEquivalent(
    field,
    evidence.product.facts[field],
    current.facts[field],
  );
  return isServedUnchanged && (status !== "OPEN" || needsPerson);
}

function disputedConflict(state: ProductState, field: Field): UnsavedConflict {
  const { evidence: draft, current, rules } = state;
  const stored = draft.conflicts.get(field);
  const severity = SEVERITIES.indexOf(current.freshness.severityOf(field));
  const isInError = isServedInError(current, field);
  const now = new Date(rules.now);
  const needsPerson =
    severity > SEVERITIES.indexOf("MEDIUM") ||
    isAllergenList(field) ||
    isInError ||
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
  const isUnchanged =
    stored && stillHolds(state, stored, needsPerson) && !hasNewEvidence(state, stored);
  const conflict = isUnchanged ? stored : raised;
  return {
    ...conflict,
    importIds: stored?.importIds ?? [],
    claims: current.claimsByField.get(field) ?? [],
    severity,
    isServedInError: isInError,
    evidenceIds: evidenceIdsFor(state, field),
    impact: conflict.status === "OPEN" ? maxImpactOf(state, field) : (stored?.impact ?? 0),
    countries: current.facts.countries ?? [],
  };
}

function undisputedConflict(
  { evidence: draft, current: evaluation, rules }: ProductState,
  stored: Conflict,
  author: Author,
): UnsavedConflict {
  const { field } = stored;
  const decision = draft.decisions.get(field);
  const closedAt = new Date(rules.now);
  const isJustDecided = decision !== undefined && decision !== draft.storedDecisions.get(field);
  if (isJustDecided && isDecidable(stored)) {
    return {
      ...stored,
      status: "RESOLVED",
      closedAt,
      closedById: author.userId,
      note: author.reason ?? null,
    };
  }
  // A decision that has ended leaves nothing that was decided.
  if (stored.status === "RESOLVED" && !decision) {
    return { ...stored, isMoot: true };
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
export function reviewConflicts(state: ProductState, author: Author): ReviewedConflict[] {
  const { evidence: draft, current: evaluation } = state;
  const isStillListed = isListed({ ...draft.product, facts: evaluation.facts });
  const disputed = isStillListed ? disputedFields(state) : new Set<Field>();

  const undisputed = [...draft.conflicts.values()].filter(({ field }) => !disputed.has(field));
  const reviewed = [
    ...[...disputed].map((field) => disputedConflict(state, field)),
    ...undisputed.map((stored) => undisputedConflict(state, stored, author)),
  ];
  return reviewed.flatMap((conflict) => {
    const stored = draft.conflicts.get(conflict.field);
    if (isDeepStrictEqual(conflict, stored)) {
      return [];
    }
    const isRaised = conflict.revision !== stored?.revision;
    const touchesQueue = conflict.status === "OPEN" || stored?.status === "OPEN";
    const { importId } = author;
    const isCounted = isRaised && !(importId && conflict.importIds.includes(importId));
    return [
      {
        ...conflict,
        importIds: isCounted && importId ? [...conflict.importIds, importId] : conflict.importIds,
        isRaised,
        isCounted,
        changesQueue: touchesQueue && (isRaised || conflict.status !== stored?.status),
      },
    ];
  });
}
