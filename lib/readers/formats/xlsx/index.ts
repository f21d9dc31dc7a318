import type { ArchiveFormat } from "../file-format.ts";

export const xlsx: ArchiveFormat = {
  kind: "archive",
  matches: (names) => names.includes("xl/workbook.xml"),
  async read(members, options) {
    const { readWorkbook } = await import("./workbook.ts");
    return readWorkbook(members, options);
  },
};
