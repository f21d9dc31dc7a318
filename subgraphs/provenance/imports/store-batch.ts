import { InputError, quote } from "../../../lib/base/index.ts";
import { toJson } from "../../../lib/platform/index.ts";
import type { Row } from "../../../lib/readers/index.ts";
import type { Services } from "../../contracts/index.ts";
import { type PriceOutcome, savePrices } from "../../stores/index.ts";
import { withWriter, type Writer } from "../write-path/commit.ts";
import { findFoodIdProblems } from "./food-ids.ts";
import type { ImportProgress } from "./progress.ts";
import type { Batch } from "./read-batches.ts";
import { keepRefusedRows } from "./refused-rows.ts";
import { countRow, placeOf, type RowOutcome } from "./report.ts";
import { type ProductRecord, rejectedRow, type ValidatedRow } from "./validate-rows.ts";
import { type ImportContext, type RecordOutcome, writeRecords } from "./write-records.ts";

export interface BatchContext extends ImportContext {
  /** The header line that refused rows need. */
  heading: string;
}

const NO_PRODUCT_YET =
  "A price is for a barcode that the catalog lacks; it is kept until the product arrives.";

/** A row with a product and a price counts once: as its product does, or as updated by its price. */
function productOutcome(
  { status, conflicts, warnings: notes }: RecordOutcome,
  price: PriceOutcome | undefined,
  rowWarnings: string[],
): RowOutcome {
  const warnings = [...rowWarnings, ...notes];
  if (price instanceof InputError) {
    warnings.push(`The price was left out. ${price.message}`);
  }
  const hasNewPrice = !!price && !(price instanceof InputError) && price.status !== "unchanged";
  return {
    status: status === "unchanged" && hasNewPrice ? "updated" : status,
    conflicts,
    hasNewPrice,
    warnings,
  };
}

function priceOutcome(price: PriceOutcome, warnings: string[]): RowOutcome {
  if (price instanceof InputError) {
    return { status: "rejected", message: price.message };
  }
  return {
    status: price.status,
    warnings: price.hasProduct ? warnings : [...warnings, NO_PRODUCT_YET],
  };
}

function recordsIn(rows: readonly ValidatedRow[]): ProductRecord[] {
  return rows.flatMap((row) => ("product" in row ? row.product : []));
}

function nextOf<Outcome>(outcomes: Iterator<Outcome, undefined>): Outcome {
  const { value } = outcomes.next();
  if (!value) {
    throw new Error("Every row that is written has an outcome.");
  }
  return value;
}

/** Writes the products and prices among the rows. Returns one outcome for each row, in order. */
async function writeBatch(
  writer: Writer,
  given: readonly ValidatedRow[],
  context: ImportContext,
): Promise<RowOutcome[]> {
  const problems = await findFoodIdProblems(writer.tx, recordsIn(given));
  const rows = given.map((row) => {
    const problem = "product" in row && problems.get(row.product);
    return problem ? rejectedRow(problem) : row;
  });

  const records = recordsIn(rows);
  const prices = rows.flatMap((row) => ("outcome" in row ? [] : (row.price ?? [])));
  const origin = { source: context.sourceKey, importId: context.importId };
  const written = (records.length > 0 ? await writeRecords(writer, records, context) : []).values();
  const saved = (prices.length > 0 ? await savePrices(writer.tx, prices, origin) : []).values();

  return rows.map((row) => {
    if ("outcome" in row) {
      return row.outcome;
    }
    return "product" in row
      ? productOutcome(nextOf(written), row.price && nextOf(saved), row.warnings)
      : priceOutcome(nextOf(saved), row.warnings);
  });
}

/** Returns PostgreSQL's message if it rejected a value as invalid or over one of its limits. */
function dataErrorMessageOf(error: unknown): string | undefined {
  const { meta } = error as { meta?: { driverAdapterError?: { cause?: Record<string, string> } } };
  const { originalCode = "", originalMessage } = meta?.driverAdapterError?.cause ?? {};
  return /^(?:22|54)/.test(originalCode) ? originalMessage : undefined;
}

/** Writes a batch. If the database rejects a value, halves the batch until the bad row is alone. */
async function writeIsolatingBadRows(
  writer: Writer,
  rows: readonly ValidatedRow[],
  context: ImportContext,
): Promise<RowOutcome[]> {
  await writer.tx.$executeRaw`SAVEPOINT batch`;
  try {
    return await writeBatch(writer, rows, context);
  } catch (error) {
    const problem = dataErrorMessageOf(error);
    if (problem === undefined) {
      throw error;
    }
    await writer.tx.$executeRaw`ROLLBACK TO SAVEPOINT batch`;
    if (rows.length === 1) {
      return [
        { status: "rejected", message: `The database cannot store the row: ${quote(problem)}.` },
      ];
    }
    const half = Math.ceil(rows.length / 2);
    return [
      ...(await writeIsolatingBadRows(writer, rows.slice(0, half), context)),
      ...(await writeIsolatingBadRows(writer, rows.slice(half), context)),
    ];
  }
}

/**
 * Stores a batch and the import's progress in one transaction, so that they match after a crash.
 */
export function storeBatch(
  services: Services,
  { rows, skipped, lastLine }: Batch,
  context: BatchContext,
  { id, report: before }: ImportProgress,
  fractionDone: number | undefined,
): Promise<{ progress: ImportProgress; refused: Row[] }> {
  return withWriter(services, async (writer) => {
    const { tx } = writer;
    await tx.$executeRaw`SAVEPOINT dry_run`;
    const validated = rows.map((each) => each.validated);
    const outcomes = await writeIsolatingBadRows(writer, validated, context);

    const report = { ...structuredClone(before), skipped: before.skipped + skipped };
    rows.forEach(({ row }, index) => countRow(report, placeOf(row), outcomes[index] as RowOutcome));
    const refused = rows.flatMap(({ row }, index) =>
      outcomes[index]?.status === "rejected" ? row : [],
    );
    if (id === undefined) {
      await tx.$executeRaw`ROLLBACK TO SAVEPOINT dry_run`;
    } else {
      const data = { report: toJson(report), lastLine, progress: fractionDone };
      await tx.import.update({ where: { id }, data, select: { id: true } });
      await keepRefusedRows(tx, id, context.heading, refused);
    }
    return { progress: { id, report, lastLine }, refused };
  });
}
