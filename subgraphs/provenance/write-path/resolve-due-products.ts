import { OPERATOR, type Queryable, type Transaction } from "../../../lib/platform/index.ts";
import { productsWithIds } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { commit, withWriter, type Writer } from "./commit.ts";
import { openDrafts } from "./draft.ts";
import { hasRereads, takeRereads } from "./reread-rows.ts";
import { loadRules, type Rules } from "./rules.ts";

export const BATCH_SIZE = 500;

async function dueProductIds(db: Queryable, { version, now }: Rules): Promise<number[]> {
  const rows = await db.$queryRaw<{ id: number }[]>`
    (SELECT product_id AS id FROM provenance.resolution WHERE review_at < ${new Date(now)} ORDER BY review_at LIMIT ${BATCH_SIZE})
    UNION ALL
    (SELECT product_id FROM provenance.resolution WHERE rules_version < ${version} ORDER BY rules_version LIMIT ${BATCH_SIZE})
    UNION ALL
    (SELECT product_id FROM provenance.resolution WHERE rules_version > ${version} ORDER BY rules_version LIMIT ${BATCH_SIZE})
    LIMIT ${BATCH_SIZE}`;
  return rows.map(({ id }) => id);
}

async function resolveBatch(writer: Writer): Promise<void> {
  const products = await productsWithIds(writer.tx, await dueProductIds(writer.tx, writer.rules));
  await commit(writer, await openDrafts(writer.tx, products), {
    cause: "REVIEW",
    actor: OPERATOR,
  });
}

async function rereadBatch(writer: Writer): Promise<void> {
  for (const { productIds, actor, reason } of await takeRereads(writer.tx, BATCH_SIZE)) {
    const drafts = await openDrafts(writer.tx, await productsWithIds(writer.tx, productIds));
    await commit(writer, drafts, { cause: "REVIEW", actor, reason });
  }
}

/** Reads again the products that a change to the lexicon has queued. */
export async function rereadProducts(services: Services, signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted && (await hasRereads(services.db))) {
    await withWriter(services, rereadBatch);
  }
}

/**
 * Resolves again each product that waits for a changed word, in which a claim has passed an age
 * limit, or which was last resolved under other policies, settings or code. The database records
 * what is left, so it is safe to stop at any point.
 */
export async function resolveDueProducts(services: Services, signal?: AbortSignal): Promise<void> {
  const { db, settings } = services;
  await rereadProducts(services, signal);
  while (!signal?.aborted && (await dueProductIds(db, await loadRules(db, settings))).length > 0) {
    await withWriter(services, resolveBatch);
    // A changed word may add a warning, so it does not wait for a pass over the whole catalog.
    await rereadProducts(services, signal);
  }
}

/** How long a request that changes the rules spends resolving products. A job does the rest. */
export const MAX_RESOLVE_IN_REQUEST_MS = 2000;

/** Changes sources or policies, and begins to resolve every product under them. */
export async function changeRules<Result>(
  services: Services,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const result = await withWriter(services, ({ tx }) => change(tx));
  await resolveDueProducts(services, AbortSignal.timeout(MAX_RESOLVE_IN_REQUEST_MS));
  return result;
}
