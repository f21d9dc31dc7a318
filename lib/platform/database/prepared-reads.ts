import type pg from "pg";
import type { Database, Prisma, Queryable } from "./database.ts";

/**
 * Settings for the connections that run prepared reads. Each statement is planned once, and a plan
 * made while a table was small must still use its index when the table has grown.
 */
export const PREPARED_POOL: pg.PoolConfig = {
  options: "-c plan_cache_mode=force_generic_plan -c enable_seqscan=off",
  // Every request waits for one of these reads, so a connection that has gone silent is given up.
  query_timeout: 30_000,
};

/** Connections keep each distinct text for good, and callers' filters can make many. */
const MOST_STATEMENTS = 200;

const pools = new WeakMap<Queryable, pg.Pool>();
const statementNames = new Map<string, string>();

export function prepareReadsOn(db: Database, pool: pg.Pool): void {
  pools.set(db, pool);
}

/**
 * For the reads by key that most requests make: it costs a fraction of `$queryRaw`. The best
 * plan must not depend on the values. In a transaction it is an ordinary read.
 */
export async function readPrepared<Row>(db: Queryable, statement: Prisma.Sql): Promise<Row[]> {
  const pool = pools.get(db);
  const { text, values } = statement;
  if (!pool || (statementNames.size >= MOST_STATEMENTS && !statementNames.has(text))) {
    return db.$queryRaw<Row[]>(statement);
  }
  const name = statementNames.get(text) ?? `read_${statementNames.size}`;
  statementNames.set(text, name);
  return (await pool.query({ name, text, values })).rows as Row[];
}
