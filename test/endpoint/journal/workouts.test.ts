import { expect, onTestFinished } from "vitest";
import { JOBS } from "../../../cli/subgraphs.ts";
import { isScheduled, startWorker } from "../../../lib/platform/index.ts";
import type { App } from "../../support/app.ts";
import { setPreferences } from "../../support/catalog.ts";
import type { ApiClient, Json } from "../../support/client.ts";
import { test } from "../../support/fixtures.ts";
import { logWorkout, readViewerField, updateJournalSettings } from "../../support/journal.ts";

const RUN = { kind: "RUNNING", minutes: 30, distanceKm: 5, startedAt: "2026-03-10T07:00:00Z" };

function startJobWorker({ services }: App) {
  return startWorker(
    services,
    JOBS.filter((job) => !isScheduled(job)),
  );
}

async function waitForProcessedWorkouts(client: ApiClient) {
  const read = async () =>
    (await readViewerField(client, "workouts { nodes { isProcessed energyKcal isWeightAssumed } }"))
      .nodes;
  await expect.poll(async () => (await read()).every((each: Json) => each.isProcessed)).toBe(true);
  return read();
}

async function waitForAchievements(client: ApiClient) {
  await waitForProcessedWorkouts(client);
  return (await readViewerField(client, "achievements { kind }"))
    .map(({ kind }: Json) => kind)
    .sort();
}

test("a workout is accepted with no worker, and two workers then award each achievement once", async ({
  app,
  shopper,
}) => {
  await updateJournalSettings(shopper, { weightKg: 60 });
  await setPreferences(shopper, { timeZone: "Europe/Warsaw" });
  const { workout } = await logWorkout(shopper, { ...RUN, idempotencyKey: "k" });
  expect(workout).toMatchObject({ isProcessed: false, energyKcal: null });
  expect((await logWorkout(shopper, { ...RUN, idempotencyKey: "k" })).workout).toEqual(workout);
  await logWorkout(shopper, RUN);
  // Already the 12th in Warsaw.
  await logWorkout(shopper, {
    kind: "CYCLING",
    minutes: 59,
    distanceKm: 20,
    startedAt: "2026-03-11T23:30:00Z",
  });
  expect((await logWorkout(shopper, { ...RUN, distanceKm: 500 })).userErrors).toEqual([
    { code: "INVALID_INPUT", field: ["input", "distanceKm"] },
  ]);

  await using _one = await startJobWorker(app);
  await using _other = await startJobWorker(app);
  expect(await waitForAchievements(shopper)).toEqual(["FIVE_KM_RUN"]);
  expect(
    (await waitForProcessedWorkouts(shopper)).map(({ energyKcal }: Json) => energyKcal),
  ).toEqual([413, 316, 316]);

  await logWorkout(shopper, { kind: "YOGA", minutes: 60, startedAt: "2026-03-11T12:00:00Z" });
  expect(await waitForAchievements(shopper)).toEqual([
    "FIVE_KM_RUN",
    "HOUR_WORKOUT",
    "THREE_DAY_STREAK",
  ]);
});

test("the leaderboard ranks one week of those who opted in, until they opt out", async ({
  app,
  shopper,
}) => {
  await using _worker = await startJobWorker(app);
  async function createAthlete(leaderboardName: string | null, ...days: string[]) {
    const user = await app.userWith();
    await updateJournalSettings(user, { leaderboardName });
    for (const day of days) {
      await logWorkout(user, { ...RUN, startedAt: `2026-02-${day}T07:00:00Z` });
    }
    await waitForProcessedWorkouts(user);
    return user;
  }
  const first = await createAthlete("Hare", "02", "08");
  await createAthlete("Fox", "01", "03", "09");
  const last = await createAthlete("Tortoise", "04");
  await createAthlete(null, "02", "03", "04");

  const board = (client: ApiClient, size: number) =>
    client.get(`{ leaderboard(date: "2026-02-08", first: ${size}) {
      startsOn entries { rank name minutes } viewerEntry { rank name } } }`);
  expect(await board(last, 2)).toEqual({
    startsOn: "2026-02-02",
    entries: [
      { rank: 1, name: "Hare", minutes: 60 },
      { rank: 2, name: "Fox", minutes: 30 },
    ],
    viewerEntry: { rank: 2, name: "Tortoise" },
  });
  await updateJournalSettings(first, { leaderboardName: null });
  expect(await board(shopper, 9)).toMatchObject({
    entries: [{ name: "Fox" }, { name: "Tortoise" }],
    viewerEntry: null,
  });
});

test("a workout whose job keeps failing is listed without its contents, and can be run again", async ({
  app,
  shopper,
  admin,
}) => {
  const { pool, log } = app.services;
  log.level = "silent";
  onTestFinished(() => void (log.level = "error"));
  await pool.query("ALTER TABLE journal.achievement ADD CONSTRAINT broken CHECK (false) NOT VALID");
  await using _worker = await startJobWorker(app);
  await pool.query(
    `UPDATE pgboss.queue SET retry_limit = 1, retry_delay = 0, retry_backoff = false WHERE name = 'process-workout'`,
  );
  const { workout } = await logWorkout(shopper, RUN);

  const failed = async () =>
    (await admin.get("{ failedJobs { nodes { id name attempts reason } } }")).nodes;
  await expect.poll(failed).toMatchObject([
    {
      name: "process-workout",
      attempts: 2,
      reason: "An unexpected error (23514). The log has it under this job's id.",
    },
  ]);
  expect((await readViewerField(shopper, "workouts { nodes { isProcessed } }")).nodes).toEqual([
    { isProcessed: false },
  ]);

  await pool.query("ALTER TABLE journal.achievement DROP CONSTRAINT broken");
  await admin.get(`mutation { jobRetry(id: "${(await failed())[0].id}") { job { id } } }`);
  expect(await waitForAchievements(shopper)).toEqual(["FIVE_KM_RUN"]);
  expect(await waitForProcessedWorkouts(shopper)).toMatchObject([
    { energyKcal: 368, isWeightAssumed: true },
  ]);

  const trail = JSON.stringify(
    await admin.get("{ auditTrail { nodes { action subjectId before after } } }"),
  );
  expect(trail).toContain("jobRetry");
  expect(trail).not.toMatch(new RegExp(`${shopper.id}|${workout.id}|RUN`));
});

test("a first weight replaces the estimates for 70 kg, and a later one leaves them", async ({
  app,
  shopper,
}) => {
  await using _worker = await startJobWorker(app);
  await logWorkout(shopper, { kind: "YOGA", minutes: 60 });
  expect(await waitForProcessedWorkouts(shopper)).toMatchObject([{ energyKcal: 175 }]);

  for (const weightKg of [100, 90]) {
    await updateJournalSettings(shopper, { weightKg });
    expect(await waitForProcessedWorkouts(shopper)).toMatchObject([
      { energyKcal: 250, isWeightAssumed: false },
    ]);
  }
});

/** Three days in a row in Tokyo, and two in UTC. */
const TOKYO_TIMES = ["2026-03-10T19:00", "2026-03-11T07:00", "2026-03-12T19:00"];

test.for([
  ["that they were logged with", "Asia/Tokyo"],
  ["that is first saved", undefined],
])("workouts make a streak in the time zone %s", async ([, timeZone], { app, shopper }) => {
  await using _worker = await startJobWorker(app);
  for (const time of TOKYO_TIMES) {
    await logWorkout(shopper, {
      kind: "YOGA",
      minutes: 20,
      startedAt: `${time}:00+09:00`,
      timeZone,
    });
  }
  await waitForProcessedWorkouts(shopper);
  await setPreferences(shopper, { timeZone: timeZone ? null : "Asia/Tokyo" });
  expect(await waitForAchievements(shopper)).toEqual(["THREE_DAY_STREAK"]);
});
