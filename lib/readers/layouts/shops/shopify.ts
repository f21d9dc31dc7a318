import { numberOf, unambiguousNumber } from "../../../base/index.ts";
import { readMeasure } from "../../../food/index.ts";
import { csvLine } from "../../formats/csv/row-parser.ts";
import { headersIn, isBlank, type TableRow } from "../../table.ts";
import { textOf } from "../../values/text.ts";
import { columnFinder, headerWords, productRowCache, setCell, textAt } from "./columns.ts";
import type { Property, ShopItem, ShopLayout } from "./shop.ts";

/** Each column's older and newer names. */
const HEADERS = {
  handle: "(?:url )?handle",
  title: "title",
  vendor: "vendor",
  type: "(?:custom product )?type",
  status: "status",
  sku: "(?:variant )?sku",
  barcode: "(?:variant )?barcodes?",
  price: "(?:variant )?price",
  priceBeforeSale: "(?:variant )?compare at price",
  image: "image src|product image url",
  variantImage: "variant image(?: url)?",
  measure: "unit price total measure",
  measureUnit: "unit price total measure unit",
};

const IRRELEVANT =
  /^(?:(?:url )?handle$|body|description|tags|published|status|product category|(?:variant|option\d|google|seo|image|inventory|included|price|compare at|cost per|unit price|weight|packed|gift) )/;

/** Shopify's standard metafields, such as the country of origin, but for that of allergens. */
const STANDARD_METAFIELD = /product\.metafields\.shopify\.(?!allergen)/;
const METAFIELD = /^(?:(.+?) \(product\.metafields\..*\)|product\.metafields\.[^.]+\.(.+))$/;

/** The first of `'5900000000000` or `ean:5900000000000; upc:012345678905`. */
function firstBarcode(cell: unknown): unknown {
  return typeof cell === "string" ? cell.replace(/^'?(?:[a-z]+:)?|;.*$/gis, "") : cell;
}

function amountOf(price: unknown): number | undefined {
  return numberOf(textOf(price)?.replace(/[^\d.,]/g, ""));
}

function withoutSizes(options: Property[]): string {
  return options.flatMap(({ value }) => (readMeasure(value) ? [] : value)).join();
}

/** A product's first row has its details. Further rows with its handle are variants or photos. */
export const shopify: ShopLayout = (headers, separator) => {
  const find = columnFinder(headers);
  const at = (column: keyof typeof HEADERS): number => positions.get(column) ?? -1;
  const positions = new Map(Object.entries(HEADERS).map(([key, names]) => [key, find(names)]));
  const isShopify = find("variant .*|option1 (?:name|value)|body html|url handle") >= 0;
  if (at("handle") < 0 || at("title") < 0 || !isShopify) {
    return undefined;
  }
  const optionColumns = [1, 2, 3].map((n) => ({
    name: find(`option${n} name`),
    value: find(`option${n} value`),
  }));
  const ofVariant = new Set([
    ...(["sku", "barcode", "price", "priceBeforeSale", "variantImage", "measure"] as const).map(at),
    ...optionColumns.map(({ value }) => value),
  ]);
  const ofProduct = new Set([
    ...(["title", "vendor", "type", "status", "image"] as const).map(at),
    ...optionColumns.map(({ name }) => name),
    ...headers.flatMap((header, column) => (METAFIELD.test(header) ? column : [])),
  ]);
  const firstRows = productRowCache();

  function optionsOf(row: TableRow, first: TableRow): Property[] {
    return optionColumns.flatMap((columns) => {
      const value = textAt(row, columns.value);
      const name = textAt(first, columns.name) ?? "";
      return value === undefined || value === "Default Title" ? [] : { name, value };
    });
  }

  /** A column that someone added may differ by flavour, so only another size inherits it. */
  function inheritedCells(row: TableRow, first: TableRow): unknown[] {
    const isSameFood =
      withoutSizes(optionsOf(row, first)) === withoutSizes(optionsOf(first, first));
    const cells = headers.map((_, column) => {
      const isInherited = ofProduct.has(column) || (isSameFood && !ofVariant.has(column));
      return isInherited && isBlank(row.cells[column]) ? first.cells[column] : row.cells[column];
    });
    // The photo in a later row is only the product's next one.
    setCell(cells, at("image"), textAt(row, at("variantImage")) ?? textAt(first, at("image")));
    return cells;
  }

  /** During a sale, the regular price is the one to compare at. A draft is not on sale at all. */
  function regularPriceOf(row: TableRow, first: TableRow): unknown {
    const [now, before] = [row.cells[at("price")], row.cells[at("priceBeforeSale")]];
    if (amountOf(now) === 0 || /^(?:draft|archived)$/i.test(textAt(first, at("status")) ?? "")) {
      return undefined;
    }
    return (amountOf(before) ?? 0) > (amountOf(now) ?? Infinity) ? before : now;
  }

  function itemOf(row: TableRow): ShopItem | undefined {
    const first = firstRows.get(textAt(row, at("handle")) ?? "") ?? row;
    const hasOwnValues = [...ofVariant].some((column) => !isBlank(row.cells[column]));
    if (!hasOwnValues && (first !== row || textAt(row, at("title")) === undefined)) {
      return undefined;
    }
    const cells = inheritedCells(row, first);
    // A rejected variant must load again without its first row.
    const completed = [...cells];
    const asText = first === row ? row.asText : () => csvLine(headersIn(completed), separator);
    setCell(cells, at("barcode"), firstBarcode(cells[at("barcode")]));
    setCell(cells, at("price"), regularPriceOf(row, first));
    const measure = numberOf(row.cells[at("measure")]);
    const size = measure && `${unambiguousNumber(measure)} ${textAt(row, at("measureUnit"))}`;
    return {
      row: { ...row, cells, asText },
      options: optionsOf(row, first),
      attributes: [],
      size: size && readMeasure(size) ? size : undefined,
    };
  }

  return {
    name: "Shopify",
    columns: {
      barcode: at("barcode"),
      source_id: at("sku"),
      name: at("title"),
      brand: at("vendor"),
      category: at("type"),
      price: at("price"),
      image_front: at("image"),
    },
    isIrrelevant: (header) =>
      METAFIELD.test(header)
        ? STANDARD_METAFIELD.test(header)
        : IRRELEVANT.test(headerWords(header)),
    ownNameOf: (header) => header.replace(METAFIELD, "$1$2"),
    remember(row) {
      const handle = textAt(row, at("handle"));
      if (handle && textAt(row, at("title")) !== undefined && !firstRows.has(handle)) {
        firstRows.set(handle, row);
      }
    },
    itemOf,
  };
};
