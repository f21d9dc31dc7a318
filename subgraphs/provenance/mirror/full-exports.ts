/** A finished import of Open Food Facts' records that have times of their own. */
export interface DatedImport {
  name: string;
  format: string;
  /** Skipped rows count too. */
  rowCount: number;
}

const EXPORT_NAME = /openfoodfacts[\w.-]*products\.(?:jsonl|csv)|(?:^|\/)food\.parquet/;
const SYNCED_FILE_NAME = /products_(?:\d+_\d+|obsolete)\.json/;
const EXPORT_FORMAT = /^Open Food Facts (?:full export|\((?:JSON lines|Parquet)\))/;
const PIPE_NAME = "Standard input";

/** An export shrinks a little when products are deleted or become obsolete. */
const MIN_SHARE_OF_LARGEST = 0.9;

/**
 * Picks the imports of the full export, from a list that has the oldest first. Nothing in a file
 * says that it is whole, and taking a selection for the export would hide missing changes. So one
 * counts if it has the export's name or address, or else its format and about the size of the
 * largest. A pipe may hold joined deltas, so it counts only as the first.
 */
export function fullExportsAmong<Import extends DatedImport>(
  imports: readonly Import[],
  exportAddress: string,
): Import[] {
  const isNamed = ({ name }: Import): boolean => name === exportAddress || EXPORT_NAME.test(name);
  const candidates = imports
    .filter(({ name }) => !SYNCED_FILE_NAME.test(name))
    .filter((each) => isNamed(each) || EXPORT_FORMAT.test(each.format))
    .filter(({ name }, index) => name !== PIPE_NAME || index === 0);
  const largest = Math.max(...candidates.map(({ rowCount }) => rowCount));
  return candidates.filter(
    (each) => isNamed(each) || each.rowCount >= largest * MIN_SHARE_OF_LARGEST,
  );
}
