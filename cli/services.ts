import type pg from "pg";
import { errorMessageOf, UserFacingError } from "../lib/base/index.ts";
import {
  createDatabase,
  createLogger,
  createPool,
  createTableVersionReader,
  measurePool,
  migrate,
  openJobQueue,
  PREPARED_POOL_CONFIG,
  registerPreparedPool,
  type Settings,
} from "../lib/platform/index.ts";
import type { Services } from "../subgraphs/contracts/index.ts";
import { measureMirror } from "../subgraphs/provenance/index.ts";
import { leaseEmbeddedPostgres } from "./postgres/embedded.ts";
import { JOBS, SUBGRAPHS } from "./subgraphs.ts";

export interface OpenServices extends Services, AsyncDisposable {
  databaseUrl: string;
}

/** Checks the connection. The error names the server, but not the URL's password. */
async function requireReachable(pool: pg.Pool, url: string): Promise<void> {
  try {
    await pool.query("SELECT 1");
  } catch (error) {
    const server = URL.parse(url)?.host || "its server";
    throw new UserFacingError(
      `cannot connect to DATABASE_URL at ${server}: ${errorMessageOf(error)}.`,
    );
  }
}

/** Connects to `DATABASE_URL`, else to the embedded PostgreSQL, and applies pending migrations. */
export async function openServices(settings: Settings): Promise<OpenServices> {
  await using opened = new AsyncDisposableStack();
  const log = createLogger(settings.LOG_LEVEL);

  let databaseUrl = settings.DATABASE_URL;
  if (!databaseUrl) {
    const lease = await leaseEmbeddedPostgres(settings.PROVENDER_DATA_DIR, log);
    opened.defer(lease.release);
    databaseUrl = lease.url;
  }

  const pool = createPool(databaseUrl, log);
  opened.defer(() => pool.end());
  await requireReachable(pool, databaseUrl);
  await migrate(pool);

  const db = createDatabase(pool);
  opened.defer(() => db.$disconnect());
  const preparedPool = createPool(databaseUrl, log, PREPARED_POOL_CONFIG);
  opened.defer(() => preparedPool.end());
  registerPreparedPool(db, preparedPool);
  opened.use(measurePool(pool));
  opened.use(measurePool(preparedPool));

  const jobs = await openJobQueue(pool, log, JOBS);
  opened.defer(jobs.close);

  const hooks = SUBGRAPHS.flatMap((subgraph) => subgraph.hooks ?? []);
  const readTableVersions = createTableVersionReader(db);
  const services = { db, pool, settings, log, hooks, jobs, readTableVersions, databaseUrl };
  opened.use(measureMirror(services));

  const resources = opened.move();
  return { ...services, [Symbol.asyncDispose]: () => resources.disposeAsync() };
}
