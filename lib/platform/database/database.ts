import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import type { Logger } from "../telemetry/log.ts";
import { Prisma, PrismaClient } from "./generated/prisma/client.ts";

export { Prisma };

export type Database = PrismaClient;

/** The client type for a function that can run inside or outside a transaction. */
export type Queryable = Prisma.TransactionClient;

declare const inTransaction: unique symbol;

/** The client type for a function whose writes must commit together with its caller's. */
export type Transaction = Queryable & { [inTransaction]: true };

export const CONNECT_TIMEOUT_MS = 10_000;

export function createPool(url: string, log: Logger, config: pg.PoolConfig = {}): pg.Pool {
  const pool = new pg.Pool({
    ...config,
    connectionString: url,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    // Prisma's adapter reads and writes instants as UTC. Compiling short queries only slows them.
    options: `-c timezone=UTC -c jit=off ${config.options ?? ""}`,
  });
  pool.on("error", (error) => log.warn({ err: error }, "An idle database connection broke."));
  // A busy connection's query reports the failure. Without a listener it would end the process.
  pool.on("connect", (client) => client.on("error", () => {}));
  return pool;
}

export function createDatabase(pool: pg.Pool): Database {
  return new PrismaClient({
    adapter: new PrismaPg(pool),
    transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: 120_000 },
  });
}

export function transact<Result>(
  db: Database,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return db.$transaction((tx) => work(tx as Transaction));
}

/** Does the work and takes back all that it wrote, events and jobs included: an exact dry run. */
export async function withRollback<Result>(
  tx: Transaction,
  work: () => Promise<Result>,
): Promise<Result> {
  await tx.$executeRaw`SAVEPOINT dry_run`;
  const result = await work();
  await tx.$executeRaw`ROLLBACK TO SAVEPOINT dry_run`;
  return result;
}

/** Takes a named lock, across all processes, and holds it until the transaction ends. */
export async function advisoryLock(tx: Transaction, name: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/** Passes many rows as one parameter, for `jsonb_to_recordset` and similar functions. */
export function jsonRows(rows: readonly object[]): Prisma.Sql {
  // The JSON is sent as bytes, because Prisma would escape and unescape every quote in a string.
  return Prisma.sql`convert_from(${Buffer.from(JSON.stringify(rows))}::bytea, 'UTF8')::jsonb`;
}

/** A typed value for a JSON column. Prisma's own JSON type does not accept interfaces. */
export function toJson(value: object): Prisma.InputJsonValue {
  return value as Prisma.InputJsonValue;
}

/** Reads back a JSON column that only this code base writes. */
export function fromJson<Value>(stored: Prisma.JsonValue): Value {
  return stored as Value;
}

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === "P2002";
}
