import { UserFacingError } from "../../base/index.ts";
import type { FileContents, ReadContext } from "../rows.ts";
import { headersIn, type Table } from "../table.ts";
import { PUBLISHED_LAYOUTS } from "./index.ts";
import { countKnownHeaders } from "./plain/headers.ts";
import { readPlainTable } from "./plain/table.ts";

/**
 * Picks the row that has a barcode column and the most known headers. A barcode column is not
 * enough, because a title may mention "EAN" too.
 */
export function findHeaderRow<T extends { cells: unknown[] }>(candidates: T[]): T | undefined {
  const scores = candidates.map(({ cells }) => countKnownHeaders(headersIn(cells)));
  const best = Math.max(0, ...scores);
  return best > 0 ? candidates[scores.indexOf(best)] : undefined;
}

async function readByLayout(table: Table, options: ReadContext): Promise<FileContents> {
  for (const layout of PUBLISHED_LAYOUTS) {
    const contents = await layout.readTable?.(table, options);
    if (contents) {
      return contents;
    }
  }
  return readPlainTable(table, options);
}

/** Reads rows under a header, whether they came as text or in a workbook. */
export async function readTable(table: Table, options: ReadContext): Promise<FileContents> {
  const { header } = table;
  if (header.problem) {
    throw new UserFacingError(
      `The header on line ${header.line} cannot be read. ${header.problem}`,
    );
  }
  const contents = await readByLayout(table, options);
  if (table.hasTitle) {
    contents.warnings.unshift(
      `The header is on line ${header.line}. What stands above it is not read.`,
    );
  }
  return contents;
}
