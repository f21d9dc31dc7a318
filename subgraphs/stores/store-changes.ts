import { InputError, optionalUrl, parseCountry, requireText } from "../../lib/base/index.ts";
import {
  type Actor,
  audit,
  type Database,
  transact,
  type Transaction,
} from "../../lib/platform/index.ts";
import { lockCatalog } from "../catalog/index.ts";
import { MAX_STORE_NAME_LENGTH, requireStore, type Store, storeSlugOf } from "./registry.ts";

interface StoreInput {
  name?: string | null;
  type?: string | null;
  website?: string | null;
  sortOrder?: number | null;
  isActive?: boolean | null;
}

/** Imports add stores too, so changes to the registry also take the catalog lock. */
function withCatalogLock(db: Database, work: (tx: Transaction) => Promise<Store>): Promise<Store> {
  return transact(db, async (tx) => {
    await lockCatalog(tx);
    return work(tx);
  });
}

function columnsOf({ name, type, website, sortOrder, isActive }: StoreInput): Partial<Store> {
  return {
    name: name == null ? undefined : requireText(name, MAX_STORE_NAME_LENGTH, ["input", "name"]),
    type,
    website: website === undefined ? undefined : optionalUrl(website, ["input", "website"]),
    sortOrder: sortOrder ?? undefined,
    isActive: isActive ?? undefined,
  };
}

export function createStore(
  db: Database,
  actor: Actor,
  given: string,
  input: StoreInput,
): Promise<Store> {
  return withCatalogLock(db, async (tx) => {
    const country = parseCountry(requireText(given, 10, ["country"])) ?? "";
    const { name = "", ...columns } = columnsOf(input);
    const slug = storeSlugOf(name);
    if (!slug) {
      throw new InputError("INVALID_INPUT", "A store needs a name with a letter or digit.", [
        "input",
        "name",
      ]);
    }
    if (await tx.store.findUnique({ where: { country_slug: { country, slug } } })) {
      throw new InputError("ALREADY_EXISTS", `${country} has a store ${slug} already.`, [
        "input",
        "name",
      ]);
    }
    const after = await tx.store.create({ data: { ...columns, country, slug, name } });
    await audit(tx, actor, "storeCreate", ["store", after.id], { after });
    return after;
  });
}

export function updateStore(
  db: Database,
  actor: Actor,
  id: string,
  input: StoreInput,
): Promise<Store> {
  return withCatalogLock(db, async (tx) => {
    const before = await requireStore(tx, id, ["id"]);
    const after = await tx.store.update({ where: { id: before.id }, data: columnsOf(input) });
    await audit(tx, actor, "storeUpdate", ["store", after.id], { before, after });
    return after;
  });
}

export function mergeStores(
  db: Database,
  actor: Actor,
  id: string,
  intoId: string,
): Promise<Store> {
  return withCatalogLock(db, async (tx) => {
    const duplicate = await requireStore(tx, id, ["id"]);
    const kept = await requireStore(tx, intoId, ["intoId"]);
    if (duplicate.id === kept.id || duplicate.country !== kept.country) {
      throw new InputError("INVALID_INPUT", "Merge two different stores of one country.", [
        "intoId",
      ]);
    }
    await tx.$executeRaw`
      WITH moved AS (DELETE FROM stores.availability WHERE store_id = ${duplicate.id} RETURNING *)
      INSERT INTO stores.availability AS a (product_id, store_id, is_named, is_priced)
      SELECT product_id, ${kept.id}, is_named, is_priced FROM moved
      ON CONFLICT (product_id, store_id) DO UPDATE
      SET is_named = a.is_named OR excluded.is_named, is_priced = a.is_priced OR excluded.is_priced`;
    await tx.$executeRaw`
      WITH moved AS (DELETE FROM stores.price WHERE store_id = ${duplicate.id} RETURNING *)
      INSERT INTO stores.price (barcode, product_id, store_id, date, source_key, currency, minor_units, import_id)
      SELECT barcode, product_id, ${kept.id}, date, source_key, currency, minor_units, import_id
      FROM moved ORDER BY id
      ON CONFLICT DO NOTHING`;
    await tx.store.updateMany({
      where: { OR: [{ id: duplicate.id }, { mergedIntoId: duplicate.id }] },
      data: { mergedIntoId: kept.id },
    });
    await audit(tx, actor, "storeMerge", ["store", duplicate.id], {
      before: duplicate,
      after: kept,
    });
    return kept;
  });
}
