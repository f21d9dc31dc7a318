import { MIB, type Row } from "../../../lib/readers/index.ts";
import { BATCH_SIZE } from "../writing/review.ts";
import type { Vetted } from "./vetting.ts";

export interface VettedRow {
  row: Row;
  vetted: Vetted;
}

/** A stretch of the file that is stored in one transaction. */
export interface Batch {
  rows: VettedRow[];
  /** Other countries' rows, which are only counted. */
  skipped: number;
  /** The size of `rows` in the file. */
  bytes: number;
  lastLine: number;
}

const MOST_BYTES = 16 * MIB;

/** So that progress still shows, and is kept, where few rows are wanted. */
const MOST_SKIPPED = 20_000;

function emptyBatch(): Batch {
  return { rows: [], skipped: 0, bytes: 0, lastLine: 0 };
}

function isFull({ rows, bytes, skipped }: Batch): boolean {
  return rows.length >= BATCH_SIZE || bytes >= MOST_BYTES || skipped >= MOST_SKIPPED;
}

/** If the file breaks off, the rows before that come first. */
export async function* batchesOf(
  rows: AsyncIterable<Row>,
  vet: (row: Row) => Vetted,
): AsyncGenerator<Batch> {
  let batch = emptyBatch();
  const unlessEmpty = (): Batch[] => (batch.rows.length + batch.skipped > 0 ? [batch] : []);
  try {
    for await (const row of rows) {
      const vetted = vet(row);
      if ("outcome" in vetted && vetted.outcome.status === "skipped") {
        batch.skipped++;
      } else {
        batch.rows.push({ row, vetted });
        batch.bytes += row.size;
      }
      batch.lastLine = row.line;
      if (isFull(batch)) {
        yield batch;
        batch = emptyBatch();
      }
    }
  } catch (error) {
    yield* unlessEmpty();
    throw error;
  }
  yield* unlessEmpty();
}

/** Reads the next batch while the caller waits for the database to store this one. */
export async function* readAhead(batches: AsyncGenerator<Batch>): AsyncIterable<Batch> {
  for (let next = await batches.next(); !next.done;) {
    const coming = batches.next();
    // A fault in the file is raised in its turn, and not at all if the caller stops before it.
    coming.catch(() => {});
    yield next.value;
    next = await coming;
  }
}
