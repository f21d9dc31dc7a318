import { UserFacingError } from "../../base/index.ts";
import type { FileContents, ReadContext } from "../rows.ts";
import { type Table, unreadTitleWarning } from "../table.ts";
import { PUBLISHED_LAYOUTS } from "./index.ts";
import { readPlainTable } from "./plain/table.ts";
import { readShopExport } from "./shops/index.ts";

/** Reads rows under a header, whether they came as text or in a workbook. */
export async function readTable(table: Table, options: ReadContext): Promise<FileContents> {
  const { header } = table;
  if (header.problem) {
    throw new UserFacingError(
      `The header on line ${header.line} cannot be read. ${header.problem}`,
    );
  }
  for (const layout of PUBLISHED_LAYOUTS) {
    const contents = await layout.readTable?.(table, options);
    if (contents) {
      const titleWarnings = table.above.length > 0 ? [unreadTitleWarning(header)] : [];
      return { ...contents, warnings: [...titleWarnings, ...contents.warnings] };
    }
  }
  return readShopExport(table, options) ?? readPlainTable(table, options);
}
