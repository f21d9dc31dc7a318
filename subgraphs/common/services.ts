import type pg from "pg";
import type { Database, Queryable, Transaction } from "./database.ts";
import type { Logger } from "./log.ts";
import type { Settings } from "./settings.ts";

/** What a subgraph holds about a user, for the export and the deletion of an account. */
export interface PersonalData {
  /** The key under which it appears in the export. */
  name: string;
  export: (db: Queryable, userId: string) => Promise<unknown>;
  erase: (tx: Transaction, userId: string) => Promise<void>;
}

/** What a process opens once and every request shares. */
export interface Services {
  db: Database;
  pool: pg.Pool;
  settings: Settings;
  log: Logger;
  personalData: readonly PersonalData[];
}
