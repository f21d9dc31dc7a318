import { DAY_MS, dayOf, HOUR_MS } from "../../../lib/base/index.ts";
import { printTable, runBenchmark, type Target } from "../harness/benchmark.ts";
import { openConnection } from "../harness/connection.ts";
import type { Server } from "../harness/server.ts";
import { readingsFrom, requireStored, signUp, SYNC } from "./readings.ts";

const SHORT_DAYS = 30;
const READINGS_PER_DAY = 2880;
const LAST_DAY = Date.UTC(2025, 11, 31);

const ENTRIES = `mutation ($morning: DateTime, $noon: DateTime, $evening: DateTime) {
  a: mealLog(input: { name: "Breakfast", nutrition: { energyKcal: 450 }, eatenAt: $morning }) { meal { id } }
  b: mealLog(input: { name: "Lunch", nutrition: { energyKcal: 700 }, eatenAt: $noon }) { meal { id } }
  c: mealLog(input: { name: "Supper", nutrition: { energyKcal: 600 }, eatenAt: $evening }) { meal { id } }
  workoutLog(input: { kind: RUNNING, minutes: 30, startedAt: $morning }) { workout { id } } }`;

const DAY = `query ($date: Date!) { viewer { day(date: $date, timeZone: "Europe/Warsaw") {
  energyKcal steps meals { name energyKcal } totals { nutrient amount unknownEntries goal }
  hourlySteps { at steps } heartRates { at average } workouts { kind minutes } } } }`;

/** Creates a user with `days` days of history, whose requests cycle through the last 30 days. */
async function targetWithHistory(server: Server, days: number): Promise<Target> {
  const token = await signUp(server);
  using loading = await openConnection(server.url, token);
  for (let start = LAST_DAY - (days - 1) * DAY_MS; start <= LAST_DAY; start += DAY_MS) {
    const readings = readingsFrom(start, READINGS_PER_DAY, DAY_MS / READINGS_PER_DAY);
    const body = JSON.stringify({ query: SYNC, variables: { readings } });
    requireStored(await loading.post(body), READINGS_PER_DAY);
    const [morning, noon, evening] = [7, 12, 18].map((hour) => new Date(start + hour * HOUR_MS));
    await server.query(ENTRIES, { morning, noon, evening }, token);
  }

  let requestCount = 0;
  return {
    name: `${days} days, ${(days * READINGS_PER_DAY).toLocaleString("en")} readings`,
    pids: [server.pid],
    async connect() {
      const connection = await openConnection(server.url, token);
      async function sendRequest(): Promise<void> {
        const date = dayOf(LAST_DAY - (requestCount++ % SHORT_DAYS) * DAY_MS);
        const response = await connection.post(JSON.stringify({ query: DAY, variables: { date } }));
        if (!response.includes('"energyKcal":1750')) {
          throw new Error(`The day ${date} came back wrong.`);
        }
      }
      return { ...connection, sendRequest };
    },
  };
}

/** Uses two servers, so that one whole database is ten times the size of the other. */
export async function compareHistories(short: Server, long: Server): Promise<void> {
  const targets = [
    await targetWithHistory(short, SHORT_DAYS),
    await targetWithHistory(long, SHORT_DAYS * 10),
  ];
  const results = await runBenchmark(targets, { clients: 1, seconds: 3 });
  const { p50: shortP50 = NaN, cpuPerRequest: shortCpu = NaN } = results[0] ?? {};
  printTable(
    "A day's query",
    ["History", "p50 ms", "p95 ms", "CPU ms", "p50 ÷ first", "CPU ÷ first"],
    results.map(({ name, p50, p95, cpuPerRequest: cpu }) => [
      name,
      p50,
      p95,
      cpu,
      p50 / shortP50,
      cpu / shortCpu,
    ]),
  );
}
