import { spawn } from "node:child_process";
import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { rm } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { percentile, printTable } from "../harness/benchmark.ts";
import { PROVENDER_SCRIPT, queryData } from "../harness/processes.ts";
import { exampleBarcode } from "../harness/server.ts";
import { cpuMilliseconds, megabytes } from "../harness/usage.ts";
import type { Deployment } from "./deployment.ts";
import { CARD, randomBarcode } from "./operations.ts";
import { generateProduct } from "./products.ts";
import { seededRandom } from "./vocabulary.ts";

const READ_EVERY_MS = 200;
const PRODUCTS_PER_CONFLICT = 50;
const PRODUCTS_PER_SUBMISSION = 2000;

const SUBMIT = `mutation ($barcode: String!) {
  submissionCreate(input: { barcode: $barcode, name: "Oat rings", brand: "Example" }) { userErrors { message } } }`;

function* linesOf(count: number, line: (serial: number) => object): Iterable<string> {
  for (let serial = 0; serial < count; serial++) {
    yield `${JSON.stringify(line(serial))}\n`;
  }
}

/** Runs `provender import` on these lines, and calls `watch` again and again until it ends. */
async function importLines(
  deployment: Deployment,
  lines: Iterable<string>,
  source: string,
  watch: (pid: number) => Promise<void> = () => setTimeout(READ_EVERY_MS),
): Promise<void> {
  const file = path.join(deployment.folder, "products.jsonl");
  await pipeline(lines, createWriteStream(file));
  const child = spawn(
    process.execPath,
    [PROVENDER_SCRIPT, "import", file, "--source", source, "--json"],
    {
      env: { ...process.env, ...deployment.environment },
      stdio: "ignore",
    },
  );
  const exited = once(child, "exit");
  while (child.exitCode === null && child.signalCode === null) {
    await watch(child.pid ?? 0);
  }
  await exited;
  await rm(file);
  if (child.exitCode !== 0) {
    throw new Error("The import failed.");
  }
}

async function productCount({ services }: Deployment): Promise<number> {
  const { _max } = await services.db.product.aggregate({ _max: { id: true } });
  return _max.id ?? 0;
}

/** Imports the catalog while a shopper reads five cards a second, and reports on both. */
async function importCatalog(deployment: Deployment): Promise<void> {
  const random = seededRandom(-3);
  const samples: { at: number; count: number }[] = [];
  const reads: number[] = [];
  const databaseCpuBefore = cpuMilliseconds([deployment.databasePid]);
  let [peak, cpu] = [0, 0];

  await importLines(
    deployment,
    linesOf(deployment.size, generateProduct),
    "open_food_facts",
    async (pid) => {
      const count = await productCount(deployment);
      const at = performance.now();
      samples.push({ at, count });
      await queryData(
        deployment.server.url,
        CARD,
        randomBarcode(count, random),
        deployment.shopper,
      );
      reads.push(performance.now() - at);
      peak = megabytes([pid], "VmHWM") || peak;
      cpu = cpuMilliseconds([pid]) || cpu;
      await setTimeout(READ_EVERY_MS);
    },
  );

  const end = performance.now();
  const timeOf = (share: number): number =>
    samples.find(({ count }) => count >= share * deployment.size)?.at ?? end;
  const rateBetween = (from: number, to: number): number =>
    ((to - from) * deployment.size * 1000) / (timeOf(to) - timeOf(from));
  const tenths = Array.from({ length: 10 }, (_, tenth) =>
    rateBetween(tenth / 10, (tenth + 1) / 10),
  );
  printTable(
    `Import of ${deployment.size} products`,
    ["Measure", "Value"],
    [
      ["Products a second", rateBetween(0, 1)],
      [
        "In each tenth of the file",
        tenths.every(Number.isFinite) ? tenths.map(Math.round).join(", ") : "too few to tell",
      ],
      ["Peak memory of the command, MB", peak],
      ["CPU per product in the command, ms", cpu / deployment.size],
      [
        "CPU per product in PostgreSQL, ms",
        (cpuMilliseconds([deployment.databasePid]) - databaseCpuBefore) / deployment.size,
      ],
      ["Card meanwhile, p50 ms", percentile(reads, 0.5)],
      ["Card meanwhile, p99 ms", percentile(reads, 0.99)],
    ],
  );
}

/** Creates conflicts and submissions in proportion to the size of the catalog. */
async function fillQueues(deployment: Deployment): Promise<void> {
  const disagreement = (serial: number): object => ({
    code: exampleBarcode(serial * PRODUCTS_PER_CONFLICT),
    nutriments: { salt_100g: 7 },
  });
  await importLines(
    deployment,
    linesOf(deployment.size / PRODUCTS_PER_CONFLICT, disagreement),
    "retailer",
  );
  for (let serial = 0; serial < deployment.size / PRODUCTS_PER_SUBMISSION; serial++) {
    await queryData(
      deployment.server.url,
      SUBMIT,
      { barcode: exampleBarcode(deployment.size + serial) },
      deployment.shopper,
    );
  }
}

/** Loads the catalog unless it is there already, and lets PostgreSQL finish its background work. */
export async function loadCatalog(deployment: Deployment): Promise<void> {
  const { pool } = deployment.services;
  if ((await productCount(deployment)) < deployment.size) {
    await importCatalog(deployment);
    await fillQueues(deployment);
    await pool.query("VACUUM ANALYZE");
    await pool.query("CHECKPOINT");
  }
  const { rows } = await pool.query<{ size: string }>(
    "SELECT pg_size_pretty(pg_database_size(current_database())) AS size",
  );
  console.log(`\nThe database of ${deployment.size} products takes ${rows[0]?.size}.`);
}
