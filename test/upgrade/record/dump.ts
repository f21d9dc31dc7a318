import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { databaseUrlOf } from "../support/database.ts";

/** The packaged PostgreSQL has no `pg_dump`, so recording needs the machine's own. */
export function findPgDump(): string {
  const { status, stdout } = spawnSync("pg_config", ["--bindir"], { encoding: "utf8" });
  if (status !== 0) {
    throw new Error("Recording needs pg_dump: put the pg_config of PostgreSQL on the PATH.");
  }
  return path.join(stdout.trim(), "pg_dump");
}

/** The whole database as gzipped SQL, which any client can run. */
export function dumpDatabase(pgDump: string, dataFolder: string): Buffer {
  // The job queue's list of processes names the machine.
  const options = ["--inserts", "--no-owner", "--exclude-table-data=pgboss.instance"];
  const sql = execFileSync(pgDump, [...options, databaseUrlOf(dataFolder)], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  // Only psql knows these two commands.
  return gzipSync(sql.replaceAll(/^\\(un)?restrict \w+$/gm, ""), { level: 9 });
}
