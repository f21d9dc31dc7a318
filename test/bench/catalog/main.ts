// Measures the built product on a generated catalog. See docs/reference/performance.md.
import { chmod, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { measureCards, measureRepeatedCard } from "./cards.ts";
import { type Deployment, startDeployment } from "./deployment.ts";
import { measureGrowth } from "./growth.ts";
import { loadCatalog } from "./load-catalog.ts";
import { measureScanFeed } from "./scan-feed.ts";
import { measureSearches } from "./searches.ts";

const { values: options } = parseArgs({
  allowPositionals: true,
  options: {
    products: { type: "string", default: "1000000" },
    seconds: { type: "string", default: "3" },
    only: { type: "string", multiple: true },
    keep: { type: "string" },
  },
});
const [products, seconds] = [Number(options.products), Number(options.seconds)];

await using running = new AsyncDisposableStack();

async function temporaryFolder(): Promise<string> {
  const created = await mkdtemp(path.join(tmpdir(), "provender-bench-"));
  running.defer(() => rm(created, { recursive: true }));
  // Under root, PostgreSQL runs as another user.
  await chmod(created, 0o755);
  return created;
}

const folder = options.keep ?? (await temporaryFolder());

async function loadedDeployment(size: number): Promise<Deployment> {
  const deployment = running.use(await startDeployment(path.resolve(folder, String(size)), size));
  await loadCatalog(deployment);
  return deployment;
}

const large = await loadedDeployment(products);
const BENCHMARKS: Record<string, () => Promise<void>> = {
  cards: () => measureCards(large, seconds),
  repeated: () => measureRepeatedCard(large, seconds),
  search: () => measureSearches(large, seconds),
  growth: async () => measureGrowth([await loadedDeployment(products / 10), large], seconds),
  scans: () => measureScanFeed(large, seconds),
};
for (const [name, measure] of Object.entries(BENCHMARKS)) {
  if (options.only?.includes(name) ?? true) {
    await measure();
  }
}
