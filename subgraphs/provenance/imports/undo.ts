import { InputError, optionalReason } from "../../../lib/base/index.ts";
import type { Field } from "../../../lib/food/index.ts";
import { type Actor, audit, OPERATOR } from "../../../lib/platform/index.ts";
import {
  claimEntries,
  type Observation,
  type StoredClaim,
  type StoredClaims,
} from "../../../lib/resolve/index.ts";
import { productsWithIds } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { deletePricesOfImport } from "../../stores/index.ts";
import { commit, withWriter, type Writer } from "../write-path/commit.ts";
import { openDrafts, type ProductDraft } from "../write-path/draft.ts";
import { BATCH_SIZE } from "../write-path/resolve-due-products.ts";
import { findImports, type Import, requireImport } from "./import-log.ts";

/** What an undone import had replaced in one product. */
interface UndoneImport {
  importId: number;
  productId: number;
  replaced: StoredClaims;
}

/** Returns the latest claim that no undone import brought, following the replaced claims back. */
function claimAfterUndo(
  field: Field,
  claim: StoredClaim | undefined,
  undone: readonly UndoneImport[],
): StoredClaim | undefined {
  const undoneImport = undone.find(({ importId }) => importId === claim?.[2]);
  if (!undoneImport) {
    return claim;
  }
  const remaining = undone.filter((each) => each !== undoneImport);
  return claimAfterUndo(field, undoneImport.replaced[field], remaining);
}

function undoObservation(
  draft: ProductDraft,
  observation: Observation,
  undone: readonly UndoneImport[],
): void {
  for (const [field, current] of claimEntries(observation.claims)) {
    const claim = claimAfterUndo(field, current, undone);
    if (claim) {
      observation.claims[field] = claim;
    } else {
      delete observation.claims[field];
    }
  }
  observation.lastFile = null;
  draft.modifiedObservations.add(observation);
  if (claimEntries(observation.claims).length === 0) {
    draft.observations = draft.observations.filter((each) => each !== observation);
  }
}

/** Undoes one batch of the products after `afterId`. Returns the last id, if there were any. */
async function undoBatch(
  writer: Writer,
  importEntry: Import,
  afterId: number,
  actor: Actor,
  reason: string | null,
): Promise<number | undefined> {
  const { tx } = writer;
  const batch = await tx.importedProduct.findMany({
    where: { importId: importEntry.id, productId: { gt: afterId } },
    select: { productId: true },
    orderBy: { productId: "asc" },
    take: BATCH_SIZE,
  });
  const ids = batch.map(({ productId }) => productId);
  const undone = await tx.$queryRaw<UndoneImport[]>`
    SELECT import_id AS "importId", product_id AS "productId", replaced
    FROM provenance.import i JOIN provenance.imported_product p ON p.import_id = i.id
    WHERE i.status IN ('UNDOING', 'UNDONE') AND i.source_key = ${importEntry.sourceKey} AND product_id = ANY(${ids}::int[])`;
  const undoneByProduct = Map.groupBy(undone, ({ productId }) => productId);

  const keptIds = (await productsWithIds(tx, ids)).map(
    ({ id, mergedIntoId }) => mergedIntoId ?? id,
  );
  const drafts = await openDrafts(tx, await productsWithIds(tx, keptIds));
  for (const draft of drafts) {
    const affected = draft.observations.filter(
      ({ source, productId }) => source === importEntry.sourceKey && undoneByProduct.has(productId),
    );
    affected.forEach((observation) =>
      undoObservation(draft, observation, undoneByProduct.get(observation.productId) ?? []),
    );
  }
  await commit(writer, drafts, {
    cause: "IMPORT_UNDO",
    actor,
    reason,
    importId: importEntry.id,
    sourceKey: importEntry.sourceKey,
  });
  return ids.at(-1);
}

/** Undoes an import that is marked `UNDOING`. It is safe to repeat, in whole or in part. */
async function finishUndo(
  services: Services,
  importEntry: Import,
  actor: Actor,
  reason: string | null = null,
): Promise<void> {
  let afterId: number | undefined = 0;
  while (afterId !== undefined) {
    const from: number = afterId;
    afterId = await withWriter(services, (writer) =>
      undoBatch(writer, importEntry, from, actor, reason),
    );
  }
  let deletedPrices: number;
  do {
    deletedPrices = await withWriter(services, ({ tx }) =>
      deletePricesOfImport(tx, importEntry.id, BATCH_SIZE),
    );
  } while (deletedPrices > 0);
  await services.db.import.update({ where: { id: importEntry.id }, data: { status: "UNDONE" } });
}

/** Larger imports are left to the background job, so that the request does not time out. */
const MAX_ROWS_UNDONE_IN_REQUEST = 5000;

/**
 * Removes an import's claims. Later imports and decisions stay, and a product that has no claims
 * left is retired.
 */
export async function undoImport(
  services: Services,
  actor: Actor,
  args: { id: string | number; reason?: string | null },
): Promise<Import> {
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
  return requireImport(services.db, importEntry.id);
}

/** Finishes the undoing of large imports, and of any whose process ended halfway. */
export async function finishUndos(services: Services): Promise<void> {
  for (const importEntry of await findImports(services.db, { status: "UNDOING" })) {
    await finishUndo(services, importEntry, OPERATOR);
  }
}
