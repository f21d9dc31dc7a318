import { z } from "zod";
import {
  type Page,
  type PageArguments,
  Prisma,
  type Queryable,
  readPaging,
  SERIAL,
} from "../../common/index.ts";

export type SortKey = "UNHEALTHINESS" | "NUTRI_SCORE" | "ENERGY" | "PROTEIN" | "NAME";

export interface ProductSort {
  by: SortKey;
  direction?: "ASC" | "DESC" | null;
}

/** An order of the rows of `catalog.listing l`: by a key, with unknown keys last, then by id. */
export interface Order {
  /** Tells this order from others in a cursor. */
  name: string;
  key: Prisma.Sql;
  type: "int" | "float8" | "text";
  isDescending: boolean;
  /** The key is computed for each match, so no index gives the order and none is unknown. */
  isComputed?: boolean;
  /** From 0 to 1, where the key says how well a product matches a search. */
  relevanceOf?: (key: number) => number;
}

export interface Position {
  productId: number;
  key: number | string | null;
}

const SORTS: Record<SortKey, Pick<Order, "key" | "type">> = {
  UNHEALTHINESS: { key: Prisma.sql`l.unhealthiness`, type: "int" },
  NUTRI_SCORE: { key: Prisma.sql`l.nutri_score_order`, type: "int" },
  ENERGY: { key: Prisma.sql`l.energy_kcal`, type: "float8" },
  PROTEIN: { key: Prisma.sql`l.protein`, type: "float8" },
  NAME: { key: Prisma.sql`l.name_key`, type: "text" },
};

const KEY_SHAPES = { int: SERIAL, float8: z.number(), text: z.string() };

export function orderFor({ by, direction }: ProductSort = { by: "UNHEALTHINESS" }): Order {
  const isDescending = direction === "DESC";
  return { name: `${by}${isDescending ? "-" : "+"}`, ...SORTS[by], isDescending };
}

/** Reads the known keys and then the unknown ones, so that an index serves any page of either. */
export async function pageInOrder(
  db: Queryable,
  where: Prisma.Sql,
  { name, key, type, isDescending, isComputed }: Order,
  page: PageArguments,
): Promise<Page<Position>> {
  const shape = z.tuple([KEY_SHAPES[type].nullable(), SERIAL]);
  const { after, take, pageOf } = readPaging(page, `products ${name}`, shape);
  const [afterKey, afterId] = after ?? [];
  const direction = Prisma.raw(isDescending ? "DESC" : "ASC");
  const beyond = Prisma.raw(isDescending ? "<" : ">");

  const read = (part: Prisma.Sql): Promise<Position[]> => db.$queryRaw`
    SELECT l.product_id AS "productId", ${key} AS key FROM catalog.listing l
    WHERE ${where} AND ${part}
    ORDER BY key ${direction}, l.product_id ${direction}
    LIMIT ${take}`;

  const rows: Position[] = [];
  if (!after) {
    rows.push(...(await read(isComputed ? Prisma.sql`true` : Prisma.sql`${key} IS NOT NULL`)));
  } else if (afterKey !== null) {
    const position = Prisma.sql`(${afterKey}::${Prisma.raw(type)}, ${afterId}::int)`;
    rows.push(...(await read(Prisma.sql`(${key}, l.product_id) ${beyond} ${position}`)));
  }
  if (rows.length < take && !isComputed) {
    const rest =
      afterKey === null ? Prisma.sql`l.product_id ${beyond} ${afterId}::int` : Prisma.sql`true`;
    rows.push(...(await read(Prisma.sql`${key} IS NULL AND ${rest}`)));
  }
  return pageOf(rows, (row): z.infer<typeof shape> => [row.key, row.productId]);
}
