import type { Transaction } from "../../lib/platform/index.ts";

export async function setConflictScanCount(
  tx: Transaction,
  productId: number,
  scanCount: number,
): Promise<void> {
  await tx.conflict.updateMany({ where: { productId }, data: { scanCount } });
}

/** Deletes all that is recorded about these demo products, and the demo's submissions. */
export async function deleteDemoProvenance(tx: Transaction, productIds: number[]): Promise<void> {
  const where = { productId: { in: productIds } };
  await tx.submission.deleteMany({ where: { OR: [where, { isDemo: true }] } });
  await tx.conflict.deleteMany({ where });
  await tx.change.deleteMany({ where });
  await tx.resolution.deleteMany({ where });
  await tx.decision.deleteMany({ where });
  await tx.observation.deleteMany({ where });
  await tx.record.deleteMany({ where });
}

/** Deletes these sources' claims on every product, and the decisions that chose one of them. */
export async function deleteClaimsOfSources(
  tx: Transaction,
  sourceKeys: readonly string[],
): Promise<void> {
  const where = { sourceKey: { in: [...sourceKeys] } };
  await tx.observation.deleteMany({ where });
  await tx.record.deleteMany({ where });
  await tx.decision.deleteMany({ where });
}
