"use client";

import "./overview.css";
import type { ReactNode } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import {
  browserTimeZone,
  CountrySelect,
  Loaded,
  Page,
  useFilters,
} from "../../components/ui/index.ts";
import { Attention } from "./attention.tsx";
import { FreshnessChart, GradeChart } from "./catalog.tsx";
import { HitRate, MostWanted, ScansOverTime } from "./scans.tsx";
import { Stats } from "./stats.tsx";

const OVERVIEW = graphql(`
  query Overview($country: String, $timeZone: String) {
    queueSummary(country: $country) {
      pendingSubmissionCount
      flaggedSubmissionCount
      oldestSubmissionAt
      openConflictCount
      criticalConflictCount
      oldestConflictAt
    }
    scanActivity(country: $country, last: 30, timeZone: $timeZone) {
      start
      scanCount
      foundCount
    }
    missingBarcodes(country: $country, first: 6) {
      barcode
      scanCount
      lastScannedAt
      pendingSubmissionId
    }
    dataHealth(country: $country) {
      country
      productCount
      freshCount
      warningCount
      criticalCount
      expiredCount
    }
  }
`);

export function OverviewPage(): ReactNode {
  const [filters, setFilters] = useFilters("country");
  const country = filters.country || undefined;
  const load = useLoad(OVERVIEW, { country, timeZone: browserTimeZone() });
  const actions = (
    <CountrySelect
      blank="All"
      value={filters.country}
      onValue={(code) => setFilters({ country: code })}
    />
  );

  return (
    <Page title="Overview" actions={actions}>
      <Loaded load={load}>
        {(overview) => (
          <>
            <Stats overview={overview} country={country} />
            <div className="overview">
              <Attention overview={overview} country={country} />
              <MostWanted overview={overview} country={country} />
              <ScansOverTime overview={overview} country={country} />
              <HitRate overview={overview} country={country} />
              <GradeChart country={country} />
              <FreshnessChart overview={overview} country={country} />
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}
