import { existsSync, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { PgBoss } from "pg-boss";
import { expect, onTestFinished } from "vitest";
import { importWearable } from "../../subgraphs/journal/index.ts";
import type { App, SignedIn } from "../support/app.ts";
import { setPreferences } from "../support/catalog.ts";
import type { Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { logWorkout, readViewerField, readDay } from "../support/journal.ts";
import { realFile } from "../support/real-data.ts";
import { runCommand, temporaryFile, startCommand } from "./support/file-commands.ts";

const DAILY = realFile("wearable", "fitbit_dailyActivity_merged.csv");
const HOURLY = realFile("wearable", "fitbit_hourlySteps_merged.csv");

function load(app: App, { id }: SignedIn, content: string | Buffer, options = {}) {
  const bytes = Readable.from([Buffer.from(content)]);
  return importWearable(app.services.db, id, { bytes }, options);
}

test("a workout whose worker is killed mid-job is finished by the next, exactly once", async ({
  app,
  shopper,
}) => {
  const { pool } = app.services;
  const count = async (sql: string) => (await pool.query(sql)).rowCount;
  const state = async () =>
    await shopper.get("{ viewer { workouts { nodes { energyKcal } } achievements { kind } } }");

  // The job stops at its last write, with the energy already written in its transaction.
  const blocker = await pool.connect();
  onTestFinished(() => blocker.release(true));
  await blocker.query("BEGIN; LOCK journal.achievement IN SHARE MODE");
  await logWorkout(shopper, { kind: "RUNNING", minutes: 60, distanceKm: 10 });
  const killedWorker = startCommand(app, ["worker"]);
  const waiting =
    "SELECT FROM pg_locks WHERE relation = 'journal.achievement'::regclass AND NOT granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())";
  await expect.poll(() => count(waiting), { timeout: 60_000 }).toBe(1);
  killedWorker.child.kill("SIGKILL");
  await killedWorker.ended;
  await blocker.query("ROLLBACK");
  expect(await state()).toEqual({ workouts: { nodes: [{ energyKcal: null }] }, achievements: [] });

  // Any worker does this within a minute or two of the last heartbeat. Here that time is skipped.
  await pool.query(
    "UPDATE pgboss.job SET heartbeat_on = now() - interval '5 minutes' WHERE state = 'active'",
  );
  await pool.query("UPDATE pgboss.queue SET monitor_on = NULL");
  await new PgBoss({ db: { executeSql: (text, values) => pool.query(text, values) } }).supervise(
    "process-workout",
  );
  await pool.query("UPDATE pgboss.job SET start_after = now() WHERE state = 'retry'");

  startCommand(app, ["worker"]);
  const done =
    "SELECT FROM pgboss.job WHERE name = 'process-workout' AND state = 'completed' AND retry_count = 1";
  await expect.poll(() => count(done), { timeout: 60_000 }).toBe(1);
  expect(await state()).toEqual({
    workouts: { nodes: [{ energyKcal: 737 }] },
    achievements: [{ kind: "FIVE_KM_RUN" }, { kind: "HOUR_WORKOUT" }],
  });
});

test("the command takes one person's rows, and leaves no trace that staff can read", async ({
  app,
  shopper,
  admin,
}) => {
  const file = temporaryFile(
    "daily.csv",
    `Id,ActivityDate,TotalSteps\n1,4/5/2016,"13,162"\n2,4/13/2016,9\n1,4/6/2016,many\n`,
  );
  expect(await runCommand(app, "import", "--user", shopper.email, file)).toMatchObject({
    code: 1,
    stderr: 'provender: the file holds 2 people; choose one with --person: "1", "2".\n',
  });
  const { stdout } = await runCommand(
    app,
    "import",
    "--user",
    shopper.email,
    "--person",
    "1",
    "--json",
    file,
  );
  expect(JSON.parse(stdout)).toEqual({
    read: 2,
    created: 1,
    updated: 0,
    unchanged: 0,
    rejected: 1,
    conflicts: 0,
    problems: [{ line: 4, message: '"many" is not a number.' }],
  });
  expect(await readDay(shopper, "2016-04-05", "steps", "Pacific/Auckland")).toEqual({
    steps: 13_162,
  });
  expect(await admin.query("{ imports { nodes { id } } auditTrail { nodes { id } } }")).toEqual({
    imports: { nodes: [] },
    auditTrail: { nodes: [] },
  });
});

test("times are read in the user's time zone, and an ambiguous file is refused", async ({
  app,
  shopper,
}) => {
  await setPreferences(shopper, { timeZone: "America/New_York" });
  // The clocks skipped 2:00 on this day.
  const hours = ["12:00:00 AM;1", "2:00:00 AM;20", "3:00:00 AM;3.000E+02", "11:00:00 PM;4.000"];
  const text = `\uFEFFMy export\r\nId;ActivityHour;StepTotal\r\n${hours.map((hour) => `7;3/13/2016 ${hour}\r\n`).join("")}`;
  expect(await load(app, shopper, Buffer.from(text, "utf16le"))).toMatchObject({ created: 4 });
  expect(await load(app, shopper, text)).toMatchObject({ created: 0, unchanged: 4 });
  expect(await load(app, shopper, `${text}Total;;4321`)).toMatchObject({
    unchanged: 4,
    rejected: 1,
  });
  await load(app, shopper, "Id,Time,Value\n7,3/13/2016 11:59:55 PM,97");
  expect(await readDay(shopper, "2016-03-13", "steps heartRates { at average }")).toEqual({
    steps: 4321,
    heartRates: [{ at: "2016-03-14T03:45:00.000Z", average: 97 }],
  });

  const ambiguous = "Date,Steps\n01/02/2016,5";
  await expect(load(app, shopper, ambiguous)).rejects.toThrow("--date-order");
  await load(app, shopper, ambiguous, { dateOrder: "dmy" });
  expect(await readDay(shopper, "2016-02-01", "steps")).toEqual({ steps: 5 });
  await expect(load(app, shopper, "barcode,name\n1,Tea")).rejects.toThrow("not one of Fitbit's");
});

/** Steps by person and then by day, read without the code under test. */
function totalsIn(file: string, column: number) {
  const totals: Record<string, Record<string, number>> = {};
  for (const line of readFileSync(file, "utf8").trim().split("\n").slice(1)) {
    const cells = line.split(",");
    const days = (totals[cells[0] ?? ""] ??= {});
    const date = cells[1]?.split("/").reverse().join("-") ?? "";
    days[date] = (days[date] ?? 0) + Number(cells[column]);
  }
  return totals;
}

async function servedSteps(user: SignedIn) {
  const mondays = ["04-11", "04-18", "04-25", "05-02", "05-09"];
  const weeks = await Promise.all(
    mondays.map((day) =>
      readViewerField(user, `week(date: "2016-${day}") { days { date steps } }`),
    ),
  );
  const days = weeks.flatMap((week) => week.days).filter(({ steps }: Json) => steps !== null);
  return Object.fromEntries(days.map(({ date, steps }: Json) => [date, steps]));
}

test.skipIf(!existsSync(DAILY))(
  "Fitbit's step totals come back for every person and day, by the hour and then by the day",
  async ({ app }) => {
    const [byHour, byDay] = [totalsIn(HOURLY, 3), totalsIn(DAILY, 2)];
    expect(Object.values(byDay).flatMap(Object.keys)).toHaveLength(940);
    const [hourly, daily] = [readFileSync(HOURLY), readFileSync(DAILY)];

    for (const person of Object.keys(byDay)) {
      const user = await app.userWith();
      await setPreferences(user, { timeZone: "America/Los_Angeles" });
      expect(await load(app, user, hourly, { person })).toMatchObject({ rejected: 0 });
      expect(await servedSteps(user)).toEqual(byHour[person]);
      expect(await load(app, user, daily, { person })).toMatchObject({ rejected: 0 });
      expect(await servedSteps(user)).toEqual(byDay[person]);
    }
  },
);
