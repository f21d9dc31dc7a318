import { InputError, quote } from "../../../lib/base/index.ts";
import { toJson } from "../../../lib/platform/index.ts";
import type { Row } from "../../../lib/readers/index.ts";
import type { Services } from "../../contracts/index.ts";
import { savePrices } from "../../stores/index.ts";
import { withWriter, type Writer } from "../write-path/commit.ts";
import type { ImportProgress } from "./progress.ts";
import type { Batch } from "./read-batches.ts";
import { countRow, type RowOutcome } from "./report.ts";
import type { ValidatedRow } from "./validate-rows.ts";
import { type ImportContext, writeRecords } from "./write-records.ts";

const NO_PRODUCT_YET =
  "A price is for a barcode that the catalog lacks; it is kept until the product arrives.";

/** Writes the products and prices among the rows. Returns one outcome for each row, in order. */
async function writeBatch(
  writer: Writer,
  rows: readonly ValidatedRow[],
  context: ImportContext,
): Promise<RowOutcome[]> {
  const records = rows.flatMap((row) => ("product" in row ? row.product : []));
  const prices = rows.flatMap((row) => ("price" in row ? row.price : []));
  const origin = { source: context.sourceKey, importId: context.importId };
  const written = records.length > 0 ? await writeRecords(writer, records, context) : [];
  const saved = prices.length > 0 ? await savePrices(writer.tx, prices, origin) : [];
  const recordOutcomes = written.values();
  const priceOutcomes = saved.values();

  return rows.map((row): RowOutcome => {
    if ("outcome" in row) {
      return row.outcome;
    }
    const outcome = ("product" in row ? recordOutcomes : priceOutcomes).next().value;
    if (!outcome) {
      throw new Error("Every row that is written has an outcome.");
    }
    if (outcome instanceof InputError) {
      return { status: "rejected", message: outcome.message };
    }
    if ("hasProduct" in outcome) {
      return {
        status: outcome.status,
        warnings: outcome.hasProduct ? row.warnings : [...row.warnings, NO_PRODUCT_YET],
      };
    }
    return { ...outcome, warnings: [...row.warnings, ...outcome.warnings] };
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
  context: ImportContext,
  { id, report: before }: ImportProgress,
  fractionDone: number | undefined,
): Promise<{ progress: ImportProgress; refused: Row[] }> {
  return withWriter(services, async (writer) => {
    const { tx } = writer;
    await tx.$executeRaw`SAVEPOINT dry_run`;
    const validated = rows.map((each) => each.validated);
    const outcomes = await writeIsolatingBadRows(writer, validated, context);

    const report = { ...structuredClone(before), skipped: before.skipped + skipped };
    outcomes.forEach((outcome, index) => countRow(report, rows[index]?.row.line ?? 0, outcome));
    if (id === undefined) {
      await tx.$executeRaw`ROLLBACK TO SAVEPOINT dry_run`;
    } else {
      const data = { report: toJson(report), lastLine, progress: fractionDone };
      await tx.import.update({ where: { id }, data, select: { id: true } });
    }
    const refused = rows.filter((_, index) => outcomes[index]?.status === "rejected");
    return { progress: { id, report, lastLine }, refused: refused.map(({ row }) => row) };
  });
}
