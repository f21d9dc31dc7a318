import { z } from "zod";
import {
  type Page,
  type PageArguments,
  Prisma,
  type Queryable,
  readPaging,
  readPrepared,
  CURSOR_INTEGER,
} from "../../../lib/platform/index.ts";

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
  /**
   * Cheaply names up to `most` products, some perhaps twice, such that every other product beyond
   * `after` comes later than all of them. They need not pass the filter.
   */
  leaders?: (db: Queryable, most: number, after?: Position) => Promise<number[]>;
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

const KEY_SHAPES = { int: CURSOR_INTEGER, float8: z.number(), text: z.string() };

export function orderFor({ by, direction }: ProductSort = { by: "UNHEALTHINESS" }): Order {
  const isDescending = direction === "DESC";
  return { name: `${by}${isDescending ? "-" : "+"}`, ...SORTS[by], isDescending };
}

/** How many leaders are tried for each row of a page: a few, then enough for a strict filter. */
const LEADERS_PER_ROW = [3, 50];

/** The rows that one page needs, and how to select them. */
interface Stretch {
  order: Order;
  after: Position | undefined;
  take: number;
  select: (part: Prisma.Sql) => Prisma.Sql;
}

function beyond({ isDescending }: Order): Prisma.Sql {
  return Prisma.raw(isDescending ? "<" : ">");
}

function withKnownKeys({ order, after }: Stretch): Prisma.Sql {
  const { key, type, isComputed } = order;
  if (!after) {
    return isComputed ? Prisma.sql`true` : Prisma.sql`${key} IS NOT NULL`;
  }
  const position = Prisma.sql`(${after.key}::${Prisma.raw(type)}, ${after.productId}::int)`;
  return Prisma.sql`(${key}, l.product_id) ${beyond(order)} ${position}`;
}

/** If the leaders alone fill the page, nothing else can be on it, and no other key is computed. */
async function readLeaders(db: Queryable, stretch: Stretch): Promise<Position[] | undefined> {
  const { order, after, take, select } = stretch;
  for (const most of LEADERS_PER_ROW.map((factor) => factor * take)) {
    const ids = (await order.leaders?.(db, most, after)) ?? [];
    if (ids.length >= take) {
      const part = Prisma.sql`l.product_id = ANY(${ids}::int[]) AND ${withKnownKeys(stretch)}`;
      const rows = await readPrepared<Position>(db, select(part));
      if (rows.length === take) {
        return rows;
      }
    }
    if (ids.length < most) {
      break;
    }
  }
  return undefined;
}

/** Reads the known keys and then the unknown ones, so that an index serves any page of either. */
async function readAll(db: Queryable, stretch: Stretch): Promise<Position[]> {
  const { order, after, take, select } = stretch;
  const isPastKnown = after?.key === null;
  const rows = isPastKnown ? [] : await db.$queryRaw<Position[]>(select(withKnownKeys(stretch)));
  if (rows.length >= take || order.isComputed) {
    return rows;
  }
  const rest = isPastKnown
    ? Prisma.sql`l.product_id ${beyond(order)} ${after.productId}::int`
    : Prisma.sql`true`;
  const unknown = await db.$queryRaw<Position[]>(
    select(Prisma.sql`${order.key} IS NULL AND ${rest}`),
  );
  return [...rows, ...unknown];
}

export async function pageInOrder(
  db: Queryable,
  where: Prisma.Sql,
  order: Order,
  page: PageArguments,
): Promise<Page<Position>> {
  const shape = z.tuple([KEY_SHAPES[order.type].nullable(), CURSOR_INTEGER]);
  const { after, take, pageOf } = readPaging(page, `products ${order.name}`, shape);
  const direction = Prisma.raw(order.isDescending ? "DESC" : "ASC");
  const stretch: Stretch = {
    order,
    after: after && { key: after[0], productId: after[1] },
    take,
    select: (part) => Prisma.sql`
      SELECT l.product_id AS "productId", ${order.key} AS key FROM catalog.listing l
      WHERE ${where} AND ${part}
      ORDER BY key ${direction}, l.product_id ${direction}
      LIMIT ${take}`,
  };
  const rows = (await readLeaders(db, stretch)) ?? (await readAll(db, stretch));
  return pageOf(rows, (row): z.infer<typeof shape> => [row.key, row.productId]);
}
