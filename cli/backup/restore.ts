import { pipeline } from "node:stream/promises";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { errorCodeOf, errorMessageOf, UserFacingError } from "../../lib/base/index.ts";
import {
  announceRestore,
  applyMigration,
  type Migration,
  MIGRATION_LOCK,
} from "../../lib/platform/index.ts";
import { type BackupReader, DAMAGED } from "./backup-file.ts";
import {
  nameOf,
  ownSchemas,
  SESSION_SETTINGS,
  type Table,
  tablesIn,
  withColumns,
} from "./tables.ts";

export interface RestoreOptions {
  /** This release's, in order. */
  migrations: readonly Migration[];
  mayReplace: boolean;
  signal?: AbortSignal;
}

/** Any start fills these, so rows in them are no sign that someone has used the database. */
const HOUSEKEEPING = ['"common"."secret"', '"common"."rate_limit"'];

const LOCK_NOT_AVAILABLE = "55P03";
const LOCK_ATTEMPTS = 120;

/** The tables that migrations fill. Whoever changes one leaves an entry in the audit log. */
function referenceTables(migrations: readonly Migration[]): string[] {
  return migrations
    .flatMap(({ script }) => [...script.matchAll(/^INSERT INTO "?(\w+)"?\."?(\w+)/gim)])
    .map(([, schema = "", name = ""]) => nameOf({ schema, name }));
}

async function requireUnused(
  client: pg.ClientBase,
  tables: Table[],
  migrations: readonly Migration[],
): Promise<void> {
  const exempt = [...HOUSEKEEPING, ...referenceTables(migrations)];
  for (const table of tables.filter((each) => !exempt.includes(nameOf(each)))) {
    if ((await client.query(`SELECT FROM ${nameOf(table)} LIMIT 1`)).rowCount) {
      throw new UserFacingError(
        "the database already holds data; give --replace to discard all of it.",
      );
    }
  }
}

/** Backs off sooner than PostgreSQL looks for deadlocks, so that no running request is its victim. */
async function lockAll(
  client: pg.ClientBase,
  tables: Table[],
  signal?: AbortSignal,
): Promise<void> {
  await client.query("SET LOCAL lock_timeout = '500ms'; SAVEPOINT unlocked");
  for (let attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
    signal?.throwIfAborted();
    try {
      await client.query(`LOCK ${tables.map(nameOf).join(", ")}; SET LOCAL lock_timeout = 0`);
      return;
    } catch (error) {
      if (errorCodeOf(error) !== LOCK_NOT_AVAILABLE) {
        throw error;
      }
      await client.query("ROLLBACK TO SAVEPOINT unlocked");
    }
  }
  throw new UserFacingError(
    "the database stayed busy for a minute; end any export or backup, and try again.",
  );
}

/** Drops the foreign keys, so that tables load in any order. Gives the SQL that puts them back. */
async function dropForeignKeys(client: pg.ClientBase, schemas: string[]): Promise<string> {
  const { rows } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I;', conrelid::regclass, conname) AS drop,
            format('ALTER TABLE %s ADD CONSTRAINT %I %s;', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND connamespace = ANY($1::regnamespace[])`,
    [schemas],
  );
  await client.query(rows.map(({ drop }) => drop).join(""));
  return rows.map(({ add }) => add).join("");
}

/** Fills tables that the backup's own migrations have just made. Gives the number of rows. */
async function loadTables(
  client: pg.ClientBase,
  backup: BackupReader,
  schemas: string[],
  signal?: AbortSignal,
): Promise<number> {
  const { tables, partitions, sequences } = backup.manifest;
  const names = (await tablesIn(client, schemas)).map(nameOf);
  const odd = new Set(names).symmetricDifference(new Set(tables.map(nameOf)));
  if (odd.size > 0) {
    throw new UserFacingError(
      `the backup's tables are not those of its migrations: ${[...odd].join(", ")}.`,
    );
  }

  for (const { schema, name, parent, bounds } of partitions) {
    const whole = nameOf({ schema, name: parent });
    await client.query(`CREATE TABLE ${nameOf({ schema, name })} PARTITION OF ${whole} ${bounds}`);
  }

  const addForeignKeys = await dropForeignKeys(client, schemas);
  await client.query(`TRUNCATE ${names.join(", ")}`);
  let rows = 0;
  for (const table of tables) {
    await client.query(`ALTER TABLE ${nameOf(table)} DISABLE TRIGGER USER`);
    const copy = client.query(copyFrom(`COPY ${withColumns(table)} FROM STDIN`));
    await pipeline(backup.nextPart(), copy, { signal });
    await client.query(`ALTER TABLE ${nameOf(table)} ENABLE TRIGGER USER`);
    rows += copy.rowCount;
  }
  await backup.finish();

  await client.query(addForeignKeys);
  for (const sequence of sequences.filter(({ schema }) => schemas.includes(schema))) {
    await client.query("SELECT setval($1, $2)", [nameOf(sequence), sequence.value]);
  }
  await client.query(`ANALYZE ${names.join(", ")}`);
  return rows;
}

async function replaceAll(
  client: pg.ClientBase,
  backup: BackupReader,
  { migrations, mayReplace, signal }: RestoreOptions,
): Promise<number> {
  const applied = backup.manifest.migrations;
  const foreign = applied.find((name) => !migrations.some((each) => each.name === name));
  if (foreign) {
    throw new UserFacingError(
      `the backup has migration ${foreign}, which this version lacks; use a newer Provender.`,
    );
  }
  const earlier = migrations.filter(({ name }) => applied.includes(name));
  const later = migrations.filter(({ name }) => !applied.includes(name));

  const schemas = ownSchemas(migrations);
  const tables = await tablesIn(client, schemas);
  await lockAll(client, tables, signal);
  if (!mayReplace) {
    await requireUnused(client, tables, migrations);
  }
  await client.query(
    `DROP SCHEMA IF EXISTS ${schemas.map(pg.escapeIdentifier).join(", ")} CASCADE`,
  );
  await client.query("DELETE FROM public._prisma_migrations");

  for (const migration of earlier) {
    await applyMigration(client, migration);
  }
  const rows = await loadTables(client, backup, ownSchemas(earlier), signal);
  for (const migration of later) {
    await applyMigration(client, migration);
  }
  return rows;
}

/**
 * Rebuilds the tables as they were in the backup's release, fills them, and migrates them to this
 * one, all in one transaction. Gives the number of rows.
 */
export async function restore(
  pool: pg.Pool,
  backup: BackupReader,
  options: RestoreOptions,
): Promise<number> {
  const client = await pool.connect();
  try {
    await client.query(`BEGIN; ${SESSION_SETTINGS}`);
    await client.query("SELECT pg_advisory_xact_lock($1)", [MIGRATION_LOCK]);
    const rows = await replaceAll(client, backup, options);
    await announceRestore(client);
    options.signal?.throwIfAborted();
    await client.query("COMMIT");
    return rows;
  } catch (error) {
    if (options.signal?.aborted) {
      throw new UserFacingError("the restore was interrupted, and nothing has changed.");
    }
    if (error instanceof pg.DatabaseError) {
      const cause = /^2[23]/.test(errorCodeOf(error) ?? "") ? DAMAGED : "the restore failed";
      throw new UserFacingError(`${cause}, and nothing has changed: ${errorMessageOf(error)}.`);
    }
    throw error;
  } finally {
    // Closing the connection rolls back whatever was not committed.
    client.release(true);
  }
}
