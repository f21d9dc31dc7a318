// A shop's export is read as a plain file whose rows are completed and whose mapping is preset.
import { quote } from "../../../base/index.ts";
import { type ColumnName, patternInAnyLanguage } from "../../../food/index.ts";
import { type ColumnChoice, UnclearLayoutError } from "../../mapping.ts";
import type { FileContents, ReadOptions } from "../../rows.ts";
import { Lookahead } from "../../streams/lookahead.ts";
import { headersIn, isBlank, type Table, type TableRow } from "../../table.ts";
import { parseHeader } from "../plain/headers/header.ts";
import { sampleFirstRows } from "../plain/sample.ts";
import { readPlainTable } from "../plain/table.ts";
import { setCell, textAt } from "./columns.ts";
import type { ShopExport, ShopItem } from "./shop.ts";
import { shopify } from "./shopify.ts";
import { isSizeAttribute, variantName, variantSize } from "./variants.ts";
import { wooCommerce } from "./woocommerce.ts";

const SHOP_LAYOUTS = [shopify, wooCommerce];

const MAX_ATTRIBUTE_COLUMNS = 200;

/** What a column that a shop added may mean, besides a nutrient or an allergen. */
const FOOD_COLUMNS = new Set<ColumnName>([
  "barcode",
  "brand",
  "quantity",
  "serving_size",
  "servings_per_pack",
  "basis",
  "ingredients",
  "allergens",
  "traces",
  "labels",
  "stores",
  "currency",
]);

const INGREDIENTS = patternInAnyLanguage(
  ({ columnHeaders }) => columnHeaders?.columns?.ingredients,
);
const ALLERGENS = patternInAnyLanguage(({ columnHeaders }) => columnHeaders?.columns?.allergens);
const LABEL_IN_PROSE = new RegExp(
  String.raw`(?:ingr[eé]dient|${INGREDIENTS}|${ALLERGENS})s? ?[:<]`,
  "iu",
);

/** The columns that the plain reader is given: the file's, then the size and the attributes. */
interface Columns {
  headers: string[];
  size: number;
  attributes: Map<string, number>;
}

/** Whether the plain reader would misread it: a shop's "Weight" is the parcel's. */
function isMisleading(header: string): boolean {
  const meaning = parseHeader(header);
  if (meaning?.kind !== "named") {
    return false;
  }
  return (
    !FOOD_COLUMNS.has(meaning.name) || (meaning.isVague === true && meaning.name !== "allergens")
  );
}

function isAboutFood(attribute: string): boolean {
  return !isMisleading(attribute) && !isSizeAttribute(attribute);
}

function columnsOf(shop: ShopExport, written: string[], sample: ShopItem[]): Columns {
  const headers = written.map((header) =>
    shop.isIrrelevant(header) ? header : shop.ownNameOf(header),
  );
  const own = headers.findIndex(
    (header, column) =>
      isSizeAttribute(header) && !isMisleading(header) && !shop.isIrrelevant(written[column] ?? ""),
  );
  const size = own >= 0 ? own : headers.push("Pack size") - 1;
  const names = new Set(sample.flatMap(({ attributes }) => attributes.map(({ name }) => name)));
  const kept = [...names].filter(isAboutFood).slice(0, MAX_ATTRIBUTE_COLUMNS);
  const attributes = new Map(kept.map((name) => [name, headers.push(name) - 1]));
  return { headers, size, attributes };
}

function plainRowOf(shop: ShopExport, item: ShopItem, columns: Columns): TableRow {
  const { row } = item;
  const cells = columns.headers.map((_, column) => row.cells[column]);
  const warnings = [...(row.warnings ?? [])];
  const product = textAt(row, shop.columns.name);
  const stated = isBlank(cells[columns.size]) ? undefined : cells[columns.size];
  cells[columns.size] = variantSize(product ?? "", item, stated);
  setCell(cells, shop.columns.name, product && variantName(product, item));
  for (const { name, value } of item.attributes) {
    const column = columns.attributes.get(name);
    setCell(cells, column ?? -1, value);
    if (column === undefined && parseHeader(name) && isAboutFood(name)) {
      warnings.push(`The attribute ${quote(name)} is not read, as the first rows do not have it.`);
    }
  }
  return { ...row, cells, warnings };
}

async function* plainRows(
  shop: ShopExport,
  rows: AsyncIterable<TableRow>,
  columns: Columns,
): AsyncIterable<TableRow> {
  for await (const row of rows) {
    if (row.problem) {
      yield row;
      continue;
    }
    shop.remember(row);
    const item = shop.itemOf(row);
    if (item) {
      yield plainRowOf(shop, item, columns);
    }
  }
}

/** The meaning of each of the file's columns that the plain reader is not left to work out. */
function presetMeanings(
  shop: ShopExport,
  written: string[],
  sample: ShopItem[],
): Map<number, string> {
  const meanings = new Map<number, string>();
  written.forEach((header, column) => {
    if (shop.isIrrelevant(header) || isMisleading(shop.ownNameOf(header))) {
      meanings.set(column, "ignore");
    }
  });
  const { source_id: sku = -1, ...named } = shop.columns;
  Object.entries(named).forEach(([meaning, column]) => meanings.set(column, meaning));
  // With no barcodes in their own column, the SKU may hold them, or else tell products apart.
  if (sample.every(({ row }) => isBlank(row.cells[named.barcode]))) {
    const holdsBarcodes = sample.some(({ row }) => /^'?\d{12,14}$/.test(textAt(row, sku) ?? ""));
    meanings.set(named.barcode, "ignore");
    if (holdsBarcodes) {
      meanings.delete(sku);
    } else {
      meanings.set(sku, "source_id");
    }
  }
  meanings.delete(-1);
  return meanings;
}

/** The preset choices, then the person's. A meaning that they give another column is taken away. */
function choicesOf(
  shop: ShopExport,
  meanings: Map<number, string>,
  written: string[],
  chosen: ColumnChoice[],
): ColumnChoice[] {
  const taken = new Set(chosen.map(({ meaning }) => meaning.split(":")[0]));
  const preset = [...meanings].map(([column, meaning]) => ({
    column: String(column + 1),
    meaning: taken.has(meaning) ? "ignore" : meaning,
    reason:
      meaning === "ignore"
        ? `It says nothing of the food in a ${shop.name} export.`
        : `It has this meaning in a ${shop.name} export.`,
  }));
  const byPosition = chosen.map((choice) => {
    const position = written.indexOf(choice.column) + 1;
    return position > 0 ? { ...choice, column: String(position) } : choice;
  });
  return [...preset, ...byPosition];
}

function proseWarnings(
  meanings: Map<number, string>,
  written: string[],
  sample: ShopItem[],
): string[] {
  const hasLabel = (column: number): boolean =>
    sample.some(({ row }) => LABEL_IN_PROSE.test(textAt(row, column) ?? ""));
  return written
    .filter((_, column) => meanings.get(column) === "ignore" && hasLabel(column))
    .map(
      (header) =>
        `The column ${quote(header)} mentions ingredients or allergens, which are read only from a column of their own.`,
    );
}

async function readShop(
  shop: ShopExport,
  table: Table,
  options: ReadOptions,
): Promise<FileContents> {
  const rows = new Lookahead(table.rows);
  const firstRows = (await sampleFirstRows(rows)).rows.filter(({ problem }) => !problem);
  firstRows.forEach(shop.remember);
  const sample = firstRows.flatMap((row) => shop.itemOf(row) ?? []);
  const written = headersIn(table.header.cells);
  const columns = columnsOf(shop, written, sample);
  const meanings = presetMeanings(shop, written, sample).set(columns.size, "quantity");
  const contents = await readPlainTable(
    {
      ...table,
      header: { ...table.header, cells: columns.headers },
      rows: plainRows(shop, rows, columns),
    },
    { ...options, map: choicesOf(shop, meanings, written, options.map ?? []) },
  ).catch((error: unknown) => {
    const barcodes = written[shop.columns.barcode];
    const isEmpty = barcodes !== undefined && meanings.get(shop.columns.barcode) === "ignore";
    if (isEmpty && error instanceof UnclearLayoutError) {
      error.message = `The column ${quote(barcodes)} is empty, and is not counted. ${error.message}`;
    }
    throw error;
  });
  return {
    ...contents,
    format: `${shop.name} export (${table.formatName})`,
    heading: table.header.asText(),
    warnings: [...proseWarnings(meanings, written, sample), ...contents.warnings],
  };
}

/** Returns undefined if the header is not that of a shop system's export. */
export function readShopExport(
  table: Table,
  options: ReadOptions,
): Promise<FileContents> | undefined {
  const headers = headersIn(table.header.cells);
  const shop = SHOP_LAYOUTS.map((layout) => layout(headers, table.separator)).find(Boolean);
  return shop && readShop(shop, table, options);
}
