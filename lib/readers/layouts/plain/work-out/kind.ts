// Whether a file lists products or prices, and which columns a file of its kind reads.
import { type ColumnName, isExtraNutrient } from "../../../../food/index.ts";
import {
  type Draft,
  type DraftColumn,
  hasColumn,
  leaveUnread,
  namedColumns,
  openColumns,
  refuse,
} from "./draft.ts";
import { looksLikePrice } from "./prices.ts";

const PRICE_FILE_COLUMNS = new Set<ColumnName>([
  "barcode",
  "stores",
  "country",
  "price",
  "sale_price",
  "unit_price",
  "price_unit",
  "currency",
  "observed_at",
  "sources",
  "licences",
  "attribution",
]);

function isOnlyAboutProduct({ meaning }: DraftColumn): boolean {
  return (
    meaning !== undefined && !(meaning.kind === "named" && PRICE_FILE_COLUMNS.has(meaning.name))
  );
}

/** A product file may have a price column, and a price file may have a name column. */
export function kindOf(draft: Draft): Draft["kind"] {
  const isAboutFood =
    hasColumn(draft, "ingredients", "ingredient", "allergens", "traces") ||
    draft.columns.some(
      ({ meaning }) =>
        meaning?.kind === "allergen" ||
        (meaning?.kind === "nutrient" && !isExtraNutrient(meaning.nutrient)),
    );
  if (isAboutFood || !draft.hasBarcodes) {
    return "product";
  }
  const units: DraftColumn[] = namedColumns(draft, "quantity_unit", "basis");
  if (draft.columns.some((column) => isOnlyAboutProduct(column) && !units.includes(column))) {
    return hasColumn(draft, "stores") && hasColumn(draft, "price", "unit_price")
      ? "price"
      : "product";
  }
  const hasPrices =
    hasColumn(draft, "price", "unit_price", "sale_price") ||
    openColumns(draft).some(looksLikePrice);
  return hasPrices ? "price" : "product";
}

export function keepColumnsOfKind(draft: Draft): void {
  if (draft.kind === "price") {
    draft.columns
      .filter(isOnlyAboutProduct)
      .forEach((column) => leaveUnread(column, "A price file has no such column."));
    if (!hasColumn(draft, "stores") && draft.options.store === undefined) {
      refuse(draft, [], "The file has prices but no store column. Name the store with --store.");
    }
  } else if (!hasColumn(draft, "price", "unit_price")) {
    namedColumns(draft, "currency", "price_unit").forEach((column) =>
      leaveUnread(column, "No price is read."),
    );
  }
}
