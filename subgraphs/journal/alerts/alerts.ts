import { isUuid, round } from "../../../lib/base/index.ts";
import {
  jsonRows,
  type Page,
  type PageArguments,
  type Prisma,
  type Queryable,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { publish } from "../../contracts/index.ts";
import { latestFirst } from "../latest-first.ts";
import { settingsOf } from "../settings.ts";
import { isLive, type WearableReading } from "../wearables/readings.ts";
import {
  type Beat,
  type Episode,
  episodesIn,
  GAP_MS,
  joined,
  overlap,
  stretchesAround,
} from "./episodes.ts";

export type Alert = Prisma.AlertModel;

export function messageFor({ peak, threshold }: Alert): string {
  return `Your heart rate reached ${round(peak, 1)} beats a minute, above your threshold of ${threshold}.`;
}

function alertsNear(db: Queryable, userId: string, times: readonly Date[]): Promise<Alert[]> {
  const instants = times.map((time) => time.getTime());
  return db.alert.findMany({
    where: {
      userId,
      lastHighAt: { gte: new Date(Math.min(...instants) - GAP_MS) },
      startedAt: { lte: new Date(Math.max(...instants) + GAP_MS) },
    },
    orderBy: { startedAt: "asc" },
  });
}

/** A stretch at a time, so that the readings of two are never taken for neighbours. */
async function beatsIn(
  db: Queryable,
  userId: string,
  stretches: readonly { from: Date; to: Date }[],
): Promise<Beat[][]> {
  const rows = stretches.map((stretch, place) => ({ ...stretch, place }));
  const beats = await db.$queryRaw<(Beat & { place: number })[]>`
    SELECT s.place, r.at, r.value, r.device
    FROM jsonb_to_recordset(${jsonRows(rows)}) AS s(place int, "from" timestamptz, "to" timestamptz)
    CROSS JOIN LATERAL (
      SELECT at, value, device FROM journal.reading
      WHERE user_id = ${userId}::uuid AND type = 'HEART_RATE' AND at BETWEEN s."from" AND s."to"
      ORDER BY at, device
    ) r
    ORDER BY s.place, r.at, r.device`;
  return [...Map.groupBy(beats, ({ place }) => place).values()];
}

/** An episode that a late sync began is announced if it turns out to be still going on. */
async function extend(
  tx: Transaction,
  alert: Alert,
  episode: Episode,
  mayAnnounce: boolean,
): Promise<void> {
  const grown = { ...joined(alert, episode), wasLive: alert.wasLive || mayAnnounce };
  await tx.alert.update({ where: { id: alert.id }, data: grown });
  if (grown.wasLive && !alert.wasLive) {
    await publish(tx, "alert.raised", { userId: alert.userId, alertId: alert.id });
  }
  Object.assign(alert, grown);
}

/** Gives each episode that these readings, just stored, belong to its one alert. */
export async function raiseAlerts(
  tx: Transaction,
  userId: string,
  heartRates: readonly WearableReading[],
): Promise<void> {
  const { heartRateThreshold: threshold } = await settingsOf(tx, userId);
  const highTimes = heartRates.filter(({ value }) => value > threshold).map(({ at }) => at);
  if (highTimes.length === 0) {
    return;
  }
  const known = await alertsNear(tx, userId, highTimes);
  const stretches = await beatsIn(tx, userId, stretchesAround(highTimes, known));

  const unknown: Prisma.AlertCreateManyInput[] = [];
  for (const episode of stretches.flatMap((beats) => episodesIn(beats, threshold))) {
    const alerts = known.filter((each) => overlap(each, episode));
    const alert = alerts.findLast((each) => each.wasLive) ?? alerts.at(-1);
    const wasLive = isLive(episode.lastHighAt);
    if (alert) {
      await extend(tx, alert, episode, wasLive);
    } else {
      unknown.push({ ...episode, userId, threshold, wasLive });
    }
  }

  const raised = unknown.length > 0 ? await tx.alert.createManyAndReturn({ data: unknown }) : [];
  for (const { id } of raised.filter(({ wasLive }) => wasLive)) {
    await publish(tx, "alert.raised", { userId, alertId: id });
  }
}

export async function alertWithId(
  db: Queryable,
  userId: string,
  id: string,
): Promise<Alert | null> {
  return isUuid(id) ? db.alert.findUnique({ where: { id, userId } }) : null;
}

export function listAlerts(
  db: Queryable,
  userId: string,
  page: PageArguments,
): Promise<Page<Alert>> {
  return latestFirst("alerts", userId, page, (query) => db.alert.findMany(query));
}
