import { useEffect, useState } from "react";
import { type Failure, failureOf, fetchOnce, graphql, type StoreNamesQuery } from "../api/index.ts";
import type { Option } from "./ui/index.ts";

const NAMES = graphql(`
  query StoreNames($country: String, $after: String) {
    stores(country: $country, first: 100, after: $after) {
      nodes {
        id
        name
        productCount
      }
      pageInfo {
        ...PageEnd
      }
    }
  }
`);

type Store = StoreNamesQuery["stores"]["nodes"][number];

interface Found {
  stores: Store[];
  failure?: Failure;
}

async function storesFrom(country: string, after?: string | null): Promise<Store[]> {
  const { nodes, pageInfo } = (await fetchOnce(NAMES, { country, after })).stores;
  const rest = pageInfo.hasNextPage ? await storesFrom(country, pageInfo.endCursor) : [];
  return [...nodes, ...rest];
}

/** From all of a country's active stores. Real price files name more than one page holds. */
export function useStoreOptions(
  country: string,
  isWanted: (store: Store) => boolean,
): { options: Option[]; failure?: Failure } {
  const [byCountry, setByCountry] = useState<Record<string, Found>>({});
  useEffect(() => {
    const keep = (found: Found): void => setByCountry((all) => ({ ...all, [country]: found }));
    storesFrom(country).then(
      (stores) => keep({ stores }),
      (error: unknown) => keep({ stores: [], failure: failureOf(error) }),
    );
  }, [country]);
  const { stores = [], failure } = byCountry[country] ?? {};
  return { options: stores.filter(isWanted).map(({ id, name }) => [id, name]), failure };
}
