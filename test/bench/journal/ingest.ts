import { printTable, runBenchmark, type Target } from "../harness/benchmark.ts";
import { openConnection } from "../harness/connection.ts";
import type { Server } from "../harness/server.ts";
import { readingsFrom, requireStored, signUp, SYNC } from "./readings.ts";

const WEARERS = 4;
const BATCH_SIZES = [100, 1000, 10_000];
const SECONDS = 5;

/** Each wearer catches up on a backlog of one reading a second, and never sends one twice. */
export async function measureIngest(server: Server): Promise<void> {
  const wearers: { token: string; clock: number }[] = [];
  while (wearers.length < WEARERS) {
    wearers.push({ token: await signUp(server), clock: Date.UTC(2025, 0, 1) });
  }

  let connections = 0;
  const inBatchesOf = (size: number): Target => ({
    name: String(size),
    pids: [server.pid],
    async connect() {
      const wearer = wearers[connections++ % WEARERS] ?? { token: "", clock: 0 };
      const connection = await openConnection(server.url, wearer.token);
      async function sendRequest(): Promise<void> {
        const readings = readingsFrom(wearer.clock, size, 1000);
        wearer.clock += size * 1000;
        const body = JSON.stringify({ query: SYNC, variables: { readings } });
        requireStored(await connection.post(body), size);
      }
      return { ...connection, sendRequest };
    },
  });

  const results = await runBenchmark(BATCH_SIZES.map(inBatchesOf), {
    clients: WEARERS,
    seconds: SECONDS,
  });
  printTable(
    `Ingest, from ${WEARERS} users at once`,
    ["Readings in a batch", "Readings/s", "p95 ms", "Readings per CPU second, PostgreSQL included"],
    results.map(({ name, perSecond, p95, cpuPerRequest }) => [
      name,
      perSecond * Number(name),
      p95,
      (1000 * Number(name)) / cpuPerRequest,
    ]),
  );
}
