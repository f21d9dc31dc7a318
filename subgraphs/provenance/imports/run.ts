import { createHash } from "node:crypto";
import { InputError, quote, UserFacingError } from "../../../lib/base/index.ts";
import { type Actor, toJson } from "../../../lib/platform/index.ts";
import { openFile, type ReadOptions, type Row } from "../../../lib/readers/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import type { ImportStatus } from "./import-log.ts";
import { ImportInterruptedError, type ImportSource, meterSource } from "./import-source.ts";
import { watchNewestRecord } from "./newest-record.ts";
import { beginImport, initialProgress } from "./progress.ts";
import { batchesOf, readAhead } from "./read-batches.ts";
import { createRepeatCheck } from "./repeated-rows.ts";
import { addWarning, type ImportReport } from "./report.ts";
import { storeBatch } from "./store-batch.ts";
import { createRowValidator, type ValidatedRow } from "./validate-rows.ts";
import type { ImportContext } from "./write-records.ts";

export interface ImportOptions extends ReadOptions {
  /** The key of the source. Each format has a default. */
  source?: string;
  /** The file covers the world, so a row that names no country is not taken to be of `country`. */
  isWorldwide?: boolean;
  observedAt?: Date;
  isDryRun?: boolean;
  selection?: RowSelection;
}

/** Skips or changes rows before they are validated, where `country` cannot say which are wanted. */
export interface RowSelection {
  /** An interrupted import is resumed only under the same key. */
  key: string;
  /** Gives one row for each row that it takes, in order. */
  select: (rows: AsyncIterable<Row>) => AsyncIterable<Row>;
}

export interface ImportStart {
  /** Undefined in a dry run. */
  id?: number;
  format: string;
  source: string;
  /** The header line that a file of refused rows needs in order to be imported again. */
  heading: string;
  /** The last line that an earlier attempt stored, or 0. */
  resumesAfter: number;
}

interface ImportListener {
  signal?: AbortSignal;
  onStart?: (start: ImportStart) => void;
  onProgress?: (report: ImportReport, fractionDone: number | undefined) => void;
  /** Called in file order. A resumed import also passes the rows that earlier attempts refused. */
  onRefusedRow?: (row: Row) => void;
}

export interface ImportResult {
  report: ImportReport;
  status: Extract<ImportStatus, "FINISHED" | "INTERRUPTED" | "FAILED">;
  /** Why the rest of the file could not be read. The rows before it are stored. */
  failure?: string;
}

type ImportEnd = Omit<ImportResult, "report">;

const SKIPPED_ROWS_PER_CHECKPOINT = 5000;

function fingerprintOf(content: string, sourceKey: string, options: ImportOptions): string {
  const { country, isWorldwide, observedAt, encoding, decimal, dateOrder, sheet } = options;
  const settings = [country, isWorldwide, observedAt, encoding, decimal, dateOrder, sheet];
  const hash = createHash("sha256").update(JSON.stringify([content, sourceKey, settings]));
  hash.update(options.selection?.key ?? "");
  // These leave no trace when absent, so that an import of an earlier release can be resumed.
  const { map, basis, store, currency } = options;
  hash.update(JSON.stringify({ map, basis, store, currency }).slice(1, -1));
  return hash.digest("base64url").slice(0, 22);
}

function requireSource(key: string, keys: readonly string[]): void {
  if (!keys.includes(key)) {
    const message = `There is no source ${quote(key)}. Choose from ${keys.join(", ")}, or have an admin add it.`;
    throw new InputError("NOT_FOUND", message, ["source"]);
  }
}

/** Skips the rows that an earlier attempt has already counted. Later rows are checked against them. */
async function* skipCountedRows(
  report: ImportReport,
  rows: AsyncIterable<Row>,
  validate: (row: Row) => ValidatedRow,
  {
    onRefusedRow,
    onCheckpoint,
  }: Pick<ImportListener, "onRefusedRow"> & { onCheckpoint: () => void },
): AsyncIterable<Row> {
  const refusedLines = new Set(report.problems.map(({ line }) => line));
  const wasRefused = (row: Row): boolean => {
    const validated = validate(row);
    return "outcome" in validated
      ? validated.outcome.status === "rejected"
      : refusedLines.has(row.line);
  };
  let rowsToSkip = report.read + report.skipped;
  for await (const row of rows) {
    if (rowsToSkip === 0) {
      yield row;
      continue;
    }
    if (wasRefused(row)) {
      onRefusedRow?.(row);
    }
    rowsToSkip--;
    if (rowsToSkip % SKIPPED_ROWS_PER_CHECKPOINT === 0) {
      onCheckpoint();
    }
  }
}

function endAfterError(error: unknown, signal: AbortSignal | undefined): ImportEnd {
  if (!(error instanceof UserFacingError)) {
    throw error;
  }
  if (signal?.aborted) {
    return { status: "INTERRUPTED" };
  }
  return {
    status: error instanceof ImportInterruptedError ? "INTERRUPTED" : "FAILED",
    failure: error.message,
  };
}

/** Streams a file through the write path. Each batch commits alone, so reads and edits go on. */
export async function runImport(
  services: Services,
  actor: Actor,
  input: ImportSource,
  options: ImportOptions = {},
  { signal, onStart, onProgress, onRefusedRow }: ImportListener = {},
): Promise<ImportResult> {
  await using cleanup = new AsyncDisposableStack();
  const metered = await meterSource(input, signal);
  const file = cleanup.use(await openFile(metered, options));
  const { format, heading } = file;
  const sourceKey = options.source ?? file.defaultSource;
  const sources = await services.db.source.findMany({ orderBy: { key: "asc" } });
  const sourceKeys = sources.map(({ key }) => key);
  requireSource(sourceKey, sourceKeys);

  const fingerprint = fingerprintOf(metered.fingerprint, sourceKey, options);
  const details = { name: input.name, format, sourceKey, fingerprint };
  let current = options.isDryRun
    ? initialProgress()
    : await beginImport(services, actor, details, cleanup);
  onStart?.({ id: current.id, format, source: sourceKey, heading, resumesAfter: current.lastLine });

  const isStrict = file.defaultSource === "manual";
  const validate = createRowValidator({
    categories: await listCategories(services.db),
    country: options.country ?? null,
    isWorldwide: options.isWorldwide,
    observedAt: options.observedAt ?? null,
    isStrict,
    source: sourceKey,
    sourceKeys,
    store: options.store,
    currency: options.currency,
    // A publisher's dump lists revisions in their order, even two of the same time.
    repeats: isStrict || file.mapping ? cleanup.use(createRepeatCheck()) : undefined,
  });
  const context: ImportContext = {
    cause: "IMPORT",
    actor,
    sourceKey,
    importId: current.id,
    fingerprint,
  };
  let rowBytes = 0;
  const fractionDone = (): number | undefined => file.progress?.() ?? metered.progress(rowBytes);
  function checkpoint(): void {
    onProgress?.(current.report, fractionDone());
    if (signal?.aborted) {
      throw new ImportInterruptedError("The import was interrupted.");
    }
  }

  const selected = watchNewestRecord(options.selection?.select(file.rows) ?? file.rows);
  let end: ImportEnd = { status: "FINISHED" };
  try {
    const rows = skipCountedRows(current.report, selected.rows, validate, {
      onRefusedRow,
      onCheckpoint: checkpoint,
    });
    for await (const batch of readAhead(batchesOf(rows, validate))) {
      rowBytes += batch.bytes;
      const stored = await storeBatch(services, batch, context, current, fractionDone());
      current = stored.progress;
      stored.refused.forEach((row) => onRefusedRow?.(row));
      checkpoint();
    }
  } catch (error) {
    end = endAfterError(error, signal);
  }

  const { id, report } = current;
  if (end.status !== "INTERRUPTED") {
    file.warnings.forEach((message) => addWarning(report, { line: 0 }, message));
    report.warnings.sort((a, b) => a.line - b.line);
  }
  if (id) {
    const progress = end.status === "FINISHED" ? 1 : undefined;
    const extent = { country: options.country, newestRecordAt: selected.newestRecordAt() };
    const data = { ...end, ...extent, progress, report: toJson(report) };
    await services.db.import.update({ where: { id }, data });
  }
  return { ...end, report };
}
