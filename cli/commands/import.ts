import { setFlagsFromString } from "node:v8";
import { type Command, InvalidArgumentError, Option } from "commander";
import { z } from "zod";
import { DAY_MS, parseCountry, parseCurrency, UserFacingError } from "../../lib/base/index.ts";
import { OPERATOR, readSettings, type Settings, userAgent } from "../../lib/platform/index.ts";
import { userWithEmail } from "../../subgraphs/accounts/index.ts";
import { importWearable, type WearableImportOptions } from "../../subgraphs/journal/index.ts";
import {
  downloadSource,
  fileSource,
  type ImportOptions,
  type ImportResult,
  type ImportSource,
  type ImportStart,
  runImport,
} from "../../subgraphs/provenance/index.ts";
import { interruption } from "../interruption.ts";
import { type OpenServices, openServices } from "../services.ts";
import { printRefusedMapping } from "./import-mapping.ts";
import {
  type ColumnChoice,
  parseColumnChoice,
  UnclearLayoutError,
} from "../../lib/readers/index.ts";
import { createProgressDisplay } from "./import-progress.ts";
import { openRejectedFile } from "./import-rejected.ts";
import { type ImportCounts, printReport, printWearableReport } from "./import-report.ts";

interface ImportFlags extends Omit<ImportOptions, "isDryRun" | "isWorldwide"> {
  dryRun?: boolean;
  json?: boolean;
  rejected?: string;
}

interface JournalFlags extends ImportFlags, Pick<WearableImportOptions, "person" | "timeZone"> {
  /** The email of the user whose journal receives the rows. */
  user?: string;
}

const OPEN_FOOD_FACTS = "open-food-facts";

const CATALOG_ONLY_FLAGS =
  "source country store currency dryRun rejected observedAt decimal sheet map basis remember ignoreRemembered".split(
    " ",
  );

const INSTANT = z.union([z.iso.date(), z.iso.datetime({ offset: true })]);

function parseInstant(text: string): Date {
  const time = INSTANT.safeParse(text).success ? Date.parse(text) : NaN;
  if (!(time > 0 && time < Date.now() + DAY_MS)) {
    throw new InvalidArgumentError("Give a past time, as 2026-03-14 or 2026-03-14T09:30:00Z.");
  }
  return new Date(time);
}

function addColumnChoice(text: string, earlier: ColumnChoice[] = []): ColumnChoice[] {
  return [...earlier, parseColumnChoice(text)];
}

const ADDRESS = /^https?:\/\//i;

async function openSource(
  file: string,
  settings: Settings,
  signal: AbortSignal,
): Promise<ImportSource> {
  if (file === "-") {
    signal.addEventListener("abort", () => process.stdin.destroy());
    return { name: "Standard input", bytes: process.stdin };
  }
  if (file === OPEN_FOOD_FACTS) {
    const agent = userAgent(settings.OPEN_FOOD_FACTS_CONTACT);
    return downloadSource(settings.OPEN_FOOD_FACTS_EXPORT_URL, { userAgent: agent, signal });
  }
  return ADDRESS.test(file)
    ? downloadSource(file, { userAgent: userAgent(), signal })
    : fileSource(file);
}

/**
 * A wrong path is reported before the database starts. A download begins only after it, since a
 * server may close a connection that stays idle through a slow first start.
 */
async function openSourceAndServices(
  file: string,
  settings: Settings,
  signal: AbortSignal,
  resources: AsyncDisposableStack,
): Promise<{ input: ImportSource; services: OpenServices }> {
  const isDownload = file === OPEN_FOOD_FACTS || ADDRESS.test(file);
  const local = isDownload ? undefined : await openSource(file, settings, signal);
  const services = resources.use(await openServices(settings));
  return { input: local ?? (await openSource(file, settings, signal)), services };
}

/** Fails only if every row was rejected, because real files nearly always have some bad rows. */
function requireAcceptedRow({ problems: [first], rejected, read }: ImportCounts): void {
  if (first && rejected === read) {
    throw new UserFacingError(`every row was rejected. Line ${first.line}: ${first.message}`);
  }
}

function requireSuccess({ status, failure, report }: ImportResult, isDryRun = false): void {
  if (status === "INTERRUPTED") {
    const advice = isDryRun ? "" : " Run the same command to go on.";
    throw new UserFacingError(`${failure ?? "the import was interrupted."}${advice}`);
  }
  if (failure) {
    throw new UserFacingError(failure);
  }
  requireAcceptedRow(report);
}

async function importToCatalog(
  file: string,
  { dryRun, json, rejected, ...flags }: ImportFlags,
): Promise<void> {
  // On a large machine, V8 would let the heap reach several times what is in use before collecting.
  setFlagsFromString("--heap-growing-percent=30");
  const settings = readSettings(process.env);
  const options: ImportOptions = {
    ...flags,
    country: parseCountry(flags.country) ?? undefined,
    currency: flags.currency && parseCurrency(flags.currency, ["currency"]),
    isWorldwide: file === OPEN_FOOD_FACTS,
    isDryRun: dryRun,
  };

  await using resources = new AsyncDisposableStack();
  const cancellation = resources.adopt(new AbortController(), (controller) => controller.abort());
  const signal = AbortSignal.any([interruption, cancellation.signal]);
  const { input, services } = await openSourceAndServices(file, settings, signal, resources);
  const rejectedFile =
    rejected === undefined ? undefined : resources.use(openRejectedFile(rejected, input.path));

  const display = createProgressDisplay();
  let start: ImportStart | undefined;
  const result = await runImport(services, OPERATOR, input, options, {
    signal: interruption,
    onStart(started) {
      start = started;
      rejectedFile?.begin(started.heading);
      display.start(started);
    },
    onProgress: display.update,
    onRefusedRow: rejectedFile?.add,
  })
    .catch((error: unknown) => {
      if (dryRun && error instanceof UnclearLayoutError) {
        printRefusedMapping(error.mapping, error.positions, json);
      }
      throw error;
    })
    .finally(display.stop);

  printReport(result.report, { name: input.name, ...start, dryRun, json, rejected });
  requireSuccess(result, dryRun);
}

async function importToJournal(file: string, email: string, flags: JournalFlags): Promise<void> {
  const settings = readSettings(process.env);
  await using resources = new AsyncDisposableStack();
  const { input, services } = await openSourceAndServices(file, settings, interruption, resources);
  const user = await userWithEmail(services.db, email);
  const report = await importWearable(services.db, user.id, input, flags, interruption);
  printWearableReport(report, { name: input.name, json: flags.json });
  requireAcceptedRow(report);
}

function runImportCommand(file: string, { user, ...flags }: JournalFlags): Promise<void> {
  if (user !== undefined) {
    return importToJournal(file, user, flags);
  }
  if (flags.person !== undefined || flags.timeZone !== undefined) {
    throw new UserFacingError(
      "--person and --time-zone are for wearables' files, which need --user EMAIL.",
    );
  }
  return importToCatalog(file, flags);
}

export function addImportCommand(program: Command): void {
  program
    .command("import")
    .description("detect a file's format, and import its products, prices or a wearable's readings")
    .argument("<file>", `a path, a URL, - for standard input, or ${OPEN_FOOD_FACTS} for its export`)
    .option("--source <key>", "whose word the rows count as (default: by the format)")
    .option("--country <code>", "keep one country's rows, and supply it where a row names none")
    .option("--store <name>", "the store of prices that name none")
    .option("--currency <code>", "the currency of prices that name none (default: the country's)")
    .option("--dry-run", "show how the columns are read and what would happen, and store nothing")
    .option(
      "--map <header=meaning>",
      'what a column means, as in "Na=sodium:mg"; repeatable',
      addColumnChoice,
    )
    .option("--basis <basis>", "what the nutrients are per: 100g, 100ml, serving, pack or a size")
    .option("--remember", "keep --map and --basis for the source's next files")
    .option("--ignore-remembered", "use no mapping that the source remembers")
    .option("--json", "print the report as one JSON object")
    .option("--rejected <file>", "write the rejected rows there, to be corrected and imported")
    .option("--observed-at <time>", "the time of rows that have none (default: now)", parseInstant)
    .option("--encoding <name>", "such as utf-8 or windows-1250 (default: detected)")
    .addOption(new Option("--decimal <mark>", "settles 1,234").choices(["point", "comma"]))
    .addOption(new Option("--date-order <order>", "settles 01/02/2026").choices(["dmy", "mdy"]))
    .option("--sheet <name>", "a workbook's sheet (default: the first with products)")
    .addOption(
      new Option(
        "--user <email>",
        "read a Fitbit or Google Fit export into this user's journal",
      ).conflicts(CATALOG_ONLY_FLAGS),
    )
    .option("--person <id>", "whose rows to take from a Fitbit file of several people")
    .option("--time-zone <name>", "of a wearable's times (default: by the format, else the user's)")
    .action(runImportCommand);
}
