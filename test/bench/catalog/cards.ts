import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { SUBGRAPHS } from "../../../cli/subgraphs.ts";
import { printResults, runBenchmark } from "../harness/benchmark.ts";
import { PROVENDER_SCRIPT, queryData, type Service, startService } from "../harness/processes.ts";
import { createTarget, type Deployment, serve } from "./deployment.ts";
import { CARD, type Operation, randomBarcode } from "./operations.ts";
import { type Random, seededRandom } from "./vocabulary.ts";

const BASELINE_SCRIPT = path.join(import.meta.dirname, "..", "baselines", "main.ts");
const CLIENTS = 32;
const CARDS_COMPARED = 50;

/** The subgraphs that a card needs. Others would only add idle memory to the baselines. */
const CARD_SUBGRAPHS = [
  "catalog",
  "scoring",
  "provenance",
  "stores",
  "preferences",
  "recommendations",
];

async function startBaseline(
  deployment: Deployment,
  baseline: string,
  content: string,
): Promise<Service> {
  const file = path.join(deployment.folder, `${baseline}.txt`);
  await writeFile(file, content);
  return startService([BASELINE_SCRIPT, baseline, file], deployment.environment);
}

async function requireSameCards(deployment: Deployment, baselines: Service[]): Promise<void> {
  const random = seededRandom(-4);
  for (let compared = 0; compared < CARDS_COMPARED; compared++) {
    const variables = randomBarcode(deployment.size, random);
    const expected = await queryData(deployment.server.url, CARD, variables, deployment.shopper);
    for (const { url } of baselines) {
      deepStrictEqual(await queryData(url, CARD, variables, deployment.shopper), expected);
    }
  }
}

/**
 * Measures a signed-in shopper's card for random products, against gateways with HTTP subgraphs.
 */
export async function measureCards(deployment: Deployment, seconds: number): Promise<void> {
  await using running = new AsyncDisposableStack();
  const subgraphs = new Map<string, Service>();
  for (const name of CARD_SUBGRAPHS) {
    const args = [PROVENDER_SCRIPT, "subgraph", name, "--port", "0"];
    subgraphs.set(name, running.use(await startService(args, deployment.environment)));
  }
  const urls = SUBGRAPHS.map(
    ({ name }) => `${name}=${(subgraphs.get(name) ?? deployment.server).url}`,
  );
  const env = { ...process.env, SUBGRAPH_URLS: urls.join() };
  const supergraph = execFileSync(process.execPath, [PROVENDER_SCRIPT, "supergraph"], {
    env,
    encoding: "utf8",
  });
  const apollo = running.use(await startBaseline(deployment, "apollo", supergraph));
  const hive = running.use(await startBaseline(deployment, "hive", supergraph));
  await requireSameCards(deployment, [apollo, hive]);

  const randomCard = (random: Random): Operation => ({
    query: CARD,
    variables: randomBarcode(deployment.size, random),
  });
  const targets = [
    { name: "Provender" },
    { name: "Stock Apollo Gateway", servers: [apollo, ...subgraphs.values()] },
    { name: "Hive Gateway", servers: [hive, ...subgraphs.values()] },
  ].map((entry) => createTarget(deployment, entry, randomCard));
  for (const clients of [CLIENTS, 1]) {
    const results = await runBenchmark(targets, {
      clients,
      seconds: clients > 1 ? seconds * 3 : seconds,
    });
    printResults(`Full card, response cache off, clients: ${clients}`, results);
  }
}

/** Measures one repeated card, against a server that only writes the same bytes. */
export async function measureRepeatedCard(deployment: Deployment, seconds: number): Promise<void> {
  const card = { query: CARD, variables: randomBarcode(deployment.size, seededRandom(-5)) };
  await using cached = await serve(deployment.environment);
  const data = await queryData(cached.url, card.query, card.variables, deployment.shopper);
  await using bare = await startBaseline(deployment, "bare", `${JSON.stringify({ data })}\n`);

  const targets = [
    { name: "Provender", servers: [cached] },
    { name: "Bare node:http", servers: [bare] },
  ].map((entry) => createTarget(deployment, entry, () => card));
  printResults(
    `The same card repeated, clients: ${CLIENTS}`,
    await runBenchmark(targets, { clients: CLIENTS, seconds }),
  );
}
