import { LRUCache } from "lru-cache";
import { UserFacingError } from "../base/index.ts";
import { areOffFields } from "./layouts/open-food-facts/fields.ts";
import { isOffReply, readOffProduct } from "./layouts/open-food-facts/product.ts";
import { isOpenPrice, readOpenPrice } from "./layouts/open-prices/price.ts";
import { type Layout, layoutOf, plainKindOf, unreadWarning } from "./layouts/plain/layout.ts";
import { Notation } from "./layouts/plain/notation.ts";
import { firstRows, readPlainRow } from "./layouts/plain/row.ts";
import { isUsdaFood, readUsdaFood } from "./layouts/usda/food.ts";
import { LIMITS, MIB } from "./limits.ts";
import { type Entry, rowOrRefusal } from "./row-or-refusal.ts";
import type { Contents, PriceRow, ProductRow, ReadOptions, Row } from "./rows.ts";
import { Lookahead } from "./streams/lookahead.ts";
import { cite, isObject, type JsonObject } from "./values/text.ts";

/** A value of a JSON file, or a row of a Parquet file. */
export interface DataRecord extends Entry {
  value: unknown;
  /** It is another country's product, and was not parsed. */
  isSkipped?: true;
}

interface Reader extends Pick<Contents, "defaultSource" | "warnings"> {
  name: string;
  read: (record: JsonObject, warnings: string[]) => ProductRow | PriceRow;
}

const MOST_UNREAD_KEYS = 200;

const PUBLISHED: (Omit<Reader, "warnings"> & { matches: (record: JsonObject) => boolean })[] = [
  { name: "Open Prices", defaultSource: "open_prices", matches: isOpenPrice, read: readOpenPrice },
  { name: "USDA FoodData Central", defaultSource: "usda", matches: isUsdaFood, read: readUsdaFood },
  {
    name: "Open Food Facts",
    defaultSource: "open_food_facts",
    matches: (record) => isOffReply(record) || areOffFields(Object.keys(record)),
    read: (record, warnings) => {
      const row = readOffProduct(record);
      warnings.push(...row.warnings);
      return row;
    },
  },
];

function objectsOf(records: DataRecord[]): JsonObject[] {
  return records.map(({ value }) => value).filter(isObject);
}

/** Each record has keys of its own, so each set of keys is a header. */
function plainReader(sample: JsonObject[], options: ReadOptions): Reader {
  const kind = plainKindOf([...new Set(sample.flatMap(Object.keys))].slice(0, LIMITS.columns));
  const layouts = new LRUCache<string, Layout>({
    maxSize: MIB,
    sizeCalculation: (_layout, keys) => keys.length,
    memoMethod: (keys) => layoutOf(JSON.parse(keys) as string[], kind),
  });
  const notation = new Notation(options);
  const reported = new Set<string>();

  function layoutFor(record: JsonObject, unread: string[]): Layout {
    const keys = Object.keys(record);
    if (keys.length > LIMITS.columns) {
      throw new UserFacingError(`The record has more than the limit of ${LIMITS.columns} keys.`);
    }
    const layout = layouts.memo(JSON.stringify(keys));
    for (const key of layout.unread) {
      if (!reported.has(key) && reported.size < MOST_UNREAD_KEYS) {
        reported.add(key);
        unread.push(key);
      }
    }
    return layout;
  }
  const warningsOf = (unread: string[]): string[] =>
    unread.length > 0 ? [unreadWarning(unread, kind)] : [];

  const unreadInSample: string[] = [];
  for (const record of sample) {
    try {
      notation.learnFrom(layoutFor(record, unreadInSample), Object.values(record));
    } catch (error) {
      // The record is refused when its turn comes.
      if (!(error instanceof UserFacingError)) {
        throw error;
      }
    }
  }
  return {
    name: `Plain ${kind} file`,
    defaultSource: "manual",
    warnings: warningsOf(unreadInSample),
    read: (record, warnings) => {
      const unread: string[] = [];
      const layout = layoutFor(record, unread);
      warnings.push(...warningsOf(unread));
      return readPlainRow(layout, Object.values(record), notation);
    },
  };
}

async function readerFor(records: Lookahead<DataRecord>, options: ReadOptions): Promise<Reader> {
  const start = await records.sample(100, MIB, ({ size }) => size);
  const [first] = start;
  if (!first) {
    throw new UserFacingError("The file holds no records.");
  }
  const objects = objectsOf(start);
  if (objects.length === 0) {
    const cause = first.fault ?? notAnObject(first.value).message;
    throw new UserFacingError(
      `The file holds no record that can be read. Line ${first.line}: ${cause}`,
    );
  }
  const published = PUBLISHED.find(({ matches }) => objects.some(matches));
  return published
    ? { ...published, warnings: [] }
    : plainReader(objectsOf(await firstRows(records)), options);
}

function notAnObject(value: unknown): UserFacingError {
  return new UserFacingError(`The record is ${cite(value)}, not an object with a barcode.`);
}

async function* rowsOf(records: AsyncIterable<DataRecord>, { read }: Reader): AsyncIterable<Row> {
  for await (const record of records) {
    yield rowOrRefusal(record, (warnings) => {
      if (record.isSkipped) {
        return { kind: "skipped" };
      }
      if (!isObject(record.value)) {
        throw notAnObject(record.value);
      }
      return read(record.value, warnings);
    });
  }
}

/** Reads records with keys, whose first few tell who wrote them. */
export async function readRecords(
  source: AsyncIterable<DataRecord>,
  container: string,
  options: ReadOptions,
): Promise<Contents> {
  const records = new Lookahead(source);
  const reader = await readerFor(records, options);
  const { name, defaultSource, warnings } = reader;
  return {
    format: `${name} (${container})`,
    defaultSource,
    warnings,
    heading: "",
    rows: rowsOf(records, reader),
  };
}
