import type { Transaction } from "../../lib/platform/index.ts";
import { deletePrices } from "./price-writes.ts";

/** Deletes the demo's prices and those of its products, and its stores unless they have other goods. */
export async function deleteDemoStores(tx: Transaction, productIds: number[]): Promise<void> {
  const ofProducts = { productId: { in: productIds } };
  const prices = await tx.price.findMany({ where: { OR: [ofProducts, { sourceKey: "demo" }] } });
  await tx.availability.deleteMany({ where: ofProducts });
  await deletePrices(
    tx,
    prices.map(({ id }) => id),
  );

  const storeIds = prices
    .filter(({ sourceKey }) => sourceKey === "demo")
    .map(({ storeId }) => storeId);
  const mergedInto = await tx.store.findMany({ where: { mergedIntoId: { not: null } } });
  await tx.store.deleteMany({
    where: {
      id: {
        in: [...new Set(storeIds)],
        notIn: mergedInto.flatMap(({ mergedIntoId }) => mergedIntoId ?? []),
      },
      availability: { none: {} },
      prices: { none: {} },
    },
  });
}
