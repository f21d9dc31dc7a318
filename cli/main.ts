import { readFileSync } from "node:fs";
import { Command } from "commander";
import { UserFacingError } from "../lib/base/index.ts";
import { packagePath } from "../lib/platform/index.ts";
import { addBackupCommands } from "./commands/backup.ts";
import { addDemoCommands } from "./commands/demo.ts";
import { addExportCommand } from "./commands/export.ts";
import { addImportCommand } from "./commands/import.ts";
import { addServeCommand } from "./commands/serve.ts";
import { addSubgraphCommand } from "./commands/subgraph.ts";
import { addSupergraphCommand } from "./commands/supergraph.ts";
import { addSyncCommand } from "./commands/sync.ts";
import { addTaxonomyCommands } from "./commands/taxonomy.ts";
import { addTokenCommands } from "./commands/token.ts";
import { addUserCommands } from "./commands/user.ts";
import { addWordsCommands } from "./commands/words.ts";
import { addWorkerCommand } from "./commands/worker.ts";
import { isDatabaseConnectionError } from "./database-connection-error.ts";
import { interruption, watchForInterruption } from "./interruption.ts";

const manifest = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as {
  version: string;
  description: string;
};

function oneLine(message: string): string {
  return `provender: ${message.trim().replace(/\s*\n\s*/g, " ")}\n`;
}

const program = new Command("provender")
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({ outputError: (text, write) => write(oneLine(text.replace(/^error: /, ""))) });

addServeCommand(program);
addImportCommand(program);
addSyncCommand(program);
addExportCommand(program);
addWordsCommands(program);
addTaxonomyCommands(program);
addBackupCommands(program);
addUserCommands(program);
addTokenCommands(program);
addDemoCommands(program);
addSubgraphCommand(program);
addSupergraphCommand(program);
addWorkerCommand(program);

watchForInterruption();
try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof UserFacingError) {
    process.stderr.write(oneLine(error.message));
  } else if (isDatabaseConnectionError(error)) {
    const advice = "What was committed is kept; run the command again when it is back.";
    process.stderr.write(oneLine(`the connection to the database was lost. ${advice}`));
  } else {
    console.error(error);
  }
  process.exitCode = interruption.aborted ? 130 : 1;
}
