import { InputError, optionalReason } from "../../../lib/base/index.ts";
import type { Field } from "../../../lib/food/index.ts";
import { type Actor, audit, OPERATOR } from "../../../lib/platform/index.ts";
import {
  claimsIn,
  type Observation,
  type StoredClaim,
  type StoredClaims,
} from "../../../lib/resolve/index.ts";
import { productsWithIds } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { deletePricesOfImport } from "../../stores/index.ts";
import { commit, withWriter, type Writer } from "../writing/commit.ts";
import { type ProductDraft, openDrafts } from "../writing/dossier.ts";
import { BATCH_SIZE } from "../writing/review.ts";
import { findImports, type Import, requireImport } from "./import-log.ts";

/** What an undone import had replaced in one product. */
interface Undone {
  importId: number;
  productId: number;
  replaced: StoredClaims;
}

/** The claim itself, or if its import is undone the one before it, back to one that still stands. */
function standingClaim(
  field: Field,
  claim: StoredClaim | undefined,
  undone: readonly Undone[],
): StoredClaim | undefined {
  const own = undone.find(({ importId }) => importId === claim?.[2]);
  return own
    ? standingClaim(
        field,
        own.replaced[field],
        undone.filter((each) => each !== own),
      )
    : claim;
}

function takeBack(
  dossier: ProductDraft,
  observation: Observation,
  undone: readonly Undone[],
): void {
  for (const [field, current] of claimsIn(observation.claims)) {
    const claim = standingClaim(field, current, undone);
    if (claim) {
      observation.claims[field] = claim;
    } else {
      delete observation.claims[field];
    }
  }
  observation.lastFile = null;
  dossier.touched.add(observation);
  if (claimsIn(observation.claims).length === 0) {
    dossier.observations = dossier.observations.filter((each) => each !== observation);
  }
}

/** Undoes the products after `afterId`, a batch at most. Gives the last one's id, if there were any. */
async function undoBatch(
  writer: Writer,
  log: Import,
  afterId: number,
  actor: Actor,
  reason: string | null,
): Promise<number | undefined> {
  const { tx } = writer;
  const batch = await tx.importedProduct.findMany({
    where: { importId: log.id, productId: { gt: afterId } },
    select: { productId: true },
    orderBy: { productId: "asc" },
    take: BATCH_SIZE,
  });
  const ids = batch.map(({ productId }) => productId);
  const undone = await tx.$queryRaw<Undone[]>`
    SELECT import_id AS "importId", product_id AS "productId", replaced
    FROM provenance.import i JOIN provenance.imported_product p ON p.import_id = i.id
    WHERE i.status IN ('UNDOING', 'UNDONE') AND i.source_key = ${log.sourceKey} AND product_id = ANY(${ids}::int[])`;
  const undoneIn = Map.groupBy(undone, ({ productId }) => productId);

  const keptIds = (await productsWithIds(tx, ids)).map(
    ({ id, mergedIntoId }) => mergedIntoId ?? id,
  );
  const dossiers = await openDrafts(tx, await productsWithIds(tx, keptIds));
  for (const dossier of dossiers) {
    const affected = dossier.observations.filter(
      ({ source, productId }) => source === log.sourceKey && undoneIn.has(productId),
    );
    affected.forEach((observation) =>
      takeBack(dossier, observation, undoneIn.get(observation.productId) ?? []),
    );
  }
  await commit(writer, dossiers, {
    cause: "IMPORT_UNDO",
    actor,
    reason,
    importId: log.id,
    sourceKey: log.sourceKey,
  });
  return ids.at(-1);
}

/** Works through an import that is marked as being undone. Repeating it, or any part, is harmless. */
export async function finishUndo(
  services: Services,
  log: Import,
  actor: Actor,
  reason: string | null = null,
): Promise<void> {
  let afterId: number | undefined = 0;
  while (afterId !== undefined) {
    const from: number = afterId;
    afterId = await withWriter(services, (writer) => undoBatch(writer, log, from, actor, reason));
  }
  while (
    (await withWriter(services, ({ tx }) => deletePricesOfImport(tx, log.id, BATCH_SIZE))) > 0
  ) {
    // Each round deletes a batch of prices.
  }
  await services.db.import.update({ where: { id: log.id }, data: { status: "UNDONE" } });
}

/** Larger imports are left to the background job, so that the request does not time out. */
const MOST_ROWS_UNDONE_AT_ONCE = 5000;

/**
 * Takes back what an import said. What later imports and people have said since stays, and a
 * product that no source speaks of any more is retired.
 */
export async function undoImport(
  services: Services,
  actor: Actor,
  args: { id: string | number; reason?: string | null },
  mostAtOnce = MOST_ROWS_UNDONE_AT_ONCE,
): Promise<Import> {
  const reason = optionalReason(args.reason);
  const log = await withWriter(services, async ({ tx }) => {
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
  if (log.report.read <= mostAtOnce) {
    await finishUndo(services, log, actor, reason);
  }
  return requireImport(services.db, log.id);
}

/** Finishes the undoing of large imports, and of any whose process ended halfway. */
export async function finishUndos(services: Services): Promise<void> {
  for (const log of await findImports(services.db, { status: "UNDOING" })) {
    await finishUndo(services, log, OPERATOR);
  }
}
