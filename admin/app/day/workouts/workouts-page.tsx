"use client";

import { type ReactNode, useEffect } from "react";
import {
  graphql,
  mutate,
  type MyWorkoutsQuery,
  refreshAll,
  useLoad,
  type WorkoutRowFragment,
} from "../../../api/index.ts";
import {
  Badge,
  Card,
  DialogButton,
  formatDate,
  formatNumber,
  humanise,
  Loaded,
  Pager,
  Table,
  todayIn,
  usePaging,
} from "../../../components/ui/index.ts";
import { formatDateTimeIn } from "../dates.ts";
import { DeleteButton } from "../delete-button.tsx";
import { JournalLayout } from "../journal-layout.tsx";
import { LogWorkoutDialog } from "./workout-dialog.tsx";

graphql(`
  fragment WorkoutRow on Workout {
    id
    kind
    startedAt
    minutes
    distanceKm
    energyKcal
    isWeightAssumed
  }
`);

const WORKOUTS = graphql(`
  query MyWorkouts($after: String, $today: Date) {
    viewer {
      id
      workouts(after: $after) {
        nodes {
          ...WorkoutRow
        }
        pageInfo {
          ...PageEnd
        }
      }
      achievements {
        name
        awardedAt
      }
      journalSettings {
        leaderboardName
      }
    }
    leaderboard(date: $today) {
      startsOn
      entries {
        rank
        name
        minutes
        isViewer
      }
      viewerEntry {
        rank
        name
        minutes
        isViewer
      }
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteWorkout($id: ID!) {
    workoutDelete(id: $id) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const REFRESH_EVERY_MS = 1500;

function WorkoutTable({
  workouts,
  zone,
}: {
  workouts: WorkoutRowFragment[];
  zone: string;
}): ReactNode {
  return (
    <Table
      label="Workouts"
      rows={workouts}
      empty="No workouts yet."
      columns={[
        { header: "Sport", cell: ({ kind }) => humanise(kind) },
        { header: "Started", cell: ({ startedAt }) => formatDateTimeIn(zone, startedAt) },
        { header: "Time", kind: "number", cell: ({ minutes }) => formatNumber(minutes, "min") },
        {
          header: "Distance",
          kind: "number",
          isWideOnly: true,
          cell: ({ distanceKm }) => (distanceKm === null ? "–" : formatNumber(distanceKm, "km")),
        },
        {
          header: "Energy",
          kind: "number",
          isWideOnly: true,
          cell: ({ energyKcal }) =>
            energyKcal === null ? <Badge>Working it out</Badge> : formatNumber(energyKcal, "kcal"),
        },
        {
          header: "Actions",
          kind: "actions",
          cell: ({ id, kind, startedAt }) => (
            <DeleteButton
              name={`${kind.toLowerCase()} on ${formatDateTimeIn(zone, startedAt)}`}
              onDelete={() => mutate(DELETE, { id })}
            />
          ),
        },
      ]}
    />
  );
}

function AchievementsAndLeaderboard({ viewer, leaderboard }: MyWorkoutsQuery): ReactNode {
  const { entries, viewerEntry, startsOn } = leaderboard;
  const isFurtherDown = viewerEntry && !entries.some(({ isViewer }) => isViewer);
  return (
    <div className="grid day-grid">
      <Card title="Achievements">
        <Table
          label="Achievements"
          rows={viewer?.achievements ?? []}
          rowKey={({ name }) => name}
          empty="None yet. Run 5 km, work out for an hour, or on three days in a row."
          columns={[
            { header: "Achievement", cell: ({ name }) => name },
            { header: "Awarded", cell: ({ awardedAt }) => formatDate(awardedAt) },
          ]}
        />
      </Card>
      <Card title={`Leaderboard for the week of ${formatDate(startsOn)}`}>
        <Table
          label="Leaderboard"
          rows={isFurtherDown ? [...entries, viewerEntry] : entries}
          rowKey={(_, index) => index}
          empty="Nobody who has opted in has worked out this week."
          columns={[
            {
              header: "Name",
              cell: ({ name, isViewer }) => (
                <>
                  {name} {isViewer && <Badge tone="accent">You</Badge>}
                </>
              ),
            },
            { header: "Rank", kind: "number", cell: ({ rank }) => rank },
            {
              header: "Workouts",
              kind: "number",
              cell: ({ minutes }) => formatNumber(minutes, "min"),
            },
          ]}
        />
        {!viewer?.journalSettings?.leaderboardName && (
          <p className="muted">
            You are not on it. To join, choose a name under Goals and settings.
          </p>
        )}
      </Card>
    </div>
  );
}

function Workouts({ zone }: { zone: string }): ReactNode {
  const paging = usePaging();
  const variables = { after: paging.after, today: todayIn(zone) };
  const load = useLoad(WORKOUTS, variables);
  const workouts = load.data?.viewer?.workouts;
  const isPending = workouts?.nodes.some(({ energyKcal }) => energyKcal === null);
  useEffect(() => {
    const timer = isPending ? setInterval(refreshAll, REFRESH_EVERY_MS) : undefined;
    return () => clearInterval(timer);
  }, [isPending]);

  const logButton = (
    <DialogButton label="Log a workout" variant="primary">
      <LogWorkoutDialog zone={zone} />
    </DialogButton>
  );
  return (
    <Loaded load={load}>
      {(data) => (
        <>
          <Card title="Workouts" actions={logButton}>
            <WorkoutTable workouts={workouts?.nodes ?? []} zone={zone} />
            {workouts?.nodes.some(({ isWeightAssumed }) => isWeightAssumed) && (
              <p className="muted">
                Energy is estimated for 70 kg until you give your weight under Goals and settings.
              </p>
            )}
            {workouts && <Pager paging={paging} pageInfo={workouts.pageInfo} />}
          </Card>
          <AchievementsAndLeaderboard {...data} />
        </>
      )}
    </Loaded>
  );
}

export function WorkoutsPage(): ReactNode {
  return <JournalLayout>{(zone) => <Workouts zone={zone} />}</JournalLayout>;
}
