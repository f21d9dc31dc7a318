import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Answer } from "../stored/answers.ts";
import type { Command } from "../surface/commands.ts";
import type { RouteReply } from "../surface/routes.ts";
import type { DataFolderFormat, Migration } from "./database.ts";

export const RELEASES_FOLDER = path.join(import.meta.dirname, "..", "releases");

/** The files in a release's folder. */
export const FILES = {
  manifest: "release.json",
  schema: "schema.graphql",
  answers: "answers.json",
  /** What `provender backup` wrote. */
  backup: "backup.gz",
  /** The same database from `pg_dump`, with what a backup leaves out, such as waiting jobs. */
  dump: "database.sql.gz",
};

export interface Account {
  email: string;
  password: string;
  token: string;
}

export interface Manifest {
  commit: string;
  migrations: Migration[];
  dataFolder: DataFolderFormat;
  /** The dump holds a waiting job of each. */
  queuedJobs: string[];
  accounts: Account[];
  routes: RouteReply[];
  consolePages: string[];
  commands: Command[];
  subgraphs: string[];
  settings: string[];
  metrics: string[];
}

export interface Release extends Manifest {
  name: string;
  schema: string;
  answers: Answer[];
  backupFile: string;
  dumpFile: string;
}

export function releaseNames(): string[] {
  const entries = readdirSync(RELEASES_FOLDER, { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
}

export function readRelease(name: string): Release {
  const pathOf = (file: string) => path.join(RELEASES_FOLDER, name, file);
  const read = (file: string) => readFileSync(pathOf(file), "utf8");
  return {
    ...JSON.parse(read(FILES.manifest)),
    name,
    schema: read(FILES.schema),
    answers: JSON.parse(read(FILES.answers)),
    backupFile: pathOf(FILES.backup),
    dumpFile: pathOf(FILES.dump),
  };
}
