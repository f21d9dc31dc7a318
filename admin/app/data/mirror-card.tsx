import type { ReactNode } from "react";
import { graphql, type MirrorStatusQuery, useLoad } from "../../api/index.ts";
import {
  Badge,
  Card,
  countryName,
  DescriptionList,
  formatCount,
  formatDateTime,
  Loaded,
  Notice,
  TimeAgo,
  type Tone,
} from "../../components/ui/index.ts";

const MIRROR = graphql(`
  query MirrorStatus {
    openFoodFactsMirror {
      countries
      completeUntil
      appliedUntil
      secondsBehind
      isSyncedDaily
      gaps {
        from
        to
        country
        remedy
      }
      lastSync {
        startedAt
        isRunning
        failures
      }
    }
  }
`);

type Mirror = NonNullable<MirrorStatusQuery["openFoodFactsMirror"]>;

const REFRESH_EVERY_MS = 10_000;

/** A delta comes once a day, and the daily sync may fetch it up to a day later. */
const USUAL_LAG_HOURS = 48;

function hoursBehind({ secondsBehind }: Mirror): number {
  return Math.floor(secondsBehind / 3600);
}

function formatLag(mirror: Mirror): string {
  const hours = hoursBehind(mirror);
  if (hours === 0) {
    return "Under an hour";
  }
  return hours < USUAL_LAG_HOURS
    ? formatCount(hours, "hour")
    : formatCount(Math.floor(hours / 24), "day");
}

function stateOf(mirror: Mirror): [Tone, string] {
  const { gaps, lastSync } = mirror;
  if (lastSync?.isRunning) {
    return ["accent", "Syncing"];
  }
  if (gaps.length > 0) {
    return ["danger", "Has a gap"];
  }
  if (lastSync?.failures.length) {
    return ["danger", "Sync failed"];
  }
  return hoursBehind(mirror) < USUAL_LAG_HOURS ? ["good", "Current"] : ["warning", "Behind"];
}

function MirrorDetails({ mirror }: { mirror: Mirror }): ReactNode {
  const { countries, completeUntil, appliedUntil, isSyncedDaily, gaps, lastSync } = mirror;
  const [tone, state] = stateOf(mirror);
  return (
    <>
      <DescriptionList
        pairs={[
          [
            "State",
            <Badge key="state" tone={tone}>
              {state}
            </Badge>,
          ],
          ["Behind by", formatLag(mirror)],
          ["Complete until", formatDateTime(completeUntil)],
          appliedUntil !== completeUntil && ["Some changes until", formatDateTime(appliedUntil)],
          ["Countries", countries?.map(countryName).join(", ") ?? "All"],
          ["Last sync", lastSync ? <TimeAgo key="time" time={lastSync.startedAt} /> : "Never"],
          ["Daily sync", isSyncedDaily ? "On" : "Off"],
        ]}
      />
      {gaps.map(({ from, to, country, remedy }) => (
        <Notice key={`${from} ${country}`} tone="danger">
          <span>
            The changes from {formatDateTime(from)} to {formatDateTime(to)} are missing, and no
            longer on offer. To close the gap, run <code>{remedy}</code> on the server.
          </span>
        </Notice>
      ))}
      {lastSync?.failures.map((failure) => (
        <Notice key={failure} tone="warning">
          <span className="wrap-anywhere">{failure}</span>
        </Notice>
      ))}
    </>
  );
}

/** How far behind Open Food Facts the catalog is, and what keeps it from catching up. */
export function MirrorCard(): ReactNode {
  const load = useLoad(MIRROR, {}, { refreshEveryMs: REFRESH_EVERY_MS });
  return (
    <Card title="Mirror of Open Food Facts">
      <Loaded load={load}>
        {({ openFoodFactsMirror: mirror }) =>
          mirror ? (
            <MirrorDetails mirror={mirror} />
          ) : (
            <p className="muted">
              There is none yet. On the server, <code>provender import open-food-facts</code> starts
              one, and <code>provender sync open-food-facts</code> keeps it current.
            </p>
          )
        }
      </Loaded>
    </Card>
  );
}
