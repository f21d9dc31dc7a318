"use client";

import "./products.css";
import type { ReactNode } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import { MIN_QUERY_LENGTH } from "../../components/product/options.ts";
import {
  Button,
  countryName,
  formatCount,
  Loaded,
  Notice,
  Page,
  Pager,
  STAFF,
  useDebounced,
  useFilters,
  useHasRole,
  usePaging,
} from "../../components/ui/index.ts";
import { FilterBar } from "./filter-bar.tsx";
import { ALL_COUNTRIES, FILTER_NAMES, filterOf, RETIRED, sortOf, VARIANTS } from "./filters.ts";
import { ProductTable } from "./product-table.tsx";

const PRODUCTS = graphql(`
  query ProductsPage(
    $isList: Boolean!
    $isSearch: Boolean!
    $isRetired: Boolean!
    $query: String!
    $country: String
    $allCountries: Boolean!
    $filter: ProductFilter
    $sort: ProductSort
    $after: String
  ) {
    products(
      country: $country
      allCountries: $allCountries
      filter: $filter
      sort: $sort
      first: 50
      after: $after
    ) @include(if: $isList) {
      ...ProductList
    }
    search(
      query: $query
      country: $country
      allCountries: $allCountries
      filter: $filter
      sort: $sort
      first: 50
      after: $after
    ) @include(if: $isSearch) {
      ...ProductList
    }
    retiredProducts(query: $query, country: $country, first: 50, after: $after)
      @include(if: $isRetired) {
      totalCount
      pageInfo {
        ...PageEnd
      }
      nodes {
        ...ListedProduct
      }
    }
  }
  fragment ProductList on ProductConnection {
    country
    totalCount
    didYouMean
    facets {
      brands {
        brand
        count
      }
    }
    pageInfo {
      ...PageEnd
    }
    nodes {
      ...ListedProduct
    }
  }
`);

const NOUNS: Record<string, string> = { [RETIRED]: "retired product", [VARIANTS]: "own recipe" };

export function ProductsPage(): ReactNode {
  const [filters, setFilters] = useFilters(...FILTER_NAMES);
  const isStaff = useHasRole(...STAFF);
  const typed = useDebounced(filters.q.trim());
  const query = typed.length >= MIN_QUERY_LENGTH ? typed : "";
  const isRetired = filters.show === RETIRED;
  const allCountries = filters.country === ALL_COUNTRIES || (isRetired && !filters.country);
  const variables = {
    isList: !isRetired && !query,
    isSearch: !isRetired && !!query,
    isRetired,
    query,
    country: (!allCountries && filters.country) || null,
    allCountries,
    filter: filterOf(filters),
    sort: sortOf(filters),
  };
  const paging = usePaging(variables);
  const load = useLoad(PRODUCTS, { ...variables, after: paging.after });
  const listed = load.data?.search ?? load.data?.products;
  const list = listed ?? load.data?.retiredProducts;

  const place = allCountries ? "all countries" : countryName(listed?.country ?? filters.country);
  const count =
    list &&
    `${formatCount(list.totalCount ?? list.nodes.length, NOUNS[filters.show] ?? "product")} in ${place}`;
  const empty = (
    <>
      No product matches.{" "}
      {!allCountries && (
        <Button onClick={() => setFilters({ country: ALL_COUNTRIES })}>
          Look in all countries
        </Button>
      )}{" "}
      {isStaff && !isRetired && (
        <Button onClick={() => setFilters({ show: RETIRED })}>Look among the retired</Button>
      )}
    </>
  );

  return (
    <Page title="Products" summary={<output>{count ?? "\u00a0"}</output>}>
      <FilterBar filters={filters} onChange={setFilters} list={listed} />
      <div className="card">
        <Loaded load={load}>
          {() =>
            list && (
              <>
                {listed?.didYouMean && (
                  <Notice>Showing the results for “{listed.didYouMean}”.</Notice>
                )}
                <ProductTable products={list.nodes} hasCountries={allCountries} empty={empty} />
                <Pager paging={paging} pageInfo={list.pageInfo} />
              </>
            )
          }
        </Loaded>
      </div>
    </Page>
  );
}
