import { MIB, type Row } from "../../../lib/readers/index.ts";
import { BATCH_SIZE } from "../write-path/resolve-due-products.ts";
import type { ValidatedRow } from "./validate-rows.ts";

interface BatchRow {
  row: Row;
  validated: ValidatedRow;
}

/** Consecutive rows of a file that are stored in one transaction. */
export interface Batch {
  rows: BatchRow[];
  /** The number of rows that were left out for being of other countries. */
  skipped: number;
  /** The size of `rows` in the file. */
  bytes: number;
  lastLine: number;
}

const MAX_BATCH_BYTES = 16 * MIB;

/** Skipped rows also fill a batch, so that progress is shown and saved when few rows match. */
const MAX_SKIPPED_PER_BATCH = 20_000;

function emptyBatch(): Batch {
  return { rows: [], skipped: 0, bytes: 0, lastLine: 0 };
}

function isFull({ rows, bytes, skipped }: Batch): boolean {
  return rows.length >= BATCH_SIZE || bytes >= MAX_BATCH_BYTES || skipped >= MAX_SKIPPED_PER_BATCH;
}

/**
 * Groups rows into batches. If reading fails, the rows read so far are yielded before the error.
 */
export async function* batchesOf(
  rows: AsyncIterable<Row>,
  validate: (row: Row) => ValidatedRow,
): AsyncGenerator<Batch> {
  let batch = emptyBatch();
  const batchIfNotEmpty = (): Batch[] => (batch.rows.length + batch.skipped > 0 ? [batch] : []);
  try {
    for await (const row of rows) {
      const validated = validate(row);
      if ("outcome" in validated && validated.outcome.status === "skipped") {
        batch.skipped++;
      } else {
        batch.rows.push({ row, validated });
        batch.bytes += row.size;
      }
      batch.lastLine = row.line;
      if (isFull(batch)) {
        yield batch;
        batch = emptyBatch();
      }
    }
  } catch (error) {
    yield* batchIfNotEmpty();
    throw error;
  }
  yield* batchIfNotEmpty();
}

/** Reads the next batch while the caller waits for the database to store this one. */
export async function* readAhead(batches: AsyncGenerator<Batch>): AsyncIterable<Batch> {
  for (let next = await batches.next(); !next.done;) {
    const pending = batches.next();
    // A read error is thrown when its batch is awaited, and not at all if the caller stops first.
    pending.catch(() => {});
    yield next.value;
    next = await pending;
  }
}
