import {
  countryName,
  InputError,
  optionalUrl,
  quote,
  requireCountry,
  requireText,
} from "../../lib/base/index.ts";
import {
  type Actor,
  audit,
  type Database,
  defineRevisions,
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

/** A store, and the revision at which it was seen. */
interface SeenStore {
  id: string;
  revision?: string | null;
}

type StoreColumns = Pick<Store, keyof StoreInput>;

export const storeRevisions = defineRevisions<StoreColumns>("store", {
  name: "the name",
  type: "the type",
  website: "the website",
  sortOrder: "the order",
  isActive: { label: "it", describe: (isActive) => (isActive ? "active" : "inactive") },
});

/** Imports add stores too, so changes to the registry also take the catalog lock. */
function withCatalogLock(db: Database, work: (tx: Transaction) => Promise<Store>): Promise<Store> {
  return transact(db, async (tx) => {
    await lockCatalog(tx);
    return work(tx);
  });
}

function columnsOf({
  name,
  type,
  website,
  sortOrder,
  isActive,
}: StoreInput): Partial<StoreColumns> {
  return {
    name: name == null ? undefined : requireText(name, MAX_STORE_NAME_LENGTH, ["input", "name"]),
    type,
    website: website === undefined ? undefined : optionalUrl(website, ["input", "website"]),
    sortOrder: sortOrder ?? undefined,
    isActive: isActive ?? undefined,
  };
}

/** Refuses a name by which files, or people, already know another store of the country. */
async function requireFreeName(
  tx: Transaction,
  { id, country, name }: Pick<Store, "country" | "name"> & { id?: number },
): Promise<string> {
  const field = ["input", "name"];
  const slug = storeSlugOf(name);
  if (!slug) {
    throw new InputError("INVALID_INPUT", "A store needs a name with a letter or digit.", field);
  }
  const stores = await tx.store.findMany({ where: { country } });
  const namesake = stores.find(
    (store) =>
      (store.mergedIntoId ?? store.id) !== id &&
      (store.slug === slug || storeSlugOf(store.name) === slug),
  );
  if (namesake) {
    const kept = stores.find((store) => store.id === namesake.mergedIntoId) ?? namesake;
    const message = `In ${countryName(country)}, that name means the store ${quote(kept.name)} already.`;
    throw new InputError("ALREADY_EXISTS", message, field);
  }
  return slug;
}

export function createStore(
  db: Database,
  actor: Actor,
  given: string,
  input: StoreInput,
): Promise<Store> {
  return withCatalogLock(db, async (tx) => {
    const country = requireCountry(given);
    const { name = "", ...columns } = columnsOf(input);
    const slug = await requireFreeName(tx, { country, name });
    const after = await tx.store.create({ data: { ...columns, country, slug, name } });
    await audit(tx, actor, "storeCreate", ["store", after.id], { after });
    return after;
  });
}

export function updateStore(
  db: Database,
  actor: Actor,
  { id, revision, input }: SeenStore & { input: StoreInput },
): Promise<Store> {
  return withCatalogLock(db, async (tx) => {
    const before = await requireStore(tx, id, ["id"]);
    const data = storeRevisions.changesIn(columnsOf(input), revision, before);
    if (data.name !== undefined && data.name !== before.name) {
      await requireFreeName(tx, { ...before, name: data.name });
    }
    const after = await tx.store.update({ where: { id: before.id }, data });
    await audit(tx, actor, "storeUpdate", ["store", after.id], { before, after });
    return after;
  });
}

async function movePrices(tx: Transaction, duplicate: Store, kept: Store): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM stores.price d USING stores.price k
    WHERE d.store_id = ${duplicate.id} AND k.store_id = ${kept.id}
      AND (d.barcode, d.date, d.source_key, d.currency, d.minor_units)
        = (k.barcode, k.date, k.source_key, k.currency, k.minor_units)`;
  // Of one day's prices the last one stored is served, so the kept store's are stored again.
  await tx.$executeRaw`
    WITH outranked AS (
      DELETE FROM stores.price k WHERE store_id = ${kept.id} AND EXISTS (
        SELECT FROM stores.price d
        WHERE d.store_id = ${duplicate.id} AND d.date = k.date
          AND (d.barcode = k.barcode OR d.product_id = k.product_id))
      RETURNING *)
    INSERT INTO stores.price (barcode, product_id, store_id, date, source_key, currency, minor_units, import_id)
    SELECT barcode, product_id, store_id, date, source_key, currency, minor_units, import_id
    FROM outranked ORDER BY id`;
  await tx.price.updateMany({ where: { storeId: duplicate.id }, data: { storeId: kept.id } });
}

export function mergeStores(
  db: Database,
  actor: Actor,
  { id, revision, intoId }: SeenStore & { intoId: string },
): Promise<Store> {
  return withCatalogLock(db, async (tx) => {
    const duplicate = await requireStore(tx, id, ["id"]);
    const kept = await requireStore(tx, intoId, ["intoId"]);
    storeRevisions.requireUnchanged(revision, duplicate);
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
    await movePrices(tx, duplicate, kept);
    await tx.store.updateMany({
      where: { OR: [{ id: duplicate.id }, { mergedIntoId: duplicate.id }] },
      data: { mergedIntoId: kept.id },
    });
    await audit(tx, actor, "storeMerge", ["store", duplicate.id], {
      before: duplicate,
      after: { ...duplicate, mergedIntoId: kept.id, mergedInto: kept.name },
    });
    return kept;
  });
}
