import { round } from "../../../lib/base/index.ts";
import { cpuMilliseconds, megabytes } from "./usage.ts";

export interface Client extends Disposable {
  ask: () => Promise<unknown>;
}

export interface Contender {
  name: string;
  connect: () => Promise<Client>;
  /** The processes whose memory and CPU count. */
  pids: number[];
  /** PostgreSQL, whose CPU counts too. */
  databasePid?: number;
}

export interface Result {
  name: string;
  perSecond: number;
  p50: number;
  p95: number;
  p99: number;
  cpuPerRequest: number;
  megabytes: number;
}

interface Tally {
  latencies: number[];
  milliseconds: number;
  cpu: number;
}

const ROUNDS = 3;

export function percentile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

async function runTurn(
  contender: Contender,
  clients: number,
  seconds: number,
  tally: Tally,
): Promise<void> {
  using open = new DisposableStack();
  const connected = await Promise.all(Array.from({ length: clients }, contender.connect));
  connected.forEach((client) => open.use(client));
  const pids = contender.databasePid ? [...contender.pids, contender.databasePid] : contender.pids;

  const cpuBefore = cpuMilliseconds(pids);
  const start = performance.now();
  await Promise.all(
    connected.map(async ({ ask }) => {
      for (let sent = start; sent < start + seconds * 1000; sent = performance.now()) {
        await ask();
        tally.latencies.push(performance.now() - sent);
      }
    }),
  );
  tally.milliseconds += performance.now() - start;
  tally.cpu += cpuMilliseconds(pids) - cpuBefore;
}

/** After a turn each to warm up, contenders take turns, so that a change in load hits all alike. */
export async function contest(
  contenders: readonly Contender[],
  { clients, seconds }: { clients: number; seconds: number },
): Promise<Result[]> {
  const emptyTally = (): Tally => ({ latencies: [], milliseconds: 0, cpu: 0 });
  for (const contender of contenders) {
    await runTurn(contender, clients, seconds, emptyTally());
  }
  const entries = contenders.map((contender) => ({ contender, tally: emptyTally() }));
  for (let turn = 0; turn < ROUNDS; turn++) {
    for (const { contender, tally } of entries) {
      await runTurn(contender, clients, seconds, tally);
    }
  }
  return entries.map(({ contender, tally: { latencies, milliseconds, cpu } }) => ({
    name: contender.name,
    perSecond: (latencies.length * 1000) / milliseconds,
    p50: percentile(latencies, 0.5),
    p95: percentile(latencies, 0.95),
    p99: percentile(latencies, 0.99),
    cpuPerRequest: cpu / latencies.length,
    megabytes: megabytes(contender.pids),
  }));
}

export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const figure = (cell: string | number): string | number =>
    typeof cell === "number"
      ? round(cell, cell < 1 ? 3 : Math.max(0, 2 - Math.floor(Math.log10(cell))))
      : cell;
  const lines = [header, header.map(() => "---"), ...rows.map((row) => row.map(figure))];
  console.log(`\n### ${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

/** The last column compares the first contender's throughput with each one's. */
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
