"use client";

import "./scans.css";
import { type ReactNode, useState } from "react";
import { useLoad } from "../../api/index.ts";
import {
  Button,
  Card,
  CountrySelect,
  formatCount,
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

/** What only staff may narrow the list by. */
type Narrowing = Record<"from" | "to" | "of", string>;

function EarlierScans({ filter, from, to, of }: { filter: ScanFilter } & Narrowing): ReactNode {
  const variables = { ...filter, ...boundsOf(from, to), barcode: of || null };
  const paging = usePaging(variables);
  const load = useLoad(SCAN_LIST, { ...variables, first: 50, after: paging.after });
  const page = load.data && pageOf(load.data);
  return (
    <Loaded load={load}>
      {() =>
        page && (
          <>
            <p className="muted">{formatCount(page.totalCount, "scan")}</p>
            <ScanTable scans={page.nodes} empty="No scan matches." />
            <Pager paging={paging} pageInfo={page.pageInfo} />
          </>
        )
      }
    </Loaded>
  );
}

export function ScansPage(): ReactNode {
  const [filters, setFilters] = useFilters("country", "found", "view", "day", "from", "to", "of");
  // Older links name one `day`.
  const { from, to } = filters.day ? { from: filters.day, to: filters.day } : filters;
  const [isPaused, setIsPaused] = useState(false);
  const isStaff = useHasRole(...STAFF);
  const isLive = filters.view !== "all";
  const country = filters.country.toUpperCase() || null;
  const filter = { isStaff, country, isFound: filters.found ? filters.found === "yes" : null };
  const listTitle = filters.of ? `Scans of ${filters.of}` : "All scans";

  const filterFields = (
    <>
      {isStaff && !isLive && (
        <>
          <TextField
            label="From"
            type="date"
            value={from}
            onValue={(day) => setFilters({ from: day, to, day: "" })}
          />
          <TextField
            label="To"
            type="date"
            value={to}
            onValue={(day) => setFilters({ from, to: day, day: "" })}
          />
        </>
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
      {!isLive && filters.of && (
        <Button variant="quiet" onClick={() => setFilters({ of: "" })}>
          Show every barcode
        </Button>
      )}
      <Button variant="quiet" onClick={() => setFilters({ view: isLive ? "all" : "" })}>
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
        {isStaff && <RateChart country={country} isLive={isLive && !isPaused} />}
      </div>
      <Card title={isLive ? "Feed" : listTitle} actions={controls}>
        {isLive ? (
          <LiveFeed key={JSON.stringify(filter)} filter={filter} isPaused={isPaused} />
        ) : (
          <EarlierScans filter={filter} from={from} to={to} of={filters.of} />
        )}
      </Card>
    </Page>
  );
}
