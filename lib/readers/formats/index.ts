import { loneUsdaTable, usdaDownload } from "../layouts/usda/csv/download.ts";
import { csv } from "./csv/index.ts";
import type { FileFormat } from "./file-format.ts";
import { json } from "./json/index.ts";
import { parquet } from "./parquet/index.ts";
import { xlsx } from "./xlsx/index.ts";

/** The first format that matches reads a file. CSV matches any text, so it stays last. */
export const FILE_FORMATS: readonly FileFormat[] = [
  parquet,
  xlsx,
  usdaDownload,
  json,
  loneUsdaTable,
  csv,
];
