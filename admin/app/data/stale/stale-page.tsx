"use client";

import type { ReactNode } from "react";
import { graphql, type StaleProductsQuery, useLoad } from "../../../api/index.ts";
import { FRESHNESS, FreshnessBadge } from "../../../components/product/freshness.tsx";
import { ProductLink } from "../../../components/product/product-link.tsx";
import {
  Card,
  CountrySelect,
  formatCount,
  formatPercent,
  humanise,
  Loaded,
  oneOf,
  PagedTable,
  Select,
  TimeAgo,
  useFilters,
  usePaging,
} from "../../../components/ui/index.ts";
import { DataLayout } from "../data-layout.tsx";

const STALE = graphql(`
  query StaleProducts($country: String, $atLeast: Freshness, $after: String) {
    staleProducts(country: $country, atLeast: $atLeast, first: 25, after: $after) {
      totalCount
      pageInfo {
        ...PageEnd
      }
      nodes {
        ...ProductName
        provenance {
          freshness
          trustScore
          fields {
            group
            freshness
            observedAt
          }
        }
      }
    }
  }
`);

const LEVELS = ["WARNING", "CRITICAL", "EXPIRED"] as const;

type Row = StaleProductsQuery["staleProducts"]["nodes"][number];

function staleFieldsOf({ provenance }: Row): NonNullable<Row["provenance"]>["fields"] {
  const stale = provenance?.fields.filter(({ freshness }) => freshness !== "FRESH") ?? [];
  return stale.toSorted((a, b) => a.observedAt.localeCompare(b.observedAt));
}

function namesOfStale(row: Row): string {
  return [...new Set(staleFieldsOf(row).map(({ group }) => humanise(group)))].join(", ");
}

function oldestOf(row: Row): ReactNode {
  const [oldest] = staleFieldsOf(row);
  return oldest && <TimeAgo time={oldest.observedAt} />;
}

function StaleProducts(): ReactNode {
  const [filters, setFilters] = useFilters("country", "atLeast");
  const atLeast = oneOf(LEVELS, filters.atLeast) ?? "WARNING";
  const paging = usePaging(filters);
  const load = useLoad(STALE, { country: filters.country || null, atLeast, after: paging.after });
  const total = load.data?.staleProducts.totalCount;
  const filterFields = (
    <>
      <CountrySelect
        blank="All"
        value={filters.country}
        onValue={(country) => setFilters({ country })}
      />
      <Select
        label="At least"
        options={LEVELS.map((level) => [level, FRESHNESS[level].label])}
        value={atLeast}
        onValue={(level) => setFilters({ atLeast: level })}
      />
    </>
  );
  return (
    <Card
      title={total == null ? "Stale products" : formatCount(total, "stale product")}
      actions={filterFields}
    >
      <Loaded load={load}>
        {({ staleProducts }) => (
          <PagedTable
            label="Stale products"
            page={staleProducts}
            paging={paging}
            empty="No product is that stale."
            columns={[
              {
                header: "Product",
                cell: (row) => (
                  <span className="wrap-anywhere">
                    <ProductLink product={row} /> <span className="muted">{row.brand}</span>
                  </span>
                ),
              },
              { header: "What is stale", cell: namesOfStale, isWideOnly: true },
              { header: "Oldest seen", cell: oldestOf, isWideOnly: true },
              {
                header: "State",
                cell: ({ provenance }) =>
                  provenance && <FreshnessBadge of={provenance.freshness} />,
              },
              {
                header: "Trust",
                kind: "number",
                cell: ({ provenance }) => formatPercent(provenance?.trustScore),
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function StalePage(): ReactNode {
  return (
    <DataLayout>
      <StaleProducts />
    </DataLayout>
  );
}
