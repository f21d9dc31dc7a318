import type { BinaryFormat } from "../file-format.ts";

export const parquet: BinaryFormat = {
  kind: "binary",
  signature: "PAR1",
  async read(file, options) {
    // Loaded on demand, as its decompressors would slow the start of every command.
    const { readParquet } = await import("./parquet.ts");
    return readParquet(file, options);
  },
};
