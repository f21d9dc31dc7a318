import { type InputError, requireCount, requireText } from "../../../lib/base/index.ts";
import type { Database, Transaction } from "../../../lib/platform/index.ts";
import { publish } from "../../contracts/index.ts";
import { raiseAlerts } from "../alerts/alerts.ts";
import { writeJournal } from "../write-lock.ts";
import { intervalAround } from "./heart-rates.ts";
import { ensurePartitions } from "./partitions.ts";
import { isLive, MAX_READINGS_PER_SYNC, readingProblem, type WearableReading } from "./readings.ts";

interface SyncResult {
  stored: number;
  repeated: number;
  problems: Pick<InputError, "code" | "field" | "message">[];
}

/**
 * Inserts readings and returns how many were new. It is one statement, so that the roll-ups count
 * exactly the new readings.
 */
async function insertReadings(
  tx: Transaction,
  userId: string,
  device: string,
  readings: readonly WearableReading[],
): Promise<number> {
  // Each array is passed as one text literal, so that Prisma does not process every element.
  const arrayLiteral = (cell: (reading: WearableReading) => string | number): string =>
    `{${readings.map(cell).join()}}`;
  const times = readings.map(({ at }) => at.getTime());
  const [earliest, latest] = [new Date(Math.min(...times)), new Date(Math.max(...times))];

  const [row] = await tx.$queryRaw<{ stored: number }[]>`
    WITH given AS (
      SELECT type, value, to_timestamp(milliseconds / 1000) AS at FROM unnest(
        ${arrayLiteral(({ type }) => type)}::text::journal.reading_type[],
        ${arrayLiteral(({ value }) => value)}::text::float8[],
        ${arrayLiteral(({ at }) => at.getTime())}::text::float8[]
      ) AS r(type, value, milliseconds)
    ), fresh AS (
      INSERT INTO journal.reading (user_id, device, type, value, at)
      SELECT ${userId}::uuid, ${device}, type, value, at FROM given
      WHERE (type, date_bin('15 minutes', at, 'epoch')) NOT IN (
        SELECT type, starts_at FROM journal.roll_up
        WHERE user_id = ${userId}::uuid AND type IN ('HEART_RATE', 'STEPS')
          AND starts_at > ${earliest}::timestamptz - interval '15 minutes' AND starts_at <= ${latest}
          AND device = ${device} AND is_sealed)
      ON CONFLICT DO NOTHING
      RETURNING type, value, at
    ), rolled_up AS (
      INSERT INTO journal.roll_up AS r (user_id, device, type, starts_at, count, total, lowest, highest)
      SELECT ${userId}::uuid, ${device}, type, date_bin('15 minutes', at, 'epoch'),
        count(*), sum(value), min(value), max(value)
      FROM fresh GROUP BY 3, 4
      ON CONFLICT (user_id, type, starts_at, device) DO UPDATE SET
        count = r.count + excluded.count, total = r.total + excluded.total,
        lowest = least(r.lowest, excluded.lowest), highest = greatest(r.highest, excluded.highest)
    )
    SELECT count(*)::int AS stored FROM fresh`;
  return row?.stored ?? 0;
}

async function storeReadings(
  tx: Transaction,
  userId: string,
  device: string,
  readings: readonly WearableReading[],
): Promise<number> {
  await ensurePartitions(
    tx,
    readings.map(({ at }) => at),
  );
  const stored = await insertReadings(tx, userId, device, readings);
  const heartRates = readings.filter(({ type }) => type === "HEART_RATE");
  if (stored > 0 && heartRates.length > 0) {
    await raiseAlerts(tx, userId, heartRates);
    const live = heartRates.map(({ at }) => at).filter(isLive);
    if (live.length > 0) {
      await publish(tx, "heart-rates.recorded", { userId, interval: intervalAround(live) });
    }
  }
  return stored;
}

/** Resolves when the valid readings, their roll-ups and their alerts have been committed. */
export async function syncReadings(
  db: Database,
  userId: string,
  deviceName: string,
  readings: readonly WearableReading[],
): Promise<SyncResult> {
  const device = requireText(deviceName, 100, ["device"]);
  const valid: WearableReading[] = [];
  const problems: SyncResult["problems"] = [];
  requireCount(readings, [0, MAX_READINGS_PER_SYNC], ["readings"]).forEach((reading, index) => {
    const problem = readingProblem(reading);
    if (problem) {
      const field = ["readings", String(index), problem.field];
      problems.push({ code: "INVALID_INPUT", field, message: problem.message });
    } else {
      valid.push(reading);
    }
  });

  const stored =
    valid.length > 0
      ? await writeJournal(db, userId, (tx) => storeReadings(tx, userId, device, valid))
      : 0;
  return { stored, repeated: valid.length - stored, problems };
}
