import { createHash } from "node:crypto";
import { UserFacingError } from "../../../lib/base/index.ts";
import { type Actor, toJson } from "../../../lib/platform/index.ts";
import type { Mapping, Row } from "../../../lib/readers/index.ts";
import type { Services } from "../../contracts/index.ts";
import type { ImportStatus } from "./import-log.ts";
import { ImportInterruptedError, type ImportSource, meterSource } from "./import-source.ts";
import { watchNewestRecord } from "./newest-record.ts";
import { beginImport, initialProgress } from "./progress.ts";
import { batchesOf, readAhead } from "./read-batches.ts";
import { rememberedNotes, rememberMapping } from "./remembered-mappings.ts";
import { mappingSourceOf, openImport, type RowOptions } from "./open-import.ts";
import { addWarning, type ImportReport } from "./report.ts";
import { type BatchContext, storeBatch } from "./store-batch.ts";
import type { ValidatedRow } from "./validate-rows.ts";

export interface ImportOptions extends RowOptions {
  isDryRun?: boolean;
  /** Keeps the choices of `map` and `basis` for the source's next files. */
  remember?: boolean;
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
  mapping?: Mapping;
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

function fingerprintOf(
  content: string,
  sourceKey: string,
  options: ImportOptions,
  mapping: Mapping | undefined,
): string {
  const { country, isWorldwide, observedAt, encoding, decimal, dateOrder, sheet } = options;
  const settings = [country, isWorldwide, observedAt, encoding, decimal, dateOrder, sheet];
  const hash = createHash("sha256").update(JSON.stringify([content, sourceKey, settings]));
  hash.update(options.selection?.key ?? "");
  // These leave no trace when absent, so that an import of an earlier release can be resumed.
  const choices = mapping?.columns.map(({ choice }) => choice);
  const later = {
    choices: choices?.some(Boolean) ? choices : undefined,
    basis: mapping?.basis,
    store: options.store,
    currency: options.currency,
  };
  hash.update(JSON.stringify(later).slice(1, -1));
  return hash.digest("base64url").slice(0, 22);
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
  const { file, sourceKey, validate } = await openImport(services, metered, options, cleanup);
  const { format, heading, mapping } = file;

  const fingerprint = fingerprintOf(metered.fingerprint, sourceKey, options, mapping);
  const details = { name: input.name, format, sourceKey, fingerprint };
  let current = options.isDryRun
    ? initialProgress()
    : await beginImport(services, actor, details, cleanup);
  if (mapping && options.remember && !options.isDryRun) {
    await rememberMapping(services.db, mappingSourceOf(options), mapping);
  }
  const resumesAfter = current.lastLine;
  onStart?.({ id: current.id, format, source: sourceKey, mapping, heading, resumesAfter });

  const context: BatchContext = {
    cause: "IMPORT",
    actor,
    sourceKey,
    importId: current.id,
    fingerprint,
    heading,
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
    const notes = [...rememberedNotes(mapping), ...file.warnings];
    notes.forEach((message) => addWarning(report, { line: 0 }, message));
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
