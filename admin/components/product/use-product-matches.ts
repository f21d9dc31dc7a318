import {
  type Allergen,
  graphql,
  type Load,
  mapLoad,
  type PickedProductFragment,
  useLoad,
} from "../../api/index.ts";
import { STAFF, useDebounced, useHasRole } from "../ui/index.ts";
import { MIN_QUERY_LENGTH, NO_PREFERENCES } from "./options.ts";

const MATCHES = graphql(`
  query ProductMatches(
    $query: String!
    $country: String
    $filter: ProductFilter
    $first: Int!
    $isStaff: Boolean!
    $alsoAvoid: [Allergen!]
  ) {
    near: search(query: $query, country: $country, filter: $filter, first: $first) {
      nodes {
        ...MatchedProduct
      }
    }
    anywhere: search(query: $query, allCountries: true, filter: $filter, first: $first) {
      totalCount
      nodes {
        ...MatchedProduct
      }
    }
    retiredProducts(query: $query, first: $first) @include(if: $isStaff) {
      totalCount
      nodes {
        ...MatchedProduct
      }
    }
  }
  fragment MatchedProduct on Product {
    ...PickedProduct
    allRisks: allergyRisks(alsoAvoid: $alsoAvoid) {
      ...AllergyRisk
    }
  }
  fragment PickedProduct on Product {
    ...ProductName
    ...ProductAllergyRisks
    countries
    variantCountry
    isRetired
    quantity {
      text
    }
  }
`);

export interface Matches {
  products: PickedProductFragment[];
  total: number;
}

/**
 * Searches as someone types, whatever their diet. The matches in `country`, or else in the viewer's
 * own, come first, and retired ones last. Undefined while the text is too short.
 */
export function useProductMatches(
  text: string,
  { first, country, alsoAvoid }: { first: number; country?: string; alsoAvoid?: Allergen[] },
): Load<Matches> | undefined {
  const query = useDebounced(text.trim());
  const isPaused = query.length < MIN_QUERY_LENGTH;
  const isStaff = useHasRole(...STAFF);
  const variables = { query, country, first, isStaff, alsoAvoid, filter: NO_PREFERENCES };
  const load = useLoad(MATCHES, variables, { isPaused });
  if (isPaused) {
    return undefined;
  }
  return mapLoad(load, ({ near, anywhere, retiredProducts: retired }) => {
    const listed = new Map([...near.nodes, ...anywhere.nodes].map((each) => [each.id, each]));
    const found = [...[...listed.values()].slice(0, first), ...(retired?.nodes ?? [])];
    return {
      products: found.map(({ allRisks, ...product }) => ({ ...product, allergyRisks: allRisks })),
      total: Math.max(anywhere.totalCount ?? 0, listed.size) + (retired?.totalCount ?? 0),
    };
  });
}
