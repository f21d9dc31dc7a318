import type { ChildProcess } from "node:child_process";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import pg from "pg";
import { errorCodeOf, errorMessageOf, UserFacingError } from "../../lib/base/index.ts";
import type { Logger } from "../../lib/platform/index.ts";
import {
  type Cluster,
  ensureCluster,
  lastLoggedError,
  startPostgres,
  type Postmaster,
  readPostmaster,
  SUPERUSER,
} from "./cluster.ts";

/** A lease on a database server, which keeps running at least until `release`. */
interface DatabaseLease {
  url: string;
  release: () => Promise<void>;
}

interface SharedLock {
  postmaster: Postmaster;
  /** The connection that holds the lock. */
  client: pg.Client;
}

/**
 * Every process that uses the embedded server holds this advisory lock in shared mode. A process
 * that can take it exclusively is the last one, and stops the server. A killed process loses the
 * lock with its connection, so the next command takes over the server that it left running.
 */
const LEASE_LOCK = 952_000_001;

const POLL_MS = 50;
const START_TIMEOUT_MS = 120_000;
const STOP_TIMEOUT_MS = 60_000;

/** A launch fails harmlessly while another process starts or stops the server, so it is retried. */
const MAX_LAUNCH_ATTEMPTS = 12;
const LAUNCH_PAUSE_MS = 400;

/** PostgreSQL's codes for a server that is starting, recovering or stopping, and a bad password. */
const CANNOT_CONNECT_NOW = "57P03";
const WRONG_PASSWORD = "28P01";

export function connectionUrl(cluster: Cluster, { port }: Postmaster): string {
  return `postgresql://${SUPERUSER}:${cluster.password}@127.0.0.1:${port}/provender`;
}

/** Connects and takes the shared lock. The password proves that the server is this folder's. */
async function connectAndLock(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on("error", () => {});
  await client.connect();
  await client.query("SELECT pg_advisory_lock_shared($1)", [LEASE_LOCK]);
  return client;
}

async function unlockAndStopIfLast(
  cluster: Cluster,
  { pid }: Postmaster,
  client: pg.Client,
): Promise<void> {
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

async function release(cluster: Cluster, { postmaster, client }: SharedLock): Promise<void> {
  try {
    await unlockAndStopIfLast(cluster, postmaster, client);
  } catch {
    // The lock's connection broke, as it does when PostgreSQL recovers from a crash. Try a new one.
    const current = readPostmaster(cluster);
    const newClient =
      current && (await connectAndLock(connectionUrl(cluster, current)).catch(() => undefined));
    if (current && newClient) {
      await unlockAndStopIfLast(cluster, current, newClient);
    }
  }
}

/** Takes the shared lock on the data folder's PostgreSQL, and starts the server if necessary. */
async function acquireLock(cluster: Cluster): Promise<SharedLock> {
  const deadline = Date.now() + START_TIMEOUT_MS;
  let launched: ChildProcess | undefined;
  let launches = 0;
  let failure: unknown;

  while (Date.now() < deadline) {
    const postmaster = readPostmaster(cluster);
    failure = undefined;
    if (postmaster) {
      try {
        return { postmaster, client: await connectAndLock(connectionUrl(cluster, postmaster)) };
      } catch (error) {
        failure = error;
      }
    }

    if (postmaster?.pid === launched?.pid && errorCodeOf(failure) === WRONG_PASSWORD) {
      break;
    }
    const isLaunchedRunning = launched?.exitCode === null && launched.signalCode === null;
    if (!isLaunchedRunning && errorCodeOf(failure) !== CANNOT_CONNECT_NOW) {
      if (launches === MAX_LAUNCH_ATTEMPTS) {
        break;
      }
      await delay(launches === 0 ? 0 : LAUNCH_PAUSE_MS);
      launches += 1;
      launched = await startPostgres(cluster);
    }
    await delay(POLL_MS);
  }

  launched?.kill("SIGINT");
  const cause =
    errorCodeOf(failure) === WRONG_PASSWORD ? errorMessageOf(failure) : lastLoggedError(cluster);
  const dataFolder = path.dirname(cluster.folder);
  throw new UserFacingError(`embedded PostgreSQL in ${dataFolder} did not start: ${cause}.`);
}

/**
 * Holds the shared lock until `release`. If the server stops or crashes meanwhile, it is restarted,
 * and the lock is taken again so that no other command stops it.
 */
export async function leaseEmbeddedPostgres(
  dataFolder: string,
  log?: Logger,
): Promise<DatabaseLease> {
  const cluster = ensureCluster(dataFolder);
  let lock = await acquireLock(cluster);
  const url = connectionUrl(cluster, lock.postmaster);
  let isReleased = false;
  let reconnecting: Promise<void> | undefined;

  async function reconnect(): Promise<void> {
    while (!isReleased) {
      try {
        lock = await acquireLock(cluster);
        if (connectionUrl(cluster, lock.postmaster) !== url) {
          log?.error("Embedded PostgreSQL came back on another port. Start Provender again.");
        }
        return reconnectOnLoss();
      } catch (error) {
        log?.error({ err: error }, "Embedded PostgreSQL is down.");
        await delay(LAUNCH_PAUSE_MS);
      }
    }
  }

  function reconnectOnLoss(): void {
    lock.client.once("end", () => {
      reconnecting = reconnect();
    });
  }

  reconnectOnLoss();
  return {
    url,
    async release() {
      isReleased = true;
      await reconnecting;
      await release(cluster, lock);
    },
  };
}
