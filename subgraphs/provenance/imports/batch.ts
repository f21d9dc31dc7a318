import { InputError } from "../../common/index.ts";
import { savePrices } from "../../stores/index.ts";
import type { Writer } from "../writing/commit.ts";
import { type Delivery, writeRecords } from "./records.ts";
import type { RowOutcome } from "./report.ts";
import type { Vetted } from "./vetting.ts";

const NO_PRODUCT_YET =
  "A price is for a barcode that the catalog lacks; it is kept until the product arrives.";

/** Writes the products and prices among vetted rows. Gives one outcome for each row, in order. */
export async function writeBatch(
  writer: Writer,
  rows: readonly Vetted[],
  delivery: Delivery,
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
