import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { SUBGRAPHS } from "../../../cli/subgraphs.ts";
import { contest, printResults } from "../harness/contest.ts";
import { ask, PROVENDER, type Service, startService } from "../harness/processes.ts";
import { anyBarcode, CARD, type Operation } from "./questions.ts";
import { contenderAt, serve, type Site } from "./site.ts";
import { type Random, seeded } from "./vocabulary.ts";

const RIVAL = path.join(import.meta.dirname, "..", "rivals", "main.ts");
const CLIENTS = 32;
const CARDS_COMPARED = 50;

/** The subgraphs that a card takes. The others would only add idle processes to the rivals' memory. */
const ON_THE_CARD = [
  "catalog",
  "scoring",
  "provenance",
  "stores",
  "preferences",
  "recommendations",
];

async function startRival(site: Site, rival: string, content: string): Promise<Service> {
  const file = path.join(site.folder, `${rival}.txt`);
  await writeFile(file, content);
  return startService([RIVAL, rival, file], site.environment);
}

async function requireSameCards(site: Site, rivals: Service[]): Promise<void> {
  const random = seeded(-4);
  for (let compared = 0; compared < CARDS_COMPARED; compared++) {
    const variables = anyBarcode(site.size, random);
    const own = await ask(site.server.url, CARD, variables, site.shopper);
    for (const { url } of rivals) {
      deepStrictEqual(await ask(url, CARD, variables, site.shopper), own);
    }
  }
}

/** A signed-in shopper's full card for any product, against the same subgraphs over HTTP. */
export async function measureCards(site: Site, seconds: number): Promise<void> {
  await using running = new AsyncDisposableStack();
  const subgraphs = new Map<string, Service>();
  for (const name of ON_THE_CARD) {
    const args = [PROVENDER, "subgraph", name, "--port", "0"];
    subgraphs.set(name, running.use(await startService(args, site.environment)));
  }
  const urls = SUBGRAPHS.map(({ name }) => `${name}=${(subgraphs.get(name) ?? site.server).url}`);
  const env = { ...process.env, SUBGRAPH_URLS: urls.join() };
  const supergraph = execFileSync(process.execPath, [PROVENDER, "supergraph"], {
    env,
    encoding: "utf8",
  });
  const apollo = running.use(await startRival(site, "apollo", supergraph));
  const hive = running.use(await startRival(site, "hive", supergraph));
  await requireSameCards(site, [apollo, hive]);

  const anyCard = (random: Random): Operation => ({
    query: CARD,
    variables: anyBarcode(site.size, random),
  });
  const contenders = [
    { name: "Provender" },
    { name: "Stock Apollo Gateway", servers: [apollo, ...subgraphs.values()] },
    { name: "Hive Gateway", servers: [hive, ...subgraphs.values()] },
  ].map((entry) => contenderAt(site, entry, anyCard));
  for (const clients of [CLIENTS, 1]) {
    const results = await contest(contenders, {
      clients,
      seconds: clients > 1 ? seconds * 3 : seconds,
    });
    printResults(`Full card, response cache off, clients: ${clients}`, results);
  }
}

/** One card again and again, against a server that only writes the same bytes. */
export async function measureRepeatedCard(site: Site, seconds: number): Promise<void> {
  const card = { query: CARD, variables: anyBarcode(site.size, seeded(-5)) };
  await using cached = await serve(site.environment);
  const data = await ask(cached.url, card.query, card.variables, site.shopper);
  await using bare = await startRival(site, "bare", `${JSON.stringify({ data })}\n`);

  const contenders = [
    { name: "Provender", servers: [cached] },
    { name: "Bare node:http", servers: [bare] },
  ].map((entry) => contenderAt(site, entry, () => card));
  printResults(
    `The same card repeated, clients: ${CLIENTS}`,
    await contest(contenders, { clients: CLIENTS, seconds }),
  );
}
