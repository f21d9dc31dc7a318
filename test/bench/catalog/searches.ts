import { ALLERGENS } from "../../../lib/food/index.ts";
import { bitmaskOf } from "../../../subgraphs/catalog/lists/listing-row.ts";
import { printResults, runBenchmark, type Target } from "../harness/benchmark.ts";
import { createTarget, type Deployment } from "./deployment.ts";
import { COUNTRY, type Search, SEARCH, SEARCHES } from "./operations.ts";
import { pickUniform, type Random, seededRandom } from "./vocabulary.ts";

/** The baseline has its own narrow table, so that its indexes cannot affect Provender's plans. */
const PLAIN_TABLE = `
  CREATE TABLE IF NOT EXISTS public.plain_search AS
    SELECT product_id, name_key AS name, brand_key AS brand, countries, allergens_present, unhealthiness
    FROM catalog.listing;
  CREATE INDEX IF NOT EXISTS plain_name ON public.plain_search USING gin (name gin_trgm_ops);
  CREATE INDEX IF NOT EXISTS plain_brand ON public.plain_search USING gin (brand gin_trgm_ops);
  CREATE INDEX IF NOT EXISTS plain_countries ON public.plain_search USING gin (countries);
  ANALYZE public.plain_search`;

const PLAIN_SEARCH = `
  SELECT name, brand FROM public.plain_search
  WHERE countries @> ARRAY[$2] AND allergens_present & $3::int = 0
    AND (name ILIKE '%' || $1 || '%' OR brand ILIKE '%' || $1 || '%' OR name % $1)
  ORDER BY name ILIKE $1 || '%' DESC, similarity(name, $1) DESC, unhealthiness LIMIT 20`;

export function randomSearch(random: Random): Search {
  return pickUniform(Object.values(SEARCHES), random)(random);
}

/** The baseline is queried directly in SQL, so it pays nothing for HTTP or GraphQL. */
function plainSearch(
  { services, databasePid }: Deployment,
  search: (random: Random) => Search,
): Target {
  const random = seededRandom(-2);
  function sendRequest(): Promise<unknown> {
    const { words, allergens = ["PEANUTS"] } = search(random);
    return services.pool.query(PLAIN_SEARCH, [
      words,
      COUNTRY,
      bitmaskOf<string>(ALLERGENS, allergens),
    ]);
  }
  return {
    name: "ILIKE and trigrams",
    pids: [],
    databasePid,
    connect: async () => ({ sendRequest, [Symbol.dispose]() {} }),
  };
}

export async function measureSearches(deployment: Deployment, seconds: number): Promise<void> {
  await deployment.services.pool.query(PLAIN_TABLE);
  const provenderSearch = (
    name: string,
    search: (random: Random) => Search,
    ranking?: string,
  ): Target =>
    createTarget(deployment, { name }, (random) => ({
      query: SEARCH,
      variables: { ...search(random), ranking },
    }));

  const mixed = [
    provenderSearch("Provender", randomSearch),
    plainSearch(deployment, randomSearch),
    provenderSearch("Provender, weighted ranking", randomSearch, "WEIGHTED"),
  ];
  printResults(
    "Search of all kinds, one client",
    await runBenchmark(mixed, { clients: 1, seconds: seconds * 2 }),
  );

  const kinds = Object.entries(SEARCHES).map(([kind, search]) => provenderSearch(kind, search));
  printResults(
    "Search by kind, one client",
    await runBenchmark(kinds, { clients: 1, seconds: seconds / 2 }),
  );
}
