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

type SortKey = "UNHEALTHINESS" | "NUTRI_SCORE" | "ENERGY" | "PROTEIN" | "NAME";

export interface ProductSort {
  by: SortKey;
  direction?: "ASC" | "DESC" | null;
}

/** An order of the rows of `catalog.listing l`: by a key, with unknown keys last, then by id. */
export interface Order {
  /** Identifies this order in a cursor. */
  name: string;
  key: Prisma.Sql;
  type: "int" | "float8" | "text";
  isDescending: boolean;
  /**
   * True when the key is computed for each match. No index then gives the order, and no key is
   * null.
   */
  isComputed?: boolean;
  /** Converts a key to a relevance from 0 to 1. Only search orders have it. */
  relevanceOf?: (key: number) => number;
  /**
   * Cheaply finds the ids of up to `limit` products that sort first after `after`: every other
   * product sorts later than all of them. Ids may repeat, and need not pass the filter.
   */
  topCandidates?: (db: Queryable, limit: number, after?: Position) => Promise<number[]>;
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

const KEY_SCHEMAS = { int: CURSOR_INTEGER, float8: z.number(), text: z.string() };

export function orderFor({ by, direction }: ProductSort = { by: "UNHEALTHINESS" }): Order {
  const isDescending = direction === "DESC";
  return { name: `${by}${isDescending ? "-" : "+"}`, ...SORTS[by], isDescending };
}

/**
 * How many top candidates are tried for each row of a page: a few, then enough for a strict filter.
 */
const CANDIDATES_PER_ROW = [3, 50];

/** The rows that one page needs, and how to select them. */
interface PageQuery {
  order: Order;
  after: Position | undefined;
  take: number;
  select: (condition: Prisma.Sql) => Prisma.Sql;
}

function afterOperator({ isDescending }: Order): Prisma.Sql {
  return Prisma.raw(isDescending ? "<" : ">");
}

function knownKeyCondition({ order, after }: PageQuery): Prisma.Sql {
  const { key, type, isComputed } = order;
  if (!after) {
    return isComputed ? Prisma.sql`true` : Prisma.sql`${key} IS NOT NULL`;
  }
  const position = Prisma.sql`(${after.key}::${Prisma.raw(type)}, ${after.productId}::int)`;
  return Prisma.sql`(${key}, l.product_id) ${afterOperator(order)} ${position}`;
}

/**
 * Tries to fill the page from the top candidates. If they fill it, no other product can be on it,
 * so no other key needs to be computed.
 */
async function readFromTopCandidates(
  db: Queryable,
  query: PageQuery,
): Promise<Position[] | undefined> {
  const { order, after, take, select } = query;
  for (const limit of CANDIDATES_PER_ROW.map((factor) => factor * take)) {
    const ids = (await order.topCandidates?.(db, limit, after)) ?? [];
    if (ids.length >= take) {
      const condition = Prisma.sql`l.product_id = ANY(${ids}::int[]) AND ${knownKeyCondition(query)}`;
      const rows = await readPrepared<Position>(db, select(condition));
      if (rows.length === take) {
        return rows;
      }
    }
    if (ids.length < limit) {
      break;
    }
  }
  return undefined;
}

/** Reads the known keys and then the unknown ones, so that an index serves any page of either. */
async function readFromAllRows(db: Queryable, query: PageQuery): Promise<Position[]> {
  const { order, after, take, select } = query;
  const isPastKnown = after?.key === null;
  const rows = isPastKnown ? [] : await db.$queryRaw<Position[]>(select(knownKeyCondition(query)));
  if (rows.length >= take || order.isComputed) {
    return rows;
  }
  const afterCursor = isPastKnown
    ? Prisma.sql`l.product_id ${afterOperator(order)} ${after.productId}::int`
    : Prisma.sql`true`;
  const unknown = await db.$queryRaw<Position[]>(
    select(Prisma.sql`${order.key} IS NULL AND ${afterCursor}`),
  );
  return [...rows, ...unknown];
}

export async function pageInOrder(
  db: Queryable,
  where: Prisma.Sql,
  order: Order,
  page: PageArguments,
): Promise<Page<Position>> {
  const cursorSchema = z.tuple([KEY_SCHEMAS[order.type].nullable(), CURSOR_INTEGER]);
  const { after, take, pageOf } = readPaging(page, `products ${order.name}`, cursorSchema);
  const direction = Prisma.raw(order.isDescending ? "DESC" : "ASC");
  const query: PageQuery = {
    order,
    after: after && { key: after[0], productId: after[1] },
    take,
    select: (condition) => Prisma.sql`
      SELECT l.product_id AS "productId", ${order.key} AS key FROM catalog.listing l
      WHERE ${where} AND ${condition}
      ORDER BY key ${direction}, l.product_id ${direction}
      LIMIT ${take}`,
  };
  const rows = (await readFromTopCandidates(db, query)) ?? (await readFromAllRows(db, query));
  return pageOf(rows, (row): z.infer<typeof cursorSchema> => [row.key, row.productId]);
}
