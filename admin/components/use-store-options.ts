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

interface StoreList {
  stores: Store[];
  failure?: Failure;
}

async function storesFrom(country: string, after?: string | null): Promise<Store[]> {
  const { nodes, pageInfo } = (await fetchOnce(NAMES, { country, after })).stores;
  const rest = pageInfo.hasNextPage ? await storesFrom(country, pageInfo.endCursor) : [];
  return [...nodes, ...rest];
}

/**
 * A country's active stores as options. It fetches every page, as real price files name many
 * stores.
 */
export function useStoreOptions(
  country: string,
  include: (store: Store) => boolean,
): { options: Option[]; failure?: Failure } {
  const [byCountry, setByCountry] = useState<Record<string, StoreList>>({});
  useEffect(() => {
    const save = (found: StoreList): void => setByCountry((all) => ({ ...all, [country]: found }));
    storesFrom(country).then(
      (stores) => save({ stores }),
      (error: unknown) => save({ stores: [], failure: failureOf(error) }),
    );
  }, [country]);
  const { stores = [], failure } = byCountry[country] ?? {};
  return { options: stores.filter(include).map(({ id, name }) => [id, name]), failure };
}
