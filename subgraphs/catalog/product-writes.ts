import {
  type Barcode,
  EVERYWHERE,
  ingredientWordsOf,
  itemKeyOf,
  type ScoreSummary,
} from "../../lib/food/index.ts";
import { jsonRows, advisoryLock, type Transaction } from "../../lib/platform/index.ts";
import { listingOf } from "./lists/listing-row.ts";
import { replaceListings } from "./lists/listing-writes.ts";
import { replaceRetiredListings } from "./lists/retired-products.ts";
import { isListed, type Product } from "./products.ts";
import { addSearchWords } from "./search/dictionary.ts";

/**
 * Takes the catalog lock, which writers of product facts hold for one batch at a time. It prevents
 * lost updates and deadlocks, keeps the score counts exact and keeps history in commit order.
 * Readers never wait for it.
 */
export function lockCatalog(tx: Transaction): Promise<void> {
  return advisoryLock(tx, "products");
}

/** Adds empty products, in the given order. The same transaction must then save them. */
export async function addProducts(
  tx: Transaction,
  barcodes: readonly Barcode[],
  market = EVERYWHERE,
): Promise<Omit<Product, "profile">[]> {
  const rows = barcodes.map(({ code, inStoreItem }) => ({ code, item: inStoreItem }));
  const added = await tx.$queryRaw<Omit<Product, "profile">[]>`
    INSERT INTO catalog.product (barcode, in_store_item, market)
    SELECT code, item, ${market} FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(code text, item text)
    RETURNING id, barcode, market, in_store_item AS "inStoreItem", merged_into_id AS "mergedIntoId",
              facts, created_at AS "createdAt", updated_at AS "updatedAt"`;
  return added.sort((a, b) => a.id - b.id);
}

/** Stores the facts and profiles, and updates the catalog tables derived from them. */
export async function saveProducts(
  tx: Transaction,
  scored: readonly { product: Product; scores: ScoreSummary }[],
): Promise<void> {
  const rows = scored.map(({ product: { id, facts, profile, updatedAt } }) => ({
    id,
    facts,
    profile,
    words: ingredientWordsOf(facts, profile),
    at: updatedAt,
  }));
  await tx.$executeRaw`
    UPDATE catalog.product p
    SET facts = r.facts, profile = r.profile, ingredient_words = r.words, updated_at = r.at
    FROM jsonb_to_recordset(${jsonRows(rows)})
      AS r(id int, facts jsonb, profile jsonb, words text, at timestamptz)
    WHERE p.id = r.id`;

  const listed = scored.filter(({ product }) => isListed(product));
  const listings = listed.map(({ product, scores }) => listingOf(product, scores));
  const ids = rows.map(({ id }) => id);
  await replaceListings(tx, ids, listings);
  await replaceRetiredListings(
    tx,
    ids,
    scored.map(({ product }) => product),
  );
  await addSearchWords(
    tx,
    listed.map(({ product }) => product.facts),
  );

  const found = listed.map(({ product }) => itemKeyOf({ code: product.barcode, ...product }));
  await tx.$executeRaw`DELETE FROM catalog.missed_barcode WHERE item_key = ANY(${found}::text[])`;
}

/** Makes the duplicate's barcode and id resolve to the kept product, and moves its scans there. */
export async function markMerged(
  tx: Transaction,
  duplicateId: number,
  keptId: number,
): Promise<void> {
  await tx.product.updateMany({
    where: { OR: [{ id: duplicateId }, { mergedIntoId: duplicateId }] },
    data: { mergedIntoId: keptId },
  });
  await tx.scan.updateMany({ where: { productId: duplicateId }, data: { productId: keptId } });
  await replaceListings(tx, [duplicateId], []);
  await replaceRetiredListings(tx, [duplicateId], []);
}

/** Makes a merged duplicate a product of its own again, with its scans. It must then be saved. */
export async function unmarkMerged(
  tx: Transaction,
  { id, barcode }: Pick<Product, "id" | "barcode">,
  keptIds: number[],
): Promise<void> {
  // Its stored facts are from before the merge. Without them, saving it lists and links it anew.
  await tx.product.update({
    where: { id },
    data: { mergedIntoId: null, facts: { isRetired: true } },
  });
  await tx.scan.updateMany({
    where: { productId: { in: keptIds }, barcode },
    data: { productId: id },
  });
}

/** Takes back `addMergedBarcode`. */
export async function deleteMergedBarcode(tx: Transaction, id: number): Promise<void> {
  await tx.product.delete({ where: { id } });
}

/** Gives a merged duplicate's barcode a row in a variant's country, which leads to that variant. */
export async function addMergedBarcode(
  tx: Transaction,
  duplicateId: number,
  variant: Pick<Product, "id" | "market">,
): Promise<Pick<Product, "id" | "barcode" | "market">> {
  const [added] = await tx.$queryRaw<[Pick<Product, "id" | "barcode" | "market">]>`
    INSERT INTO catalog.product (barcode, in_store_item, market, merged_into_id, facts, profile)
    SELECT barcode, in_store_item, ${variant.market}, ${variant.id}, facts, profile
    FROM catalog.product WHERE id = ${duplicateId}
    RETURNING id, barcode, market`;
  return added;
}
