// These checks stop a recording that would leave some kind of stored data untested.
import { readBackup } from "../stored/backup-file.ts";
import { connectTo } from "../support/database.ts";

/** Tables that cannot be filled through the public interfaces, each with the reason. */
const EMPTY_TABLES: Record<string, string> = {
  "provenance.reread": "It is a queue, which the request or command that fills it empties again.",
};

export function requireRowsInEveryTable(backupFile: string): void {
  const empty = readBackup(backupFile)
    .tables.filter(({ rows }) => rows.length === 0)
    .map(({ schema, name }) => `${schema}.${name}`)
    .filter((name) => !(name in EMPTY_TABLES));
  if (empty.length > 0) {
    throw new Error(`Nothing was stored in ${empty.join(", ")}. Add such data in record/fill/.`);
  }
}

/** Gives the names of the jobs that writes add, as opposed to those that run on a schedule. */
export async function requireWaitingJobs(dataFolder: string): Promise<string[]> {
  await using database = await connectTo(dataFolder);
  const { rows } = await database.query<{ name: string; isWaiting: boolean }>(
    `SELECT name, EXISTS (
       SELECT FROM pgboss.job WHERE job.name = queue.name AND state = 'created'
     ) AS "isWaiting"
     FROM pgboss.queue
     WHERE dead_letter IS NOT NULL AND name NOT IN (SELECT name FROM pgboss.schedule)
     ORDER BY name`,
  );
  const idle = rows.filter(({ isWaiting }) => !isWaiting).map(({ name }) => name);
  if (idle.length > 0) {
    throw new Error(`No job waits in ${idle.join(", ")}. Add one in record/fill/jobs.ts.`);
  }
  return rows.map(({ name }) => name);
}
