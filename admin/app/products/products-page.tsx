"use client";

import "./products.css";
import type { ReactNode } from "react";
import { graphql, type ProductListFragment, useLoad } from "../../api/index.ts";
import { DoubtLine } from "../../components/product/doubts.tsx";
import { MIN_QUERY_LENGTH } from "../../components/product/options.ts";
import { ProductLink } from "../../components/product/product-link.tsx";
import {
  countryName,
  formatCount,
  formatNumber,
  Grade,
  joinParts,
  Loaded,
  Notice,
  Page,
  Pager,
  Table,
  useDebounced,
  useFilters,
  usePaging,
} from "../../components/ui/index.ts";
import { FilterBar } from "./filter-bar.tsx";
import { FILTER_NAMES, filterOf, sortOf } from "./filters.ts";

const PRODUCTS = graphql(`
  query ProductsPage(
    $isSearch: Boolean!
    $query: String!
    $country: String
    $filter: ProductFilter
    $sort: ProductSort
    $after: String
  ) {
    products(country: $country, filter: $filter, sort: $sort, first: 50, after: $after)
      @skip(if: $isSearch) {
      ...ProductList
    }
    search(
      query: $query
      country: $country
      filter: $filter
      sort: $sort
      first: 50
      after: $after
    ) @include(if: $isSearch) {
      ...ProductList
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
      ...ProductName
      ...ProductGrade
      ...ProductDoubts
      quantity {
        text
      }
      category {
        name(language: "en")
      }
      scores {
        novaGroup
        unhealthiness {
          value
        }
      }
    }
  }
`);

function numberOrUnknown(value: number | null | undefined): ReactNode {
  return value ?? <span className="muted">{formatNumber(null)}</span>;
}

function ProductTable({ nodes }: ProductListFragment): ReactNode {
  return (
    <Table
      label="Products"
      rows={nodes}
      empty="No product matches. Try fewer filters, or another country."
      columns={[
        {
          header: "Product",
          cell: (product) => (
            <span className="wrap-anywhere">
              <ProductLink product={product} />{" "}
              <span className="muted">{joinParts(product.brand, product.quantity?.text)}</span>
              <DoubtLine product={product} />
            </span>
          ),
        },
        { header: "Category", cell: ({ category }) => category?.name, isWideOnly: true },
        {
          header: "Barcode",
          cell: ({ barcode }) => <span className="digits muted">{barcode}</span>,
          isWideOnly: true,
        },
        {
          header: "NOVA",
          kind: "number",
          cell: ({ scores }) => numberOrUnknown(scores?.novaGroup),
          isWideOnly: true,
        },
        {
          header: "Unhealthiness",
          kind: "number",
          cell: ({ scores }) => numberOrUnknown(scores?.unhealthiness?.value),
          isWideOnly: true,
        },
        {
          header: "Nutri-Score",
          kind: "number",
          cell: ({ scores }) => <Grade grade={scores?.nutriScore.grade} />,
        },
      ]}
    />
  );
}

export function ProductsPage(): ReactNode {
  const [filters, setFilters] = useFilters(...FILTER_NAMES);
  const query = useDebounced(filters.q.trim());
  const variables = {
    isSearch: query.length >= MIN_QUERY_LENGTH,
    query,
    country: filters.country || null,
    filter: filterOf(filters),
    sort: sortOf(filters),
  };
  const paging = usePaging(variables);
  const load = useLoad(PRODUCTS, { ...variables, after: paging.after });
  const list = load.data?.search ?? load.data?.products;
  const count =
    list &&
    `${formatCount(list.totalCount ?? list.nodes.length, "product")} in ${countryName(list.country)}`;

  return (
    <Page title="Products" summary={<output>{count ?? "\u00a0"}</output>}>
      <FilterBar filters={filters} onChange={setFilters} list={list} />
      <div className="card">
        <Loaded load={load}>
          {() =>
            list && (
              <>
                {list.didYouMean && <Notice>Showing the results for “{list.didYouMean}”.</Notice>}
                <ProductTable {...list} />
                <Pager paging={paging} pageInfo={list.pageInfo} />
              </>
            )
          }
        </Loaded>
      </div>
    </Page>
  );
}
