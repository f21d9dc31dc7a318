import { ALLERGENS } from "../../../lib/food/index.ts";
import { bitsOf } from "../../../subgraphs/catalog/lists/listing-row.ts";
import { type Contender, contest, printResults } from "../harness/contest.ts";
import { COUNTRY, type Search, SEARCH, SEARCHES } from "./questions.ts";
import { contenderAt, type Site } from "./site.ts";
import { evenly, type Random, seeded } from "./vocabulary.ts";

/** The rival gets a narrow table of its own, so that its indexes cannot sway Provender's plans. */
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

export function anySearch(random: Random): Search {
  return evenly(Object.values(SEARCHES), random)(random);
}

/** It is asked in SQL, and so is spared all that HTTP and GraphQL cost. */
function plainSearch(
  { services, databasePid }: Site,
  search: (random: Random) => Search,
): Contender {
  const random = seeded(-2);
  function ask(): Promise<unknown> {
    const { words, allergens = ["PEANUTS"] } = search(random);
    return services.pool.query(PLAIN_SEARCH, [
      words,
      COUNTRY,
      bitsOf<string>(ALLERGENS, allergens),
    ]);
  }
  return {
    name: "ILIKE and trigrams",
    pids: [],
    databasePid,
    connect: async () => ({ ask, [Symbol.dispose]() {} }),
  };
}

export async function measureSearches(site: Site, seconds: number): Promise<void> {
  await site.services.pool.query(PLAIN_TABLE);
  const own = (name: string, search: (random: Random) => Search, ranking?: string): Contender =>
    contenderAt(site, { name }, (random) => ({
      query: SEARCH,
      variables: { ...search(random), ranking },
    }));

  const mixed = [
    own("Provender", anySearch),
    plainSearch(site, anySearch),
    own("Provender, weighted ranking", anySearch, "WEIGHTED"),
  ];
  printResults(
    "Search of all kinds, one client",
    await contest(mixed, { clients: 1, seconds: seconds * 2 }),
  );

  const kinds = Object.entries(SEARCHES).map(([kind, search]) => own(kind, search));
  printResults(
    "Search by kind, one client",
    await contest(kinds, { clients: 1, seconds: seconds / 2 }),
  );
}
