import { listInWords, quote, UserFacingError } from "../../../base/index.ts";
import { isExtraNutrient } from "../../../food/index.ts";
import type { ColumnName } from "./header-names.ts";
import {
  type HeaderMeaning,
  parseHeader,
  type NamedMeaning,
  type NutrientMeaning,
  type TranslationMeaning,
} from "./headers.ts";

export type Column<M extends HeaderMeaning = HeaderMeaning> = M & { index: number; header: string };

export type PlainKind = "product" | "price";

/** The columns of a plain file, grouped by meaning. */
export interface PlainLayout {
  kind: PlainKind;
  named: Map<ColumnName, Column<NamedMeaning>>;
  translations: Column<TranslationMeaning>[];
  /** Per-serving columns come last, because they only fill in missing values. */
  nutrients: Column<NutrientMeaning>[];
  unread: string[];
}

const MAX_LISTED_NAMES = 20;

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

export function quoteList(names: string[]): string {
  const more = names.length > MAX_LISTED_NAMES ? [`${names.length - MAX_LISTED_NAMES} more`] : [];
  return listInWords([...names.slice(0, MAX_LISTED_NAMES).map(quote), ...more]);
}

export function noBarcodeColumnError(headers: string[]): UserFacingError {
  const named = headers.filter((header) => header.trim() !== "");
  const found = named.length > 0 ? `, only ${quoteList(named)}` : "";
  return new UserFacingError(
    `The file has no barcode column${found}. Add one named barcode, EAN or GTIN.`,
  );
}

export function unreadColumnsWarning(headers: string[], kind: PlainKind): string {
  return `Not read, as a ${kind} file has no such column: ${quoteList(headers)}.`;
}

function meaningKey(column: Column): string {
  if (column.kind === "nutrient") {
    // Tables often give a vitamin in two units, and one may fill the other's gaps.
    const unit = isExtra(column) ? column.unit : "";
    return `${column.nutrient} ${column.isPrepared} ${column.basis ?? "PER_100G"} ${unit}`;
  }
  return column.kind === "named" ? column.name : `${column.of} ${column.language}`;
}

function isExtra(column: Column): boolean {
  return column.kind === "nutrient" && isExtraNutrient(column.nutrient);
}

function isVague(column: Column): boolean {
  return column.kind === "named" && column.isVague;
}

function dropDuplicateColumns(columns: Column[]): Column[] {
  const chosen = new Map<string, Column>();
  const clearFirst = columns.toSorted((a, b) => Number(isVague(a)) - Number(isVague(b)));
  for (const column of clearFirst) {
    const existing = chosen.get(meaningKey(column));
    if (!existing) {
      chosen.set(meaningKey(column), column);
    } else if (isVague(existing) === isVague(column) && !isExtra(column)) {
      const both = quoteList([existing.header, column.header]);
      throw new UserFacingError(`The columns ${both} mean the same. Remove or rename one.`);
    }
  }
  return [...chosen.values()];
}

function columnsOf(headers: string[]): Column[] {
  return headers.flatMap((header, index) => {
    const meaning = parseHeader(header);
    return meaning ? [{ ...meaning, index, header }] : [];
  });
}

/**
 * Decides whether a file lists products or prices. A product file may have a price column, and a
 * price file may have a name column.
 */
export function plainKindOf(headers: string[]): PlainKind {
  const columns = columnsOf(headers);
  const has = (name: ColumnName): boolean =>
    columns.some((column) => column.kind === "named" && column.name === name);
  if (!has("barcode")) {
    throw noBarcodeColumnError(headers);
  }
  const hasTable = columns.some((column) => column.kind === "nutrient" && !isExtra(column));
  if (!has("price") || has("ingredients") || hasTable) {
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

function sharedBasisOf(columns: Column<NutrientMeaning>[]): NutrientMeaning["basis"] {
  const [basis, other] = new Set(columns.flatMap((column) => column.basis ?? []));
  const repeats = new Set(columns.map(({ nutrient }) => nutrient)).size < columns.length;
  return other || repeats ? undefined : basis;
}

/**
 * Applies a basis that is named once, as in `Energy per 100 ml, Fat, Sugars`, to all the columns.
 * An extra nutrient's header says nothing about the core ones.
 */
function withSharedBasis(columns: Column<NutrientMeaning>[]): Column<NutrientMeaning>[] {
  const coreBasis = sharedBasisOf(columns.filter((column) => !isExtra(column)));
  const extraBasis = coreBasis ?? sharedBasisOf(columns.filter(isExtra));
  return columns.map((column) => ({
    ...column,
    basis: column.basis ?? (isExtra(column) ? extraBasis : coreBasis),
  }));
}

export function layoutOf(headers: string[], kind: PlainKind): PlainLayout {
  const columns = dropDuplicateColumns(
    columnsOf(headers).filter((column) => isReadIn(kind, column)),
  );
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
