import { round } from "../../../lib/base/index.ts";
import type { Server } from "../harness/server.ts";
import { COUNTRY, stockLargeCountry } from "./large-country.ts";

interface Solved {
  gap: number | null;
  candidateCount: number;
  solveMilliseconds: number;
  milliseconds: number;
}

const OBJECTIVES = ["WEIGHTED_SCORE", "BALANCED"];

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

function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

async function solve(server: Server, objective: string, turn: number): Promise<Solved> {
  const input = { ...REQUESTS[turn % REQUESTS.length], objective, country: COUNTRY };
  const start = performance.now();
  const { basket } = await server.query<{ basket: Solved }>(BASKET, { input });
  return { ...basket, milliseconds: performance.now() - start };
}

async function timeSolving(server: Server, objective: string): Promise<string[]> {
  const runs: Solved[] = [];
  for (const turn of REQUESTS.keys()) {
    runs.push(await solve(server, objective, turn));
  }
  const spread = (values: number[]): string =>
    `${round(percentile(values, 0.5))} ms, ${round(percentile(values, 1))} ms`;
  return [
    objective,
    String(
      percentile(
        runs.map(({ candidateCount }) => candidateCount),
        0.5,
      ),
    ),
    `${runs.filter(({ gap }) => gap !== null && gap <= 0.01).length} of ${runs.length}`,
    spread(runs.map(({ solveMilliseconds }) => solveMilliseconds)),
    spread(runs.map(({ milliseconds }) => milliseconds)),
  ];
}

/** Quiet and busy spells alternate, so that a change in the machine's load hits both alike. */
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
      await solve(server, OBJECTIVES[baskets % 2] ?? "", Math.floor(baskets / 2));
    }
  }

  await lookUp();
  const [quiet, busy]: [number[], number[]] = [[], []];
  for (let turn = 0; turn < ROUNDS; turn++) {
    quiet.push(...(await lookUp()));
    const done = new AbortController();
    const [times] = await Promise.all([
      lookUp().finally(() => done.abort()),
      keepSolving(done.signal),
    ]);
    busy.push(...times);
  }
  const [alone, meanwhile] = [percentile(quiet, 0.95), percentile(busy, 0.95)];
  return `Barcode look-ups, p95: ${round(alone, 1)} ms alone, ${round(meanwhile, 1)} ms while ${baskets} baskets were solved back to back (${round(meanwhile / alone, 2)}x).`;
}

export async function measureSpeed(server: Server): Promise<void> {
  const barcodes = await stockLargeCountry(server);
  for (const objective of OBJECTIVES) {
    await solve(server, objective, REQUESTS.length - 1);
  }
  console.log(
    "| Objective | Candidates | Gap of 1% or less | Solving: median, slowest | Whole request: median, slowest |",
  );
  console.log(`|${" --- |".repeat(5)}`);
  for (const objective of OBJECTIVES) {
    console.log(`| ${(await timeSolving(server, objective)).join(" | ")} |`);
  }
  console.log(`\n${await timeLookups(server, barcodes)}`);
}
