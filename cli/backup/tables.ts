import pg from "pg";
import type { Migration } from "../../lib/platform/index.ts";
import type { Manifest } from "./backup-file.ts";

export type Table = Manifest["tables"][number];

/** Overrides server settings that could change how values are written, or time the work out. */
export const SESSION_SETTINGS = `
  SET LOCAL datestyle = ISO; SET LOCAL intervalstyle = postgres; SET LOCAL extra_float_digits = 3;
  SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`;

export function qualifiedName({ schema, name }: Pick<Table, "schema" | "name">): string {
  return `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(name)}`;
}

export function nameWithColumns(table: Table): string {
  return `${qualifiedName(table)} (${table.columns.map(pg.escapeIdentifier).join(", ")})`;
}

/** The schemas that migrations created. Others, such as pg-boss's, are not backed up or dropped. */
export function migratedSchemas(migrations: readonly Migration[]): string[] {
  const matches = migrations.flatMap(({ script }) => [
    ...script.matchAll(/^CREATE SCHEMA (?:IF NOT EXISTS )?"?(\w+)/gim),
  ]);
  return [...new Set(matches.map(([, schema = ""]) => schema))].filter((name) => name !== "public");
}

export async function listTables(client: pg.ClientBase, schemas: string[]): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT n.nspname AS schema, c.relname AS name, array_agg(a.attname::text ORDER BY a.attnum) AS columns
     FROM pg_class c
     JOIN pg_namespace n ON n.oid = c.relnamespace
     JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
     WHERE c.relkind IN ('r', 'p') AND NOT c.relispartition AND n.nspname = ANY($1)
     GROUP BY 1, 2 ORDER BY 1, 2`,
    [schemas],
  );
  return rows;
}

export async function listPartitions(
  client: pg.ClientBase,
  schemas: string[],
): Promise<Manifest["partitions"]> {
  const { rows } = await client.query<Manifest["partitions"][number]>(
    `SELECT n.nspname AS schema, c.relname AS name, parent.relname AS parent,
            pg_get_expr(c.relpartbound, c.oid) AS bounds
     FROM pg_class c
     JOIN pg_namespace n ON n.oid = c.relnamespace
     JOIN pg_inherits i ON i.inhrelid = c.oid
     JOIN pg_class parent ON parent.oid = i.inhparent
     WHERE c.relkind = 'r' AND c.relispartition AND n.nspname = ANY($1)
     ORDER BY 1, 2`,
    [schemas],
  );
  return rows;
}
