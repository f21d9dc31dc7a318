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
import { allOf } from "./filter.ts";

type SortKey = "UNHEALTHINESS" | "NUTRI_SCORE" | "ENERGY" | "PROTEIN" | "NAME";

export interface ProductSort {
  by: SortKey;
  direction?: "ASC" | "DESC" | null;
}

/**
 * An order of the rows of `catalog.listing l`: by a key, with unknown keys last, then by id.
 * Doubtful products follow all others, in the same order among themselves.
 */
export interface Order {
  /** Identifies this order in a cursor. */
  name: string;
  key: Prisma.Sql;
  type: "int" | "float8" | "text";
  isDescending: boolean;
  /**
   * True when the key is computed for each match. No index then gives the order, no key is null,
   * and the key itself puts doubtful products last.
   */
  isComputed?: boolean;
  /** Converts a key to a relevance from 0 to 1. Only search orders have it. */
  relevanceOf?: (key: number) => number;
  /**
   * Cheaply finds the ids of up to `limit` products that sort first after `after`: every other
   * product sorts later than all of those that are not doubtful. Ids may repeat, and need not pass
   * the filter.
   */
  topCandidates?: (db: Queryable, limit: number, after?: Position) => Promise<number[]>;
}

export interface Position {
  productId: number;
  key: number | string | null;
  isDoubtful?: boolean;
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
  /** Set when the filter keeps only doubtful products (true), or only the others (false). */
  isDoubtful: boolean | null | undefined;
  take: number;
  select: (condition: Prisma.Sql) => Prisma.Sql;
}

/** A list is a sequence of sections, so that an index can serve any page of each. */
interface Section {
  isDoubtful: boolean;
  hasKey: boolean;
}

const SECTIONS: Section[] = [
  { isDoubtful: false, hasKey: true },
  { isDoubtful: false, hasKey: false },
  { isDoubtful: true, hasKey: true },
  { isDoubtful: true, hasKey: false },
];

function isInSection({ key, isDoubtful = false }: Position, section: Section): boolean {
  return section.isDoubtful === isDoubtful && section.hasKey === (key !== null);
}

/** Selects the rows after a position, among those whose keys are all known or all unknown. */
function afterCursor({ key, type, isDescending }: Order, after: Position | undefined): Prisma.Sql {
  if (!after) {
    return Prisma.sql`true`;
  }
  const operator = Prisma.raw(isDescending ? "<" : ">");
  const afterId = Prisma.sql`${after.productId}::int`;
  return after.key === null
    ? Prisma.sql`l.product_id ${operator} ${afterId}`
    : Prisma.sql`(${key}, l.product_id) ${operator} (${after.key}::${Prisma.raw(type)}, ${afterId})`;
}

/** The rest of the section that the page starts in, then each later section, as conditions. */
function remainingSections({ order, after, isDoubtful }: PageQuery): Prisma.Sql[] {
  if (order.isComputed) {
    return [afterCursor(order, after)];
  }
  const start = after ? SECTIONS.findIndex((section) => isInSection(after, section)) : 0;
  // The planner would read a whole index to find that a section which the filter excludes is empty.
  const sections = SECTIONS.slice(start).filter(
    (section) => isDoubtful == null || section.isDoubtful === isDoubtful,
  );
  return sections.map((section) =>
    allOf([
      section.isDoubtful ? Prisma.sql`l.is_doubtful` : Prisma.sql`NOT l.is_doubtful`,
      section.hasKey ? Prisma.sql`${order.key} IS NOT NULL` : Prisma.sql`${order.key} IS NULL`,
      afterCursor(order, after && isInSection(after, section) ? after : undefined),
    ]),
  );
}

function keyThenId({ isDescending }: Order): Prisma.Sql {
  const direction = Prisma.raw(isDescending ? "DESC" : "ASC");
  return Prisma.sql`key ${direction}, "productId" ${direction}`;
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
      const condition = Prisma.sql`l.product_id = ANY(${ids}::int[]) AND NOT l.is_doubtful
        AND ${afterCursor(order, after)}`;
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

/** Reads the section that the page starts in and, if that does not fill it, all the later ones. */
async function readFromAllRows(db: Queryable, query: PageQuery): Promise<Position[]> {
  const { order, take, select } = query;
  const [first, ...later] = remainingSections(query);
  const rows = first ? await db.$queryRaw<Position[]>(select(first)) : [];
  if (rows.length >= take || later.length === 0) {
    return rows;
  }
  const laterRows = await db.$queryRaw<Position[]>`
    SELECT * FROM (${Prisma.join(later.map(select), ") UNION ALL (", "(", ")")}) later
    ORDER BY "isDoubtful", key IS NULL, ${keyThenId(order)} LIMIT ${take - rows.length}`;
  return [...rows, ...laterRows];
}

export async function pageInOrder(
  db: Queryable,
  where: Prisma.Sql,
  order: Order,
  page: PageArguments,
  isDoubtful?: boolean | null,
): Promise<Page<Position>> {
  const keySchema = KEY_SCHEMAS[order.type].nullable();
  const cursorSchema = z.tuple([keySchema, CURSOR_INTEGER, z.literal(true).optional()]);
  const { after, take, pageOf } = readPaging(page, `products ${order.name}`, cursorSchema);
  const query: PageQuery = {
    order,
    after: after && { key: after[0], productId: after[1], isDoubtful: after[2] },
    isDoubtful,
    take,
    select: (condition) => Prisma.sql`
      SELECT l.product_id AS "productId", ${order.key} AS key, l.is_doubtful AS "isDoubtful"
      FROM catalog.listing l
      WHERE ${where} AND ${condition}
      ORDER BY ${keyThenId(order)}
      LIMIT ${take}`,
  };
  const rows = (await readFromTopCandidates(db, query)) ?? (await readFromAllRows(db, query));
  return pageOf(rows, (row): z.infer<typeof cursorSchema> =>
    row.isDoubtful ? [row.key, row.productId, true] : [row.key, row.productId],
  );
}
