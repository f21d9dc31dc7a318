import { useEffect, useState } from "react";
import { type Failure, failureOf, fetchOnce, graphql } from "../api/index.ts";
import type { Option } from "../ui/index.ts";

const NAMES = graphql(`
  query StoreNames($country: String, $after: String) {
    stores(country: $country, first: 100, after: $after) {
      nodes {
        id
        name
      }
      pageInfo {
        ...PageEnd
      }
    }
  }
`);

interface StoreOptions {
  options: Option[];
  failure?: Failure;
}

async function storesFrom(country: string, after?: string | null): Promise<Option[]> {
  const { nodes, pageInfo } = (await fetchOnce(NAMES, { country, after })).stores;
  const rest = pageInfo.hasNextPage ? await storesFrom(country, pageInfo.endCursor) : [];
  return [...nodes.map(({ id, name }): Option => [id, name]), ...rest];
}

/** All of a country's active stores. Real price files name more than one page holds. */
export function useStoreOptions(country: string): StoreOptions {
  const [byCountry, setByCountry] = useState<Record<string, StoreOptions>>({});
  useEffect(() => {
    const keep = (found: StoreOptions): void =>
      setByCountry((all) => ({ ...all, [country]: found }));
    storesFrom(country).then(
      (options) => keep({ options }),
      (error: unknown) => keep({ options: [], failure: failureOf(error) }),
    );
  }, [country]);
  return byCountry[country] ?? { options: [] };
}
