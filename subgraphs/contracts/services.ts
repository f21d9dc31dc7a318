import type pg from "pg";
import { BUILT_IN_LEXICON, type Lexicon } from "../../lib/food/index.ts";
import type {
  Database,
  JobQueue,
  Logger,
  Queryable,
  Settings,
  CacheScope,
  TableVersionReader,
  Transaction,
} from "../../lib/platform/index.ts";
import type { Events } from "./events.ts";
import type { Role } from "./permissions.ts";
import type { Viewer } from "./viewer.ts";

/** What a subgraph holds about a user, for the export and the deletion of an account. */
export interface PersonalData {
  /** The key under which it appears in the export. */
  name: string;
  export: (db: Queryable, userId: string) => Promise<unknown>;
  erase: (tx: Transaction, userId: string) => Promise<void>;
}

export interface UserTraits {
  roles?: Role[];
  country?: string | null;
}

export type RecordedScan = Events["scan.recorded"] & { barcode: string };

/** What one subgraph does for the others, which may not import it. All parts are optional. */
export interface Hooks {
  personalData?: PersonalData;
  /** Returns the user's traits that flags can target. */
  describeUser?: (db: Queryable, userId: string) => Promise<UserTraits>;
  /** Returns, as plain data, whatever in this subgraph changes how this viewer sees a product. */
  viewerCacheKey?: (scope: RequestScope) => Promise<unknown>;
  /** Returns the words that products are read with. */
  loadLexicon?: (db: Queryable) => Promise<Lexicon>;
  /** Runs in the transaction that records a scan. */
  onScan?: (tx: Transaction, scan: RecordedScan, services: Services) => Promise<void>;
  /** Runs in the transaction in which a user who had no time zone saves one. */
  onFirstTimeZone?: (tx: Transaction, userId: string, timeZone: string) => Promise<void>;
  /** Runs before every mutation, with its name (such as `scanRecord`), and throws to refuse it. */
  beforeWrite?: (scope: RequestScope, mutation: string) => Promise<void>;
}

/** What a process opens once and every request shares. */
export interface Services {
  db: Database;
  pool: pg.Pool;
  settings: Settings;
  log: Logger;
  hooks: readonly Hooks[];
  jobs: JobQueue;
  readTableVersions: TableVersionReader;
}

/** The services, the viewer and the table versions of one request. */
export interface RequestScope extends Services, CacheScope {
  viewer: Viewer;
}

/** Asks every subgraph whether this write may go ahead. */
export async function runBeforeWriteHooks(scope: RequestScope, mutation: string): Promise<void> {
  for (const { beforeWrite } of scope.hooks) {
    await beforeWrite?.(scope, mutation);
  }
}

/** Viewers with the same roles and the same cache key get the same responses about products. */
export function viewerCacheKey(scope: RequestScope): Promise<unknown[]> {
  return Promise.all(scope.hooks.map(async (hooks) => hooks.viewerCacheKey?.(scope)));
}

/** The built-in words, with those that were taught or imported. */
export async function currentLexicon({ db, hooks }: Services): Promise<Lexicon> {
  const load = hooks.find(({ loadLexicon }) => loadLexicon)?.loadLexicon;
  return load ? load(db) : BUILT_IN_LEXICON;
}
