import { text } from "node:stream/consumers";
import pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { connectTo } from "../support/database.ts";
import type { Release } from "../support/releases.ts";
import { type Backup, parseCopyText, readBackup, type Table } from "./backup-file.ts";
import { MOVED_DATA } from "./moved-data.ts";

/** It holds random numbers that tell caches of a change, so a restore must replace them. */
const CACHE_VERSIONS = "common.stamp";

const MAX_SHOWN_CHARACTERS = 200;

function nameOf({ schema, name }: Pick<Table, "schema" | "name">): string {
  return `${schema}.${name}`;
}

function columnsToCompare(table: Table, release: Release): string[] {
  const moves = MOVED_DATA.filter(
    (move) =>
      move.table === nameOf(table) &&
      !release.migrations.some(({ name }) => name === move.migration),
  );
  const moved = moves.flatMap((move) => move.columns ?? table.columns);
  return nameOf(table) === CACHE_VERSIONS
    ? []
    : table.columns.filter((column) => !moved.includes(column));
}

async function readRows(database: pg.Client, table: Table, columns: string[]) {
  const from = [table.schema, table.name].map(pg.escapeIdentifier).join(".");
  const select = `SELECT ${columns.map(pg.escapeIdentifier).join(", ")} FROM ${from}`;
  return parseCopyText(await text(database.query(copyTo(`COPY (${select}) TO STDOUT`))));
}

/** The released rows that have no equal left. Of two equal rows, each needs its own. */
function findLostRows(released: string[][], current: string[][]): string[][] {
  const unmatched = current.map((row) => row.join("\t"));
  const lost: string[][] = [];
  for (const row of released) {
    const match = unmatched.indexOf(row.join("\t"));
    if (match < 0) {
      lost.push(row);
    } else {
      unmatched.splice(match, 1);
    }
  }
  return lost;
}

async function compareTable(database: pg.Client, table: Table, columns: string[]) {
  let current: string[][];
  try {
    current = await readRows(database, table, columns);
  } catch (error) {
    return [`${nameOf(table)} cannot be read as it was released: ${String(error)}`];
  }
  const released = table.rows.map((row) =>
    row.filter((_, index) => columns.includes(table.columns[index] ?? "")),
  );
  const lost = findLostRows(released, current);
  if (lost.length === 0) {
    return [];
  }
  const changed = columns.filter((_, index) =>
    lost.some((row) => !current.some((other) => other[index] === row[index])),
  );
  const count = `${lost.length} of ${released.length} rows are gone or changed`;
  const example = lost[0]?.join(" | ").slice(0, MAX_SHOWN_CHARACTERS);
  return [`${nameOf(table)}: ${count} (in ${changed.join(", ")}), such as: ${example}`];
}

/** A sequence that has fallen back would hand out ids that are in use. */
async function compareSequences(database: pg.Client, { sequences }: Backup): Promise<string[]> {
  const { rows } = await database.query<Backup["sequences"][number]>(
    `SELECT schemaname AS schema, sequencename AS name, coalesce(last_value, 0) AS value
     FROM pg_sequences`,
  );
  return sequences.flatMap((released) => {
    const current = rows.find((row) => nameOf(row) === nameOf(released));
    return current && Number(current.value) < Number(released.value)
      ? [`${nameOf(released)} has fallen from ${released.value} to ${current.value}.`]
      : [];
  });
}

/** What the release's backup holds and the database does not. New rows and columns are welcome. */
export async function findLostData(release: Release, dataFolder: string): Promise<string[]> {
  await using database = await connectTo(dataFolder);
  const backup = readBackup(release.backupFile);
  const losses = await compareSequences(database, backup);
  for (const table of backup.tables) {
    const columns = columnsToCompare(table, release);
    if (columns.length > 0) {
      losses.push(...(await compareTable(database, table, columns)));
    }
  }
  return losses;
}
