import { type Command, Option } from "commander";
import { parseCountry, UserFacingError } from "../../lib/base/index.ts";
import { readSettings } from "../../lib/platform/index.ts";
import { type ExportFormat, exportProducts } from "../../subgraphs/provenance/index.ts";
import { writeOutput } from "../output-file.ts";
import { openServices } from "../services.ts";

interface ExportFlags {
  format?: ExportFormat;
  country?: string;
  raw?: boolean;
}

function formatOf(file: string): ExportFormat {
  const name = file.toLowerCase().replace(/\.gz$/, "");
  if (/\.(?:xlsx?|ods|tsv|json|parquet|zip)$/.test(name)) {
    throw new UserFacingError("an export is CSV or JSON lines; end its name in .csv or .jsonl.");
  }
  return /\.(?:jsonl|ndjson)$/.test(name) ? "jsonl" : "csv";
}

async function exportFile(file: string, flags: ExportFlags): Promise<void> {
  const options = {
    format: flags.format ?? formatOf(file),
    country: parseCountry(flags.country),
    isRaw: flags.raw ?? false,
  };
  await using services = await openServices(readSettings(process.env));
  const { count, credits } = await exportProducts(services.db, options, (text) =>
    writeOutput(file, text, { isGzipped: /\.gz$/i.test(file) }),
  );
  console.error(`Exported ${count.toLocaleString("en")} product${count === 1 ? "" : "s"}.`);
  credits.forEach((credit) => console.error(credit));
}

export function addExportCommand(program: Command): void {
  program
    .command("export")
    .description("write the served products, with their sources and licences")
    .argument("[file]", "ending in .csv or .jsonl, and perhaps .gz; - is standard output", "-")
    .addOption(
      new Option("--format <name>", "(default: by the file's name, else csv)").choices([
        "csv",
        "jsonl",
      ]),
    )
    .option("--country <code>", "only the products that are listed in this country")
    .option("--raw", "CSV for programs, without the marks that make it safe in a spreadsheet")
    .action(exportFile);
}
