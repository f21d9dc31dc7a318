import type { Table } from "../table.ts";
import type { Contents, PriceRow, ProductRow, ReadOptions } from "../rows.ts";
import type { JsonObject } from "../values/text.ts";

/** Reads the records of one JSON or Parquet file. */
export interface RecordReader {
  /** For people, such as "Open Prices". */
  name: string;
  defaultSource: Contents["defaultSource"];
  /** Warnings about the file as a whole. */
  fileWarnings?: string[];
  /** Throws a `UserFacingError` to refuse the record, and adds what it leaves out to `warnings`. */
  readRecord: (record: JsonObject, warnings: string[]) => ProductRow | PriceRow;
}

/** The fields or columns that one publisher's files have, whatever their file format. */
export interface PublishedLayout extends RecordReader {
  matchesRecord: (record: JsonObject) => boolean;
  /** For a publisher that also exports CSV. Gives undefined if the header is not theirs. */
  readTable?: (table: Table, options: ReadOptions) => Contents | undefined;
}
