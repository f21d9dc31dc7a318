import type { Field } from "../../../lib/food/index.ts";
import { Prisma, type Queryable } from "../../../lib/platform/index.ts";
import { type Product, PRODUCT_COLUMNS } from "../products.ts";
import { listedIn } from "./filter.ts";

const PAGE_SIZE = 1000;

function listedProducts(country: string | null): Prisma.Sql {
  return Prisma.sql`
    FROM catalog.listing l JOIN catalog.product p ON p.id = l.product_id
    WHERE ${listedIn(country)}`;
}

/** Every listed product, of one country or of all, oldest first and a page at a time. */
export async function* allListedProducts(
  db: Queryable,
  country: string | null,
): AsyncIterable<Product[]> {
  for (let afterId: number | undefined = 0; afterId !== undefined;) {
    const page: Product[] = await db.$queryRaw`
      SELECT ${PRODUCT_COLUMNS} ${listedProducts(country)}
        AND l.product_id > ${afterId} AND p.id > ${afterId}
      ORDER BY l.product_id LIMIT ${PAGE_SIZE}`;
    yield page;
    afterId = page[PAGE_SIZE - 1]?.id;
  }
}

/** The translations that any of those products has, such as `names.de`. */
export async function translatedFields(db: Queryable, country: string | null): Promise<Field[]> {
  const rows = await db.$queryRaw<{ field: Field }[]>`
    SELECT DISTINCT field FROM (SELECT jsonb_object_keys(p.facts) AS field ${listedProducts(country)}) f
    WHERE field LIKE 'names.%' OR field LIKE 'ingredients.texts.%'`;
  return rows.map(({ field }) => field).sort();
}
