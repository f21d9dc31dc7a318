import pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { appliedMigrations, type Migration } from "../../lib/platform/index.ts";
import { framed, type Manifest, SIGNATURE } from "./backup-file.ts";
import { nameOf, ownSchemas, partitionsIn, SESSION_SETTINGS, tablesIn } from "./tables.ts";

/** The content of a backup, before it is packed: every table as it was at one moment. */
export async function* backupOf(
  pool: pg.Pool,
  migrations: readonly Migration[],
): AsyncIterable<Buffer> {
  const client = await pool.connect();
  try {
    const schemas = ownSchemas(migrations);
    const names = (await tablesIn(client, schemas)).map(nameOf);
    // Locked before the snapshot is taken. This holds up migrations and restores, and nobody else.
    await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${SESSION_SETTINGS}`);
    await client.query(`LOCK ${names.join(", ")} IN ACCESS SHARE MODE`);

    const tables = await tablesIn(client, schemas);
    // Sequences know no snapshots, but read after it they can only be ahead of the rows.
    const { rows: sequences } = await client.query<Manifest["sequences"][number]>(
      `SELECT schemaname AS schema, sequencename AS name, last_value::text AS value
       FROM pg_sequences WHERE schemaname = ANY($1) AND last_value IS NOT NULL`,
      [schemas],
    );
    const manifest: Manifest = {
      createdAt: new Date().toISOString(),
      migrations: await appliedMigrations(client),
      tables,
      partitions: await partitionsIn(client, schemas),
      sequences,
    };

    yield Buffer.from(SIGNATURE);
    yield* framed([Buffer.from(JSON.stringify(manifest))]);
    for (const table of tables) {
      // As a query, because a partitioned table cannot be copied by name.
      const rows = `SELECT ${table.columns.map(pg.escapeIdentifier).join(", ")} FROM ${nameOf(table)}`;
      yield* framed(client.query(copyTo(`COPY (${rows}) TO STDOUT`)));
    }
  } finally {
    client.release(true);
  }
}
