import { z } from "zod";
import { type Page, type PageArguments, readPaging } from "../../lib/platform/index.ts";

interface Started {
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

const POSITION = z.tuple([z.iso.datetime(), z.uuid()]);

function before([time, id]: z.infer<typeof POSITION>): PageQuery["where"]["OR"] {
  const startedAt = new Date(time);
  return [{ startedAt: { lt: startedAt } }, { startedAt, id: { lt: id } }];
}

/** A page of a user's alerts or workouts, by when they began rather than when they were synced. */
export async function latestFirst<Row extends Started>(
  list: string,
  userId: string,
  page: PageArguments,
  find: (query: PageQuery) => Promise<Row[]>,
): Promise<Page<Row>> {
  const { after, take, pageOf } = readPaging(page, list, POSITION);
  const rows = await find({
    where: { userId, OR: after && before(after) },
    orderBy: [{ startedAt: "desc" }, { id: "desc" }],
    take,
  });
  return pageOf(rows, ({ startedAt, id }) => [startedAt.toISOString(), id]);
}
