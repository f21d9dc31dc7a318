import { EVERYWHERE, readStoredCode } from "../../../lib/food/index.ts";
import type { Transaction } from "../../../lib/platform/index.ts";
import {
  isSameArrival,
  type Observation,
  type SourceRecord,
  withoutStores,
} from "../../../lib/resolve/index.ts";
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
 * Gives a variant copies of a product's standing records that it lacks. Each copy keeps its import,
 * so an undo reaches it. A duplicate's barcode gets a row in the variant's country, which leads to
 * the variant.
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
    const target = await rowInVariant(tx, row, namesakes, from, variant);
    if (!target) {
      continue;
    }
    const held = await recordsOf(tx, [target.id]);
    const copies = records
      .filter((each) => each.productId === row.id && !each.isUndone && isWanted(each))
      .filter((each) => !held.some((other) => isSameArrival(each, other)));
    for (const record of copies) {
      addRecord(variant, observationKeyOf(target, record.source), withoutStores(record));
    }
  }
}

/**
 * The variant's row for the barcode of `row`. One that was merged into the common product moves to
 * the variant. There is none if that barcode leads to another product in the variant's country.
 */
async function rowInVariant(
  tx: Transaction,
  row: CatalogRow,
  namesakes: readonly Product[],
  from: ProductDraft,
  variant: ProductDraft,
): Promise<CatalogRow | undefined> {
  if (row.barcode === variant.barcode) {
    return variant.product;
  }
  const existing = namesakes.find(
    ({ barcode, market }) => barcode === row.barcode && market === variant.market,
  );
  if (!existing) {
    const added = await addMergedBarcode(tx, row.id, variant.product);
    variant.duplicates.push(added);
    return added;
  }
  if (existing.mergedIntoId !== from.productId) {
    return undefined;
  }
  await markMerged(tx, existing.id, variant.productId);
  variant.duplicates.push(existing);
  variant.observations.push(...removeDuplicate(from, existing));
  return existing;
}

/** Takes a merged row out of a draft, and returns its observations. */
export function removeDuplicate(draft: ProductDraft, row: CatalogRow): Observation[] {
  const removed = draft.observations.filter(({ productId }) => productId === row.id);
  draft.duplicates = draft.duplicates.filter(({ id }) => id !== row.id);
  draft.observations = draft.observations.filter((each) => !removed.includes(each));
  return removed;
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
