import { InputError, quote } from "../../../lib/base/index.ts";
import { toJson } from "../../../lib/platform/index.ts";
import type { Row } from "../../../lib/readers/index.ts";
import type { Services } from "../../contracts/index.ts";
import { savePrices } from "../../stores/index.ts";
import { withWriter, type Writer } from "../writing/commit.ts";
import type { Batch } from "./batching.ts";
import type { Progress } from "./progress.ts";
import { type ImportContext, writeRecords } from "./records.ts";
import { count, type RowOutcome } from "./report.ts";
import type { Vetted } from "./vetting.ts";

const NO_PRODUCT_YET =
  "A price is for a barcode that the catalog lacks; it is kept until the product arrives.";

/** Writes the products and prices among vetted rows. Gives one outcome for each row, in order. */
export async function writeBatch(
  writer: Writer,
  rows: readonly Vetted[],
  delivery: ImportContext,
): Promise<RowOutcome[]> {
  const records = rows.flatMap((row) => ("product" in row ? row.product : []));
  const prices = rows.flatMap((row) => ("price" in row ? row.price : []));
  const origin = { source: delivery.sourceKey, importId: delivery.importId };
  const ofRecords = (
    records.length > 0 ? await writeRecords(writer, records, delivery) : []
  ).values();
  const ofPrices = (prices.length > 0 ? await savePrices(writer.tx, prices, origin) : []).values();

  return rows.map((row): RowOutcome => {
    if ("outcome" in row) {
      return row.outcome;
    }
    const outcome = ("product" in row ? ofRecords : ofPrices).next().value;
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

/** PostgreSQL's words, if it turned down a value or found it over one of its limits. */
function dataFaultIn(error: unknown): string | undefined {
  const { meta } = error as { meta?: { driverAdapterError?: { cause?: Record<string, string> } } };
  const { originalCode = "", originalMessage } = meta?.driverAdapterError?.cause ?? {};
  return /^(?:22|54)/.test(originalCode) ? originalMessage : undefined;
}

/** Halves a batch that the database turns down, until the row to blame stands alone. */
async function writeWhatFits(
  writer: Writer,
  rows: readonly Vetted[],
  delivery: ImportContext,
): Promise<RowOutcome[]> {
  await writer.tx.$executeRaw`SAVEPOINT batch`;
  try {
    return await writeBatch(writer, rows, delivery);
  } catch (error) {
    const fault = dataFaultIn(error);
    if (fault === undefined) {
      throw error;
    }
    await writer.tx.$executeRaw`ROLLBACK TO SAVEPOINT batch`;
    if (rows.length === 1) {
      return [
        { status: "rejected", message: `The database cannot store the row: ${quote(fault)}.` },
      ];
    }
    const half = Math.ceil(rows.length / 2);
    return [
      ...(await writeWhatFits(writer, rows.slice(0, half), delivery)),
      ...(await writeWhatFits(writer, rows.slice(half), delivery)),
    ];
  }
}

/** Stores a batch together with the progress that it makes, so that a crash loses neither or both. */
export function storeBatch(
  services: Services,
  { rows, skipped, lastLine }: Batch,
  delivery: ImportContext,
  { id, report: before }: Progress,
  share: number | undefined,
): Promise<{ progress: Progress; refused: Row[] }> {
  return withWriter(services, async (writer) => {
    const { tx } = writer;
    await tx.$executeRaw`SAVEPOINT dry_run`;
    const vetted = rows.map((each) => each.vetted);
    const outcomes = await writeWhatFits(writer, vetted, delivery);

    const report = { ...structuredClone(before), skipped: before.skipped + skipped };
    outcomes.forEach((outcome, index) => count(report, rows[index]?.row.line ?? 0, outcome));
    if (id === undefined) {
      await tx.$executeRaw`ROLLBACK TO SAVEPOINT dry_run`;
    } else {
      const data = { report: toJson(report), lastLine, progress: share };
      await tx.import.update({ where: { id }, data, select: { id: true } });
    }
    const refused = rows.filter((_, index) => outcomes[index]?.status === "rejected");
    return { progress: { id, report, lastLine }, refused: refused.map(({ row }) => row) };
  });
}
