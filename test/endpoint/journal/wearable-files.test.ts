import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import type { App, SignedIn } from "../../support/app.ts";
import { setPreferences } from "../../support/catalog.ts";
import type { Json } from "../../support/client.ts";
import { test } from "../../support/fixtures.ts";
import { readDay, readViewerField, sendReadings, stepsReading } from "../../support/journal.ts";

const caseFile = (name: string) => readFileSync(`test/cases/files/${name}`, "utf8");

async function upload(app: App, user: SignedIn | null, body: string | Uint8Array, query = "") {
  const response = await fetch(`${app.url}/journal/imports?${query}`, {
    method: "POST",
    headers: {
      "content-type": "application/octet-stream",
      ...(user && { authorization: `Bearer ${user.token}` }),
    },
    body: Buffer.from(body),
  });
  const reply: Json = await response.json();
  return response.ok ? reply : `${response.status} ${reply.errors[0].message}`;
}

function zipOf(files: Record<string, string>) {
  return zipSync(Object.fromEntries(Object.entries(files).map(([k, v]) => [k, strToU8(v)])));
}

const series = (...entries: [string, unknown][]) =>
  JSON.stringify(entries.map(([dateTime, value]) => ({ dateTime, value })));

async function stepsOn(user: SignedIn, date: string) {
  return (await readDay(user, date, "steps")).steps;
}

test("Google Fit's empty day is unknown, and a second upload changes nothing", async ({
  app,
  shopper,
  admin,
}) => {
  const file = caseFile("google-fit-daily.csv");
  expect(await upload(app, shopper, file)).toMatchObject({
    format: "Google Fit export",
    created: 1,
    rejected: 0,
    empty: 1,
  });
  expect(await upload(app, shopper, file)).toMatchObject({ created: 0, updated: 0, unchanged: 1 });
  expect(await stepsOn(shopper, "2026-03-14")).toBe(7412);
  expect(await stepsOn(shopper, "2026-03-15")).toBeNull();
  expect(await stepsOn(admin, "2026-03-14")).toBeNull();
  expect(await admin.get("{ imports { nodes { id } } }")).toEqual({ nodes: [] });
});

test("Google Fit's file of one day takes its date from its name", async ({ app, shopper }) => {
  const file = `Start time,End time,Step count
00:15:00.000+09:00,00:30:00.000+09:00,120
00:30:00.000+09:00,00:45:00.000+09:00,`;
  expect(await upload(app, shopper, file)).toMatch(/^400 The file has times and no date/);
  await upload(app, shopper, file, "name=2026-03-14.csv");
  expect(await readDay(shopper, "2026-03-14", "steps", "Asia/Tokyo")).toEqual({ steps: 120 });
  await upload(app, shopper, "Datum;Schrittzahl\n2026-03-20;5.300");
  expect(await stepsOn(shopper, "2026-03-20")).toBe(5300);
});

test("Fitbit's account export is month first and in UTC, for a user anywhere", async ({
  app,
  shopper,
}) => {
  await setPreferences(shopper, { timeZone: "America/New_York" });
  await upload(app, shopper, caseFile("fitbit-steps.json"), "name=fitbit-steps.json");
  expect(await stepsOn(shopper, "2026-03-14")).toBe(166);

  const lateWalk = series(["02/03/26 02:00:00", "40"]);
  expect(await upload(app, shopper, lateWalk)).toMatchObject({ timeZone: "UTC" });
  expect(await stepsOn(shopper, "2026-02-02")).toBe(40);
  expect(await upload(app, shopper, lateWalk, "name=distance-2026-02-01.json")).toMatch(
    /^400 .*neither steps nor heart rates/,
  );
});

test("of a Takeout file, only steps and heart rates are read, and each step once", async ({
  app,
  shopper,
}) => {
  const [older, newer] = ["Takeout/Fitbit/Global Export Data", "Takeout/Fitbit/Activity"];
  const takeout = zipOf({
    [`${older}/steps-2026-03-01.json`]: caseFile("fitbit-steps.json"),
    [`${older}/steps-2026-04-01.json`]: '[{"dateTime": "04/01/26 10:00:00", "value": "5"}, {"da',
    [`${older}/distance-2026-03-01.json`]: series(["03/14/26 12:00:00", "9000"]),
    [`${older}/heart_rate-2026-03-14.json`]: series(
      ["03/14/26 09:30:05", { bpm: 88, confidence: 2 }],
      ["03/14/26 09:30:10", { bpm: 0, confidence: 0 }],
    ),
    [`${older}/resting_heart_rate-2026-03-01.json`]: series(["03/14/26 00:00:00", { value: 55 }]),
    [`${newer}/steps_2026-03-01.csv`]: `timestamp,steps,data source
2026-03-14T09:30:00Z,166,Watch
2026-03-14T09:30:00Z,150,Phone
2026-03-14T17:00:00Z,34,Phone`,
    [`${newer}/heart_rate_2026-03-14.csv`]: "timestamp,beats per minute\n2026-03-14T09:30:05Z,88.0",
    [`${newer}/daily_resting_heart_rate.csv`]:
      "timestamp,beats per minute\n2026-03-14T00:00:00Z,55",
    "Takeout/Fit/Daily activity metrics/2026-03-13.csv": "Start time,End time,Calories (kcal)\n",
  });
  expect((await upload(app, shopper, takeout)).problems).toEqual([
    { line: 0, message: expect.stringMatching(/steps-2026-04-01.json: The JSON is cut short/) },
    { line: 2, message: expect.stringMatching(/heart_rate-2026-03-14.json: A heart rate must be/) },
  ]);
  expect(await readDay(shopper, "2026-03-14", "steps heartRates { at average }")).toEqual({
    steps: 200,
    heartRates: [{ at: "2026-03-14T09:30:00.000Z", average: 88 }],
  });
  expect(await upload(app, shopper, takeout)).toMatchObject({ created: 0, unchanged: 8 });
});

test("an upload needs a user, readings, and a bounded number of rows", async ({ app, shopper }) => {
  expect(await upload(app, null, "Date,Step count\n2026-03-14,1")).toMatch(/^401 /);
  expect(await upload(app, shopper, zipOf({ "a.txt": "a", "b.txt": "b" }))).toMatch(
    /^400 It holds no steps or heart rates/,
  );
  expect(await upload(app, shopper, `Date,Step count\n${"x,1\n".repeat(200_001)}`)).toMatch(
    /^400 .*limit of 200,000 rows/,
  );
});

test("one walk on two devices counts once, by the hour, the day and the week", async ({
  shopper,
}) => {
  await shopper.query(caseFile("steps-two-devices.graphql"));
  const { steps, hourlySteps } = await readDay(
    shopper,
    "2026-03-17",
    "steps hourlySteps { steps }",
  );
  expect([steps, hourlySteps[9].steps, hourlySteps[17].steps]).toEqual([4000, 3000, 1000]);
  expect(await readViewerField(shopper, `week(date: "2026-03-17") { steps }`)).toEqual({
    steps: 4000,
  });

  await sendReadings(shopper, [stepsReading("2026-03-17T17:40:00Z", 500)], "watch");
  expect(await stepsOn(shopper, "2026-03-17")).toBe(4500);
});

test("one device's hours or daily total are not added to another's minutes", async ({
  app,
  shopper,
}) => {
  const minutes = [
    stepsReading("2026-03-17T09:20:00Z", 1000),
    stepsReading("2026-03-17T09:40:00Z", 1900),
    stepsReading("2026-03-17T12:10:00Z", 300),
  ];
  await sendReadings(shopper, minutes, "phone");
  await upload(app, shopper, "ActivityHour,StepTotal\n3/17/2026 9:00,3000\n3/17/2026 10:00,50");
  expect(await stepsOn(shopper, "2026-03-17")).toBe(3350);

  await upload(app, shopper, "Date,Step count\n2026-03-17,3100");
  expect(await stepsOn(shopper, "2026-03-17")).toBe(3350);
  await upload(app, shopper, "Date,Steps\n2026-03-17,5000");
  expect(await stepsOn(shopper, "2026-03-17")).toBe(5000);
});
