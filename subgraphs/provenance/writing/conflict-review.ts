import { isDeepStrictEqual } from "node:util";
import type { Field } from "../../../lib/food/index.ts";
import {
  type Claim,
  disputedFields,
  fieldRuleOf,
  isEquivalent,
  SEVERITIES,
  weightOf,
} from "../../../lib/resolve/index.ts";
import { isListed } from "../../catalog/index.ts";
import type { Conflict } from "./conflict-rows.ts";
import type { ProductDraft } from "./dossier.ts";
import { effectsOfPicking, type Evaluation } from "./evaluation.ts";
import type { Rules } from "./rulebook.ts";

type Unsaved = Omit<Conflict, "id">;

export interface ReviewedConflict extends Unsaved {
  /** Sources have just begun to disagree, or have said something new while they do. */
  isRaised: boolean;
  /** Someone who watches the queue would see a difference. */
  isNews: boolean;
}

/** Who is making the write, for the conflicts that their decisions close. */
export interface Closer {
  userId: string | null;
  reason?: string | null;
}

function hasNews(field: Field, claims: readonly Claim[], known: readonly Claim[]): boolean {
  return claims.some(
    ({ source, value }) =>
      !known.some((each) => each.source === source && isEquivalent(field, each.value, value)),
  );
}

function impactOf(
  dossier: ProductDraft,
  rules: Rules,
  evaluation: Evaluation,
  field: Field,
): number {
  const rivals = (evaluation.claimsByField.get(field) ?? []).filter(
    ({ value }) => !isEquivalent(field, value, evaluation.facts[field]),
  );
  return Math.max(
    0,
    ...rivals.map((claim) => weightOf(effectsOfPicking(dossier, rules, evaluation, field, claim))),
  );
}

function whileDisputed(
  dossier: ProductDraft,
  rules: Rules,
  evaluation: Evaluation,
  field: Field,
): Unsaved {
  const known = dossier.conflicts.get(field);
  const claims = evaluation.claimsByField.get(field) ?? [];
  const severity = SEVERITIES.indexOf(evaluation.freshness.severityOf(field));
  const now = new Date(rules.now);

  // A resolved conflict is disputed again only if its decision was contradicted or released.
  const isSame =
    known && !known.isMoot && known.status !== "RESOLVED" && !hasNews(field, claims, known.claims);
  const needsPerson =
    severity > SEVERITIES.indexOf("MEDIUM") ||
    fieldRuleOf(field).group === "ALLERGENS" ||
    dossier.decisions.has(field);
  const raised = {
    productId: dossier.productId,
    field,
    status: needsPerson ? "OPEN" : "AUTO_RESOLVED",
    isMoot: false,
    scanCount: known?.scanCount ?? 0,
    revision: (known?.revision ?? 0) + 1,
    openedAt: known?.status === "OPEN" ? known.openedAt : now,
    closedAt: needsPerson ? null : now,
    closedById: null,
    note: null,
  } as const;

  const conflict = isSame ? known : raised;
  const impact =
    conflict.status === "OPEN" ? impactOf(dossier, rules, evaluation, field) : (known?.impact ?? 0);
  return { ...conflict, claims, severity, impact, countries: evaluation.facts.countries ?? [] };
}

function onceSettled(
  dossier: ProductDraft,
  rules: Rules,
  evaluation: Evaluation,
  known: Conflict,
  closer: Closer,
): Unsaved {
  const { field } = known;
  const decision = dossier.decisions.get(field);
  const closedAt = new Date(rules.now);
  const isJustDecided = decision !== undefined && decision !== dossier.storedDecisions.get(field);
  if (
    isJustDecided &&
    (known.status === "OPEN" || (known.status === "AUTO_RESOLVED" && !known.isMoot))
  ) {
    return {
      ...known,
      status: "RESOLVED",
      closedAt,
      closedById: closer.userId,
      note: closer.reason ?? null,
    };
  }
  if (known.status !== "OPEN") {
    return known.status === "AUTO_RESOLVED" ? { ...known, isMoot: true } : known;
  }
  const note = evaluation.facts.isRetired
    ? "The product is no longer listed."
    : "The sources no longer disagree.";
  return {
    ...known,
    status: decision ? "RESOLVED" : "AUTO_RESOLVED",
    isMoot: true,
    closedAt,
    note,
  };
}

/** The product's conflicts that differ from their stored state, now that it has been evaluated. */
export function reviewConflicts(
  dossier: ProductDraft,
  rules: Rules,
  evaluation: Evaluation,
  closer: Closer,
): ReviewedConflict[] {
  const isOffered = isListed({ ...dossier.product, facts: evaluation.facts });
  const disputed = isOffered ? disputedFields(dossier, evaluation.claimsByField) : new Set<Field>();

  const settled = [...dossier.conflicts.values()].filter(({ field }) => !disputed.has(field));
  const reviewed = [
    ...[...disputed].map((field) => whileDisputed(dossier, rules, evaluation, field)),
    ...settled.map((known) => onceSettled(dossier, rules, evaluation, known, closer)),
  ];
  return reviewed.flatMap((conflict) => {
    const known = dossier.conflicts.get(conflict.field);
    if (isDeepStrictEqual(conflict, known)) {
      return [];
    }
    const isRaised = conflict.revision !== known?.revision;
    const touchesQueue = conflict.status === "OPEN" || known?.status === "OPEN";
    return [
      {
        ...conflict,
        isRaised,
        isNews: touchesQueue && (isRaised || conflict.status !== known?.status),
      },
    ];
  });
}
