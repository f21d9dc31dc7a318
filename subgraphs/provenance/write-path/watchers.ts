import { EVERYWHERE } from "../../../lib/food/index.ts";
import type { Transaction } from "../../../lib/platform/index.ts";
import { isActiveVariant, type Product, productsWithBarcodes } from "../../catalog/index.ts";
import { type Events, publish } from "../../contracts/index.ts";
import type { CatalogRow } from "./draft.ts";

type Notification = Events["products.changed"]["changes"][number];

/** PostgreSQL takes 8,000 bytes in one notification. */
const MAX_EVENT_BYTES = 7000;

export interface WrittenChange {
  changeId: number;
  /** The product's own row, and those of its duplicates. */
  rows: readonly CatalogRow[];
  hasVariants: boolean;
}

/** Whoever watches a barcode's common row, in a country that has a variant, is watching that variant. */
function notificationsFor(
  { changeId, rows }: WrittenChange,
  namesakes: readonly Product[],
): Notification[] {
  const isOwn = ({ id }: CatalogRow): boolean => rows.some((row) => row.id === id);
  return rows.flatMap(({ id, barcode, market }): Notification[] => {
    const others = namesakes.filter((each) => each.barcode === barcode && !isOwn(each));
    if (market === EVERYWHERE) {
      const except = others
        .filter((each) => each.mergedIntoId || isActiveVariant(each))
        .map((each) => each.market);
      return [except.length > 0 ? [id, changeId, { except }] : [id, changeId]];
    }
    const common = others.filter((each) => each.market === EVERYWHERE);
    return [
      [id, changeId],
      ...common.map((each): Notification => [each.id, changeId, { only: market }]),
    ];
  });
}

/** Tells the watchers of every id that leads to a changed product. */
export async function notifyWatchers(
  tx: Transaction,
  changes: readonly WrittenChange[],
): Promise<void> {
  const barcodes = changes
    .filter(({ rows, hasVariants }) => hasVariants || rows.length > 1)
    .flatMap(({ rows }) => rows.map(({ barcode }) => ({ code: barcode, inStoreItem: null })));
  const namesakes = barcodes.length > 0 ? await productsWithBarcodes(tx, barcodes) : [];

  let chunk: Notification[] = [];
  let bytes = 0;
  for (const notification of changes.flatMap((change) => notificationsFor(change, namesakes))) {
    const size = JSON.stringify(notification).length + 1;
    if (bytes + size > MAX_EVENT_BYTES) {
      await publish(tx, "products.changed", { changes: chunk });
      [chunk, bytes] = [[], 0];
    }
    chunk.push(notification);
    bytes += size;
  }
  if (chunk.length > 0) {
    await publish(tx, "products.changed", { changes: chunk });
  }
}
