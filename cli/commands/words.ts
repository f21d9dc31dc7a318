import { Readable } from "node:stream";
import type { Command } from "commander";
import { OPERATOR, readSettings } from "../../lib/platform/index.ts";
import { exportWords, fileSource, importWords } from "../../subgraphs/provenance/index.ts";
import { writeOutput } from "../output-file.ts";
import { openServices } from "../services.ts";
import { countOf, finishRereading } from "./reread.ts";

interface ImportFlags {
  encoding?: string;
  dryRun?: boolean;
}

async function exportFile(file: string): Promise<void> {
  await using services = await openServices(readSettings(process.env));
  const { count, csv } = await exportWords(services.db);
  await writeOutput(file, Readable.from([csv]), { isGzipped: /\.gz$/i.test(file) });
  console.error(`Exported ${countOf(count, "word")}.`);
}

async function importFile(file: string, { encoding, dryRun = false }: ImportFlags): Promise<void> {
  const source = file === "-" ? { bytes: process.stdin } : await fileSource(file);
  await using services = await openServices(readSettings(process.env));
  const report = await importWords(services, OPERATOR, source, { encoding, isDryRun: dryRun });
  const { addedCount, changedCount, unchangedCount, problems, rereadCount } = report;
  problems.forEach(({ line, message }) => console.error(`Line ${line}: ${message}`));
  console.log(
    `${countOf(addedCount, "new word")}, ${changedCount} changed, ${unchangedCount} unchanged, ${problems.length} refused.`,
  );
  if (dryRun) {
    console.log(`Nothing was saved. ${countOf(rereadCount, "product")} would be read again.`);
  } else {
    await finishRereading(services, rereadCount);
  }
  if (problems.length > 0) {
    process.exitCode = 1;
  }
}

export function addWordsCommands(program: Command): void {
  const words = program
    .command("words")
    .description("move the ingredient words that curators have taught");
  words
    .command("export")
    .description("write the taught words as CSV")
    .argument("[file]", "- is standard output", "-")
    .action(exportFile);
  words
    .command("import")
    .description("teach the words of a CSV file, and read their products again")
    .argument("<file>", "with the columns word, language and meanings; - is standard input")
    .option("--encoding <name>", "such as windows-1250, for a file that is not Unicode")
    .option("--dry-run", "check the file, and save nothing")
    .action(importFile);
}
