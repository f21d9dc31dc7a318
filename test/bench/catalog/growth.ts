import { printTable, runBenchmark } from "../harness/benchmark.ts";
import { queryData } from "../harness/processes.ts";
import { createTarget, type Deployment } from "./deployment.ts";
import {
  ALTERNATIVES,
  CARD,
  COUNTRY,
  EXPLANATION,
  LISTING,
  type Operation,
  OVERVIEW,
  QUEUES,
  randomBarcode,
  randomCategory,
  SEARCH,
} from "./operations.ts";
import { randomSearch } from "./searches.ts";
import { pickUniform, type Random, seededRandom } from "./vocabulary.ts";

type Workload = (random: Random) => Operation;

interface ProductPage {
  products: { totalCount?: number; pageInfo: { endCursor: string } };
}

const NEXT_PAGE = `query ($category: String!, $after: String) {
  products(country: "${COUNTRY}", filter: { categories: [$category] }, first: 100, after: $after) {
    pageInfo { endCursor } } }`;
const COUNT = `query ($category: String!) {
  products(country: "${COUNTRY}", filter: { categories: [$category] }) { totalCount } }`;

/** Pages from the second and third quarters of a few categories, found by following cursors. */
async function deepPages({ server, shopper }: Deployment): Promise<Operation[]> {
  const pages: Operation[] = [];
  for (const seed of [1, 2, 3]) {
    const { category } = randomCategory(seededRandom(seed));
    const count =
      (await queryData<ProductPage>(server.url, COUNT, { category }, shopper)).products
        .totalCount ?? 0;
    let after: string | undefined;
    for (let offset = 0; offset < count * 0.75; offset += 100) {
      after = (await queryData<ProductPage>(server.url, NEXT_PAGE, { category, after }, shopper))
        .products.pageInfo.endCursor;
      if (offset + 100 >= count * 0.25) {
        pages.push({ query: LISTING, variables: { category, after } });
      }
    }
  }
  return pages;
}

async function workloadsFor(deployment: Deployment): Promise<Record<string, Workload>> {
  const forRandomProduct =
    (query: string): Workload =>
    (random) => ({ query, variables: randomBarcode(deployment.size, random) });
  const pages = await deepPages(deployment);
  return {
    Card: forRandomProduct(CARD),
    Listing: (random) => ({ query: LISTING, variables: randomCategory(random) }),
    "Listing, deep pages": (random) => pickUniform(pages, random),
    Explanation: forRandomProduct(EXPLANATION),
    Alternatives: forRandomProduct(ALTERNATIVES),
    Overview: () => ({ query: OVERVIEW }),
    Queues: () => ({ query: QUEUES }),
    Search: (random) => ({ query: SEARCH, variables: { ...randomSearch(random) } }),
  };
}

/** The same work on a small catalog and a large one, for one client. */
export async function measureGrowth(
  deployments: [Deployment, Deployment],
  seconds: number,
): Promise<void> {
  const prepared = await Promise.all(
    deployments.map(async (deployment) => ({
      deployment,
      workloads: await workloadsFor(deployment),
    })),
  );
  const rows: (string | number)[][] = [];
  for (const name of Object.keys(prepared[0]?.workloads ?? {})) {
    const targets = prepared.map(({ deployment, workloads }) =>
      createTarget(
        deployment,
        { name, token: name === "Queues" ? deployment.admin : deployment.shopper },
        workloads[name] as Workload,
      ),
    );
    const [small, large] = await runBenchmark(targets, { clients: 1, seconds: seconds / 2 });
    if (small && large) {
      rows.push([
        name,
        small.p50,
        large.p50,
        large.p95,
        large.p50 / small.p50,
        small.perSecond / large.perSecond,
      ]);
    }
  }
  const [smallSize, largeSize] = deployments.map(({ size }) => size);
  const header = [
    "",
    `p50 ms at ${smallSize}`,
    `p50 ms at ${largeSize}`,
    `p95 ms at ${largeSize}`,
    "Ratio of p50",
    "Ratio of means",
  ];
  printTable("Growth, response cache off, one client", header, rows);
}
