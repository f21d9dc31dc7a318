"use client";

import "./scans.css";
import { type ReactNode, useState } from "react";
import { useLoad } from "../../api/index.ts";
import {
  Button,
  Card,
  CountrySelect,
  Loaded,
  Page,
  Pager,
  Select,
  STAFF,
  TextField,
  useFilters,
  useHasRole,
  usePaging,
} from "../../components/ui/index.ts";
import { BarcodeCard } from "./barcode-card.tsx";
import { LiveFeed } from "./live-feed.tsx";
import { RateChart } from "./rate-chart.tsx";
import { boundsOf, pageOf, SCAN_LIST, type ScanFilter } from "./scan-list.ts";
import { ScanTable } from "./scan.tsx";

function EarlierScans({ filter, day }: { filter: ScanFilter; day: string }): ReactNode {
  const paging = usePaging({ filter, day });
  const load = useLoad(SCAN_LIST, { ...filter, ...boundsOf(day), first: 50, after: paging.after });
  const page = load.data && pageOf(load.data);
  return (
    <Loaded load={load}>
      {() => (
        <>
          <ScanTable scans={page?.nodes ?? []} empty="No scan matches." />
          {page && <Pager paging={paging} pageInfo={page.pageInfo} />}
        </>
      )}
    </Loaded>
  );
}

export function ScansPage(): ReactNode {
  const [filters, setFilters] = useFilters("country", "found", "view", "day");
  const [isPaused, setIsPaused] = useState(false);
  const isStaff = useHasRole(...STAFF);
  const isLive = filters.view !== "all";
  const country = filters.country.toUpperCase() || null;
  const filter = { isStaff, country, isFound: filters.found ? filters.found === "yes" : null };

  const filterFields = (
    <>
      {isStaff && !isLive && (
        <TextField
          label="Day (UTC)"
          type="date"
          value={filters.day}
          onValue={(day) => setFilters({ day })}
        />
      )}
      <CountrySelect
        blank="All"
        value={country ?? ""}
        onValue={(code) => setFilters({ country: code })}
      />
      <Select
        label="Result"
        blank="Any"
        options={[
          ["yes", "Found"],
          ["no", "Not found"],
        ]}
        value={filters.found}
        onValue={(found) => setFilters({ found })}
      />
    </>
  );
  const controls = (
    <>
      <Button variant="quiet" onClick={() => setFilters({ view: isLive ? "all" : "", day: "" })}>
        {isLive ? "Browse all scans" : "Show the live feed"}
      </Button>
      {isLive && (
        <Button
          shortcut={{ key: "p", description: "Pause or resume the feed" }}
          onClick={() => setIsPaused(!isPaused)}
        >
          {isPaused ? "Resume" : "Pause"}
        </Button>
      )}
    </>
  );

  return (
    <Page
      title="Scans"
      summary={isStaff ? "Everyone’s, as they happen" : "Your own, as they happen"}
      actions={filterFields}
    >
      <div className="grid">
        <BarcodeCard country={country} />
        {isStaff && <RateChart country={country} isPaused={isPaused || !isLive} />}
      </div>
      <Card title={isLive ? "Feed" : "All scans"} actions={controls}>
        {isLive ? (
          <LiveFeed key={JSON.stringify(filter)} filter={filter} isPaused={isPaused} />
        ) : (
          <EarlierScans filter={filter} day={filters.day} />
        )}
      </Card>
    </Page>
  );
}
