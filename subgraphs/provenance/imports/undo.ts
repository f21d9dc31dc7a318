import { InputError, optionalReason, quote } from "../../../lib/base/index.ts";
import { barcodeIn, EVERYWHERE, type Field, readStoredCode } from "../../../lib/food/index.ts";
import {
  type Actor,
  audit,
  listAuditEntries,
  type Queryable,
  toJson,
  type Transaction,
} from "../../../lib/platform/index.ts";
import {
  decisionsAfterUndo,
  equivalentFieldOf,
  fieldRuleOf,
  updateCommonProducts,
} from "../../../lib/resolve/index.ts";
import { type Product, productsWithBarcodes, productsWithIds } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { deletePricesOfImport } from "../../stores/index.ts";
import { commit, withWriter, type Writer } from "../write-path/commit.ts";
import {
  openKeptDrafts,
  type ProductDraft,
  rebuildObservation,
  rowsOfDraft,
} from "../write-path/draft.ts";
import { observationKeyOf } from "../write-path/observation-rows.ts";
import {
  deleteBatches,
  lastBatchesOf,
  recordsOf,
  type StoredRecord,
} from "../write-path/record-rows.ts";
import { BATCH_SIZE } from "../write-path/resolve-due-products.ts";
import { findImports, type Import, type ReopenedDecision, requireImport } from "./import-log.ts";

/** Larger imports are left to the background job, so that the request does not time out. */
const MAX_ROWS_UNDONE_IN_REQUEST = 5000;

/** Further reopened decisions are counted but not listed, to bound the import's row. */
const MAX_LISTED_DECISIONS = 1000;

/** Rebuilds what the source says of a product. Returns the decided fields that go with the import. */
export function undoInDraft(
  draft: ProductDraft,
  source: string,
  recordsByRow: Map<number, StoredRecord[]>,
): Field[] {
  const before = rowsOfDraft(draft).flatMap((row) => {
    const records = recordsByRow.get(row.id)?.filter((record) => record.source === source) ?? [];
    return records.length > 0 ? { key: observationKeyOf(row, source), records } : [];
  });
  const after = before.map(({ key, records }) => ({
    key,
    records: records.filter(({ isUndone }) => !isUndone),
  }));
  after.forEach((log) => rebuildObservation(draft, log));

  const { decisions, reopened } = decisionsAfterUndo(
    draft.decisions,
    draft.product.facts,
    source,
    before,
    after,
  );
  draft.decisions = decisions;
  return reopened;
}

/** The rows with these ids, and the common products of the variants among them. */
async function rowsAffectedBy(tx: Transaction, ids: readonly number[]): Promise<Product[]> {
  const rows = await productsWithIds(tx, ids);
  const variants = rows
    .filter(({ market }) => market !== EVERYWHERE)
    .map(({ barcode }) => readStoredCode(barcode));
  const namesakes = variants.length > 0 ? await productsWithBarcodes(tx, variants) : [];
  return [...rows, ...namesakes.filter(({ market }) => market === EVERYWHERE)];
}

async function noteReopened(
  tx: Transaction,
  importId: number,
  reopened: ReopenedDecision[],
): Promise<void> {
  if (reopened.length > 0) {
    const listed = [...(await requireImport(tx, importId)).reopenedDecisions, ...reopened];
    await tx.import.update({
      where: { id: importId },
      data: {
        reopenedDecisions: toJson(listed.slice(0, MAX_LISTED_DECISIONS)),
        reopenedDecisionCount: { increment: reopened.length },
      },
    });
  }
}

/** Takes some of an import's records out of the log. Returns false when none was left. */
async function undoBatch(
  writer: Writer,
  { id, sourceKey }: Import,
  actor: Actor,
  reason: string | null,
): Promise<boolean> {
  const { tx } = writer;
  const { batchIds, productIds } = await lastBatchesOf(tx, id, BATCH_SIZE);
  if (batchIds.length === 0) {
    return false;
  }
  const drafts = await openKeptDrafts(tx, await rowsAffectedBy(tx, productIds));
  const records = await recordsOf(
    tx,
    drafts.flatMap(rowsOfDraft).map((row) => row.id),
  );
  const recordsByRow = Map.groupBy(records, ({ productId }) => productId);

  const reopened = drafts.flatMap((draft) => {
    const fields = undoInDraft(draft, sourceKey, recordsByRow);
    // Salt and sodium are one decision to a person, as are the two energies.
    const distinct = fields.filter(
      (field, index) => !fields.slice(0, index).includes(equivalentFieldOf(field) as Field),
    );
    return distinct.map((field) => ({ productId: draft.productId, field }));
  });
  updateCommonProducts(drafts, writer.rules.lexicon);
  await commit(writer, drafts, { cause: "IMPORT_UNDO", actor, reason, importId: id, sourceKey });
  await deleteBatches(tx, batchIds, records);
  await noteReopened(tx, id, reopened);
  return true;
}

/** Undoes an import that is marked `UNDOING`. It is safe to repeat, in whole or in part. */
async function finishUndo(
  services: Services,
  importEntry: Import,
  actor: Actor,
  reason: string | null = null,
): Promise<void> {
  let hasMore = true;
  while (hasMore) {
    hasMore = await withWriter(services, (writer) => undoBatch(writer, importEntry, actor, reason));
  }
  let deletedPrices: number;
  do {
    deletedPrices = await withWriter(services, ({ tx }) =>
      deletePricesOfImport(tx, importEntry.id, BATCH_SIZE),
    );
  } while (deletedPrices > 0);
  await services.db.import.update({ where: { id: importEntry.id }, data: { status: "UNDONE" } });
}

async function noticesFor(db: Queryable, { status, reopenedDecisions }: Import): Promise<string[]> {
  if (status === "UNDOING") {
    return ["A job is undoing it. The import will list the decisions that this reopens."];
  }
  const products = await productsWithIds(
    db,
    reopenedDecisions.map(({ productId }) => productId),
  );
  return reopenedDecisions.map(({ productId, field }) => {
    const product = products.find(({ id }) => id === productId);
    const barcode = product && barcodeIn(product.barcode);
    const name = quote(product?.facts.name ?? "a product") + (barcode ? ` (${barcode})` : "");
    return `The decision on ${fieldRuleOf(field).label.toLowerCase()} of ${name} picked this import's value, and is reopened.`;
  });
}

/** Leaves the catalog as the other imports alone would have, and ends the decisions that picked its values. */
export async function undoImport(
  services: Services,
  actor: Actor,
  args: { id: string | number; reason?: string | null },
): Promise<{ import: Import; notices: string[] }> {
  const reason = optionalReason(args.reason);
  const importEntry = await withWriter(services, async ({ tx }) => {
    const before = await requireImport(tx, args.id);
    if (before.status === "RUNNING") {
      throw new InputError("INVALID_INPUT", "This import is still running.", ["id"]);
    }
    if (before.status === "UNDOING" || before.status === "UNDONE") {
      throw new InputError("ALREADY_DECIDED", "This import has been undone already.", ["id"]);
    }
    await tx.import.update({ where: { id: before.id }, data: { status: "UNDOING" } });
    await audit(tx, actor, "importUndo", ["import", before.id], { reason });
    return before;
  });
  if (importEntry.report.read <= MAX_ROWS_UNDONE_IN_REQUEST) {
    await finishUndo(services, importEntry, actor, reason);
  }
  const after = await requireImport(services.db, importEntry.id);
  return { import: after, notices: await noticesFor(services.db, after) };
}

/** Finishes the undoing of large imports, and of any whose process ended halfway. */
export async function finishUndos(services: Services): Promise<void> {
  for (const importEntry of await findImports(services.db, { status: "UNDOING" })) {
    // The products' history names whoever asked for the undo, and their reason.
    const subject = { subjectType: "import", subjectId: String(importEntry.id) };
    const { nodes } = await listAuditEntries(services.db, { action: "importUndo", ...subject });
    const [request] = nodes;
    await finishUndo(services, importEntry, { userId: request?.actorId ?? null }, request?.reason);
  }
}
