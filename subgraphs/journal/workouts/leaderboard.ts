import { requireInRange } from "../../../lib/base/index.ts";
import { MAX_PAGE_SIZE, type Queryable } from "../../../lib/platform/index.ts";
import { mondayOf, requireDate } from "../calendar.ts";

interface LeaderboardEntry {
  rank: number;
  name: string;
  minutes: number;
  isViewer: boolean;
}

interface Leaderboard {
  startsOn: string;
  entries: LeaderboardEntry[];
  viewerEntry: LeaderboardEntry | undefined;
}

/**
 * Minutes are summed on every read, so a repeated job cannot count twice and opting out takes
 * effect at once.
 */
export async function leaderboardOf(
  db: Queryable,
  viewerId: string,
  date: string,
  first: number,
): Promise<Leaderboard> {
  const size = requireInRange(first, [1, MAX_PAGE_SIZE], ["first"]);
  const startsOn = mondayOf(requireDate(date));
  const rows = await db.$queryRaw<LeaderboardEntry[]>`
    WITH totals AS (
      SELECT s.user_id, s.leaderboard_name AS name, round(sum(w.minutes)::numeric, 1) AS minutes
      FROM journal.workout w JOIN journal.settings s ON s.user_id = w.user_id
      WHERE w.date >= ${startsOn}::date AND w.date < ${startsOn}::date + 7
        AND w.energy_kcal IS NOT NULL AND s.leaderboard_name IS NOT NULL
      GROUP BY s.user_id
    ), ranked AS (
      SELECT name, minutes, user_id = ${viewerId}::uuid AS "isViewer",
        rank() OVER (ORDER BY minutes DESC) AS rank,
        row_number() OVER (ORDER BY minutes DESC, name, user_id) AS place
      FROM totals
    )
    SELECT rank::int, name, minutes::float8, "isViewer" FROM ranked
    WHERE place <= ${size} OR "isViewer" ORDER BY place`;
  const viewerEntry = rows.find(({ isViewer }) => isViewer);
  return { startsOn, entries: rows.slice(0, size), viewerEntry };
}
