import type { Barcode, Facts, Measure } from "../food/index.ts";
import type { ColumnChoice, Mapping, RememberedMapping } from "./mapping.ts";

/** What one row says about one product. Its facts hold only what the row states. */
export interface ProductRow {
  kind: "product";
  /** Null for a food that has none, such as a raw vegetable. */
  barcode: Barcode | null;
  /**
   * The source's own lasting key for a food with no barcode, such as an article number. A row with
   * neither is known by its name, brand and size within its source.
   */
  sourceId?: string;
  /** The record's own time, if it has one. */
  observedAt: Date | null;
  /** `category` is as the file wrote it, and need not be a slug yet. */
  facts: Facts;
  /**
   * Prefixes of the fields for which the row's silence means that the source no longer says it,
   * such as `labels` or `nutrition.`. The empty prefix is every field. Only a dated row has any.
   */
  completeFor?: string[];
  /** The country, if the row is about that country's variant with a recipe of its own. */
  market?: string;
  /** The keys of the sources that an export credits. */
  sources?: string[];
  /** A price that stands beside the product. */
  price?: StatedPrice;
}

/** A price in one shop on one day. What the file does not say is null. */
export interface StatedPrice {
  /** The name of the chain or shop. */
  store: string | null;
  /** ISO 3166-1 alpha-2. */
  country: string | null;
  /** The regular price, before any discount: a positive decimal with a point, such as `4.99`. */
  amount: string;
  /** What `amount` buys if not one pack, such as 1000 g. The import works out the pack's price. */
  per?: Measure;
  /** ISO 4217. */
  currency: string | null;
  /** Such as `2026-03-14`. */
  date: string | null;
}

export interface PriceRow extends StatedPrice {
  kind: "price";
  barcode: Barcode;
}

export interface RefusedRow {
  kind: "refused";
  /** The cause, and how to fix it where that is not obvious. */
  message: string;
  /** The product's name, if that much could be read. */
  name?: string;
}

/** A product of another country than `ReadOptions.country`, which was not read any further. */
export interface SkippedRow {
  kind: "skipped";
  /** The record's own time, if it has one that is quick to find. */
  observedAt?: Date;
}

export type RowContent = ProductRow | PriceRow | RefusedRow | SkippedRow;

export type Row = RowContent & {
  /** Where the row starts, counted from 1. In a file without lines, the record's position. */
  line: number;
  /** Roughly in bytes, as it stands in the file. */
  size: number;
  /** What was left out of a row that loads all the same. */
  warnings: string[];
  /** The row in a form that loads again, once corrected, when it follows `OpenFile.heading`. */
  asText: () => string;
};

/** The settings that decide what a file leaves ambiguous. Each is a flag of `provender import`. */
export interface ReadOptions {
  /** `--encoding`, such as `windows-1250`. */
  encoding?: string;
  /** `--decimal`. */
  decimal?: "point" | "comma";
  /** `--date-order`. */
  dateOrder?: "dmy" | "mdy";
  /** `--sheet`, the name of a workbook's sheet. */
  sheet?: string;
  /** `--map`, what some columns of a plain file mean. */
  map?: ColumnChoice[];
  /** `--basis`, what a plain file's nutrients are per: `100g`, `100ml`, `serving` or a size. */
  basis?: string;
  /** The source's earlier choices, the latest first. `map` and `basis` override them. */
  remembered?: RememberedMapping[];
  /** `--store`, for prices that name none. A reader leaves those null, and the import fills them. */
  store?: string;
  /** `--currency`, likewise. It also tells a reader what a symbol such as `$` stands for. */
  currency?: string;
  /** `--country`. A reader may skip other countries' rows where that saves time; it need not. */
  country?: string;
}

export interface ByteSource {
  bytes: AsyncIterable<Uint8Array>;
  /** Set when the bytes are a plain local file, so that Parquet and zip need no copy of it. */
  path?: string;
  /** `path` is a folder, which is read like a zip file. The bytes then only list its files. */
  isFolder?: boolean;
  /** Opens the file of this name in the same folder or under the same address, if there is one. */
  openSibling?: (name: string) => Promise<ByteSource | undefined>;
  /** Stops the reading of a zip file or folder. */
  signal?: AbortSignal;
}

/** What a reader is given beside the bytes. */
export type ReadContext = ReadOptions & Pick<ByteSource, "openSibling">;

/** Closes its input when `rows` ends, fails or is abandoned, or when it is disposed of. */
export interface OpenFile extends AsyncDisposable {
  /** For people, such as "Open Food Facts search export". */
  format: string;
  /** The key of the source that this format comes from unless the operator names another. */
  defaultSource: string;
  /** About the file as a whole, such as columns that are not read. */
  warnings: string[];
  /** How the columns of a plain file are read. A publisher's format has none. */
  mapping?: Mapping;
  /** The header line that rows from `Row.asText` need; empty for JSON lines. */
  heading: string;
  /** Can be read once. Throws a `UserFacingError` that names the line if the rest cannot be read. */
  rows: AsyncIterable<Row>;
  /** From 0 to 1. Present for Parquet and zip, where the bytes pulled do not show progress. */
  progress?: () => number;
}

/** What the reader of one file format returns. */
export type FileContents = Omit<OpenFile, typeof Symbol.asyncDispose>;
