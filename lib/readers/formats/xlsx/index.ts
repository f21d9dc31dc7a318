import type { ZipFormat } from "../file-format.ts";

export const xlsx: ZipFormat = {
  kind: "zip",
  member: "xl/workbook.xml",
  async read(members, options) {
    const { readWorkbook } = await import("./workbook.ts");
    return readWorkbook(members, options);
  },
};
