import { isDeepStrictEqual } from "node:util";
import { scoreSummaryOf } from "../../../lib/food/index.ts";
import {
  type Actor,
  type Settings,
  transact,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { type Effects, effectsBetween } from "../../../lib/resolve/index.ts";
import { type Product, saveProducts, scanCountsOf, lockCatalog } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { saveScoreSheets } from "../../scoring/index.ts";
import { linkStores } from "../../stores/index.ts";
import { closeMootSubmissions } from "../submissions/moot.ts";
import { reviewConflicts, type ReviewedConflict } from "./conflict-review.ts";
import { saveConflicts } from "./conflict-rows.ts";
import { type ProductDraft, saveCaseFiles } from "./dossier.ts";
import { evaluate, type Evaluation, outcomeAfter, outcomeBefore } from "./evaluation.ts";
import { type Cause, type FieldChanges, fieldChangesBetween, saveChanges } from "./history-rows.ts";
import { saveResolutions } from "./resolution-rows.ts";
import { loadRules, type Rules } from "./rulebook.ts";

/** A transaction that holds the writers' turn. */
export interface Writer {
  tx: Transaction;
  rules: Rules;
  settings: Settings;
}

/** Why a write happens, as its history entries will say. */
export interface WriteContext {
  cause: Cause;
  actor: Actor;
  reason?: string | null;
  importId?: number;
  sourceKey?: string;
}

/** What committing a dossier does to the served product. */
export interface Revision {
  dossier: ProductDraft;
  evaluation: Evaluation;
  product: Product;
  isNew: boolean;
  /** Whether a reader would see a difference. If not, there is no history entry and no event. */
  isChanged: boolean;
  fields: FieldChanges;
  effects: Effects;
}

export interface Committed extends Revision {
  changeId: number | undefined;
  raisedConflicts: number;
}

export function withWriter<Result>(
  { db, settings }: Services,
  work: (writer: Writer) => Promise<Result>,
): Promise<Result> {
  return transact(db, async (tx) => {
    await lockCatalog(tx);
    return work({ tx, settings, rules: await loadRules(tx, settings) });
  });
}

/** Works out a dossier's revision and stores nothing, so it also serves as a preview. */
export function revise(dossier: ProductDraft, rules: Rules): Revision {
  const evaluation = evaluate(dossier, rules);
  const before = outcomeBefore(dossier);
  const fields = before ? fieldChangesBetween(dossier.product.facts, evaluation) : {};
  const effects = before ? effectsBetween(before, outcomeAfter(evaluation, rules)) : {};
  const isChanged = !before || Object.keys(fields).length + Object.keys(effects).length > 0;

  const { facts, profile } = evaluation;
  const updatedAt = isChanged ? new Date(rules.now) : dossier.product.updatedAt;
  const product = { ...dossier.product, facts, profile, updatedAt };
  return { dossier, evaluation, product, isNew: !before, isChanged, fields, effects };
}

/** Evidence, confidence or the listing's form can differ without any served value changing. */
function needsSaving(
  { dossier, product, evaluation, isChanged }: Revision,
  { cause }: WriteContext,
): boolean {
  if (isChanged || cause === "REVIEW") {
    return true;
  }
  const stored = [dossier.product.facts, dossier.product.profile, dossier.sheet?.inputs];
  const current: unknown = JSON.parse(
    JSON.stringify([product.facts, product.profile, evaluation.inputs]),
  );
  return !isDeepStrictEqual(stored, current);
}

async function saveServed(
  { tx, rules, settings }: Writer,
  revisions: readonly Revision[],
): Promise<void> {
  if (revisions.length === 0) {
    return;
  }
  const { model } = rules;
  const scoredAt = new Date(rules.now);
  await saveProducts(
    tx,
    revisions.map(({ product, evaluation }) => ({
      product,
      keys: scoreSummaryOf(evaluation.inputs, model),
    })),
  );
  await saveScoreSheets(
    tx,
    revisions.map(({ product, evaluation }) => ({
      productId: product.id,
      inputs: evaluation.inputs,
      model,
      scoredAt,
    })),
  );
  const moved = revisions.filter(
    ({ isNew, fields }) => isNew || fields.stores || fields.countries || fields.isRetired,
  );
  await linkStores(
    tx,
    settings,
    moved.map(({ product }) => product),
  );
  await closeMootSubmissions(
    tx,
    revisions.map(({ product }) => product),
  );
}

async function saveReviewedConflicts(
  tx: Transaction,
  conflicts: ReviewedConflict[],
): Promise<void> {
  const opened = conflicts.filter(({ isRaised, status }) => isRaised && status === "OPEN");
  const scanCounts =
    opened.length > 0
      ? await scanCountsOf(
          tx,
          opened.map(({ productId }) => productId),
        )
      : undefined;
  await saveConflicts(
    tx,
    conflicts.map((conflict) => ({
      ...conflict,
      scanCount: scanCounts?.get(conflict.productId) ?? conflict.scanCount,
    })),
  );
}

/**
 * The one write path. From what the dossiers now hold, it resolves each field and stores the
 * facts, scores, listing, conflicts, history and events, all in the writer's transaction.
 */
export async function commit(
  writer: Writer,
  dossiers: readonly ProductDraft[],
  occasion: WriteContext,
): Promise<Committed[]> {
  if (dossiers.length === 0) {
    return [];
  }
  const { tx, rules } = writer;
  const { cause, actor, reason = null, importId = null, sourceKey = null } = occasion;
  const revisions = dossiers.map((dossier) => revise(dossier, rules));
  const conflicts = revisions.map(({ dossier, evaluation }) =>
    reviewConflicts(dossier, rules, evaluation, { userId: actor.userId, reason }),
  );

  await saveCaseFiles(tx, dossiers);
  await saveResolutions(tx, rules, revisions);
  await saveServed(
    writer,
    revisions.filter((revision) => needsSaving(revision, occasion)),
  );
  await saveReviewedConflicts(tx, conflicts.flat());

  const entry = {
    at: new Date(rules.now),
    cause,
    actorId: actor.userId,
    reason,
    importId,
    sourceKey,
  };
  const changeIds = await saveChanges(
    tx,
    revisions
      .filter(({ isChanged }) => isChanged)
      .map(({ product, isNew, fields, effects }) => ({
        ...entry,
        productId: product.id,
        fields: isNew ? null : fields,
        effects: isNew ? null : effects,
      })),
  );
  return revisions.map((revision, index) => ({
    ...revision,
    changeId: changeIds.get(revision.product.id),
    raisedConflicts: conflicts[index]?.filter(({ isRaised }) => isRaised).length ?? 0,
  }));
}

export async function commitOne(
  writer: Writer,
  dossier: ProductDraft,
  occasion: WriteContext,
): Promise<Committed> {
  const [committed] = await commit(writer, [dossier], occasion);
  if (!committed) {
    throw new Error("A commit gives one result for each dossier.");
  }
  return committed;
}
