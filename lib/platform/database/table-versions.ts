import { type Database, Prisma } from "./database.ts";
import { readPrepared } from "./prepared-reads.ts";

/**
 * The version numbers of three groups of tables. Triggers change a version in every transaction
 * that writes to its tables, so a result that was computed under a version is valid until that
 * version changes.
 */
export interface TableVersions {
  /** Products, and their scores, sources, history and prices. */
  products: string;
  /** Categories, sources, policies, stores, search weights and flags. */
  reference: string;
  /** Users, their tokens and their preferences. */
  people: string;
}

/** Reflects every write committed before the call. Returns undefined if the database is down. */
export type TableVersionReader = () => Promise<TableVersions | undefined>;

const CURRENT_VERSIONS = Prisma.sql`
  SELECT sum(products)::text AS products, sum(reference)::text AS reference,
         sum(people)::text AS people
  FROM common.stamp`;

/** Callers share a read, but never one that has already started: it may miss their own write. */
export function createTableVersionReader(db: Database): TableVersionReader {
  let running: Promise<unknown> = Promise.resolve();
  let next: Promise<TableVersions | undefined> | undefined;

  function startRead(): Promise<TableVersions | undefined> {
    next = undefined;
    const read = readPrepared<TableVersions>(db, CURRENT_VERSIONS).then(
      ([tableVersions]) => tableVersions,
      // The caller then skips its caches, and its own reads report the fault.
      () => undefined,
    );
    running = read;
    return read;
  }

  return () => (next ??= running.then(startRead));
}
