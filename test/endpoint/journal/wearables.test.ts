import { expect, onTestFinished } from "vitest";
import { JOBS } from "../../../cli/subgraphs.ts";
import { isScheduled } from "../../../lib/platform/index.ts";
import type { ApiClient, Json } from "../../support/client.ts";
import { test } from "../../support/fixtures.ts";
import {
  readViewerField,
  heartRateReading,
  readDay,
  updateJournalSettings,
  stepsReading,
  sendReadings,
} from "../../support/journal.ts";

const ALERTS = "subscription { alertRaised { message } }";

/** Heart rates a second apart. */
function series(start: number, ...values: number[]) {
  return values.map((value, second) => heartRateReading(start + second * 1000, value));
}

async function peaksOf(client: ApiClient) {
  const { nodes } = await readViewerField(client, "alerts { nodes { peak } }");
  return nodes.map(({ peak }: Json) => peak).reverse();
}

test("readings count once and in their own hour, however and whenever they come", async ({
  shopper,
}) => {
  const batch = [
    stepsReading("2026-02-01T00:10:00Z", 100),
    stepsReading("2026-01-31T18:15:00Z", 20),
    stepsReading("2026-01-31T18:14:59.999Z", 3),
    heartRateReading("2026-02-01T00:10:00Z", 60),
    heartRateReading("2026-02-01T00:10:00.020Z", 90),
    stepsReading("2026-02-01T00:10:00Z", 999),
  ];
  const answers = await Promise.all([1, 2, 3].map(() => sendReadings(shopper, batch)));
  expect(answers.map(({ stored, repeated }) => `${stored}+${repeated}`).sort()).toEqual([
    "0+6",
    "0+6",
    "5+1",
  ]);
  await sendReadings(
    shopper,
    [stepsReading("2026-02-01T00:10:00Z", 4000), heartRateReading("2026-02-01T00:01:00Z", 63)],
    "phone",
  );

  const selection = "steps hourlySteps { steps } heartRates { at average lowest highest }";
  // Kathmandu's day starts at 18:15 UTC.
  const day = await readDay(shopper, "2026-02-01", selection, "Asia/Kathmandu");
  expect(day.steps).toBe(4020);
  expect(day.hourlySteps.slice(0, 6).map((hour: Json) => hour.steps)).toEqual([
    20,
    null,
    null,
    null,
    null,
    4000,
  ]);
  expect(day.heartRates).toEqual([
    { at: "2026-02-01T00:00:00.000Z", average: 71, lowest: 60, highest: 90 },
  ]);
  expect(await readViewerField(shopper, `week(date: "2026-02-01") { steps }`)).toEqual({
    steps: 4023,
  });
  expect(await readDay(shopper, "2026-02-02", "steps")).toEqual({ steps: null });
});

test("impossible readings are refused by position, and the rest are kept", async ({ shopper }) => {
  const at = "2026-03-14T09:00:00Z";
  const { stored, userErrors } = await sendReadings(shopper, [
    heartRateReading(at, 0),
    stepsReading(at, 12),
    heartRateReading(at, 900),
    stepsReading(at, -1),
    stepsReading(at, 1.5),
    heartRateReading(Date.now() + 3_600_000, 70),
    heartRateReading(0, 70),
    heartRateReading(at, 70),
  ]);
  expect(stored).toBe(2);
  expect(userErrors.map(({ field }: Json) => field.join("."))).toEqual(
    ["0.value", "2.value", "3.value", "4.value", "5.at", "6.at"].map((path) => `readings.${path}`),
  );
  expect(await sendReadings(shopper, [stepsReading(at, 1)], " ")).toMatchObject({
    stored: 0,
    userErrors: [{ field: ["device"] }],
  });

  const fullBatch = Array.from({ length: 10_000 }, (_, index) =>
    heartRateReading(Date.parse(at) + index, 70),
  );
  expect(await sendReadings(shopper, fullBatch, `"{a,b}'`)).toMatchObject({ stored: 10_000 });
  expect(await sendReadings(shopper, [...fullBatch, stepsReading(at, 1)])).toMatchObject({
    stored: 0,
    userErrors: [{ field: ["readings"] }],
  });
});

test("one user's backlog of syncs blocks no other user", async ({ app, shopper, admin }) => {
  const blocker = await app.services.pool.connect();
  onTestFinished(() => blocker.release(true));
  await blocker.query("BEGIN; LOCK journal.roll_up IN SHARE MODE");
  // More than the pool has connections.
  const backlog = Array.from({ length: 30 }, (_, index) =>
    sendReadings(shopper, [stepsReading(Date.UTC(2026, 1, 1) + index, 1)]),
  );
  const waiting =
    "SELECT FROM pg_locks WHERE relation = 'journal.roll_up'::regclass AND NOT granted";
  await expect.poll(async () => (await blocker.query(waiting)).rowCount).toBeGreaterThan(0);

  expect((await updateJournalSettings(admin, { weightKg: 70 })).userErrors).toEqual([]);
  await blocker.query("COMMIT");
  await Promise.all(backlog);
  expect(await readDay(shopper, "2026-02-01", "steps")).toEqual({ steps: 30 });
});

test("retention drops old months, keeps their totals, and still ignores their repeats", async ({
  app,
  shopper,
}) => {
  const old = stepsReading("2016-04-12T10:00:00Z", 500);
  await sendReadings(shopper, [old, stepsReading(Date.now(), 7)]);
  const partitionsInUse = async () => {
    const sql =
      "SELECT tableoid::regclass::text AS name FROM journal.reading WHERE user_id = $1 ORDER BY at";
    return (await app.services.pool.query(sql, [shopper.id])).rows.map(({ name }) => name);
  };
  const [first, second] = await partitionsInUse();
  expect(first).toBe("journal.reading_2016_04");

  const job = JOBS.filter(isScheduled).find(({ name }) => name === "drop-expired-readings");
  await job?.run(app.services, new AbortController().signal);
  expect(await partitionsInUse()).toEqual([second]);
  expect(
    await sendReadings(shopper, [old, stepsReading("2016-04-12T11:00:00Z", 30)]),
  ).toMatchObject({
    stored: 1,
    repeated: 1,
  });
  expect(await readDay(shopper, "2016-04-12", "steps")).toEqual({ steps: 530 });
});

test("an episode raises one alert, which reaches its owner alone; old ones are only stored", async ({
  shopper,
  admin,
}) => {
  const [subscription, adminSubscription] = [
    await shopper.subscribe(ALERTS),
    await admin.subscribe(ALERTS),
  ];
  const now = Date.now() - 60_000;
  await sendReadings(shopper, series(now - 3 * 3_600_000, 199, 100));
  await sendReadings(shopper, series(now, 170, 175));
  await sendReadings(shopper, series(now + 2000, 169, 181, 172));
  await sendReadings(shopper, series(now + 2000, 90, 90, 90), "loose strap");
  await sendReadings(shopper, series(now + 5000, 174, 120));
  await updateJournalSettings(shopper, { heartRateThreshold: 140 });
  await sendReadings(shopper, series(now + 7000, 150));
  await sendReadings(admin, series(now, 222));

  const messages = ({ results }: Json) => results.map(({ data }: Json) => data.alertRaised.message);
  await expect
    .poll(() => messages(subscription))
    .toEqual([
      expect.stringContaining("above your threshold of 170."),
      "Your heart rate reached 150 beats a minute, above your threshold of 140.",
    ]);
  await expect.poll(() => messages(adminSubscription)).toEqual([expect.stringContaining("222")]);

  const page = await readViewerField(
    shopper,
    "alerts(first: 2) { nodes { peak wasLive } pageInfo { endCursor } }",
  );
  const rest = await readViewerField(
    shopper,
    `alerts(after: "${page.pageInfo.endCursor}") { nodes { peak wasLive } }`,
  );
  expect([...page.nodes, ...rest.nodes]).toEqual([
    { peak: 150, wasLive: true },
    { peak: 181, wasLive: true },
    { peak: 199, wasLive: false },
  ]);
});

test("episodes are the same when batches come backwards or all at once", async ({ app }) => {
  const start = Date.parse("2026-03-14T09:00:00Z");
  const readings = [
    ...series(start, 171, 180, 168, 175, 120, 190, 185),
    heartRateReading(start + 660_000, 200),
  ];
  const [whole, backwards] = [await app.userWith(), await app.userWith()];
  await sendReadings(whole, readings.toReversed());
  for (const reading of readings.toReversed()) {
    await sendReadings(backwards, [reading]);
  }
  expect([await peaksOf(whole), await peaksOf(backwards)]).toEqual([
    [180, 190, 200],
    [180, 190, 200],
  ]);
});

test("an episode first seen in old readings is published once a live reading continues it", async ({
  shopper,
}) => {
  const subscription = await shopper.subscribe(ALERTS);
  await sendReadings(shopper, [heartRateReading(Date.now() - 7 * 60_000, 180)]);
  await sendReadings(shopper, [heartRateReading(Date.now(), 185)]);
  await expect
    .poll(() => subscription.results)
    .toEqual([{ data: { alertRaised: { message: expect.stringContaining("185") } } }]);
  expect(await peaksOf(shopper)).toEqual([185]);
});

test("a subscriber receives each second of their own live heart rate", async ({
  shopper,
  admin,
}) => {
  const subscription = await shopper.subscribe(
    "subscription { heartRatesRecorded { at average } }",
  );
  const second = Math.floor(Date.now() / 1000) * 1000;
  await sendReadings(admin, [heartRateReading(second, 150)]);
  await sendReadings(shopper, [heartRateReading(second - 3_600_000, 55)]);
  await sendReadings(shopper, [heartRateReading(second, 60), heartRateReading(second + 20, 65)]);
  await expect
    .poll(() => subscription.results)
    .toEqual([
      { data: { heartRatesRecorded: [{ at: new Date(second).toISOString(), average: 62.5 }] } },
    ]);
  const tooLong = `{ heartRates(interval: "2026-03-14T09:00:00Z/2026-03-14T10:00:01Z") { at } }`;
  expect(await shopper.failure(tooLong)).toMatchObject({ code: "BAD_USER_INPUT" });
});

test("dismissing an alert leaves one that was raised after it", async ({ shopper }) => {
  const pending = () => readViewerField(shopper, "pendingAlerts { count latest { id peak } }");
  await sendReadings(shopper, [heartRateReading(Date.now() - 3_600_000, 180)]);
  const { latest } = await pending();
  await sendReadings(shopper, [heartRateReading(Date.now() - 7_200_000, 190)]);

  await shopper.get(`mutation { alertsDismiss(upToId: "${latest.id}") { dismissedCount } }`);
  expect(await pending()).toMatchObject({ count: 1, latest: { peak: 190 } });
});
