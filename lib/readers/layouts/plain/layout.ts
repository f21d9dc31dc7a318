import { listInWords, quote, UserFacingError } from "../../../base/index.ts";
import type { ColumnName } from "./header-names.ts";
import {
  type Meaning,
  meaningOf,
  type NamedMeaning,
  type NutrientMeaning,
  type TranslationMeaning,
} from "./headers.ts";

export type Column<M extends Meaning = Meaning> = M & { index: number; header: string };

export type PlainKind = "product" | "price";

/** Where a plain file keeps what. */
export interface Layout {
  kind: PlainKind;
  named: Map<ColumnName, Column<NamedMeaning>>;
  translations: Column<TranslationMeaning>[];
  /** Those per serving come last, as they only fill gaps. */
  nutrients: Column<NutrientMeaning>[];
  unread: string[];
}

const MOST_LISTED = 20;

const PRICE_COLUMNS = new Set<ColumnName>([
  "barcode",
  "stores",
  "country",
  "price",
  "currency",
  "observed_at",
  "sources",
  "licences",
  "attribution",
]);

export function citeAll(names: string[]): string {
  const more = names.length > MOST_LISTED ? [`${names.length - MOST_LISTED} more`] : [];
  return listInWords([...names.slice(0, MOST_LISTED).map(quote), ...more]);
}

export function noBarcodeColumn(headers: string[]): UserFacingError {
  const named = headers.filter((header) => header.trim() !== "");
  const found = named.length > 0 ? `, only ${citeAll(named)}` : "";
  return new UserFacingError(
    `The file has no barcode column${found}. Add one named barcode, EAN or GTIN.`,
  );
}

export function unreadWarning(headers: string[], kind: PlainKind): string {
  return `Not read, as a ${kind} file has no such column: ${citeAll(headers)}.`;
}

function identityOf(column: Column): string {
  if (column.kind === "nutrient") {
    return `${column.nutrient} ${column.isPrepared} ${column.basis ?? "PER_100G"}`;
  }
  return column.kind === "named" ? column.name : `${column.of} ${column.language}`;
}

function isVague(column: Column): boolean {
  return column.kind === "named" && column.isVague;
}

function withoutRivals(columns: Column[]): Column[] {
  const chosen = new Map<string, Column>();
  const clearFirst = columns.toSorted((a, b) => Number(isVague(a)) - Number(isVague(b)));
  for (const column of clearFirst) {
    const rival = chosen.get(identityOf(column));
    if (!rival) {
      chosen.set(identityOf(column), column);
    } else if (isVague(rival) === isVague(column)) {
      const both = citeAll([rival.header, column.header]);
      throw new UserFacingError(`The columns ${both} mean the same. Remove or rename one.`);
    }
  }
  return [...chosen.values()];
}

function columnsOf(headers: string[]): Column[] {
  return headers.flatMap((header, index) => {
    const meaning = meaningOf(header);
    return meaning ? [{ ...meaning, index, header }] : [];
  });
}

/** A list of products may show their prices too, and a list of prices may show their names. */
export function plainKindOf(headers: string[]): PlainKind {
  const columns = columnsOf(headers);
  const has = (name: ColumnName): boolean =>
    columns.some((column) => column.kind === "named" && column.name === name);
  if (!has("barcode")) {
    throw noBarcodeColumn(headers);
  }
  if (!has("price") || has("ingredients") || columns.some(({ kind }) => kind === "nutrient")) {
    return "product";
  }
  if (!has("stores") && columns.every((column) => isReadIn("price", column))) {
    throw new UserFacingError("The file has prices but no store column. Add one named store.");
  }
  return has("stores") ? "price" : "product";
}

function isReadIn(kind: PlainKind, column: Column): boolean {
  if (kind === "price") {
    return column.kind === "named" && PRICE_COLUMNS.has(column.name);
  }
  return column.kind !== "named" || (column.name !== "price" && column.name !== "currency");
}

/** People name the basis once, as in `Energy per 100 ml, Fat, Sugars`, and mean it for all. */
function withSharedBasis(columns: Column<NutrientMeaning>[]): Column<NutrientMeaning>[] {
  const [basis, other] = new Set(columns.flatMap((column) => column.basis ?? []));
  const repeats = new Set(columns.map(({ nutrient }) => nutrient)).size < columns.length;
  return other || repeats ? columns : columns.map((column) => ({ ...column, basis }));
}

export function layoutOf(headers: string[], kind: PlainKind): Layout {
  const columns = withoutRivals(columnsOf(headers).filter((column) => isReadIn(kind, column)));
  const read = new Set(columns.map(({ index }) => index));
  const named = columns.filter((column) => column.kind === "named");
  const nutrients = columns.filter((column) => column.kind === "nutrient");
  const asSold = withSharedBasis(nutrients.filter(({ isPrepared }) => !isPrepared));
  const prepared = withSharedBasis(nutrients.filter(({ isPrepared }) => isPrepared));
  const isPerServing = ({ basis }: NutrientMeaning): number => Number(basis === "PER_SERVING");
  return {
    kind,
    named: new Map(named.map((column) => [column.name, column])),
    translations: columns.filter((column) => column.kind === "translation"),
    nutrients: [...asSold, ...prepared].sort((a, b) => isPerServing(a) - isPerServing(b)),
    unread: headers.filter((header, index) => header !== "" && !read.has(index)),
  };
}
