import type { Table } from "../table.ts";
import type { FileContents, ReadContext, RowContent } from "../rows.ts";
import type { JsonObject } from "../values/text.ts";

/** Reads the records of one JSON or Parquet file. */
export interface RecordReader {
  /** The display name, such as "Open Prices". */
  name: string;
  defaultSource: FileContents["defaultSource"];
  /** Warnings about the file as a whole. */
  fileWarnings?: string[];
  mapping?: FileContents["mapping"];
  /** Throws a `UserFacingError` to refuse the record, and adds what it leaves out to `warnings`. */
  readRecord: (record: JsonObject, warnings: string[], formatName: string) => RowContent;
}

/** The fields or columns that one publisher's files have, whatever their file format. */
export interface PublishedLayout extends RecordReader {
  matchesRecord: (record: JsonObject) => boolean;
  /** Gives a reader in place of this one, for records that may refer to another file. */
  prepare?: (sample: JsonObject[], context: ReadContext) => Promise<RecordReader>;
  /**
   * Reads the publisher's CSV export, if it has one. Returns undefined if the header does not
   * match.
   */
  readTable?: (
    table: Table,
    context: ReadContext,
  ) => FileContents | Promise<FileContents> | undefined;
}
