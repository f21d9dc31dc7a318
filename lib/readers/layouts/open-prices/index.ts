import { quote, UserFacingError } from "../../../base/index.ts";
import type { FileContents, PriceRow, ReadContext } from "../../rows.ts";
import { headersIn, isBlank, readTableRows, type Table } from "../../table.ts";
import { type JsonObject, textOf } from "../../values/text.ts";
import type { PublishedLayout, RecordReader } from "../published-layout.ts";
import { readLocations } from "./locations.ts";
import { isOpenPrice, LOCATION_FIELDS, readOpenPrice } from "./price.ts";

const [name, defaultSource] = ["Open Prices", "open_prices"];

/** Columns that only Open Prices has. Anyone's price list may have a `location_id`. */
const OWN_COLUMNS = /^(?:proof_id|price_is_discounted|location_osm_\w+)$/;

type ReadPrice = (record: JsonObject, warnings: string[]) => PriceRow;

/** A spreadsheet's user may have spelt the names out, as "Product code". */
function columnsOf({ header }: Table): string[] {
  return headersIn(header.cells).map((text) => text.toLowerCase().replace(/\s+/g, "_"));
}

function hasLocation(record: JsonObject): boolean {
  return record["location"] != null || LOCATION_FIELDS.some((key) => `location_${key}` in record);
}

/** The official export gives only a `location_id`, and has the locations in a file of their own. */
async function priceReaderFor(sample: JsonObject[], context: ReadContext): Promise<ReadPrice> {
  if (sample.some(hasLocation) || !sample.some((record) => "location_id" in record)) {
    return readOpenPrice;
  }
  const locations = await readLocations(context);
  return (record, warnings) => {
    const id = textOf(record["location_id"]);
    const location = locations.get(id);
    if (id !== undefined && !location) {
      throw new UserFacingError(
        `The file of locations lacks the location_id ${quote(id)}. Download both files on one day.`,
      );
    }
    return readOpenPrice({ ...record, location }, warnings);
  };
}

async function readPriceTable(table: Table, context: ReadContext): Promise<FileContents> {
  const columns = columnsOf(table);
  const recordOf = (cells: unknown[]): JsonObject =>
    Object.fromEntries(columns.map((key, at) => [key, isBlank(cells[at]) ? null : cells[at]]));
  const readPrice = await priceReaderFor([recordOf([])], context);
  return {
    format: `${name} (${table.formatName})`,
    defaultSource,
    warnings: [],
    heading: table.header.asText(),
    rows: readTableRows(table.rows, (cells, warnings) => readPrice(recordOf(cells), warnings)),
  };
}

export const openPrices: PublishedLayout = {
  name,
  defaultSource,
  matchesRecord: isOpenPrice,
  readRecord: readOpenPrice,
  async prepare(sample, context): Promise<RecordReader> {
    return { name, defaultSource, readRecord: await priceReaderFor(sample, context) };
  },
  readTable(table, context) {
    const columns = columnsOf(table);
    const isMatch =
      ["price", "product_code"].every((column) => columns.includes(column)) &&
      columns.some((column) => OWN_COLUMNS.test(column)) &&
      columns.some((column) => column.startsWith("location_")) &&
      !columns.includes("store");
    return isMatch ? readPriceTable(table, context) : undefined;
  },
};
