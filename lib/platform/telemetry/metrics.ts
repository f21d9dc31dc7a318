import { setTimeout as delay } from "node:timers/promises";
import type pg from "pg";
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";

/** Every metric of this process. No label takes its value from a client. */
const registry = new Registry();
const registers = [registry];

const DURATION_BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15];

export const requestSeconds = new Histogram({
  name: "provender_http_request_duration_seconds",
  help: "Time to answer an HTTP request. Status 499 means that the client left first.",
  labelNames: ["route", "status"],
  buckets: DURATION_BUCKETS,
  registers,
});

export const subgraphSeconds = new Histogram({
  name: "provender_subgraph_request_duration_seconds",
  help: "Time that a fetch from a remote subgraph took.",
  labelNames: ["subgraph", "outcome"],
  buckets: DURATION_BUCKETS,
  registers,
});

export const faultsReported = new Counter({
  name: "provender_faults_total",
  help: "Faults that a client was told of as INTERNAL_SERVER_ERROR.",
  registers,
});

export const limitRefusals = new Counter({
  name: "provender_limit_refusals_total",
  help: "Requests, operations and sockets that a limit turned away.",
  labelNames: ["limit"],
  registers,
});

export const jobRuns = new Counter({
  name: "provender_job_runs_total",
  help: "Runs of jobs in this process.",
  labelNames: ["name", "outcome"],
  registers,
});

export const eventsReceived = new Counter({
  name: "provender_events_total",
  help: "Events that reached this gateway.",
  registers,
});

export const eventInterruptions = new Counter({
  name: "provender_event_interruptions_total",
  help: "Times that this gateway may have missed events, and closed its sockets.",
  registers,
});

export const eventSource = new Gauge({
  name: "provender_event_source",
  help: "Deprecated. With Redis, 1 for the role direct: every gateway listens to PostgreSQL.",
  labelNames: ["role"],
  registers,
});

export const openSockets = new Gauge({
  name: "provender_sockets",
  help: "Open WebSockets.",
  registers,
});

export const mirrorLagSeconds = new Gauge({
  name: "provender_mirror_lag_seconds",
  help: "Time since the moment up to which the mirror lacks no change.",
  labelNames: ["source"],
  registers,
});

export const mirrorGaps = new Gauge({
  name: "provender_mirror_gaps",
  help: "Periods that the mirror lacks, and that only a full import can bring.",
  labelNames: ["source"],
  registers,
});

export const mirrorSyncFailures = new Gauge({
  name: "provender_mirror_sync_failures",
  help: "Failures of the last sync: files that it could not apply, or its being stopped.",
  labelNames: ["source"],
  registers,
});

export const mirrorSyncTime = new Gauge({
  name: "provender_mirror_last_sync_timestamp_seconds",
  help: "When the last sync began, in Unix time.",
  labelNames: ["source"],
  registers,
});

const pools = new Set<pg.Pool>();

registry.registerMetric(
  new Gauge({
    name: "provender_database_connections",
    help: "Pooled connections that are busy or idle, and queries that are waiting for one.",
    labelNames: ["state"],
    registers: [],
    collect() {
      this.reset();
      for (const { totalCount, idleCount, waitingCount } of pools) {
        this.inc({ state: "busy" }, totalCount - idleCount);
        this.inc({ state: "idle" }, idleCount);
        this.inc({ state: "waiting" }, waitingCount);
      }
    },
  }),
);

/** Counts a pool's connections until the result is disposed of. */
export function measurePool(pool: pg.Pool): Disposable {
  pools.add(pool);
  return { [Symbol.dispose]: () => void pools.delete(pool) };
}

const SCRAPE_READ_TIMEOUT_MS = 3000;

const scrapeUpdates = new Set<() => Promise<void>>();

/**
 * Sets gauges from stored data for each scrape, until the result is disposed of. If `read` fails or
 * hangs, `setGauges` gets undefined, and the other metrics are served all the same.
 */
export function beforeEachScrape<Value>(
  read: () => Promise<Value>,
  setGauges: (value: Value | undefined) => void,
): Disposable {
  async function update(): Promise<void> {
    const timeout = delay(SCRAPE_READ_TIMEOUT_MS, undefined, { ref: false });
    setGauges(await Promise.race([read().catch(() => undefined), timeout]));
  }
  scrapeUpdates.add(update);
  return { [Symbol.dispose]: () => void scrapeUpdates.delete(update) };
}

export const METRICS_CONTENT_TYPE = registry.contentType;

let isWatchingProcess = false;

/** Process metrics start at the first scrape, because watching the event loop runs a timer. */
export async function renderMetrics(): Promise<string> {
  if (!isWatchingProcess) {
    isWatchingProcess = true;
    collectDefaultMetrics({ register: registry });
  }
  await Promise.all([...scrapeUpdates].map((update) => update()));
  return registry.metrics();
}
