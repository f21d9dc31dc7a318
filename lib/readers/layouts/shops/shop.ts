import type { ColumnName } from "../../../food/index.ts";
import type { TableRow } from "../../table.ts";

/** An option or an attribute, such as the size or the flavour. */
export interface Property {
  name: string;
  value: string;
}

/** One thing that a shop sells, with what it inherits from its product filled in. */
export interface ShopItem {
  row: TableRow;
  /** What tells it from the product's other variants. */
  options: Property[];
  /** What else is said of it in pairs of columns. */
  attributes: Property[];
  /** Its size, if the shop has a field for that. */
  size?: string;
}

/** One file in a shop system's layout. */
export interface ShopExport {
  name: string;
  /** The positions of the columns with a meaning, counted from 0. One that is absent has -1. */
  columns: Partial<Record<ColumnName, number>> & { name: number; barcode: number };
  /** Whether a column is one of the system's own that says nothing about food. */
  isIrrelevant: (header: string) => boolean;
  /** The shop's own name for a column that it added: "Fat" for "Meta: Fat". */
  ownNameOf: (header: string) => string;
  /** Notes a row that later ones may inherit from. */
  remember: (row: TableRow) => void;
  /** Undefined for a row that is nothing to buy, such as a further photo. */
  itemOf: (row: TableRow) => ShopItem | undefined;
}

/** Recognises one shop system's export by its headers. */
export type ShopLayout = (headers: string[], separator: string) => ShopExport | undefined;
