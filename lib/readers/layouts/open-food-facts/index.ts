import type { PublishedLayout } from "../published-layout.ts";
import { areOffFields } from "./fields.ts";
import { isOffReply, readOffProduct } from "./product.ts";
import { readOffTable } from "./table.ts";

export const openFoodFacts: PublishedLayout = {
  name: "Open Food Facts",
  defaultSource: "open_food_facts",
  matchesRecord: (record) => isOffReply(record) || areOffFields(Object.keys(record)),
  readRecord(record, warnings, formatName) {
    const row = readOffProduct(record);
    warnings.push(...row.warnings);
    // Parquet keeps only some of a product's fields, and its nulls are mere empty cells.
    return formatName === "Parquet" ? { ...row, completeFor: undefined } : row;
  },
  readTable: readOffTable,
};
