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
import { type BackupReader, DAMAGED_MESSAGE } from "./backup-file.ts";
import {
  qualifiedName,
  migratedSchemas,
  SESSION_SETTINGS,
  type Table,
  listTables,
  nameWithColumns,
} from "./tables.ts";

interface RestoreOptions {
  /** This release's migrations, in order. */
  migrations: readonly Migration[];
  canReplace: boolean;
  signal?: AbortSignal;
}

/** Starting Provender fills these tables, so their rows do not show that the database is in use. */
const HOUSEKEEPING_TABLES = ['"common"."secret"', '"common"."rate_limit"'];

const LOCK_NOT_AVAILABLE = "55P03";
const MAX_LOCK_ATTEMPTS = 120;

/** The tables that migrations fill. An edit to one is still detected, through the audit log. */
function referenceTables(migrations: readonly Migration[]): string[] {
  return migrations
    .flatMap(({ script }) => [...script.matchAll(/^INSERT INTO "?(\w+)"?\."?(\w+)/gim)])
    .map(([, schema = "", name = ""]) => qualifiedName({ schema, name }));
}

async function requireUnused(
  client: pg.ClientBase,
  tables: Table[],
  migrations: readonly Migration[],
): Promise<void> {
  const exempt = [...HOUSEKEEPING_TABLES, ...referenceTables(migrations)];
  for (const table of tables.filter((each) => !exempt.includes(qualifiedName(each)))) {
    if ((await client.query(`SELECT FROM ${qualifiedName(table)} LIMIT 1`)).rowCount) {
      throw new UserFacingError(
        "the database already holds data; give --replace to discard all of it.",
      );
    }
  }
}

/**
 * Locks the tables. Each attempt gives up before PostgreSQL's deadlock check runs, so that no
 * running request is aborted as a deadlock victim.
 */
async function lockTables(
  client: pg.ClientBase,
  tables: Table[],
  signal?: AbortSignal,
): Promise<void> {
  await client.query("SET LOCAL lock_timeout = '500ms'; SAVEPOINT unlocked");
  for (let attempt = 0; attempt < MAX_LOCK_ATTEMPTS; attempt++) {
    signal?.throwIfAborted();
    try {
      await client.query(
        `LOCK ${tables.map(qualifiedName).join(", ")}; SET LOCAL lock_timeout = 0`,
      );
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

/** Drops the foreign keys, so that tables load in any order. Returns the SQL that restores them. */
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

/** Fills the tables that the backup's migrations have just created. Returns the row count. */
async function loadTables(
  client: pg.ClientBase,
  backup: BackupReader,
  schemas: string[],
  signal?: AbortSignal,
): Promise<number> {
  const { tables, partitions, sequences } = backup.manifest;
  const names = (await listTables(client, schemas)).map(qualifiedName);
  const mismatched = new Set(names).symmetricDifference(new Set(tables.map(qualifiedName)));
  if (mismatched.size > 0) {
    throw new UserFacingError(
      `the backup's tables are not those of its migrations: ${[...mismatched].join(", ")}.`,
    );
  }

  for (const { schema, name, parent, bounds } of partitions) {
    const parentName = qualifiedName({ schema, name: parent });
    await client.query(
      `CREATE TABLE ${qualifiedName({ schema, name })} PARTITION OF ${parentName} ${bounds}`,
    );
  }

  const addForeignKeys = await dropForeignKeys(client, schemas);
  await client.query(`TRUNCATE ${names.join(", ")}`);
  let rows = 0;
  for (const table of tables) {
    await client.query(`ALTER TABLE ${qualifiedName(table)} DISABLE TRIGGER USER`);
    const copy = client.query(copyFrom(`COPY ${nameWithColumns(table)} FROM STDIN`));
    await pipeline(backup.nextPart(), copy, { signal });
    await client.query(`ALTER TABLE ${qualifiedName(table)} ENABLE TRIGGER USER`);
    rows += copy.rowCount;
  }
  await backup.finish();

  await client.query(addForeignKeys);
  for (const sequence of sequences.filter(({ schema }) => schemas.includes(schema))) {
    await client.query("SELECT setval($1, $2)", [qualifiedName(sequence), sequence.value]);
  }
  await client.query(`ANALYZE ${names.join(", ")}`);
  return rows;
}

async function replaceDatabase(
  client: pg.ClientBase,
  backup: BackupReader,
  { migrations, canReplace, signal }: RestoreOptions,
): Promise<number> {
  const applied = backup.manifest.migrations;
  const unknownMigration = applied.find((name) => !migrations.some((each) => each.name === name));
  if (unknownMigration) {
    throw new UserFacingError(
      `the backup has migration ${unknownMigration}, which this version lacks; use a newer Provender.`,
    );
  }
  const earlier = migrations.filter(({ name }) => applied.includes(name));
  const later = migrations.filter(({ name }) => !applied.includes(name));

  const schemas = migratedSchemas(migrations);
  const tables = await listTables(client, schemas);
  await lockTables(client, tables, signal);
  if (!canReplace) {
    await requireUnused(client, tables, migrations);
  }
  await client.query(
    `DROP SCHEMA IF EXISTS ${schemas.map(pg.escapeIdentifier).join(", ")} CASCADE`,
  );
  await client.query("DELETE FROM public._prisma_migrations");

  for (const migration of earlier) {
    await applyMigration(client, migration);
  }
  const rows = await loadTables(client, backup, migratedSchemas(earlier), signal);
  for (const migration of later) {
    await applyMigration(client, migration);
  }
  return rows;
}

/**
 * Rebuilds the tables as they were in the backup's release, fills them, and migrates them to this
 * release, all in one transaction. Returns the row count.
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
    const rows = await replaceDatabase(client, backup, options);
    await announceRestore(client);
    options.signal?.throwIfAborted();
    await client.query("COMMIT");
    return rows;
  } catch (error) {
    if (options.signal?.aborted) {
      throw new UserFacingError("the restore was interrupted, and nothing has changed.");
    }
    if (error instanceof pg.DatabaseError) {
      const cause = /^2[23]/.test(errorCodeOf(error) ?? "")
        ? DAMAGED_MESSAGE
        : "the restore failed";
      throw new UserFacingError(`${cause}, and nothing has changed: ${errorMessageOf(error)}.`);
    }
    throw error;
  } finally {
    // Closing the connection rolls back whatever was not committed.
    client.release(true);
  }
}
