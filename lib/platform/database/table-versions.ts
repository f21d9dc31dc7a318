import { type Database, Prisma } from "./database.ts";
import { readPrepared } from "./prepared-reads.ts";

/**
 * Three numbers that name the state of the data. Triggers change one in every transaction that
 * writes to its tables, so whatever was worked out under a stamp is right while that stamp stands.
 */
export interface TableVersions {
  /** Products, and their scores, sources, history and prices. */
  products: string;
  /** Categories, sources, policies, stores, search weights and flags. */
  reference: string;
  /** Users, their tokens and their preferences. */
  people: string;
}

/** Sees every write that was committed before the call. Gives nothing if the database is away. */
export type TableVersionReader = () => Promise<TableVersions | undefined>;

const CURRENT_VERSIONS = Prisma.sql`
  SELECT sum(products)::text AS products, sum(reference)::text AS reference,
         sum(people)::text AS people
  FROM common.stamp`;

/** Callers share a read, but never one that has begun: it may have missed their own write. */
export function createTableVersionReader(db: Database): TableVersionReader {
  let running: Promise<unknown> = Promise.resolve();
  let next: Promise<TableVersions | undefined> | undefined;

  function begin(): Promise<TableVersions | undefined> {
    next = undefined;
    const read = readPrepared<TableVersions>(db, CURRENT_VERSIONS).then(
      ([stamps]) => stamps,
      // The caller then does without its caches, and meets the fault in its own reads.
      () => undefined,
    );
    running = read;
    return read;
  }

  return () => (next ??= running.then(begin));
}
