import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import pg from "pg";

export interface Migration {
  name: string;
  checksum: string;
}

export interface DataFolderFormat {
  postgresVersion: string;
  files: string[];
}

export function readDataFolderFormat(dataFolder: string): DataFolderFormat {
  const version = readFileSync(path.join(dataFolder, "postgres", "PG_VERSION"), "utf8");
  return { postgresVersion: version.trim(), files: readdirSync(dataFolder).sort() };
}

/**
 * The URL of a data folder's running server. The names of the files, the role and the database are
 * spelt out here and not imported, because released data folders have them.
 */
export function databaseUrlOf(dataFolder: string): string {
  const read = (file: string) => readFileSync(path.join(dataFolder, file), "utf8");
  const password = read("postgres.password").trim();
  const port = read("postgres/postmaster.pid").split("\n")[3];
  return `postgresql://provender:${password}@127.0.0.1:${port}/provender`;
}

export async function connectTo(dataFolder: string): Promise<pg.Client & AsyncDisposable> {
  const client = new pg.Client({
    connectionString: databaseUrlOf(dataFolder),
    options: "-c timezone=UTC",
  });
  await client.connect();
  return Object.assign(client, { [Symbol.asyncDispose]: () => client.end() });
}

/** In order, each with the SHA-256 of the file that was applied. */
export async function readMigrations(dataFolder: string): Promise<Migration[]> {
  await using database = await connectTo(dataFolder);
  const { rows } = await database.query<Migration>(
    "SELECT migration_name AS name, checksum FROM public._prisma_migrations ORDER BY 1",
  );
  return rows;
}
