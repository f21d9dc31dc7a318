import type pg from "pg";
import type { Database, Prisma, Queryable } from "./database.ts";

/**
 * Settings for the connections that run prepared reads. Each statement is planned once, and a plan
 * made while a table was small must still use its index when the table has grown.
 */
export const PREPARED_SETTINGS = "-c plan_cache_mode=force_generic_plan -c enable_seqscan=off";

const pools = new WeakMap<Queryable, pg.Pool>();
const statementNames = new Map<string, string>();

export function prepareReadsOn(db: Database, pool: pg.Pool): void {
  pools.set(db, pool);
}

/**
 * For the reads by key that most requests make: it costs a fraction of `$queryRaw`. Connections
 * keep each distinct text for good, so texts must be few. In a transaction it is an ordinary read.
 */
export async function readPrepared<Row>(db: Queryable, statement: Prisma.Sql): Promise<Row[]> {
  const pool = pools.get(db);
  if (!pool) {
    return db.$queryRaw<Row[]>(statement);
  }
  const { text, values } = statement;
  const name = statementNames.get(text) ?? `read_${statementNames.size}`;
  statementNames.set(text, name);
  return (await pool.query({ name, text, values })).rows as Row[];
}
