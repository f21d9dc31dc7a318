import { InputError, serialId } from "../../lib/base/index.ts";
import { type Barcode, EVERYWHERE, type Facts, type Profile } from "../../lib/food/index.ts";
import { Prisma, type Queryable, readPrepared } from "../../lib/platform/index.ts";

export interface Product {
  id: number;
  /** The stored code, which for a food with no barcode is a key. Show it through `barcodeIn`. */
  barcode: string;
  market: string;
  inStoreItem: string | null;
  mergedIntoId: number | null;
  facts: Facts;
  profile: Profile;
  createdAt: Date;
  updatedAt: Date;
}

export const PRODUCT_COLUMNS = Prisma.sql`
  p.id, p.barcode, p.market, p.in_store_item AS "inStoreItem", p.merged_into_id AS "mergedIntoId",
  p.facts, p.profile, p.created_at AS "createdAt", p.updated_at AS "updatedAt"`;

export function productsWithIds(db: Queryable, ids: readonly number[]): Promise<Product[]> {
  return readPrepared(
    db,
    Prisma.sql`SELECT ${PRODUCT_COLUMNS} FROM catalog.product p WHERE p.id = ANY(${ids}::int[])`,
  );
}

/**
 * Loads the product that an `ID` argument names. A merged duplicate resolves to the kept product.
 */
export async function requireProduct(db: Queryable, id: string, field: string[]): Promise<Product> {
  const [product] = await productsWithIds(db, [serialId(id) ?? 0]);
  if (!product) {
    throw new InputError("NOT_FOUND", "No product has this id.", field);
  }
  return product.mergedIntoId ? requireProduct(db, String(product.mergedIntoId), field) : product;
}

/** Whether the product appears in lists and barcode look-ups. */
export function isListed({
  facts,
  mergedIntoId,
}: Pick<Product, "facts" | "mergedIntoId">): boolean {
  return !facts.isRetired && mergedIntoId === null;
}

/** Whether it is a variant that speaks for its country, even if retired. One with no source does not. */
export function isActiveVariant({ market, mergedIntoId, facts }: Product): boolean {
  return mergedIntoId === null && market !== EVERYWHERE && facts.countries !== undefined;
}

export function isSoldIn({ facts: { countries = [] } }: Product, country: string): boolean {
  return countries.length === 0 || countries.includes(country);
}

/** A product, listed or not, with the code and market of the row that matched a barcode. */
export interface BarcodeMatch {
  code: string;
  item: string | null;
  matchedMarket: string;
  product: Product;
}

/**
 * Uses one statement for any number of barcodes. A merged duplicate resolves to the kept product.
 */
export async function findBarcodeMatches(
  db: Queryable,
  barcodes: readonly Barcode[],
): Promise<(barcode: Barcode) => BarcodeMatch[]> {
  const codes = barcodes.map(({ code }) => code);
  const items = barcodes.flatMap(({ inStoreItem }) => inStoreItem ?? []);
  const rows = await readPrepared<Product & Omit<BarcodeMatch, "product">>(
    db,
    Prisma.sql`
    SELECT named.barcode AS code, named.in_store_item AS item, named.market AS "matchedMarket",
           ${PRODUCT_COLUMNS}
    FROM catalog.product named
    JOIN catalog.product p ON p.id = COALESCE(named.merged_into_id, named.id)
    WHERE named.barcode = ANY(${codes}::text[]) OR named.in_store_item = ANY(${items}::text[])
    ORDER BY p.id`,
  );

  const matches = rows.map(({ code, item, matchedMarket, ...product }) => ({
    code,
    item,
    matchedMarket,
    product,
  }));
  const byCode = Map.groupBy(matches, ({ code }) => code);
  const byItem = Map.groupBy(matches, ({ item }) => item);
  return ({ code, inStoreItem }) => {
    const exact = byCode.get(code) ?? [];
    const isFound = exact.some(({ product }) => isListed(product));
    return isFound || inStoreItem === null ? exact : (byItem.get(inStoreItem) ?? []);
  };
}

/**
 * An in-store code that holds another price matches only when a single product fits, because shops
 * reuse these numbers for different goods.
 */
function onlyCodeIn(matches: BarcodeMatch[], country: string | null): string | undefined {
  const listed = matches.filter(({ product }) => isListed(product));
  const sold = listed.filter(({ product }) => country === null || isSoldIn(product, country));
  const codes = new Set((sold.length > 0 ? sold : listed).map(({ code }) => code));
  return codes.size === 1 ? [...codes][0] : undefined;
}

/** Whether a retired row still describes a food. One whose imports were all undone does not. */
function describesFood(product: Product): boolean {
  return product.market === EVERYWHERE
    ? Object.keys(product.facts).some((field) => field !== "isRetired")
    : isActiveVariant(product);
}

/** Whether it is retired, and a curator could list it again. */
export function isRestorable(product: Product): boolean {
  return !!product.facts.isRetired && product.mergedIntoId === null && describesFood(product);
}

/**
 * Chooses the country's own variant, else the common product, else another country's variant. If
 * the one that speaks for the country is retired there is none, since the others are other recipes.
 */
export function chooseProduct(matches: BarcodeMatch[], country: string | null): Product | null {
  const code = onlyCodeIn(matches, country);
  const rows = matches.filter(
    (match) =>
      match.code === code &&
      (isListed(match.product) || (country !== null && describesFood(match.product))),
  );
  const chosen =
    rows.find(({ matchedMarket }) => matchedMarket === country) ??
    rows.find(({ matchedMarket }) => matchedMarket === EVERYWHERE) ??
    rows.find(({ product }) => isListed(product));
  return chosen && isListed(chosen.product) ? chosen.product : null;
}

export async function productWithBarcode(
  db: Queryable,
  barcode: Barcode,
  country: string | null,
): Promise<Product | null> {
  const matchesOf = await findBarcodeMatches(db, [barcode]);
  return chooseProduct(matchesOf(barcode), country);
}

/**
 * Every row with one of these barcodes or in-store items: variants, retired and merged ones too.
 */
export function productsWithBarcodes(
  db: Queryable,
  barcodes: readonly Pick<Barcode, "code" | "inStoreItem">[],
): Promise<Product[]> {
  const codes = barcodes.map(({ code }) => code);
  const items = barcodes.flatMap(({ inStoreItem }) => inStoreItem ?? []);
  return db.$queryRaw`
    SELECT ${PRODUCT_COLUMNS} FROM catalog.product p
    WHERE p.barcode = ANY(${codes}::text[]) OR p.in_store_item = ANY(${items}::text[])
    ORDER BY p.id`;
}

/** The duplicates that were merged into these products, and their variants in other countries. */
export function duplicatesAndVariantsOf(
  db: Queryable,
  products: readonly Pick<Product, "id" | "barcode">[],
): Promise<
  (Pick<Product, "id" | "barcode" | "market" | "mergedIntoId"> & { isActiveVariant: boolean })[]
> {
  const ids = products.map(({ id }) => id);
  const barcodes = products.map(({ barcode }) => barcode);
  return db.$queryRaw`
    SELECT id, barcode, market, merged_into_id AS "mergedIntoId",
           merged_into_id IS NULL AND facts ? 'countries' AS "isActiveVariant"
    FROM catalog.product
    WHERE merged_into_id = ANY(${ids}::int[])
       OR (barcode = ANY(${barcodes}::text[]) AND market <> ${EVERYWHERE})`;
}

/** The products that a source files under any of these tags. It reads the whole table. */
export async function productIdsWithSourceCategories(
  db: Queryable,
  tags: readonly string[],
): Promise<number[]> {
  const [row] = await db.$queryRaw<{ ids: number[] | null }[]>`
    SELECT array_agg(DISTINCT id) AS ids
    FROM catalog.product, jsonb_array_elements_text(facts -> 'sourceCategories') AS tag
    JOIN jsonb_array_elements_text(${JSON.stringify(tags)}::jsonb) AS wanted ON wanted = tag`;
  return row?.ids ?? [];
}
