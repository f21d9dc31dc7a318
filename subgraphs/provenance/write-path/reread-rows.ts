import type { Actor, Queryable, Transaction } from "../../../lib/platform/index.ts";

/** Products to read again, and what their history entries will say. */
export interface Rereads {
  productIds: number[];
  actor: Actor;
  reason: string;
}

/** A product that is waiting already is read once, and its history names the later change. */
export async function queueRereads(
  tx: Transaction,
  { productIds, actor, reason }: Rereads,
): Promise<number> {
  return tx.$executeRaw`
    INSERT INTO provenance.reread (product_id, actor_id, reason)
    SELECT product_id, ${actor.userId}::uuid, ${reason} FROM provenance.resolution
    WHERE product_id IN (SELECT jsonb_array_elements(${JSON.stringify(productIds)}::jsonb)::int)
    ON CONFLICT (product_id) DO UPDATE SET (actor_id, reason) = (excluded.actor_id, excluded.reason)`;
}

export async function hasRereads(db: Queryable): Promise<boolean> {
  return (await db.reread.findFirst({ select: { productId: true } })) !== null;
}

/** Removes products from the queue. They return to it if the transaction fails. */
export async function takeRereads(tx: Transaction, count: number): Promise<Rereads[]> {
  const groups = await tx.$queryRaw<(Omit<Rereads, "actor"> & Actor)[]>`
    WITH taken AS (
      DELETE FROM provenance.reread WHERE product_id IN (
        SELECT product_id FROM provenance.reread ORDER BY product_id LIMIT ${count})
      RETURNING *)
    SELECT array_agg(product_id) AS "productIds", actor_id AS "userId", reason
    FROM taken GROUP BY actor_id, reason`;
  return groups.map(({ userId, ...group }) => ({ ...group, actor: { userId } }));
}
