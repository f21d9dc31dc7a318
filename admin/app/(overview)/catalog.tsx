import Link from "next/link";
import type { ReactNode } from "react";
import { type Freshness as Level, graphql, type OverviewQuery, useLoad } from "../../api/index.ts";
import { GRADES, NO_PREFERENCES } from "../../components/product/options.ts";
import {
  Chart,
  type Column,
  countryName,
  formatCount,
  formatNumber,
  formatPercent,
  hrefOf,
  Loaded,
  Table,
} from "../../components/ui/index.ts";
import type { OverviewProps } from "./overview.ts";

const GRADE_COUNTS = graphql(`
  query GradeCounts($country: String, $filter: ProductFilter) {
    products(country: $country, first: 1, filter: $filter) {
      country
      totalCount
      facets {
        nutriScores {
          grade
          count
        }
      }
    }
  }
`);

const MAX_COUNTRIES = 6;

export function GradeChart({ country }: Pick<OverviewProps, "country">): ReactNode {
  return (
    <div className="card">
      <Loaded load={useLoad(GRADE_COUNTS, { country, filter: NO_PREFERENCES })}>
        {({ products }) => {
          const counts = new Map(
            products.facets.nutriScores.map(({ grade, count }) => [grade, count]),
          );
          const graded = [...counts.values()].reduce((sum, count) => sum + count, 0);
          return (
            <Chart
              level="h2"
              kind="bars"
              title={`Nutri-Score in ${countryName(products.country)}`}
              description={`${formatNumber(graded)} of ${formatCount(products.totalCount ?? graded, "product")} have a grade. The others lack a nutrient, or take none.`}
              pointName="Grade"
              series={[{ name: "Products", colour: "series-1" }]}
              points={GRADES.map((grade) => ({
                label: grade,
                values: [counts.get(grade) ?? 0],
                colour: `grade-${grade.toLowerCase()}`,
                hrefs: [hrefOf("/products", { country: products.country, grade })],
              }))}
            />
          );
        }}
      </Loaded>
    </div>
  );
}

type Health = OverviewQuery["dataHealth"][number];

function linkedCount(
  header: string,
  count: (row: Health) => number,
  atLeast?: Level,
): Column<Health> {
  return {
    header,
    kind: "number",
    cell: (row) => (
      <Link
        prefetch={false}
        href={hrefOf(atLeast ? "/data/stale" : "/products", { country: row.country, atLeast })}
      >
        {formatNumber(count(row))}
      </Link>
    ),
  };
}

export function FreshnessChart({ overview: { dataHealth } }: OverviewProps): ReactNode {
  const withProducts = dataHealth.filter(({ productCount }) => productCount > 0);
  const rows = withProducts.slice(0, MAX_COUNTRIES);
  const scope =
    withProducts.length > rows.length
      ? ` These are the ${rows.length} largest of ${withProducts.length} countries.`
      : "";

  return (
    <div className="card full-row freshness">
      <Chart
        level="h2"
        kind="bars"
        title="Freshness by country"
        description={`Each product counts under its stalest value.${scope}`}
        pointName="Country"
        unit="%"
        max={100}
        series={[
          { name: "Fresh", colour: "series-3" },
          { name: "Warning", colour: "series-5" },
          { name: "Critical", colour: "series-2" },
          { name: "Expired", colour: "series-4" },
        ]}
        points={rows.map(
          ({ country, productCount, freshCount, warningCount, criticalCount, expiredCount }) => ({
            label: countryName(country),
            values: [freshCount, warningCount, criticalCount, expiredCount].map(
              (count) => Math.round((1000 * count) / productCount) / 10,
            ),
            text: `${formatPercent(freshCount / productCount)} fresh`,
          }),
        )}
      />
      {rows.length > 0 && (
        <Table
          label="Stale products by country"
          rows={rows}
          rowKey={({ country }) => country}
          columns={[
            { header: "Country", cell: ({ country }) => countryName(country) },
            linkedCount("Products", ({ productCount }) => productCount),
            linkedCount(
              "Not fresh",
              ({ productCount, freshCount }) => productCount - freshCount,
              "WARNING",
            ),
            {
              ...linkedCount(
                "Critical or worse",
                (row) => row.criticalCount + row.expiredCount,
                "CRITICAL",
              ),
              isWideOnly: true,
            },
            linkedCount("Expired", ({ expiredCount }) => expiredCount, "EXPIRED"),
          ]}
        />
      )}
    </div>
  );
}
