import { createHash } from "node:crypto";
import { InputError, quote, UserFacingError } from "../../../lib/base/index.ts";
import { type Actor, toJson } from "../../../lib/platform/index.ts";
import { openFile, type ReadOptions, type Row } from "../../../lib/readers/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { storeBatch } from "./batch.ts";
import { batchesOf, readAhead } from "./batching.ts";
import type { ImportStatus } from "./import-log.ts";
import { BrokenOff, type ImportSource, meter } from "./import-source.ts";
import { beginImport, noProgress } from "./progress.ts";
import type { ImportContext } from "./records.ts";
import { type ImportReport, warn } from "./report.ts";
import { createVetter, type Vetted } from "./vetting.ts";

export interface ImportOptions extends ReadOptions {
  /** The key of the source. The format has a usual one. */
  source?: string;
  /** The file covers the world, so a row that names no country is not taken to be of `country`. */
  isWorldwide?: boolean;
  observedAt?: Date;
  isDryRun?: boolean;
}

export interface ImportStart {
  /** Undefined in a dry run. */
  id?: number;
  format: string;
  source: string;
  /** The header that refused rows need, to load again. */
  heading: string;
  /** The last line that an earlier attempt stored, or 0. */
  resumesAfter: number;
}

export interface ImportWatcher {
  signal?: AbortSignal;
  onStart?: (start: ImportStart) => void;
  onProgress?: (report: ImportReport, share: number | undefined) => void;
  /** In the file's order. A resumed import also gives those that its earlier attempts refused. */
  onRefusedRow?: (row: Row) => void;
}

export interface ImportResult {
  report: ImportReport;
  status: Extract<ImportStatus, "FINISHED" | "INTERRUPTED" | "FAILED">;
  /** Why the rest of the file could not be read. The rows before it are stored. */
  failure?: string;
}

type Ending = Omit<ImportResult, "report">;

const ROWS_BETWEEN_SIGNS_OF_LIFE = 5000;

function fingerprintOf(content: string, sourceKey: string, options: ImportOptions): string {
  const { country, isWorldwide, observedAt, encoding, decimal, dateOrder, sheet } = options;
  const settings = [country, isWorldwide, observedAt, encoding, decimal, dateOrder, sheet];
  const hash = createHash("sha256").update(JSON.stringify([content, sourceKey, settings]));
  return hash.digest("base64url").slice(0, 22);
}

async function requireSource({ db }: Services, key: string): Promise<void> {
  const keys = (await db.source.findMany({ orderBy: { key: "asc" } })).map((source) => source.key);
  if (!keys.includes(key)) {
    const message = `There is no source ${quote(key)}. Choose from ${keys.join(", ")}, or have an admin add it.`;
    throw new InputError("NOT_FOUND", message, ["source"]);
  }
}

/** Passes over the rows that the report already counts. */
async function* rowsNotIn(
  report: ImportReport,
  rows: AsyncIterable<Row>,
  vet: (row: Row) => Vetted,
  { onRefusedRow, onCatchUp }: Pick<ImportWatcher, "onRefusedRow"> & { onCatchUp: () => void },
): AsyncIterable<Row> {
  const refusedLines = new Set(report.problems.map(({ line }) => line));
  const wasRefused = (row: Row): boolean => {
    const vetted = vet(row);
    return "outcome" in vetted ? vetted.outcome.status === "rejected" : refusedLines.has(row.line);
  };
  let left = report.read + report.skipped;
  for await (const row of rows) {
    if (left === 0) {
      yield row;
      continue;
    }
    if (onRefusedRow && wasRefused(row)) {
      onRefusedRow(row);
    }
    if (--left % ROWS_BETWEEN_SIGNS_OF_LIFE === 0) {
      onCatchUp();
    }
  }
}

function endingAfter(error: unknown, signal: AbortSignal | undefined): Ending {
  if (!(error instanceof UserFacingError)) {
    throw error;
  }
  if (signal?.aborted) {
    return { status: "INTERRUPTED" };
  }
  return { status: error instanceof BrokenOff ? "INTERRUPTED" : "FAILED", failure: error.message };
}

/** Streams a file through the write path. Each batch commits on its own, so reads and edits go on. */
export async function runImport(
  services: Services,
  actor: Actor,
  input: ImportSource,
  options: ImportOptions = {},
  { signal, onStart, onProgress, onRefusedRow }: ImportWatcher = {},
): Promise<ImportResult> {
  await using running = new AsyncDisposableStack();
  const metered = await meter(input, signal);
  const file = running.use(await openFile(metered, options));
  const { format, heading } = file;
  const sourceKey = options.source ?? file.defaultSource;
  await requireSource(services, sourceKey);

  const fingerprint = fingerprintOf(metered.fingerprint, sourceKey, options);
  const details = { name: input.name, format, sourceKey, fingerprint };
  let done = options.isDryRun ? noProgress() : await beginImport(services, actor, details, running);
  onStart?.({ id: done.id, format, source: sourceKey, heading, resumesAfter: done.lastLine });

  const vet = createVetter({
    categories: await listCategories(services.db),
    country: options.country ?? null,
    isWorldwide: options.isWorldwide,
    observedAt: options.observedAt ?? null,
    isStrict: file.defaultSource === "manual",
    source: sourceKey,
  });
  const delivery: ImportContext = {
    cause: "IMPORT",
    actor,
    sourceKey,
    importId: done.id,
    fingerprint,
  };
  let rowBytes = 0;
  const share = (): number | undefined => file.progress?.() ?? metered.progress(rowBytes);
  function checkpoint(): void {
    onProgress?.(done.report, share());
    if (signal?.aborted) {
      throw new BrokenOff("The import was interrupted.");
    }
  }

  let ending: Ending = { status: "FINISHED" };
  try {
    const rows = rowsNotIn(done.report, file.rows, vet, { onRefusedRow, onCatchUp: checkpoint });
    for await (const batch of readAhead(batchesOf(rows, vet))) {
      rowBytes += batch.bytes;
      const stored = await storeBatch(services, batch, delivery, done, share());
      done = stored.progress;
      stored.refused.forEach((row) => onRefusedRow?.(row));
      checkpoint();
    }
  } catch (error) {
    ending = endingAfter(error, signal);
  }

  const { id, report } = done;
  if (ending.status !== "INTERRUPTED") {
    file.warnings.forEach((message) => warn(report, 0, message));
    report.warnings.sort((a, b) => a.line - b.line);
  }
  if (id) {
    const progress = ending.status === "FINISHED" ? 1 : undefined;
    const data = { ...ending, progress, report: toJson(report) };
    await services.db.import.update({ where: { id }, data });
  }
  return { ...ending, report };
}
