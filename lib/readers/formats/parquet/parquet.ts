import type { FileHandle } from "node:fs/promises";
import {
  type AsyncBuffer,
  type FileMetaData,
  type RowGroup,
  parquetMetadataAsync,
  parquetReadObjects,
  parquetSchema,
} from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { errorMessageOf, fromFloat32, quote, sum, UserFacingError } from "../../../base/index.ts";
import { areOffFields, isProductField } from "../../layouts/open-food-facts/fields.ts";
import { isNutrimentKey } from "../../layouts/open-food-facts/nutriments.ts";
import { unreadNutritionWarnings } from "../../layouts/open-food-facts/unread-columns.ts";
import { type DataRecord, readRecords } from "../../layouts/read-records.ts";
import { exceedsUnpackLimit, LIMITS, MIB, TOO_COMPRESSED } from "../../limits.ts";
import type { FileContents, ReadOptions } from "../../rows.ts";
import { jsonLine, type JsonObject } from "../../values/text.ts";

async function bufferOf(file: FileHandle): Promise<AsyncBuffer> {
  const { size } = await file.stat();
  return {
    byteLength: size,
    // This method is not async: hyparquet fetches ahead, and would leave a rejection unhandled.
    slice(start, end = size) {
      if (!(start >= 0 && start <= end && end <= size)) {
        throw new Error("it points outside itself");
      }
      const bytes = new Uint8Array(end - start);
      return file.read(bytes, 0, bytes.length, start).then(() => bytes.buffer);
    },
  };
}

async function withDamageError<T>(where: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof UserFacingError
      ? error
      : new UserFacingError(
          `The Parquet file is cut short or damaged${where}: ${quote(errorMessageOf(error))}.`,
        );
  }
}

/**
 * Returns the unpacked size of the columns to read. Throws if it is over a limit, because a row
 * group is decoded all at once.
 */
function checkedSize(group: RowGroup, columns: string[]): number {
  const chunks = group.columns
    .flatMap((column) => column.meta_data ?? [])
    .filter(({ path_in_schema: [name = ""] }) => columns.includes(name));
  const packed = sum(chunks.map((chunk) => Number(chunk.total_compressed_size)));
  const unpacked = sum(chunks.map((chunk) => Number(chunk.total_uncompressed_size)));
  const values = sum(chunks.map((chunk) => Number(chunk.num_values)));
  if (exceedsUnpackLimit(packed, unpacked)) {
    throw new UserFacingError(`The Parquet file ${TOO_COMPRESSED}.`);
  }
  if (
    unpacked > LIMITS.inMemoryBytes ||
    Math.max(values, Number(group.num_rows)) > LIMITS.inMemoryValues
  ) {
    throw new UserFacingError(
      `A row group of the Parquet file is over the limit of ${LIMITS.inMemoryValues / 1e6} million values or ` +
        `${LIMITS.inMemoryBytes / MIB} MiB. Write it with smaller groups, such as ROW_GROUP_SIZE 10000.`,
    );
  }
  return unpacked;
}

function columnNamesOf(metadata: FileMetaData): string[] {
  return parquetSchema(metadata).children.map(({ element }) => element.name);
}

function columnsToRead(metadata: FileMetaData): string[] {
  const names = columnNamesOf(metadata);
  return areOffFields(names)
    ? names.filter((name) => isProductField(name) || isNutrimentKey(name))
    : names;
}

export async function readParquet(handle: FileHandle, options: ReadOptions): Promise<FileContents> {
  const file = await bufferOf(handle);
  const metadata = await withDamageError("", () => parquetMetadataAsync(file));
  const columns = await withDamageError("", async () => columnsToRead(metadata));
  const floatColumns = metadata.schema
    .filter(({ type, name }) => type === "FLOAT" && columns.includes(name))
    .map(({ name }) => name);
  let position = 0;

  async function readGroup(group: RowGroup): Promise<{ values: JsonObject[]; size: number }> {
    const size = checkedSize(group, columns);
    const groupMetadata = { ...metadata, row_groups: [group], num_rows: group.num_rows };
    const values = await parquetReadObjects({
      file,
      metadata: groupMetadata,
      columns,
      compressors,
    });
    return { values, size };
  }

  async function* records(): AsyncIterable<DataRecord> {
    for (const group of metadata.row_groups) {
      const { values, size } = await withDamageError(` from row ${position + 1} on`, () =>
        readGroup(group),
      );
      for (const value of values) {
        for (const name of floatColumns) {
          value[name] &&= fromFloat32(value[name] as number);
        }
        yield {
          line: ++position,
          value,
          size: size / values.length,
          asText: () => jsonLine(value),
        };
      }
    }
  }

  const contents = await readRecords(records(), "Parquet", options);
  const names = columnNamesOf(metadata);
  contents.warnings.push(...(areOffFields(names) ? unreadNutritionWarnings(names) : []));
  return { ...contents, progress: () => Math.min(1, position / Number(metadata.num_rows) || 0) };
}
