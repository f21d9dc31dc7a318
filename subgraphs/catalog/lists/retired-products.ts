import { parseCountry } from "../../../lib/base/index.ts";
import {
  CURSOR_INTEGER,
  jsonRows,
  type Page,
  type PageArguments,
  Prisma,
  type Queryable,
  readPaging,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { isRestorable, type Product, PRODUCT_COLUMNS } from "../products.ts";
import { everyProductWithBarcode, tryReadBarcode } from "../search/barcode-query.ts";
import { queryOfTerms, requireQuery, termsOf } from "../search/terms.ts";
import { allOf, listedIn } from "./filter.ts";
import { searchColumnsOf } from "./listing-row.ts";

interface RetiredArguments extends PageArguments {
  query?: string | null;
  country?: string | null;
}

/** Deletes the retired listings of `productIds`, and inserts one for each retired one of `products`. */
export async function replaceRetiredListings(
  tx: Transaction,
  productIds: readonly number[],
  products: readonly Product[],
): Promise<void> {
  await tx.$executeRaw`DELETE FROM catalog.retired_listing WHERE product_id = ANY(${productIds}::int[])`;
  const rows = products.filter(isRestorable).map(searchColumnsOf);
  if (rows.length > 0) {
    await tx.$executeRaw`
      INSERT INTO catalog.retired_listing
      SELECT * FROM jsonb_populate_recordset(NULL::catalog.retired_listing, ${jsonRows(rows)})`;
  }
}

async function matching(db: Queryable, query: string): Promise<Prisma.Sql> {
  const barcode = tryReadBarcode(query);
  const ids = barcode ? (await everyProductWithBarcode(db, barcode)).map(({ id }) => id) : [];
  if (ids.length > 0) {
    return Prisma.sql`l.product_id = ANY(${ids}::int[])`;
  }
  const terms = termsOf(requireQuery(query));
  return terms.length > 0
    ? Prisma.sql`l.document @@ ${queryOfTerms(terms)}::tsquery`
    : Prisma.sql`false`;
}

export async function listRetiredProducts(
  db: Queryable,
  args: RetiredArguments,
): Promise<Page<Product> & { totalCount: number }> {
  const { after, take, pageOf } = readPaging(args, "retired products", CURSOR_INTEGER);
  const query = args.query?.trim();
  const where = allOf([
    listedIn(parseCountry(args.country)),
    query ? await matching(db, query) : Prisma.sql`true`,
  ]);
  const products = await db.$queryRaw<Product[]>`
    SELECT ${PRODUCT_COLUMNS}
    FROM catalog.retired_listing l JOIN catalog.product p ON p.id = l.product_id
    WHERE ${where} AND ${after === undefined ? Prisma.sql`true` : Prisma.sql`l.product_id < ${after}`}
    ORDER BY l.product_id DESC LIMIT ${take}`;
  const [total] = await db.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM catalog.retired_listing l WHERE ${where}`;
  return { ...pageOf(products, ({ id }) => id), totalCount: total?.count ?? 0 };
}
