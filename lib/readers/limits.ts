export const MIB = 1024 * 1024;

/** Each is stated in docs/reference/file-formats.md. */
export const LIMITS = {
  /** One line, JSON record or spreadsheet row. Open Food Facts cannot store a larger product. */
  recordBytes: 16 * MIB,
  /** The lines that quoted cells may spread one row over. */
  rowLines: 1000,
  columns: 16_384,
  nesting: 100,
  /** The header is among this many rows at the top, blank ones aside. */
  headerRows: 50,
  /** Unpacked bytes for each packed one, once `freeUnpackedBytes` are used up. */
  unpackRatio: 300,
  freeUnpackedBytes: 32 * MIB,
  /** What a format makes us hold at once: a Parquet row group, or a workbook's shared texts. */
  heldBytes: 512 * MIB,
  /** In a Parquet row group. Equal values take no room in the file, but each does in memory. */
  heldValues: 8_000_000,
} as const;

export const TOO_LONG = `longer than the limit of ${LIMITS.recordBytes / MIB} MiB`;
export const TOO_DEEP = `nested deeper than the limit of ${LIMITS.nesting} levels`;
export const TOO_PACKED = `unpacks to more than the limit of ${LIMITS.unpackRatio} times its size`;

export function unpacksTooFar(packed: number, unpacked: number): boolean {
  return unpacked > Math.max(LIMITS.freeUnpackedBytes, packed * LIMITS.unpackRatio);
}
