import type { ScoreInputs, UnhealthinessModel } from "../../lib/food/index.ts";
import {
  jsonRows,
  Prisma,
  type Queryable,
  readPrepared,
  type Transaction,
} from "../../lib/platform/index.ts";

export interface ScoreSheet {
  productId: number;
  inputs: ScoreInputs;
  model: UnhealthinessModel;
  scoredAt: Date;
}

export function scoreSheetsOf(db: Queryable, productIds: readonly number[]): Promise<ScoreSheet[]> {
  return readPrepared(
    db,
    Prisma.sql`
    SELECT product_id AS "productId", inputs, model, scored_at AS "scoredAt"
    FROM scoring.score_sheet WHERE product_id = ANY(${productIds}::int[])`,
  );
}

export async function saveScoreSheets(
  tx: Transaction,
  sheets: readonly ScoreSheet[],
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO scoring.score_sheet (product_id, inputs, model, scored_at)
    SELECT * FROM jsonb_to_recordset(${jsonRows(sheets)})
      AS r("productId" int, inputs jsonb, model text, "scoredAt" timestamptz)
    ON CONFLICT (product_id) DO UPDATE
    SET inputs = excluded.inputs, model = excluded.model, scored_at = excluded.scored_at`;
}

export async function deleteScoreSheets(tx: Transaction, productIds: number[]): Promise<void> {
  await tx.scoreSheet.deleteMany({ where: { productId: { in: productIds } } });
}
