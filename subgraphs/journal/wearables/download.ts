import { pipeline } from "node:stream/promises";
import { type Queryable, requireMethod } from "../../../lib/platform/index.ts";
import type { Route } from "../../contracts/index.ts";
import { redactErrors } from "../redact-errors.ts";
import type { WearableReading } from "./readings.ts";

type StoredReading = WearableReading & { device: string };

export const READINGS_PATH = "/journal/readings.jsonl";

const PAGE_SIZE = 10_000;

/** A user's readings in the order of their key: heart rates and then steps, each by time. */
export function readingsAfter(
  db: Queryable,
  userId: string,
  limit: number,
  { type, at, device }: Omit<StoredReading, "value"> = FIRST_KEY,
): Promise<StoredReading[]> {
  return db.$queryRaw`
    SELECT device, type, at, value FROM journal.reading
    WHERE user_id = ${userId}::uuid
      AND (type, at, device) > (${type}::journal.reading_type, ${at}::timestamptz, ${device})
    ORDER BY type, at, device LIMIT ${limit}`;
}

const FIRST_KEY = { type: "HEART_RATE", at: new Date(0), device: "" } as const;

async function* linesOf(db: Queryable, userId: string): AsyncIterable<string> {
  let page = await readingsAfter(db, userId, PAGE_SIZE);
  while (page.length > 0) {
    yield page.map((reading) => `${JSON.stringify(reading)}\n`).join("");
    page = await readingsAfter(db, userId, PAGE_SIZE, page.at(-1));
  }
}

/** All of the viewer's readings, which can be far more than one JSON document holds. */
export const readingsRoute: Route = {
  path: READINGS_PATH,
  handle: redactErrors(async (request, response, { db, viewer }) => {
    requireMethod(request, "GET");
    const { userId } = viewer.require("journal:keep");
    response.writeHead(200, {
      "content-type": "application/jsonl; charset=utf-8",
      "content-disposition": 'attachment; filename="readings.jsonl"',
      "cache-control": "no-store",
    });
    await pipeline(linesOf(db, userId), response);
  }),
};
