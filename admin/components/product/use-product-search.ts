import { type FindProductQuery, graphql, type Load, useLoad } from "../../api/index.ts";
import { useDebounced } from "../ui/index.ts";
import { NO_PREFERENCES } from "./options.ts";

const SEARCH = graphql(`
  query FindProduct($query: String!, $country: String, $filter: ProductFilter, $first: Int!) {
    search(query: $query, country: $country, filter: $filter, first: $first) {
      nodes {
        ...ProductName
        quantity {
          text
        }
      }
    }
  }
`);

export const MIN_QUERY_LENGTH = 2;

/** Searches as someone types, ignoring their diet. Undefined while the text is too short. */
export function useProductSearch(
  text: string,
  options: { first: number; country?: string },
): Load<FindProductQuery> | undefined {
  const query = useDebounced(text.trim());
  const isPaused = query.length < MIN_QUERY_LENGTH;
  const load = useLoad(SEARCH, { query, filter: NO_PREFERENCES, ...options }, { isPaused });
  return isPaused ? undefined : load;
}
