import { z } from "zod";
import { type Page, type PageArguments, readPaging } from "../../lib/platform/index.ts";

interface RowWithStart {
  id: string;
  startedAt: Date;
}

interface PageQuery {
  where: {
    userId: string;
    OR?: ({ startedAt: { lt: Date } } | { startedAt: Date; id: { lt: string } })[];
  };
  orderBy: [{ startedAt: "desc" }, { id: "desc" }];
  take: number;
}

const CURSOR = z.tuple([z.iso.datetime(), z.uuid()]);

function beforeCursor([time, id]: z.infer<typeof CURSOR>): PageQuery["where"]["OR"] {
  const startedAt = new Date(time);
  return [{ startedAt: { lt: startedAt } }, { startedAt, id: { lt: id } }];
}

/** A page of a user's alerts or workouts, by when they began rather than when they were synced. */
export async function pageLatestFirst<Row extends RowWithStart>(
  list: string,
  userId: string,
  page: PageArguments,
  find: (query: PageQuery) => Promise<Row[]>,
): Promise<Page<Row>> {
  const { after, take, pageOf } = readPaging(page, list, CURSOR);
  const rows = await find({
    where: { userId, OR: after && beforeCursor(after) },
    orderBy: [{ startedAt: "desc" }, { id: "desc" }],
    take,
  });
  return pageOf(rows, ({ startedAt, id }) => [startedAt.toISOString(), id]);
}
