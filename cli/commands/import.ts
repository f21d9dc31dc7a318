import type { Command } from "commander";
import { OPERATOR, parseCountry, readSettings, Refusal } from "../../subgraphs/common/index.ts";
import { fileSource, runImport } from "../../subgraphs/provenance/index.ts";
import { interruption } from "../interruption.ts";
import { openServices } from "../services.ts";

interface Flags {
  source?: string;
  country?: string;
  dryRun?: boolean;
  json?: boolean;
}

async function importFile(file: string, flags: Flags): Promise<void> {
  const country = parseCountry(flags.country) ?? undefined;
  const input =
    file === "-" ? { name: "Standard input", bytes: process.stdin } : await fileSource(file);
  await using services = await openServices(readSettings(process.env));
  const options = { source: flags.source, country, isDryRun: flags.dryRun };
  const { report, failure } = await runImport(services, OPERATOR, input, options, {
    signal: interruption,
  });
  console.log(JSON.stringify(report, null, flags.json ? 0 : 2));
  if (failure) {
    throw new Refusal(failure);
  }
}

export function addImportCommand(program: Command): void {
  program
    .command("import <file>")
    .description("detect a file's format, and import its products or prices; - is standard input")
    .option("--source <key>", "whose word the rows count as (default: by the format)")
    .option("--country <code>", "keep one country's rows, and supply it where a row names none")
    .option("--dry-run", "report what would happen, and store nothing")
    .option("--json", "print the report as one JSON object")
    .action(importFile);
}
