import { contest, printTable } from "../harness/contest.ts";
import { ask } from "../harness/processes.ts";
import {
  ALTERNATIVES,
  anyBarcode,
  anyCategory,
  CARD,
  COUNTRY,
  EXPLANATION,
  LISTING,
  type Operation,
  OVERVIEW,
  QUEUES,
  SEARCH,
} from "./questions.ts";
import { anySearch } from "./searches.ts";
import { contenderAt, type Site } from "./site.ts";
import { evenly, type Random, seeded } from "./vocabulary.ts";

type Work = (random: Random) => Operation;

interface Walked {
  products: { totalCount?: number; pageInfo: { endCursor: string } };
}

const WALK = `query ($category: String!, $after: String) {
  products(country: "${COUNTRY}", filter: { categories: [$category] }, first: 100, after: $after) {
    pageInfo { endCursor } } }`;
const COUNT = `query ($category: String!) {
  products(country: "${COUNTRY}", filter: { categories: [$category] }) { totalCount } }`;

/** Pages from the second and third quarters of a few categories, found by walking there. */
async function deepPages({ server, shopper }: Site): Promise<Operation[]> {
  const pages: Operation[] = [];
  for (const seed of [1, 2, 3]) {
    const { category } = anyCategory(seeded(seed));
    const count =
      (await ask<Walked>(server.url, COUNT, { category }, shopper)).products.totalCount ?? 0;
    let after: string | undefined;
    for (let passed = 0; passed < count * 0.75; passed += 100) {
      after = (await ask<Walked>(server.url, WALK, { category, after }, shopper)).products.pageInfo
        .endCursor;
      if (passed + 100 >= count * 0.25) {
        pages.push({ query: LISTING, variables: { category, after } });
      }
    }
  }
  return pages;
}

async function workAt(site: Site): Promise<Record<string, Work>> {
  const ofAnyProduct =
    (query: string): Work =>
    (random) => ({ query, variables: anyBarcode(site.size, random) });
  const pages = await deepPages(site);
  return {
    Card: ofAnyProduct(CARD),
    Listing: (random) => ({ query: LISTING, variables: anyCategory(random) }),
    "Listing, deep pages": (random) => evenly(pages, random),
    Explanation: ofAnyProduct(EXPLANATION),
    Alternatives: ofAnyProduct(ALTERNATIVES),
    Overview: () => ({ query: OVERVIEW }),
    Queues: () => ({ query: QUEUES }),
    Search: (random) => ({ query: SEARCH, variables: { ...anySearch(random) } }),
  };
}

/** The same work on a small catalog and a large one, for one client. */
export async function measureGrowth(sites: [Site, Site], seconds: number): Promise<void> {
  const prepared = await Promise.all(
    sites.map(async (site) => ({ site, work: await workAt(site) })),
  );
  const rows: (string | number)[][] = [];
  for (const name of Object.keys(prepared[0]?.work ?? {})) {
    const contenders = prepared.map(({ site, work }) =>
      contenderAt(
        site,
        { name, token: name === "Queues" ? site.admin : site.shopper },
        work[name] as Work,
      ),
    );
    const [small, large] = await contest(contenders, { clients: 1, seconds: seconds / 2 });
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
  const [few, many] = sites.map(({ size }) => size);
  const header = [
    "",
    `p50 ms at ${few}`,
    `p50 ms at ${many}`,
    `p95 ms at ${many}`,
    "Ratio of p50",
    "Ratio of means",
  ];
  printTable("Growth, response cache off, one client", header, rows);
}
