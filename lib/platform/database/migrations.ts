import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import type pg from "pg";
import { errorMessageOf, UserFacingError } from "../../base/index.ts";
import { packagePath } from "../package-path.ts";

/** The lock and the table are Prisma's own, so `prisma migrate` can work on the same database. */
export const MIGRATION_LOCK = 72_707_369;
const CREATE_MIGRATIONS_TABLE = `
  CREATE TABLE IF NOT EXISTS public._prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export const MIGRATIONS_FOLDER = packagePath("prisma", "migrations");

export interface Migration {
  name: string;
  script: string;
}

/** This release's migrations, in order. */
export async function knownMigrations(): Promise<Migration[]> {
  const entries = await readdir(MIGRATIONS_FOLDER, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => ({
      name,
      script: await readFile(path.join(MIGRATIONS_FOLDER, name, "migration.sql"), "utf8"),
    })),
  );
}

export async function appliedMigrations(client: pg.ClientBase): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT migration_name AS name FROM public._prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return rows.map((row) => row.name);
}

/** Applies and records one migration. Call it in a transaction, under `MIGRATION_LOCK`. */
export async function applyMigration(
  client: pg.ClientBase,
  { name, script }: Migration,
): Promise<void> {
  const checksum = createHash("sha256").update(script).digest("hex");
  try {
    await client.query(script);
    await client.query(
      `INSERT INTO public._prisma_migrations
         (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
  } catch (error) {
    throw new UserFacingError(
      `migration ${name} failed and was rolled back: ${errorMessageOf(error)}.`,
    );
  }
}

/** Applies the pending migrations, each in its own transaction. */
export async function migrate(pool: pg.Pool): Promise<void> {
  const known = await knownMigrations();
  const client = await pool.connect();
  try {
    await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
    await client.query(CREATE_MIGRATIONS_TABLE);
    const applied = await appliedMigrations(client);

    const unknownMigration = applied.find((name) => !known.some((each) => each.name === name));
    if (unknownMigration) {
      throw new UserFacingError(
        `the database has migration ${unknownMigration}, which this version lacks; use a newer Provender.`,
      );
    }
    for (const migration of known.filter(({ name }) => !applied.includes(name))) {
      await client.query("BEGIN");
      await applyMigration(client, migration);
      await client.query("COMMIT");
    }
  } finally {
    // Closing the connection releases the lock and rolls back a failed migration.
    client.release(true);
  }
}
