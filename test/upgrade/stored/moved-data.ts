export interface MovedData {
  /** The migration's folder. The entry does not apply to releases that already had it. */
  migration: string;
  /** Such as `provenance.observation`. */
  table: string;
  /** Without it, the whole table. */
  columns?: string[];
  /** Where the data is now, or what it is worked out from. */
  movedTo: string;
}

/**
 * Released rows and columns that a migration has moved or rewritten. They are no longer compared
 * cell by cell. The release's recorded answers must still hold.
 */
export const MOVED_DATA: MovedData[] = [
  {
    migration: "20261224193000_records",
    table: "provenance.imported_product",
    movedTo: "provenance.record and provenance.record_batch",
  },
];
