import { MINUTE_MS } from "../calendar.ts";

export interface HeartRateReading {
  at: Date;
  value: number;
  device: string;
}

export interface Episode {
  startedAt: Date;
  lastHighAt: Date;
  peak: number;
}

/** An episode ends after this long with no reading above the threshold. */
export const MAX_EPISODE_GAP_MS = 10 * MINUTE_MS;

/**
 * An episode also ends when the rate is this far below the threshold. The margin keeps a rate that
 * hovers around the threshold in one episode.
 */
const RECOVERY_MARGIN_BPM = 5;

/**
 * Finds the episodes in readings that are sorted by time. Only the device with the latest high
 * reading can end an episode. Otherwise two devices that disagree would start a new episode with
 * every reading.
 */
export function episodesIn(readings: readonly HeartRateReading[], threshold: number): Episode[] {
  const episodes: Episode[] = [];
  let current: Episode | undefined;
  let lastHighDevice: string | undefined;

  for (const { at, value, device } of readings) {
    if (value > threshold) {
      if (!current || at.getTime() - current.lastHighAt.getTime() > MAX_EPISODE_GAP_MS) {
        current = { startedAt: at, lastHighAt: at, peak: value };
        episodes.push(current);
      }
      current.lastHighAt = at;
      current.peak = Math.max(current.peak, value);
      lastHighDevice = device;
    } else if (device === lastHighDevice && value <= threshold - RECOVERY_MARGIN_BPM) {
      current = undefined;
    }
  }
  return episodes;
}

export function episodesOverlap(one: Episode, other: Episode): boolean {
  return one.startedAt <= other.lastHighAt && other.startedAt <= one.lastHighAt;
}

export function mergeEpisodes(one: Episode, other: Episode): Episode {
  return {
    startedAt: one.startedAt < other.startedAt ? one.startedAt : other.startedAt,
    lastHighAt: one.lastHighAt > other.lastHighAt ? one.lastHighAt : other.lastHighAt,
    peak: Math.max(one.peak, other.peak),
  };
}

/**
 * The time ranges whose stored readings decide which episodes the new high readings belong to. A
 * range runs from a new high reading to the next or previous one, or to the edge of a known
 * episode, when the two are close enough to be in one episode.
 */
export function timeRangesAround(
  highTimes: readonly Date[],
  known: readonly Episode[],
): { from: Date; to: Date }[] {
  const edges = known.flatMap(({ startedAt, lastHighAt }) => [startedAt, lastHighAt]);
  const points = [
    ...highTimes.map((at) => ({ at, isNew: true })),
    ...edges.map((at) => ({ at, isNew: false })),
  ].sort((a, b) => a.at.getTime() - b.at.getTime());

  const ranges: { from: Date; to: Date }[] = [];
  points.forEach(({ at, isNew }, index) => {
    if (!isNew) {
      return;
    }
    const extendTo = (other = at): Date =>
      Math.abs(other.getTime() - at.getTime()) <= MAX_EPISODE_GAP_MS ? other : at;
    const from = extendTo(points[index - 1]?.at);
    const to = extendTo(points[index + 1]?.at);
    const last = ranges.at(-1);
    if (last && last.to >= from) {
      last.to = to;
    } else {
      ranges.push({ from, to });
    }
  });
  return ranges;
}
