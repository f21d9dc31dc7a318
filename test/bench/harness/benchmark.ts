import { round } from "../../../lib/base/index.ts";
import { cpuMilliseconds, megabytes } from "./usage.ts";

interface Client extends Disposable {
  sendRequest: () => Promise<unknown>;
}

export interface Target {
  name: string;
  connect: () => Promise<Client>;
  /** The processes whose memory and CPU count. */
  pids: number[];
  /** PostgreSQL, whose CPU counts too. */
  databasePid?: number;
}

interface Result {
  name: string;
  perSecond: number;
  p50: number;
  p95: number;
  p99: number;
  cpuPerRequest: number;
  megabytes: number;
}

interface Samples {
  latencies: number[];
  milliseconds: number;
  cpu: number;
}

const ROUNDS = 3;

export function percentile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

async function runRound(
  target: Target,
  clients: number,
  seconds: number,
  samples: Samples,
): Promise<void> {
  using open = new DisposableStack();
  const connected = await Promise.all(Array.from({ length: clients }, target.connect));
  connected.forEach((client) => open.use(client));
  const pids = target.databasePid ? [...target.pids, target.databasePid] : target.pids;

  const cpuBefore = cpuMilliseconds(pids);
  const start = performance.now();
  await Promise.all(
    connected.map(async ({ sendRequest }) => {
      for (let sent = start; sent < start + seconds * 1000; sent = performance.now()) {
        await sendRequest();
        samples.latencies.push(performance.now() - sent);
      }
    }),
  );
  samples.milliseconds += performance.now() - start;
  samples.cpu += cpuMilliseconds(pids) - cpuBefore;
}

/**
 * Warms each target up, then runs them alternately, so that a change in load affects all equally.
 */
export async function runBenchmark(
  targets: readonly Target[],
  { clients, seconds }: { clients: number; seconds: number },
): Promise<Result[]> {
  const emptySamples = (): Samples => ({ latencies: [], milliseconds: 0, cpu: 0 });
  for (const target of targets) {
    await runRound(target, clients, seconds, emptySamples());
  }
  const entries = targets.map((target) => ({ target, samples: emptySamples() }));
  for (let roundIndex = 0; roundIndex < ROUNDS; roundIndex++) {
    for (const { target, samples } of entries) {
      await runRound(target, clients, seconds, samples);
    }
  }
  return entries.map(({ target, samples: { latencies, milliseconds, cpu } }) => ({
    name: target.name,
    perSecond: (latencies.length * 1000) / milliseconds,
    p50: percentile(latencies, 0.5),
    p95: percentile(latencies, 0.95),
    p99: percentile(latencies, 0.99),
    cpuPerRequest: cpu / latencies.length,
    megabytes: megabytes(target.pids),
  }));
}

export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const formatCell = (cell: string | number): string | number =>
    typeof cell === "number"
      ? round(cell, cell < 1 ? 3 : Math.max(0, 2 - Math.floor(Math.log10(cell))))
      : cell;
  const lines = [header, header.map(() => "---"), ...rows.map((row) => row.map(formatCell))];
  console.log(`\n### ${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

/** Prints the results. The last column divides the first target's throughput by each one's. */
export function printResults(title: string, results: readonly Result[]): void {
  const header = [
    "",
    "Requests/s",
    "p50 ms",
    "p95 ms",
    "p99 ms",
    "CPU ms/request",
    "MB",
    "First ÷ this",
  ];
  const first = results[0]?.perSecond ?? Number.NaN;
  const rows = results.map((each) => [
    each.name,
    each.perSecond,
    each.p50,
    each.p95,
    each.p99,
    each.cpuPerRequest,
    each.megabytes || "",
    first / each.perSecond,
  ]);
  printTable(title, header, rows);
}
