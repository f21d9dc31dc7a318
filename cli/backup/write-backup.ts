import pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { appliedMigrations, type Migration } from "../../lib/platform/index.ts";
import { toFrames, type Manifest, SIGNATURE } from "./backup-file.ts";
import {
  qualifiedName,
  migratedSchemas,
  listPartitions,
  SESSION_SETTINGS,
  listTables,
} from "./tables.ts";

/** The uncompressed content of a backup: every table, from one snapshot. */
export async function* streamBackup(
  pool: pg.Pool,
  migrations: readonly Migration[],
): AsyncIterable<Buffer> {
  const client = await pool.connect();
  try {
    const schemas = migratedSchemas(migrations);
    const names = (await listTables(client, schemas)).map(qualifiedName);
    // The tables are locked before the snapshot is taken. Only migrations and restores must wait.
    await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${SESSION_SETTINGS}`);
    await client.query(`LOCK ${names.join(", ")} IN ACCESS SHARE MODE`);

    const tables = await listTables(client, schemas);
    // Sequences ignore snapshots. Read after the snapshot, they can only be ahead of the rows.
    const { rows: sequences } = await client.query<Manifest["sequences"][number]>(
      `SELECT schemaname AS schema, sequencename AS name, last_value::text AS value
       FROM pg_sequences WHERE schemaname = ANY($1) AND last_value IS NOT NULL`,
      [schemas],
    );
    const manifest: Manifest = {
      createdAt: new Date().toISOString(),
      migrations: await appliedMigrations(client),
      tables,
      partitions: await listPartitions(client, schemas),
      sequences,
    };

    yield Buffer.from(SIGNATURE);
    yield* toFrames([Buffer.from(JSON.stringify(manifest))]);
    for (const table of tables) {
      // COPY is given a query, because it cannot copy a partitioned table by name.
      const rows = `SELECT ${table.columns.map(pg.escapeIdentifier).join(", ")} FROM ${qualifiedName(table)}`;
      yield* toFrames(client.query(copyTo(`COPY (${rows}) TO STDOUT`)));
    }
  } finally {
    client.release(true);
  }
}
