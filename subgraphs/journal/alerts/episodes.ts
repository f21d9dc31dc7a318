import { MINUTE_MS } from "../calendar.ts";

export interface Beat {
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
export const GAP_MS = 10 * MINUTE_MS;

/** Or when the rate is this far below it, so that hovering around the threshold is one episode. */
const RECOVERY_BEATS = 5;

/**
 * The episodes in readings that are in order of time. Only the device that last saw a high rate
 * can see it fall, or two that disagree would start an episode with every reading.
 */
export function episodesIn(beats: readonly Beat[], threshold: number): Episode[] {
  const episodes: Episode[] = [];
  let open: Episode | undefined;
  let witness: string | undefined;

  for (const { at, value, device } of beats) {
    if (value > threshold) {
      if (!open || at.getTime() - open.lastHighAt.getTime() > GAP_MS) {
        open = { startedAt: at, lastHighAt: at, peak: value };
        episodes.push(open);
      }
      open.lastHighAt = at;
      open.peak = Math.max(open.peak, value);
      witness = device;
    } else if (device === witness && value <= threshold - RECOVERY_BEATS) {
      open = undefined;
    }
  }
  return episodes;
}

export function overlap(one: Episode, other: Episode): boolean {
  return one.startedAt <= other.lastHighAt && other.startedAt <= one.lastHighAt;
}

export function joined(one: Episode, other: Episode): Episode {
  return {
    startedAt: one.startedAt < other.startedAt ? one.startedAt : other.startedAt,
    lastHighAt: one.lastHighAt > other.lastHighAt ? one.lastHighAt : other.lastHighAt,
    peak: Math.max(one.peak, other.peak),
  };
}

/**
 * The stretches of stored readings that settle which episodes new high readings belong to: between
 * any two of them, or one of them and the edge of a known episode, that are near enough to join.
 */
export function stretchesAround(
  highTimes: readonly Date[],
  known: readonly Episode[],
): { from: Date; to: Date }[] {
  const edges = known.flatMap(({ startedAt, lastHighAt }) => [startedAt, lastHighAt]);
  const marks = [
    ...highTimes.map((at) => ({ at, isNew: true })),
    ...edges.map((at) => ({ at, isNew: false })),
  ].sort((a, b) => a.at.getTime() - b.at.getTime());

  const stretches: { from: Date; to: Date }[] = [];
  marks.forEach(({ at, isNew }, place) => {
    if (!isNew) {
      return;
    }
    const nearOrSelf = (other = at): Date =>
      Math.abs(other.getTime() - at.getTime()) <= GAP_MS ? other : at;
    const [from, to] = [nearOrSelf(marks[place - 1]?.at), nearOrSelf(marks[place + 1]?.at)];
    const last = stretches.at(-1);
    if (last && last.to >= from) {
      last.to = to;
    } else {
      stretches.push({ from, to });
    }
  });
  return stretches;
}
