import { itemKeyOf } from "../../../lib/food/index.ts";
import { jsonRows, type Transaction } from "../../../lib/platform/index.ts";
import { isListed, type Product } from "../../catalog/index.ts";
import { publish } from "../../contracts/index.ts";

interface Closed {
  submissionId: number;
  submitterId: string | null;
}

/**
 * Closes the pending submissions that these products make obsolete: a new product that the catalog
 * now has, and a correction to one that is retired. Neither changes the submitter's trust.
 */
export async function closeObsoleteSubmissions(
  tx: Transaction,
  products: readonly Product[],
): Promise<void> {
  const rows = products.map((product) => ({
    id: product.id,
    key: itemKeyOf({ code: product.barcode, inStoreItem: product.inStoreItem }),
    listed: isListed(product),
  }));
  const closed = await tx.$queryRaw<Closed[]>`
    WITH r AS (SELECT * FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(id int, key text, listed boolean)),
    arrived AS (
      UPDATE provenance.submission s
      SET status = 'MERGED', product_id = r.id, decided_at = now(),
        reason = 'The catalog has gained this product in the meantime.'
      FROM r WHERE r.listed AND s.item_key = r.key AND s.status = 'PENDING' AND s.kind = 'NEW_PRODUCT'
      RETURNING s.id, s.submitter_id),
    retired AS (
      UPDATE provenance.submission s
      SET status = 'REJECTED', decided_at = now(), reason = 'The product is no longer listed.'
      FROM r WHERE NOT r.listed AND s.product_id = r.id AND s.status = 'PENDING' AND s.kind = 'CORRECTION'
      RETURNING s.id, s.submitter_id)
    SELECT id AS "submissionId", submitter_id AS "submitterId"
    FROM (TABLE arrived UNION ALL TABLE retired) AS closed`;
  for (const event of closed) {
    await publish(tx, "submission.changed", event);
  }
}
