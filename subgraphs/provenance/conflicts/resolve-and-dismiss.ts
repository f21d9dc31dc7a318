import {
  enumInWords,
  InputError,
  listInWords,
  optionalReason,
  quote,
  serialId,
} from "../../../lib/base/index.ts";
import { factsFromEntries } from "../../../lib/food/index.ts";
import { type Actor, audit, type Transaction } from "../../../lib/platform/index.ts";
import {
  type Choices,
  choicesFromClaim,
  choicesFromEdits,
  decisionsWith,
  describeEffects,
  type Effect,
  plainValueOf,
  resolve,
} from "../../../lib/resolve/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { MANUAL_SOURCE } from "../editing/decisions.ts";
import { requireDraft } from "../editing/edit.ts";
import { commitOne, withWriter, type Writer } from "../write-path/commit.ts";
import {
  type Conflict,
  conflictsWithIds,
  publishConflictChanges,
} from "../write-path/conflict-rows.ts";
import type { ProductDraft } from "../write-path/draft.ts";
import { decisionNotices } from "../write-path/notices.ts";
import { readEnteredValue } from "./entered-value.ts";

interface CloseArguments {
  id: string;
  note?: string | null;
  revision?: number | null;
}

interface ResolveArguments extends CloseArguments {
  source?: string | null;
  value?: unknown;
}

interface ConflictResult {
  conflict: Conflict;
  effects: Effect[];
  notices: string[];
}

async function requireConflict(tx: Transaction, id: string): Promise<Conflict> {
  const [conflict] = await conflictsWithIds(tx, [serialId(id) ?? 0]);
  if (!conflict) {
    throw new InputError("NOT_FOUND", "No conflict has this id.", ["id"]);
  }
  return conflict;
}

/**
 * A curator may overrule an automatic resolution, but not another person. Under the catalog lock,
 * only one of several concurrent curators succeeds.
 */
async function requireUndecided(
  tx: Transaction,
  { id, revision }: CloseArguments,
): Promise<Conflict> {
  const conflict = await requireConflict(tx, id);
  const { status, isMoot } = conflict;
  if (status !== "OPEN" && (status !== "AUTO_RESOLVED" || isMoot)) {
    const outcome = isMoot ? "has closed by itself" : `has been ${enumInWords(status)} already`;
    throw new InputError("ALREADY_DECIDED", `This conflict ${outcome}.`, ["id"]);
  }
  if (revision != null && revision !== conflict.revision) {
    throw new InputError(
      "INVALID_INPUT",
      "A source has said something new; read the claims again.",
      ["revision"],
    );
  }
  return conflict;
}

async function choicesFor(
  { tx, rules }: Writer,
  draft: ProductDraft,
  { field }: Conflict,
  { source, value }: ResolveArguments,
): Promise<Choices> {
  if ((source == null) === (value == null)) {
    throw new InputError("INVALID_INPUT", "Give either a source or a value.", ["source"]);
  }
  const { claimsByField } = resolve(draft, rules, rules.now);
  const claims = claimsByField.get(field) ?? [];
  if (source == null) {
    return choicesFromEdits(
      readEnteredValue(field, value, claims, await listCategories(tx)),
      MANUAL_SOURCE,
      rules.now,
    );
  }
  const claim = claims.find((each) => each.source === source);
  if (claim) {
    return choicesFromClaim(claimsByField, field, claim);
  }
  // Naming the source of a contradicted decision upholds that decision.
  const decision = draft.decisions.get(field);
  if (decision?.source === source) {
    return new Map([[field, decision]]);
  }
  const sources = listInWords(claims.map((each) => each.source));
  throw new InputError("INVALID_INPUT", `${quote(source)} has no claim here; ${sources} have.`, [
    "source",
  ]);
}

export function resolveConflict(
  services: Services,
  actor: Actor,
  args: ResolveArguments,
): Promise<ConflictResult> {
  return withWriter(services, async (writer) => {
    const { tx, rules } = writer;
    const reason = optionalReason(args.note, "note");
    const conflict = await requireUndecided(tx, args);
    const { field } = conflict;
    const draft = await requireDraft(writer, String(conflict.productId));
    const choices = await choicesFor(writer, draft, conflict, args);
    const { value = null, source } = choices.get(field) ?? {};

    draft.decisions = decisionsWith(draft, choices, rules, rules.now);
    const committed = await commitOne(writer, draft, {
      cause: "CONFLICT_DECISION",
      actor,
      reason,
      sourceKey: source,
    });
    await audit(tx, actor, "conflictResolve", ["conflict", conflict.id], {
      before: { [field]: plainValueOf(draft.product.facts[field]) },
      after: { [field]: plainValueOf(value), source },
      reason,
    });
    const decided = factsFromEntries(value === null ? [] : [[field, value]]);
    return {
      conflict: await requireConflict(tx, args.id),
      effects: describeEffects(committed.effects),
      notices: decisionNotices(decided, committed),
    };
  });
}

export function dismissConflict(
  services: Services,
  actor: Actor,
  args: CloseArguments,
): Promise<ConflictResult> {
  return withWriter(services, async ({ tx, rules }) => {
    const note = optionalReason(args.note, "note");
    const { id, status } = await requireUndecided(tx, args);
    const data = {
      status: "DISMISSED",
      closedAt: new Date(rules.now),
      closedById: actor.userId,
      note,
    };
    await tx.conflict.update({ where: { id }, data });
    await publishConflictChanges(tx, [id]);
    await audit(tx, actor, "conflictDismiss", ["conflict", id], {
      before: { status },
      after: { status: data.status },
      reason: note,
    });
    return { conflict: await requireConflict(tx, args.id), effects: [], notices: [] };
  });
}
