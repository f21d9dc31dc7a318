export const MIB = 1024 * 1024;

/** The readers' limits. Each is documented in docs/reference/file-formats.md. */
export const LIMITS = {
  /**
   * The size of one line, JSON record or spreadsheet row. Open Food Facts cannot store a larger
   * product.
   */
  recordBytes: 16 * MIB,
  /** The number of lines that one row may span through line breaks in quoted cells. */
  rowLines: 1000,
  columns: 16_384,
  nesting: 100,
  /** The files in a zip file or folder. A Fitbit export has several for each day. */
  archiveMembers: 100_000,
  /** In one sheet of a workbook. Their positions are held in memory. */
  mergedRanges: 1_000_000,
  /** The header must be within this many non-blank rows of the top. */
  headerRows: 50,
  /** The compression ratio. It applies only beyond the first `freeUnpackedBytes`. */
  unpackRatio: 300,
  freeUnpackedBytes: 32 * MIB,
  /**
   * The size of data that must be in memory at once: a Parquet row group, or a workbook's shared
   * strings.
   */
  inMemoryBytes: 512 * MIB,
  /**
   * The number of values in a Parquet row group. Repeated values take no space in the file, but
   * each takes memory.
   */
  inMemoryValues: 8_000_000,
} as const;

export const TOO_LONG = `longer than the limit of ${LIMITS.recordBytes / MIB} MiB`;
export const TOO_DEEP = `nested deeper than the limit of ${LIMITS.nesting} levels`;
export const TOO_COMPRESSED = `unpacks to more than the limit of ${LIMITS.unpackRatio} times its size`;

export function exceedsUnpackLimit(packed: number, unpacked: number): boolean {
  return unpacked > Math.max(LIMITS.freeUnpackedBytes, packed * LIMITS.unpackRatio);
}
