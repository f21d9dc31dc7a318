import type pg from "pg";
import type { Database, Prisma, Queryable } from "./database.ts";

/**
 * Settings for the connections that run prepared reads. Each statement is planned once, and a plan
 * made while a table was small must still use its index when the table has grown.
 */
export const PREPARED_POOL_CONFIG: pg.PoolConfig = {
  options: "-c plan_cache_mode=force_generic_plan -c enable_seqscan=off",
  // Every request waits for one of these reads, so an unresponsive connection must time out.
  query_timeout: 30_000,
};

/** A connection never frees a prepared statement, and callers' filters can produce many. */
const MAX_PREPARED_STATEMENTS = 200;

const pools = new WeakMap<Queryable, pg.Pool>();
const statementNames = new Map<string, string>();

export function registerPreparedPool(db: Database, pool: pg.Pool): void {
  pools.set(db, pool);
}

/**
 * Runs a prepared statement, which costs a fraction of `$queryRaw`. It is for the reads by key that
 * most requests make: the best plan must not depend on the values. In a transaction it is an
 * ordinary read.
 */
export async function readPrepared<Row>(db: Queryable, statement: Prisma.Sql): Promise<Row[]> {
  const pool = pools.get(db);
  const { text, values } = statement;
  if (!pool || (statementNames.size >= MAX_PREPARED_STATEMENTS && !statementNames.has(text))) {
    return db.$queryRaw<Row[]>(statement);
  }
  const name = statementNames.get(text) ?? `read_${statementNames.size}`;
  statementNames.set(text, name);
  return (await pool.query({ name, text, values })).rows as Row[];
}
