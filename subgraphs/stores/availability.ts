import { mainLanguageOf } from "../../lib/base/index.ts";
import { jsonRows, loadOnce, type Settings, type Transaction } from "../../lib/platform/index.ts";
import {
  defaultCountry,
  isListed,
  type Product,
  duplicatesAndVariantsOf,
} from "../catalog/index.ts";
import { ensureStores, type Store, type StoreName, storeSlugOf, storesNamed } from "./registry.ts";

/**
 * Resolves a store name for a product. Files list stores and countries separately, so a name
 * matches the known stores that have it in the product's countries. If there are none, it means a
 * new store in the most likely of those countries.
 */
async function resolveStoreName(
  name: string,
  { facts }: Product,
  known: readonly Store[],
  loadDefaultCountry: () => Promise<string>,
): Promise<StoreName[]> {
  const countries = facts.countries?.length ? facts.countries : [await loadDefaultCountry()];
  const matches = known.filter(({ country }) => countries.includes(country));
  if (matches.length > 0) {
    return matches.map(({ country }) => ({ country, name }));
  }
  const [first = "", second] = countries;
  const fallback = second === undefined ? first : await loadDefaultCountry();
  const likeliest =
    countries.find((country) => mainLanguageOf(country) === facts.language) ??
    countries.find((country) => country === fallback);
  return [{ country: likeliest ?? first, name }];
}

/** Updates `is_priced` to match the prices of these products. */
export async function refreshPricedAvailability(
  tx: Transaction,
  productIds: readonly number[],
): Promise<void> {
  await tx.$executeRaw`
    UPDATE stores.availability a SET is_priced = false
    WHERE product_id = ANY(${productIds}::int[]) AND is_priced AND NOT EXISTS (
      SELECT FROM stores.price p WHERE p.product_id = a.product_id AND p.store_id = a.store_id)`;
  await tx.$executeRaw`
    WITH gone AS (
      DELETE FROM stores.availability a
      WHERE product_id = ANY(${productIds}::int[]) AND NOT is_named AND NOT is_priced AND NOT EXISTS (
        SELECT FROM stores.price p WHERE p.product_id = a.product_id AND p.store_id = a.store_id))
    INSERT INTO stores.availability AS a (product_id, store_id, is_priced)
    SELECT DISTINCT product_id, store_id, true FROM stores.price WHERE product_id = ANY(${productIds}::int[])
    ON CONFLICT (product_id, store_id) DO UPDATE SET is_priced = true WHERE NOT a.is_priced`;
}

async function linkNamedStores(
  tx: Transaction,
  settings: Settings,
  products: readonly Product[],
): Promise<void> {
  const named = products.flatMap((product) =>
    (product.facts.stores ?? []).filter(storeSlugOf).map((name) => ({ product, name })),
  );
  if (named.length === 0) {
    return;
  }
  const known = Map.groupBy(
    await storesNamed(
      tx,
      named.map(({ name }) => name),
    ),
    ({ slug }) => slug,
  );
  const loadDefaultCountry = loadOnce(() => defaultCountry(tx, settings));
  const links: (StoreName & { productId: number })[] = [];
  for (const { product, name } of named) {
    const stores = await resolveStoreName(
      name,
      product,
      known.get(storeSlugOf(name)) ?? [],
      loadDefaultCountry,
    );
    links.push(...stores.map((store) => ({ ...store, productId: product.id })));
  }

  const idOf = await ensureStores(tx, links);
  const rows = links.map((link) => ({ product: link.productId, store: idOf(link) }));
  await tx.$executeRaw`
    INSERT INTO stores.availability (product_id, store_id, is_named)
    SELECT DISTINCT product, store, true FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(product int, store int)`;
}

/**
 * Assigns prices to listed products. A variant gets the prices of its country, and any product gets
 * the unassigned prices of its barcodes. Returns the ids of the products that had them before.
 */
async function assignPrices(tx: Transaction, listed: readonly Product[]): Promise<number[]> {
  const ids = new Set(listed.map(({ id }) => id));
  const duplicates = (await duplicatesAndVariantsOf(tx, listed)).filter(({ mergedIntoId }) =>
    ids.has(mergedIntoId ?? 0),
  );
  const rows = [...listed, ...duplicates].map(({ id, mergedIntoId, barcode, market }) => ({
    id: mergedIntoId ?? id,
    barcode,
    market,
  }));
  const assigned = await tx.$queryRaw<{ former: number | null }[]>`
    WITH assignments AS (
      SELECT DISTINCT ON (p.id) p.id, r.id AS product_id, p.product_id AS former
      FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(id int, barcode text, market text)
      JOIN stores.price p ON p.barcode = r.barcode
      JOIN stores.store s ON s.id = p.store_id
      WHERE r.market = s.country OR (r.market = '*' AND p.product_id IS NULL)
      ORDER BY p.id, r.market = s.country DESC),
    moved AS (
      UPDATE stores.price p SET product_id = assignments.product_id FROM assignments WHERE p.id = assignments.id)
    SELECT DISTINCT former FROM assignments`;
  return assigned.flatMap(({ former }) => former ?? []);
}

/**
 * Brings stores and prices in line with products that are new, or whose stores or status changed.
 */
export async function linkStores(
  tx: Transaction,
  settings: Settings,
  products: readonly Product[],
): Promise<void> {
  if (products.length === 0) {
    return;
  }
  const ids = products.map(({ id }) => id);
  const listed = products.filter(isListed);
  await tx.$executeRaw`DELETE FROM stores.availability WHERE product_id = ANY(${ids}::int[])`;
  await linkNamedStores(tx, settings, listed);
  const formerOwners = await assignPrices(tx, listed);
  await refreshPricedAvailability(tx, [...listed.map(({ id }) => id), ...formerOwners]);
}

/** Moves the duplicate's prices to the kept product. */
export async function mergeAvailability(
  tx: Transaction,
  duplicateId: number,
  keptId: number,
): Promise<void> {
  await tx.availability.deleteMany({ where: { productId: duplicateId } });
  await tx.price.updateMany({ where: { productId: duplicateId }, data: { productId: keptId } });
  await refreshPricedAvailability(tx, [keptId]);
}

/** Gives a former duplicate the prices of its barcode back. */
export async function unmergeAvailability(
  tx: Transaction,
  { id, barcode }: Pick<Product, "id" | "barcode">,
  keptIds: number[],
): Promise<void> {
  await tx.price.updateMany({
    where: { productId: { in: keptIds }, barcode },
    data: { productId: id },
  });
  await refreshPricedAvailability(tx, keptIds);
}

/** How many prices `mergeAvailability` would move from a duplicate. */
export function countPrices(tx: Transaction, productId: number): Promise<number> {
  return tx.price.count({ where: { productId } });
}
