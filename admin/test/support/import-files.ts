import type { Page } from "playwright-core";
import { workbook } from "../../../lib/readers/test/workbook.ts";

export function csvFile(content: string) {
  return { name: "range.csv", mimeType: "text/csv", buffer: Buffer.from(content) };
}

/** Under a title, with headers of the supplier's own, and figures per serving that it does not call so. */
export function supplierWorkbook(barcode: string) {
  const rows = [
    ["Wren Foods: spring range"],
    [],
    ["Scan no.", "Goods", "Helping", "Calories", "Gr. 3", "Made of", "Ours"],
    [barcode, "Oat rings", "30 g", 114, 120, "Oats, sugar, salt.", 149],
  ];
  const buffer = Buffer.from(workbook({ Range: rows }));
  return { name: "spring.xlsx", mimeType: "application/octet-stream", buffer };
}

export function columnOf(page: Page, header: string) {
  return page.getByRole("group", { name: header, exact: true });
}
