import { isBlank, type TableRow } from "../../table.ts";
import { columnFinder, headerWords, productRowCache, setCell, textAt } from "./columns.ts";
import type { Property, ShopItem, ShopLayout } from "./shop.ts";

/** WooCommerce writes its headers in the shop's language, and the kinds of product in English. */
const HEADERS = {
  id: "id|identyfikator",
  type: "type|typ|tipo|rodzaj",
  sku: "sku|ugs|ref|cod|artikelnummer",
  barcode: "gtin upc ean .*isbn",
  name: "name|nazwa|nom|nombre|nome|naam",
  published: "published|opublikowan[oy]|veroffentlicht|publie|publicado|pubblicato|gepubliceerd",
  price:
    "regular price|cena|regularer preis|tarif regulier|precio normal|prezzo di listino|preco(?: normal)?|reguliere prijs",
  categories: "categories|kategorien?|categorias|categorie|categorieen",
  images: "images|obrazki|bilder|imagenes|immagin[ei]|imagens|afbeeldingen",
  brands: "brands|marki|marken|marques|marcas|marchi|merken",
  parent: "parent|nadrzedny|ubergeordnetes produkt|superior|genitore|ascendente|pai|hoofd",
};

const ATTRIBUTE = /\b(?:attribute?|atrybutu|atributo|attributo|attribuut)\b/;
const META = /^m[eé]ta ?: ?_*/i;
const IRRELEVANT =
  /^(?:(?:short )?description|sale price|date sale .*|type|published|parent|tags|(?:in )?stock|cost of goods)$/;

/** The positions of "Attribute 1 name", "Attribute 2 name" and so on. The values come next. */
function attributeColumnsOf(headers: string[]): number[] {
  const numbers = headers
    .map(headerWords)
    .map((words) => (ATTRIBUTE.test(words) ? /\d+/.exec(words)?.[0] : undefined));
  return numbers.flatMap((number, column) =>
    number && number !== numbers[column - 1] && number === numbers[column + 1] ? column : [],
  );
}

function unescape(text: string): string {
  return text.replaceAll("\\,", ",").replaceAll("\\n", "\n");
}

function firstOfList(text: string | undefined): string | undefined {
  return text && unescape(text.split(/(?<!\\), /)[0] ?? "");
}

/** A variable product is only the parent of its variations, which name it by its id or SKU. */
export const wooCommerce: ShopLayout = (headers) => {
  const find = columnFinder(headers);
  const positions = new Map(Object.entries(HEADERS).map(([key, names]) => [key, find(names)]));
  const at = (column: keyof typeof HEADERS): number => positions.get(column) ?? -1;
  const attributeColumns = attributeColumnsOf(headers);
  const signs = [
    at("barcode"),
    at("published"),
    at("parent"),
    find("in stock"),
    ...attributeColumns,
  ];
  const signCount =
    signs.filter((column) => column >= 0).length + Number(find("regular price") >= 0);
  if (at("type") < 0 || at("name") < 0 || (at("barcode") < 0 && signCount < 2)) {
    return undefined;
  }
  const parents = productRowCache();
  const isNeverInherited = (header: string, column: number): boolean =>
    [at("id"), at("sku"), at("barcode"), at("price")].includes(column) ||
    /\b(?:gtin|ean|upc|barcode)/.test(headerWords(header));
  const inherited = headers.flatMap((header, column) =>
    isNeverInherited(header, column) ? [] : column,
  );
  const isKind = (row: TableRow, kinds: RegExp): boolean =>
    kinds.test(textAt(row, at("type")) ?? "");

  function propertiesOf(row: TableRow | undefined): Property[] {
    return attributeColumns.flatMap((column) => {
      const [name, value] = [textAt(row, column), textAt(row, column + 1)];
      return name && value ? { name, value: unescape(value) } : [];
    });
  }

  function tidyCells(row: TableRow, parent?: TableRow): unknown[] {
    const cells = [...row.cells];
    for (const column of inherited.filter((each) => isBlank(cells[each]))) {
      cells[column] = parent?.cells[column];
    }
    const firstIn = (column: number): string | undefined =>
      firstOfList(textAt({ ...row, cells }, column));
    const category = firstIn(at("categories"))?.split(" > ").at(-1);
    setCell(cells, at("categories"), category === "Uncategorized" ? undefined : category);
    setCell(cells, at("brands"), firstIn(at("brands")));
    setCell(cells, at("images"), firstIn(at("images")));
    const isDraft = [row, parent].some((each) =>
      /^'?(?:0|-1)$/.test(textAt(each, at("published")) ?? ""),
    );
    if (isDraft) {
      setCell(cells, at("price"), undefined);
    }
    return cells;
  }

  function variationOf(row: TableRow): ShopItem {
    const parent = parents.get(textAt(row, at("parent")) ?? "");
    const options = propertiesOf(row);
    if (!parent) {
      const warnings = [
        ...(row.warnings ?? []),
        "The variation's parent is not in the file before it.",
      ];
      return { row: { ...row, cells: tidyCells(row), warnings }, options: [], attributes: options };
    }
    const cells = tidyCells(row, parent);
    setCell(cells, at("name"), parent.cells[at("name")]);
    return {
      // A rejected variation needs its parent to load again.
      row: { ...row, cells, asText: () => `${parent.asText()}\n${row.asText()}` },
      options,
      attributes: propertiesOf(parent).filter(
        ({ name }) => !options.some((own) => own.name === name),
      ),
    };
  }

  return {
    name: "WooCommerce",
    columns: {
      barcode: at("barcode"),
      source_id: at("sku"),
      name: at("name"),
      brand: at("brands"),
      category: at("categories"),
      price: at("price"),
      image_front: at("images"),
    },
    // The custom fields plugin keeps each field's key in a twin column, with an underscore.
    isIrrelevant: (header) =>
      META.test(header)
        ? header.includes(" _") && headers.includes(header.replace(" _", " "))
        : IRRELEVANT.test(headerWords(header)) || ATTRIBUTE.test(headerWords(header)),
    ownNameOf: (header) => header.replace(META, ""),
    remember(row) {
      if (isKind(row, /\bvariable\b/)) {
        parents.set(`id:${textAt(row, at("id"))}`, row);
        parents.set(textAt(row, at("sku")) ?? "id:", row);
      }
    },
    itemOf(row) {
      if (isKind(row, /\b(?:variable|grouped)\b/)) {
        return undefined;
      }
      return isKind(row, /\bvariation\b/)
        ? variationOf(row)
        : { row: { ...row, cells: tidyCells(row) }, options: [], attributes: propertiesOf(row) };
    },
  };
};
