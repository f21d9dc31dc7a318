import { round } from "../../../lib/base/index.ts";
import { percentile } from "../harness/benchmark.ts";
import type { Server } from "../harness/server.ts";
import { COUNTRY, importLargeCountry } from "./large-country.ts";

interface SolveResult {
  gap: number | null;
  candidateCount: number;
  solveMilliseconds: number;
  milliseconds: number;
}

interface Mode {
  objective: string;
  maxStores?: number;
}

const OBJECTIVES: Mode[] = [{ objective: "WEIGHTED_SCORE" }, { objective: "BALANCED" }];
const MODES = [...OBJECTIVES, ...[1, 2].map((maxStores) => ({ objective: "BALANCED", maxStores }))];

/** Budgets per person, in the demo's Polish prices, from barely enough to ample. */
const REQUESTS = [1, 2, 4, 6].flatMap((householdSize) =>
  [60, 90, 120, 200].map((each) => ({ householdSize, budget: String(each * householdSize) })),
);

const ROUNDS = 3;
const LOOKUP_MS = 2000;

const BASKET = `query ($input: BasketInput!) { basket(input: $input) {
  gap candidateCount solveMilliseconds total { amount } lines { quantity product { name } } } }`;
const LOOKUP = `query ($barcode: String!) { productByBarcode(barcode: $barcode) {
  name nutrition { sugars } scores { nutriScore { grade } } } }`;

async function solve(server: Server, mode: Mode | undefined, index: number): Promise<SolveResult> {
  const input = { ...REQUESTS[index % REQUESTS.length], ...mode, country: COUNTRY };
  const start = performance.now();
  const { basket } = await server.query<{ basket: SolveResult }>(BASKET, { input });
  return { ...basket, milliseconds: performance.now() - start };
}

async function timeSolving(server: Server, mode: Mode): Promise<string[]> {
  const runs: SolveResult[] = [];
  for (const index of REQUESTS.keys()) {
    runs.push(await solve(server, mode, index));
  }
  const medianAndMax = (values: number[]): string =>
    `${round(percentile(values, 0.5))} ms, ${round(percentile(values, 1))} ms`;
  return [
    mode.objective,
    String(mode.maxStores ?? "any"),
    String(
      percentile(
        runs.map(({ candidateCount }) => candidateCount),
        0.5,
      ),
    ),
    `${runs.filter(({ gap }) => gap !== null && gap <= 0.01).length} of ${runs.length}`,
    medianAndMax(runs.map(({ solveMilliseconds }) => solveMilliseconds)),
    medianAndMax(runs.map(({ milliseconds }) => milliseconds)),
  ];
}

/** Idle and busy periods alternate, so that a change in the machine's load affects both equally. */
async function timeLookups(server: Server, barcodes: string[]): Promise<string> {
  let [lookups, baskets] = [0, 0];
  async function lookUp(): Promise<number[]> {
    const times: number[] = [];
    for (const end = performance.now() + LOOKUP_MS; performance.now() < end;) {
      const start = performance.now();
      await server.query(LOOKUP, { barcode: barcodes[lookups++ % barcodes.length] });
      times.push(performance.now() - start);
    }
    return times;
  }
  async function keepSolving(signal: AbortSignal): Promise<void> {
    for (; !signal.aborted; baskets++) {
      await solve(server, OBJECTIVES[baskets % 2], Math.floor(baskets / 2));
    }
  }

  await lookUp();
  const [idle, busy]: [number[], number[]] = [[], []];
  for (let index = 0; index < ROUNDS; index++) {
    idle.push(...(await lookUp()));
    const done = new AbortController();
    const [times] = await Promise.all([
      lookUp().finally(() => done.abort()),
      keepSolving(done.signal),
    ]);
    busy.push(...times);
  }
  const [alone, underLoad] = [percentile(idle, 0.95), percentile(busy, 0.95)];
  return `Barcode look-ups, p95: ${round(alone, 1)} ms alone, ${round(underLoad, 1)} ms while ${baskets} baskets were solved back to back (${round(underLoad / alone, 2)}x).`;
}

export async function measureSpeed(server: Server): Promise<void> {
  const barcodes = await importLargeCountry(server);
  for (const mode of MODES) {
    await solve(server, mode, REQUESTS.length - 1);
  }
  console.log(
    "| Objective | Stores | Candidates | Gap of 1% or less | Solving: median, slowest | Whole request: median, slowest |",
  );
  console.log(`|${" --- |".repeat(6)}`);
  for (const mode of MODES) {
    console.log(`| ${(await timeSolving(server, mode)).join(" | ")} |`);
  }
  console.log(`\n${await timeLookups(server, barcodes)}`);
}
