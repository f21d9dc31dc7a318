import { InputError, UserFacingError } from "../../../lib/base/index.ts";
import { perHundredFacts, withEquivalents, withServings } from "../../../lib/food/index.ts";
import {
  type ByteSource,
  type Mapping,
  type Row,
  UnclearLayoutError,
} from "../../../lib/readers/index.ts";
import { fieldRuleOf, formatFieldValue } from "../../../lib/resolve/index.ts";
import type { Services } from "../../contracts/index.ts";
import type { PriceReport } from "../../stores/index.ts";
import { listFieldValues } from "../product-provenance/field-values.ts";
import { openImport, type RowOptions } from "./open-import.ts";
import type { ValidatedRow } from "./validate-rows.ts";

interface PreviewValue {
  label: string;
  text: string;
}

interface PreviewRow {
  line: number;
  /** As they would be stored. Empty for a refused row. */
  values: PreviewValue[];
  problem?: string;
  warnings: string[];
}

export interface Preview {
  format?: string;
  source?: string;
  mapping?: Mapping;
  /** Why the file cannot be imported with these options, and the columns that can settle it. */
  refusal?: { message: string; positions: number[] };
  rows: PreviewRow[];
  warnings: string[];
  hasPrices: boolean;
}

const NO_COUNTRY =
  "The prices name no country. Choose one, unless their store is known already, in only one.";

const SHOWN_ROWS = 4;

/** These are searched for prices, and for rows of the chosen country. */
const READ_ROWS = 1000;

function priceValues({ amount, currency, per, store, country, date }: PriceReport): PreviewValue[] {
  const size = per && `per ${per.amount} ${per.unit === "GRAM" ? "g" : "ml"}`;
  return [
    { label: "Price", text: [amount, currency, size].filter(Boolean).join(" ") },
    { label: "Priced at", text: [store, country, date].filter(Boolean).join(", ") },
  ];
}

function previewRowOf(row: Row, validated: ValidatedRow): PreviewRow | undefined {
  const { line } = row;
  if ("outcome" in validated) {
    const { outcome } = validated;
    return outcome.status === "rejected"
      ? { line, values: [], problem: outcome.message, warnings: [] }
      : undefined;
  }
  const barcode = "barcode" in row ? row.barcode?.code : undefined;
  const facts = "product" in validated ? validated.product.facts : {};
  const stored = listFieldValues(perHundredFacts(withServings(withEquivalents(facts))));
  const values = [
    { label: "Barcode", text: barcode ?? "None" },
    ...stored.map(({ field, value }) => ({
      label: fieldRuleOf(field).label,
      text: formatFieldValue(field, value) ?? "",
    })),
    ...(validated.price ? priceValues(validated.price) : []),
  ];
  const lacksCountry = validated.price?.country === null;
  return { line, values, warnings: [...validated.warnings, ...(lacksCountry ? [NO_COUNTRY] : [])] };
}

async function readPreview(
  services: Services,
  input: ByteSource,
  options: RowOptions,
): Promise<Preview> {
  await using cleanup = new AsyncDisposableStack();
  const { file, sourceKey, validate } = await openImport(services, input, options, cleanup);
  const rows: PreviewRow[] = [];
  let hasPrices = false;
  let count = 0;
  try {
    for await (const row of file.rows) {
      hasPrices ||= row.kind === "price" || (row.kind === "product" && row.price !== undefined);
      const shown = rows.length < SHOWN_ROWS && previewRowOf(row, validate(row));
      if (shown) {
        rows.push(shown);
      }
      if (++count >= READ_ROWS) {
        break;
      }
    }
  } catch (error) {
    // An import stores the rows before the place where a file breaks off.
    if (!(error instanceof UserFacingError) || count === 0) {
      throw error;
    }
    file.warnings.push(error.message);
  }
  const { format, mapping, warnings } = file;
  return { format, source: sourceKey, mapping, rows, warnings, hasPrices };
}

/** Shows how a file's columns and first rows would be read. It neither stores nor locks anything. */
export async function previewImport(
  services: Services,
  input: ByteSource,
  options: RowOptions,
): Promise<Preview> {
  try {
    return await readPreview(services, input, options);
  } catch (error) {
    if (!(error instanceof UserFacingError) || error instanceof InputError) {
      throw error;
    }
    const { mapping, positions = [] } = error instanceof UnclearLayoutError ? error : {};
    const refusal = { message: error.message, positions };
    return { mapping, refusal, rows: [], warnings: [], hasPrices: false };
  }
}
