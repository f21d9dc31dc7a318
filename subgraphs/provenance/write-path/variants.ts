import { EVERYWHERE, readStoredCode } from "../../../lib/food/index.ts";
import type { Transaction } from "../../../lib/platform/index.ts";
import { type Observation, type SourceRecord, withoutStores } from "../../../lib/resolve/index.ts";
import {
  addMergedBarcode,
  isActiveVariant,
  markMerged,
  type Product,
  productsWithBarcodes,
} from "../../catalog/index.ts";
import {
  addRecord,
  type CatalogRow,
  openDrafts,
  openKeptDrafts,
  type ProductDraft,
  rowsOfDraft,
} from "./draft.ts";
import { observationKeyOf } from "./observation-rows.ts";
import { recordsOf } from "./record-rows.ts";

/**
 * Gives a variant copies of a product's standing records. Each copy keeps its import, so an undo
 * reaches it. A duplicate's barcode gets a row in the variant's country, which leads to the variant.
 */
export async function copyRecordsToVariant(
  tx: Transaction,
  from: ProductDraft,
  variant: ProductDraft,
  isWanted: (record: SourceRecord) => boolean,
): Promise<void> {
  const rows = rowsOfDraft(from).filter(({ market }) => market === EVERYWHERE);
  const records = await recordsOf(
    tx,
    rows.map(({ id }) => id),
  );
  const namesakes = await productsWithBarcodes(
    tx,
    rows.map(({ barcode }) => readStoredCode(barcode)),
  );

  for (const row of rows) {
    let target: CatalogRow = variant.product;
    if (row.barcode !== variant.barcode) {
      const existing = namesakes.find(
        ({ barcode, market }) => barcode === row.barcode && market === variant.market,
      );
      if (existing) {
        // That barcode has its own records for the country, in a variant of its own or a merged one.
        await adoptIfMerged(tx, existing, from, variant);
        continue;
      }
      target = await addMergedBarcode(tx, row.id, variant.product);
      variant.duplicates.push(target);
    }
    for (const record of records.filter(
      (each) => each.productId === row.id && !each.isUndone && isWanted(each),
    )) {
      addRecord(variant, observationKeyOf(target, record.source), withoutStores(record));
    }
  }
}

/** Moves a duplicate that is about the variant's country from the common product to the variant. */
async function adoptIfMerged(
  tx: Transaction,
  row: Product,
  from: ProductDraft,
  variant: ProductDraft,
): Promise<void> {
  if (row.mergedIntoId !== from.productId) {
    return;
  }
  await markMerged(tx, row.id, variant.productId);
  const isOfRow = ({ productId }: Observation): boolean => productId === row.id;
  variant.duplicates.push(row);
  variant.observations.push(...from.observations.filter(isOfRow));
  from.duplicates = from.duplicates.filter(({ id }) => id !== row.id);
  from.observations = from.observations.filter((each) => !isOfRow(each));
}

/** Also those that have ended or been merged. */
async function variantsWithBarcodes(
  tx: Transaction,
  barcodes: readonly string[],
): Promise<Product[]> {
  const rows = await productsWithBarcodes(
    tx,
    barcodes.map((code) => ({ code, inStoreItem: null })),
  );
  return rows.filter(({ market }) => market !== EVERYWHERE);
}

export async function openVariantsOf(
  tx: Transaction,
  barcodes: readonly string[],
): Promise<ProductDraft[]> {
  const variants = await variantsWithBarcodes(tx, barcodes);
  return openDrafts(tx, variants.filter(isActiveVariant));
}

/** A variant's row, and the product that it is or has been merged into. */
export interface VariantRow {
  row: Product;
  draft: ProductDraft;
}

/** The variants among these rows that lead to a product other than `except`, and one that has sources. */
export function variantRowsAmong(
  rows: readonly Product[],
  drafts: readonly ProductDraft[],
  except: ProductDraft,
): VariantRow[] {
  return rows.flatMap((row) => {
    const draft = drafts.find(({ productId }) => productId === (row.mergedIntoId ?? row.id));
    const isOther = row.market !== EVERYWHERE && draft?.productId !== except.productId;
    return isOther && draft?.observations.length ? { row, draft } : [];
  });
}

export async function openVariantRows(
  tx: Transaction,
  barcodes: readonly string[],
  except: ProductDraft,
): Promise<VariantRow[]> {
  const variants = await variantsWithBarcodes(tx, barcodes);
  return variantRowsAmong(variants, await openKeptDrafts(tx, variants), except);
}
