import { z } from "zod";
import { InputError, quote, serialId, slugOf } from "../../lib/base/index.ts";
import {
  type Page,
  type PageArguments,
  type Prisma,
  type Queryable,
  readPaging,
  CURSOR_INTEGER,
  type Transaction,
} from "../../lib/platform/index.ts";

export type Store = Prisma.StoreModel;

/** A store as a file names it. */
export interface StoreName {
  country: string;
  name: string;
}

export const MAX_STORE_NAME_LENGTH = 100;

/** Empty for a name with no letter or digit. */
export function storeSlugOf(name: string): string {
  return slugOf(name.slice(0, MAX_STORE_NAME_LENGTH).toWellFormed());
}

/** The stores, in any country, whose slugs match these names. */
export function storesNamed(db: Queryable, names: readonly string[]): Promise<Store[]> {
  return db.store.findMany({ where: { slug: { in: [...new Set(names.map(storeSlugOf))] } } });
}

/**
 * Adds the stores that the registry lacks, and returns a function from a name to its store's id.
 */
export async function ensureStores(
  tx: Transaction,
  wanted: readonly StoreName[],
): Promise<(store: StoreName) => number> {
  const keyOf = (country: string, slug: string): string => `${country} ${slug}`;
  const names = wanted.map(({ name }) => name);
  const stores = await storesNamed(tx, names);
  const known = new Set(stores.map(({ country, slug }) => keyOf(country, slug)));

  const missing = new Map<string, StoreName & { slug: string }>();
  for (const { country, name } of wanted) {
    const slug = storeSlugOf(name);
    const key = keyOf(country, slug);
    if (!known.has(key) && !missing.has(key)) {
      missing.set(key, {
        country,
        slug,
        name: name.slice(0, MAX_STORE_NAME_LENGTH).toWellFormed(),
      });
    }
  }
  if (missing.size > 0) {
    stores.push(...(await tx.store.createManyAndReturn({ data: [...missing.values()] })));
  }
  const ids = new Map(
    stores.map((store) => [keyOf(store.country, store.slug), store.mergedIntoId ?? store.id]),
  );
  return ({ country, name }) => ids.get(keyOf(country, storeSlugOf(name))) ?? 0;
}

/** A merged duplicate resolves to the store that was kept. */
export async function findStore(
  db: Queryable,
  where: Prisma.StoreWhereUniqueInput,
): Promise<Store | null> {
  const store = await db.store.findUnique({ where });
  return store?.mergedIntoId ? findStore(db, { id: store.mergedIntoId }) : store;
}

export async function requireStore(db: Queryable, id: string, field: string[]): Promise<Store> {
  const store = await findStore(db, { id: serialId(id) ?? 0 });
  if (!store) {
    throw new InputError("NOT_FOUND", "No store has this id.", field);
  }
  return store;
}

/** The active stores of one country that these ids name. */
export async function requireStoresIn(
  db: Queryable,
  country: string,
  ids: readonly string[],
  field: string[],
): Promise<Store[]> {
  const stores = await Promise.all(ids.map((id) => requireStore(db, id, field)));
  for (const store of stores) {
    if (store.country !== country || !store.isActive) {
      const problem = store.isActive ? `in ${store.country}, not in ${country}` : "inactive";
      throw new InputError("INVALID_INPUT", `The store ${quote(store.name)} is ${problem}.`, field);
    }
  }
  return stores;
}

export async function listStores(
  db: Queryable,
  country: string,
  { includeInactive, ...page }: PageArguments & { includeInactive?: boolean | null },
): Promise<Page<Store>> {
  const { after, take, pageOf } = readPaging(page, "stores", z.tuple([CURSOR_INTEGER, z.string()]));
  const [sortOrder, slug] = after ?? [];
  const stores = await db.store.findMany({
    where: {
      country,
      mergedIntoId: null,
      isActive: includeInactive ? undefined : true,
      OR: after && [{ sortOrder: { gt: sortOrder } }, { sortOrder, slug: { gt: slug } }],
    },
    orderBy: [{ sortOrder: "asc" }, { slug: "asc" }],
    take,
  });
  return pageOf(stores, (store): [number, string] => [store.sortOrder, store.slug]);
}
