import { isDeepStrictEqual } from "node:util";
import { EVERYWHERE, scoreSummaryOf } from "../../../lib/food/index.ts";
import {
  type Actor,
  type Settings,
  transact,
  type Transaction,
} from "../../../lib/platform/index.ts";
import {
  derivedValuesAfter,
  derivedValuesOf,
  type Effects,
  effectsBetween,
  evaluate,
  type ProductEvaluation,
} from "../../../lib/resolve/index.ts";
import { lockCatalog, type Product, saveProducts, scanCountsOf } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { saveScoreSheets } from "../../scoring/index.ts";
import { linkStores } from "../../stores/index.ts";
import { closeMootSubmissions } from "../submissions/close-moot.ts";
import { reviewConflicts, type ReviewedConflict } from "./conflict-review.ts";
import { saveConflicts } from "./conflict-rows.ts";
import { type ProductDraft, rowsOfDraft, saveEvidence } from "./draft.ts";
import {
  type ChangeCause,
  type FieldChanges,
  fieldChangesBetween,
  saveChanges,
} from "./history-rows.ts";
import { saveProductWords } from "./product-word-rows.ts";
import { saveResolutions } from "./resolution-rows.ts";
import { loadRules, type Rules } from "./rules.ts";
import { notifyWatchers } from "./watchers.ts";

/** A transaction that holds the catalog lock. */
export interface Writer {
  tx: Transaction;
  rules: Rules;
  settings: Settings;
}

/** Why a write happens, as its history entries will say. */
export interface WriteContext {
  cause: ChangeCause;
  actor: Actor;
  reason?: string | null;
  importId?: number;
  sourceKey?: string;
}

/** What committing a draft does to the served product. */
export interface ProductUpdate {
  draft: ProductDraft;
  evaluation: ProductEvaluation;
  product: Product;
  isNew: boolean;
  /** Whether a reader would see a difference. If not, there is no history entry and no event. */
  isChanged: boolean;
  fields: FieldChanges;
  effects: Effects;
}

export interface CommittedUpdate extends ProductUpdate {
  changeId: number | undefined;
  /** An import counts each conflict once, however many of its rows raise it. */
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

/** Works out what a draft changes. It stores nothing, so it also serves as a preview. */
export function computeUpdate(draft: ProductDraft, rules: Rules): ProductUpdate {
  const evaluation = evaluate(draft, rules);
  // A product that was just added has no stored profile or scores.
  const before =
    draft.product.profile && draft.sheet && derivedValuesOf(draft.product.profile, draft.sheet);
  const fields = before ? fieldChangesBetween(draft.product.facts, evaluation) : {};
  const effects = before ? effectsBetween(before, derivedValuesAfter(evaluation, rules)) : {};
  const isChanged = !before || Object.keys(fields).length + Object.keys(effects).length > 0;

  const { facts, profile } = evaluation;
  const updatedAt = isChanged ? new Date(rules.now) : draft.product.updatedAt;
  const product = { ...draft.product, facts, profile, updatedAt };
  return { draft, evaluation, product, isNew: !before, isChanged, fields, effects };
}

/** Evidence, confidence or the listing's form can differ without any served value changing. */
function needsSaving(
  { draft, product, evaluation, isChanged }: ProductUpdate,
  { cause }: WriteContext,
): boolean {
  if (isChanged || cause === "REVIEW") {
    return true;
  }
  const stored = [draft.product.facts, draft.product.profile, draft.sheet?.inputs];
  const current: unknown = JSON.parse(
    JSON.stringify([product.facts, product.profile, evaluation.inputs]),
  );
  return !isDeepStrictEqual(stored, current);
}

async function saveServed(
  writer: Writer,
  updates: readonly ProductUpdate[],
  context: WriteContext,
): Promise<void> {
  const { tx, rules, settings } = writer;
  if (updates.length === 0) {
    return;
  }
  const { model } = rules;
  const scoredAt = new Date(rules.now);
  await saveProducts(
    tx,
    updates.map(({ product, evaluation }) => ({
      product,
      scores: scoreSummaryOf(evaluation.inputs, model),
    })),
  );
  await saveScoreSheets(
    tx,
    updates.map(({ product, evaluation }) => ({
      productId: product.id,
      inputs: evaluation.inputs,
      model,
      scoredAt,
    })),
  );
  const withStoreChanges = updates.filter(
    ({ isNew, fields }) => isNew || fields.stores || fields.countries || fields.isRetired,
  );
  await linkStores(
    tx,
    settings,
    withStoreChanges.map(({ product }) => product),
  );
  await closeMootSubmissions(writer, updates, context.cause);
}

async function saveReviewedConflicts(
  tx: Transaction,
  conflicts: ReviewedConflict[],
): Promise<void> {
  const opened = conflicts.filter(({ isRaised, status }) => isRaised && status === "OPEN");
  const productIds = opened.map(({ productId }) => productId);
  const scanCounts = productIds.length > 0 ? await scanCountsOf(tx, productIds) : undefined;
  await saveConflicts(
    tx,
    conflicts.map((conflict) => ({
      ...conflict,
      scanCount: scanCounts?.get(conflict.productId) ?? conflict.scanCount,
    })),
  );
}

/**
 * Every write to a product ends here. It resolves each field of the drafts, and stores the facts,
 * scores, listing, conflicts, history and events, all in the writer's transaction.
 */
export async function commit(
  writer: Writer,
  drafts: readonly ProductDraft[],
  context: WriteContext,
): Promise<CommittedUpdate[]> {
  if (drafts.length === 0) {
    return [];
  }
  const { tx, rules } = writer;
  const { cause, actor, reason = null, importId = null, sourceKey = null } = context;
  const updates = drafts.map((draft) => computeUpdate(draft, rules));
  const conflicts = updates.map(({ draft, evaluation }) =>
    reviewConflicts(
      { evidence: draft, rules, current: evaluation },
      { userId: actor.userId, reason, importId: cause === "IMPORT" ? importId : null },
    ),
  );

  await saveEvidence(tx, drafts);
  await saveResolutions(tx, rules, updates);
  await saveProductWords(tx, updates);
  await saveServed(
    writer,
    updates.filter((update) => needsSaving(update, context)),
    context,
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
    updates
      .filter(({ isChanged }) => isChanged)
      .map(({ product, isNew, fields, effects }) => ({
        ...entry,
        productId: product.id,
        fields: isNew ? null : fields,
        effects: isNew ? null : effects,
      })),
  );
  await notifyWatchers(
    tx,
    drafts.flatMap((draft) => {
      const changeId = changeIds.get(draft.productId);
      const hasVariants = draft.market !== EVERYWHERE || draft.variantMarkets.length > 0;
      return changeId ? { changeId, rows: rowsOfDraft(draft), hasVariants } : [];
    }),
  );
  return updates.map((update, index) => ({
    ...update,
    changeId: changeIds.get(update.product.id),
    raisedConflicts: conflicts[index]?.filter(({ isCounted }) => isCounted).length ?? 0,
  }));
}

export async function commitOne(
  writer: Writer,
  draft: ProductDraft,
  context: WriteContext,
): Promise<CommittedUpdate> {
  const [committed] = await commit(writer, [draft], context);
  if (!committed) {
    throw new Error("A commit gives one result for each draft.");
  }
  return committed;
}
