import { symbols } from "pino";
import { expect, onTestFinished } from "vitest";
import type { ApiClient } from "../../support/client.ts";
import { test } from "../../support/fixtures.ts";
import {
  logMeal,
  logWorkout,
  readViewerField,
  heartRateReading,
  updateJournalSettings,
  sendReadings,
  updateMeal,
} from "../../support/journal.ts";

const AT = "2026-03-14T09:00:00.000Z";
const PASSWORD = "a long enough password";

async function fillJournal(client: ApiClient) {
  await updateJournalSettings(client, { weightKg: 61 });
  await sendReadings(client, [heartRateReading(AT, 187)]);
  const { meal } = await logMeal(client, { name: "Midnight cake", eatenAt: AT });
  const { workout } = await logWorkout(client, { kind: "YOGA", minutes: 20, startedAt: AT });
  const [alert] = (await readViewerField(client, "alerts { nodes { id } }")).nodes;
  return { meal, workout, alert };
}

test("an admin who knows the ids reads and changes nothing", async ({ app, shopper, admin }) => {
  const { meal, workout, alert } = await fillJournal(shopper);
  const notFound = { userErrors: [{ code: "NOT_FOUND" }] };
  expect(await updateMeal(admin, meal.id, { name: "Mine" })).toMatchObject(notFound);
  expect(
    await admin.get(`mutation { mealDelete(id: "${meal.id}") { userErrors { code } } }`),
  ).toEqual(notFound);
  expect(
    await admin.get(`mutation { workoutDelete(id: "${workout.id}") { userErrors { code } } }`),
  ).toEqual(notFound);
  const reads = `{ alert(id: "${alert.id}") { peak } heartRates(interval: "${AT}/2026-03-14T09:01:00Z") { highest } }`;
  expect(await admin.query(reads)).toEqual({ alert: null, heartRates: [] });
  expect(await shopper.query(reads)).toEqual({
    alert: { peak: 187 },
    heartRates: [{ highest: 187 }],
  });

  const download = (token = "") =>
    fetch(`${app.url}/journal/readings.jsonl`, {
      headers: token ? { authorization: `Bearer ${token}` } : {},
    });
  expect((await download()).status).toBe(401);
  expect(await (await download(admin.token)).text()).toBe("");
  expect(await (await download(shopper.token)).json()).toEqual({
    device: "watch",
    ...heartRateReading(AT, 187),
  });
});

test("the journal is exported with the account, and deleted with it", async ({
  app,
  anonymous,
  shopper,
}) => {
  const { token, user } = await anonymous.get(
    `mutation { signUp(email: "leaving@example.com", password: "${PASSWORD}") { token user { id } } }`,
  );
  const client = app.clientFor(token);
  await fillJournal(client);
  await fillJournal(shopper);
  const { db, pool } = app.services;
  await db.achievement.create({ data: { userId: user.id, kind: "HOUR_WORKOUT" } });
  await db.dailySteps.create({ data: { userId: user.id, date: AT, device: "Fitbit", steps: 9 } });

  expect((await readViewerField(client, "dataExport")).journal).toMatchObject({
    settings: { weightKg: 61 },
    meals: [{ name: "Midnight cake", eatenAt: AT }],
    workouts: [{ kind: "YOGA" }],
    achievements: [{ kind: "HOUR_WORKOUT" }],
    alerts: [{ peak: 187 }],
    dailySteps: [{ steps: 9 }],
    rollUps: [{ highest: 187 }],
    readings: [heartRateReading(AT, 187)],
    hasMoreReadings: false,
  });

  const { rows: tables } = await pool.query(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'journal'",
  );
  const everyRow = tables.map(
    ({ tablename }) => `SELECT FROM journal.${tablename} WHERE user_id = $1`,
  );
  const rowsOf = async (id: string) =>
    (await pool.query(everyRow.join(" UNION ALL "), [id])).rowCount;
  const othersBefore = await rowsOf(shopper.id);
  await client.get(`mutation { accountDelete(password: "${PASSWORD}") { userErrors { code } } }`);
  expect([await rowsOf(user.id), await rowsOf(shopper.id)]).toEqual([0, othersBefore]);
});

test("a fault is logged without the row that the database quotes", async ({ app, shopper }) => {
  const { pool, log } = app.services;
  const lines: string[] = [];
  const stream = Reflect.get(log, symbols.streamSym);
  Reflect.set(log, symbols.streamSym, { write: (line: string) => lines.push(line) });
  await pool.query("ALTER TABLE journal.meal ADD CONSTRAINT broken CHECK (false) NOT VALID");
  onTestFinished(async () => {
    Reflect.set(log, symbols.streamSym, stream);
    await pool.query("ALTER TABLE journal.meal DROP CONSTRAINT broken");
  });

  const { errors } = await shopper.send(
    `mutation { mealLog(input: { name: "Midnight cake" }) { meal { id } } }`,
  );
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { errorId: errors[0].extensions.errorId, err: { code: "23514" } },
  ]);
  expect(lines.join()).not.toMatch(new RegExp(`Midnight|${shopper.id}`));
});
