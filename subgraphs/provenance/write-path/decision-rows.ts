import type { Field } from "../../../lib/food/index.ts";
import { jsonRows, type Queryable, type Transaction } from "../../../lib/platform/index.ts";
import type {
  Decision,
  Decisions,
  Observation,
  ProductEvidence,
} from "../../../lib/resolve/index.ts";
import { changesOfWholeList } from "./whole-list-decisions.ts";

export interface DecisionRow extends Pick<Decision, "value" | "source" | "at" | "seen"> {
  productId: number;
  field: Field;
  /** Null in rows from before lists were decided as additions and removals. */
  changes: Omit<Decision, "value" | "source" | "at" | "seen"> | null;
  /** In those rows: digests of the ingredient lists that were overruled. */
  silenced: string[];
}

export function decisionRowsOf(
  db: Queryable,
  productIds: readonly number[],
): Promise<DecisionRow[]> {
  return db.$queryRaw`
    SELECT product_id AS "productId", field, value, source_key AS source, seen, changes, silenced,
           (extract(epoch FROM observed_at) * 1000)::float8 AS at
    FROM provenance.decision WHERE product_id = ANY(${productIds}::int[]) ORDER BY field`;
}

export function decisionsFromRows(
  rows: readonly DecisionRow[],
  observations: readonly Observation[],
): Decisions {
  return new Map(
    rows.map((row) => {
      const { field, value, source, at, seen } = row;
      return [
        field,
        { value, source, at, seen, ...(row.changes ?? changesOfWholeList(row, observations)) },
      ];
    }),
  );
}

/** Replaces all the decisions of these products. */
export async function saveDecisions(
  tx: Transaction,
  products: readonly Pick<ProductEvidence, "productId" | "decisions">[],
): Promise<void> {
  if (products.length === 0) {
    return;
  }
  const rows = products.flatMap(({ productId, decisions }) =>
    [...decisions].map(([field, { value, source, at, seen, ...changes }]) => ({
      productId,
      field,
      value,
      source,
      at: new Date(at),
      seen,
      changes,
    })),
  );
  await tx.decision.deleteMany({
    where: { productId: { in: products.map(({ productId }) => productId) } },
  });
  await tx.$executeRaw`
    INSERT INTO provenance.decision (product_id, field, value, source_key, observed_at, seen, changes)
    SELECT * FROM jsonb_to_recordset(${jsonRows(rows)}) AS r("productId" int, field text,
      value jsonb, source text, at timestamptz, seen jsonb, changes jsonb)`;
}
