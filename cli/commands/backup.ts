import { addAbortSignal } from "node:stream";
import type { Command } from "commander";
import { UserFacingError } from "../../lib/base/index.ts";
import {
  audit,
  knownMigrations,
  OPERATOR,
  readSettings,
  transact,
} from "../../lib/platform/index.ts";
import { fileSource, isImportRunning } from "../../subgraphs/provenance/index.ts";
import { readBackup } from "../backup/backup-file.ts";
import { restore } from "../backup/restore.ts";
import { streamBackup } from "../backup/write-backup.ts";
import { interruption } from "../interruption.ts";
import { writeOutput } from "../output-file.ts";
import { openServices } from "../services.ts";

async function backUp(file: string): Promise<void> {
  await using services = await openServices(readSettings(process.env));
  const content = streamBackup(services.pool, await knownMigrations());
  // The file is private: it holds password hashes, signing keys and personal data.
  await writeOutput(file, content, { isGzipped: true, mode: 0o600 });
  const { DATABASE_URL: url, PROVENDER_DATA_DIR: folder } = services.settings;
  console.error(`Backed up the database ${url ? "at DATABASE_URL" : `in ${folder}`}.`);
}

async function restoreFrom(
  file: string,
  { replace = false }: { replace?: boolean },
): Promise<void> {
  using resources = new DisposableStack();
  const bytes =
    file === "-"
      ? resources.adopt(addAbortSignal(interruption, process.stdin), (input) => input.destroy())
      : (await fileSource(file)).bytes;
  const backup = await readBackup(bytes);

  await using services = await openServices(readSettings(process.env));
  if (await isImportRunning(services.db)) {
    throw new UserFacingError("an import is running; end it before you restore.");
  }
  const options = {
    migrations: await knownMigrations(),
    canReplace: replace,
    signal: interruption,
  };
  const rows = await restore(services.pool, backup, options);

  const { createdAt } = backup.manifest;
  await transact(services.db, (tx) => audit(tx, OPERATOR, "restore", ["backup", createdAt]));
  console.log(`Restored the backup of ${createdAt}: ${rows.toLocaleString("en")} rows.`);
}

export function addBackupCommands(program: Command): void {
  program
    .command("backup <file>")
    .description("write the whole database, with its photos, to one file; - is standard output")
    .action(backUp);
  program
    .command("restore <file>")
    .description("make the database what a backup holds; - is standard input")
    .option("--replace", "discard the data that the database holds")
    .action(restoreFrom);
}
