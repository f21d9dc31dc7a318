import { UserFacingError } from "../../base/index.ts";
import type { Contents, ReadOptions } from "../rows.ts";
import { headersIn, type Table } from "../table.ts";
import { PUBLISHED_LAYOUTS } from "./index.ts";
import { knownHeaders } from "./plain/headers.ts";
import { readPlainTable } from "./plain/table.ts";

/** The row with a barcode column and the most known names, since a title may mention "EAN" too. */
export function likeliestHeader<T extends { cells: unknown[] }>(candidates: T[]): T | undefined {
  const scores = candidates.map(({ cells }) => knownHeaders(headersIn(cells)));
  const best = Math.max(0, ...scores);
  return best > 0 ? candidates[scores.indexOf(best)] : undefined;
}

async function readByLayout(table: Table, options: ReadOptions): Promise<Contents> {
  for (const layout of PUBLISHED_LAYOUTS) {
    const contents = layout.readTable?.(table, options);
    if (contents) {
      return contents;
    }
  }
  return readPlainTable(table, options);
}

/** Reads rows under a header, whether they came as text or in a workbook. */
export async function readTable(table: Table, options: ReadOptions): Promise<Contents> {
  const { line, fault } = table.header;
  if (fault) {
    throw new UserFacingError(`The header on line ${line} cannot be read. ${fault}`);
  }
  const contents = await readByLayout(table, options);
  if (table.hasTitle) {
    contents.warnings.unshift(`The header is on line ${line}. What stands above it is not read.`);
  }
  return contents;
}
