import {
  enumInWords,
  InputError,
  listInWords,
  optionalReason,
  quote,
} from "../../../lib/base/index.ts";
import {
  barcodeIn,
  checkedTable,
  errorsOf,
  factsFromEntries,
  type Field,
  productLabelOf,
} from "../../../lib/food/index.ts";
import { type Actor, audit, type Transaction } from "../../../lib/platform/index.ts";
import {
  allergensLoweredBy,
  type Claim,
  type Decisions,
  describeEffects,
  type Effect,
  evaluate,
  fieldRuleOf,
  isAllergenList,
  isIngredientText,
  pickClaim,
  type PickOutcome,
  pickValue,
  plainValueOf,
  upholdDecision,
} from "../../../lib/resolve/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { requireDraft } from "../editing/edit.ts";
import { duplicateCodeOf } from "../product-provenance/claims.ts";
import { commitOne, withWriter } from "../write-path/commit.ts";
import { type Conflict, isDecidable, publishConflictChanges } from "../write-path/conflict-rows.ts";
import type { ProductState } from "../write-path/draft.ts";
import { decisionNotices } from "../write-path/notices.ts";
import { snapshotOf } from "../write-path/reversal.ts";
import { readEnteredValue } from "./entered-value.ts";
import { noteInHistory } from "./history-notes.ts";
import { requireConflict } from "./queue.ts";
import { savePickReversal } from "./reopen.ts";

interface CloseArguments {
  id: string;
  note?: string | null;
  revision?: number | null;
}

interface ResolveArguments extends CloseArguments {
  source?: string | null;
  barcode?: string | null;
  sourceId?: string | null;
  value?: unknown;
  /** The curator has ticked it in a list, and has not compared its claims. */
  isBulk?: boolean;
}

interface ConflictResult {
  conflict: Conflict;
  effects: Effect[];
  notices: string[];
}

/** Under the catalog lock, only one of several concurrent curators succeeds. */
async function requireUndecided(
  tx: Transaction,
  { id, revision }: CloseArguments,
): Promise<Conflict> {
  const conflict = await requireConflict(tx, id);
  const { status, isMoot } = conflict;
  if (!isDecidable(conflict)) {
    const outcome = isMoot ? "has closed by itself" : `has been ${enumInWords(status)} already`;
    throw new InputError("ALREADY_DECIDED", `This conflict ${outcome}.`, ["id"]);
  }
  if (revision != null && revision !== conflict.revision) {
    throw new InputError("INVALID_INPUT", "The conflict has changed; read the claims again.", [
      "revision",
    ]);
  }
  return conflict;
}

function requireClaim(
  claims: readonly Claim[],
  source: string,
  duplicateCode: string | null | undefined,
): Claim {
  const ofSource = claims.filter((each) => each.source === source);
  const claim = duplicateCode
    ? ofSource.find((each) => duplicateCodeOf(each) === duplicateCode)
    : (ofSource.find(({ duplicate }) => !duplicate) ?? ofSource[0]);
  if (!claim) {
    const sources = listInWords(new Set(claims.map((each) => each.source)));
    throw new InputError("INVALID_INPUT", `${quote(source)} has no claim here; ${sources} have.`, [
      "source",
    ]);
  }
  return claim;
}

async function pickFor(
  tx: Transaction,
  state: ProductState,
  field: Field,
  args: ResolveArguments,
): Promise<PickOutcome> {
  const { source, value, barcode, sourceId, isBulk } = args;
  if ((source == null) === (value == null)) {
    throw new InputError("INVALID_INPUT", "Give either a source or a value.", ["source"]);
  }
  const claims = state.current.claimsByField.get(field) ?? [];
  if (source == null) {
    const entered = readEnteredValue(field, value, claims, await listCategories(tx));
    return { decisions: pickValue(state, field, entered), isWholeTable: false };
  }
  // Naming the source of a contradicted decision upholds that decision.
  const decision = state.evidence.decisions.get(field);
  if (decision?.source === source && !claims.some((each) => each.source === source)) {
    return { decisions: upholdDecision(state, field, decision), isWholeTable: false };
  }
  // Nobody reads the ingredient lists behind a bulk pick, so their allergens all stay.
  const view =
    isBulk && isIngredientText(field) ? { facts: state.current.facts, evidenceIds: [] } : undefined;
  return pickClaim(state, field, requireClaim(claims, source, barcode ?? sourceId), view);
}

/** A bulk pick may lower an allergen only where the curator is known to have seen what declares it. */
function requireSeenIfLowered(
  state: ProductState,
  conflict: Conflict,
  decisions: Decisions,
  { isBulk, revision }: ResolveArguments,
): void {
  const hasSeenClaims =
    isAllergenList(conflict.field) && (revision != null || conflict.revision === 1);
  const [lowered] =
    isBulk && !hasSeenClaims ? allergensLoweredBy(state, conflict.field, decisions) : [];
  if (lowered) {
    const message = `That would remove ${enumInWords(lowered)}, which may have come since you read the conflict. Decide it on its own, or give its revision.`;
    throw new InputError("INVALID_INPUT", message, ["revisions"]);
  }
}

/** A table with an error is served only if somebody has looked at it. */
function requireNotMadeDoubtful(
  { evidence, current, rules }: ProductState,
  decisions: Decisions,
): void {
  const [error] = errorsOf(checkedTable(evaluate({ ...evidence, decisions }, rules)));
  if (error && errorsOf(checkedTable(current)).length === 0) {
    const message = `That source's table fails a check. ${error.message} Decide it on its own.`;
    throw new InputError("INVALID_INPUT", message, ["source"]);
  }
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
    const state = { evidence: draft, rules, current: evaluate(draft, rules) };
    const { decisions, isWholeTable } = await pickFor(tx, state, field, args);
    requireSeenIfLowered(state, conflict, decisions, args);
    if (args.isBulk) {
      requireNotMadeDoubtful(state, decisions);
    }

    const { value = null, source } = decisions.get(field) ?? {};
    const before = snapshotOf(draft);
    draft.decisions = decisions;
    const context = { cause: "CONFLICT_DECISION", actor, reason, sourceKey: source } as const;
    const committed = await commitOne(writer, draft, context);
    await savePickReversal(writer, before, draft);
    if (reason && !committed.isChanged) {
      await noteInHistory(writer, conflict, "Resolved", context);
    }
    await audit(tx, actor, "conflictResolve", ["conflict", conflict.id], {
      before: { [field]: plainValueOf(draft.product.facts[field]) },
      after: { [field]: plainValueOf(value), source },
      reason,
    });

    const notices = decisionNotices(
      factsFromEntries(value === null ? [] : [[field, value]]),
      committed,
    );
    if (isWholeTable) {
      const [label, name] = [fieldRuleOf(field).label, rules.sources.get(source ?? "")?.name];
      notices.unshift(
        `${label} alone would not fit the served table, so the whole table from ${name} is served, and its other conflicts are closed.`,
      );
    }
    const subject = barcodeIn(draft.barcode) ?? productLabelOf(draft.product);
    return {
      conflict: await requireConflict(tx, args.id),
      effects: describeEffects(committed.effects),
      notices: args.isBulk ? notices.map((notice) => `${subject}: ${notice}`) : notices,
    };
  });
}

export function dismissConflict(
  services: Services,
  actor: Actor,
  args: CloseArguments,
): Promise<ConflictResult> {
  return withWriter(services, async (writer) => {
    const { tx, rules } = writer;
    const note = optionalReason(args.note, "note");
    const conflict = await requireUndecided(tx, args);
    const { id, status } = conflict;
    const data = {
      status: "DISMISSED",
      closedAt: new Date(rules.now),
      closedById: actor.userId,
      note,
    };
    await tx.conflict.update({ where: { id }, data });
    await publishConflictChanges(tx, [id]);
    if (note) {
      const context = { cause: "CONFLICT_DECISION", actor, reason: note } as const;
      await noteInHistory(writer, conflict, "Dismissed", context);
    }
    await audit(tx, actor, "conflictDismiss", ["conflict", id], {
      before: { status },
      after: { status: data.status },
      reason: note,
    });
    return { conflict: await requireConflict(tx, args.id), effects: [], notices: [] };
  });
}
