import type { ChildProcess } from "node:child_process";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import pg from "pg";
import { errorCodeOf, errorMessageOf, UserFacingError } from "../../lib/base/index.ts";
import type { Logger } from "../../lib/platform/index.ts";
import {
  type Cluster,
  ensureCluster,
  lastComplaint,
  launch,
  type Postmaster,
  readPostmaster,
  SUPERUSER,
} from "./cluster.ts";

/** A claim on a database server, which stays up at least until `release`. */
export interface DatabaseLease {
  url: string;
  release: () => Promise<void>;
}

interface Share {
  postmaster: Postmaster;
  /** Holds the lock. */
  client: pg.Client;
}

/**
 * Every process that uses the embedded server holds this advisory lock, shared. Whoever can take it
 * alone is the last one and stops the server. A killed process loses its share with its
 * connection, so the next command adopts the server that it left.
 */
const LEASE_LOCK = 952_000_001;

const POLL_MS = 50;
const START_TIMEOUT_MS = 120_000;
const STOP_TIMEOUT_MS = 60_000;

/** A launch fails harmlessly while another process starts or stops the server, so it is retried. */
const LAUNCH_ATTEMPTS = 12;
const LAUNCH_PAUSE_MS = 400;

/** PostgreSQL's codes for "starting up", "recovering" or "shutting down", and a refused password. */
const NOT_NOW = "57P03";
const WRONG_PASSWORD = "28P01";

export function urlOf(cluster: Cluster, { port }: Postmaster): string {
  return `postgresql://${SUPERUSER}:${cluster.password}@127.0.0.1:${port}/provender`;
}

/** Connects and takes a share of the lease. The password proves that the server is this folder's. */
async function join(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on("error", () => {});
  await client.connect();
  await client.query("SELECT pg_advisory_lock_shared($1)", [LEASE_LOCK]);
  return client;
}

async function leave(cluster: Cluster, { pid }: Postmaster, client: pg.Client): Promise<void> {
  try {
    await client.query("SELECT pg_advisory_unlock_shared($1)", [LEASE_LOCK]);
    const attempt = await client.query<{ last: boolean }>(
      "SELECT pg_try_advisory_lock($1) AS last",
      [LEASE_LOCK],
    );
    if (attempt.rows[0]?.last) {
      process.kill(pid, "SIGINT");
      const deadline = Date.now() + STOP_TIMEOUT_MS;
      while (readPostmaster(cluster)?.pid === pid && Date.now() < deadline) {
        await delay(POLL_MS);
      }
    }
  } finally {
    await client.end();
  }
}

async function release(cluster: Cluster, { postmaster, client }: Share): Promise<void> {
  try {
    await leave(cluster, postmaster, client);
  } catch {
    // The lease's connection broke, as it does when PostgreSQL recovers from a crash. Try a new one.
    const current = readPostmaster(cluster);
    const again = current && (await join(urlOf(cluster, current)).catch(() => undefined));
    if (current && again) {
      await leave(cluster, current, again);
    }
  }
}

/** Joins the data folder's PostgreSQL, and first makes or starts it if need be. */
async function takeShare(cluster: Cluster): Promise<Share> {
  const deadline = Date.now() + START_TIMEOUT_MS;
  let ours: ChildProcess | undefined;
  let launches = 0;
  let failure: unknown;

  while (Date.now() < deadline) {
    const postmaster = readPostmaster(cluster);
    failure = undefined;
    if (postmaster) {
      try {
        return { postmaster, client: await join(urlOf(cluster, postmaster)) };
      } catch (error) {
        failure = error;
      }
    }

    if (postmaster?.pid === ours?.pid && errorCodeOf(failure) === WRONG_PASSWORD) {
      break;
    }
    const isOursRunning = ours?.exitCode === null && ours.signalCode === null;
    if (!isOursRunning && errorCodeOf(failure) !== NOT_NOW) {
      if (launches === LAUNCH_ATTEMPTS) {
        break;
      }
      await delay(launches === 0 ? 0 : LAUNCH_PAUSE_MS);
      launches += 1;
      ours = await launch(cluster);
    }
    await delay(POLL_MS);
  }

  ours?.kill("SIGINT");
  const cause =
    errorCodeOf(failure) === WRONG_PASSWORD ? errorMessageOf(failure) : lastComplaint(cluster);
  const dataFolder = path.dirname(cluster.folder);
  throw new UserFacingError(`embedded PostgreSQL in ${dataFolder} did not start: ${cause}.`);
}

/**
 * Holds a share of the lease until `release`. If the server stops or crashes meanwhile, it is
 * started again, and the share is taken again so that no other command stops it.
 */
export async function leaseEmbeddedPostgres(
  dataFolder: string,
  log?: Logger,
): Promise<DatabaseLease> {
  const cluster = ensureCluster(dataFolder);
  let share = await takeShare(cluster);
  const url = urlOf(cluster, share.postmaster);
  let isReleased = false;
  let mending: Promise<void> | undefined;

  async function mend(): Promise<void> {
    while (!isReleased) {
      try {
        share = await takeShare(cluster);
        if (urlOf(cluster, share.postmaster) !== url) {
          log?.error("Embedded PostgreSQL came back on another port. Start Provender again.");
        }
        return watch();
      } catch (error) {
        log?.error({ err: error }, "Embedded PostgreSQL is down.");
        await delay(LAUNCH_PAUSE_MS);
      }
    }
  }

  function watch(): void {
    share.client.once("end", () => {
      mending = mend();
    });
  }

  watch();
  return {
    url,
    async release() {
      isReleased = true;
      await mending;
      await release(cluster, share);
    },
  };
}
