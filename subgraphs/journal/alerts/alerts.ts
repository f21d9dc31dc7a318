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
import { pageLatestFirst } from "../latest-first.ts";
import { settingsOf } from "../settings.ts";
import { isLive, type WearableReading } from "../wearables/readings.ts";
import {
  type HeartRateReading,
  type Episode,
  episodesIn,
  MAX_EPISODE_GAP_MS,
  mergeEpisodes,
  episodesOverlap,
  timeRangesAround,
} from "./episodes.ts";

export type Alert = Prisma.AlertModel;

export function alertMessage({ peak, threshold }: Alert): string {
  return `Your heart rate reached ${round(peak, 1)} beats a minute, above your threshold of ${threshold}.`;
}

function alertsNear(db: Queryable, userId: string, times: readonly Date[]): Promise<Alert[]> {
  const instants = times.map((time) => time.getTime());
  return db.alert.findMany({
    where: {
      userId,
      lastHighAt: { gte: new Date(Math.min(...instants) - MAX_EPISODE_GAP_MS) },
      startedAt: { lte: new Date(Math.max(...instants) + MAX_EPISODE_GAP_MS) },
    },
    orderBy: { startedAt: "asc" },
  });
}

/**
 * Returns the readings of each range separately, so that readings from two ranges are never treated
 * as consecutive.
 */
async function heartRatesInRanges(
  db: Queryable,
  userId: string,
  ranges: readonly { from: Date; to: Date }[],
): Promise<HeartRateReading[][]> {
  const rows = ranges.map((range, index) => ({ ...range, index }));
  const readings = await db.$queryRaw<(HeartRateReading & { index: number })[]>`
    SELECT s.index, r.at, r.value, r.device
    FROM jsonb_to_recordset(${jsonRows(rows)}) AS s(index int, "from" timestamptz, "to" timestamptz)
    CROSS JOIN LATERAL (
      SELECT at, value, device FROM journal.reading
      WHERE user_id = ${userId}::uuid AND type = 'HEART_RATE' AND at BETWEEN s."from" AND s."to"
      ORDER BY at, device
    ) r
    ORDER BY s.index, r.at, r.device`;
  return [...Map.groupBy(readings, ({ index }) => index).values()];
}

/**
 * Extends an alert with an episode. An alert first stored by a late sync is published if its
 * episode turns out to be still going on.
 */
async function extendAlert(
  tx: Transaction,
  alert: Alert,
  episode: Episode,
  isEpisodeLive: boolean,
): Promise<void> {
  const extended = { ...mergeEpisodes(alert, episode), wasLive: alert.wasLive || isEpisodeLive };
  await tx.alert.update({ where: { id: alert.id }, data: extended });
  if (extended.wasLive && !alert.wasLive) {
    await publish(tx, "alert.raised", { userId: alert.userId, alertId: alert.id });
  }
  Object.assign(alert, extended);
}

/** Creates or extends the one alert of each episode that these newly stored readings belong to. */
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
  const nearbyAlerts = await alertsNear(tx, userId, highTimes);
  const ranges = await heartRatesInRanges(tx, userId, timeRangesAround(highTimes, nearbyAlerts));

  const newAlerts: Prisma.AlertCreateManyInput[] = [];
  for (const episode of ranges.flatMap((readings) => episodesIn(readings, threshold))) {
    const alerts = nearbyAlerts.filter((each) => episodesOverlap(each, episode));
    const alert = alerts.findLast((each) => each.wasLive) ?? alerts.at(-1);
    const wasLive = isLive(episode.lastHighAt);
    if (alert) {
      await extendAlert(tx, alert, episode, wasLive);
    } else {
      newAlerts.push({ ...episode, userId, threshold, wasLive });
    }
  }

  const raised =
    newAlerts.length > 0 ? await tx.alert.createManyAndReturn({ data: newAlerts }) : [];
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
  return pageLatestFirst("alerts", userId, page, (query) => db.alert.findMany(query));
}
