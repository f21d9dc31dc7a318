// What working out a plain file's layout gives, and all that reading its rows needs.
import type { Allergen, ColumnName, Nutrient } from "../../../food/index.ts";
import type { Mapping } from "../../mapping.ts";

/** What a nutrient's figures are per. */
export interface Basis {
  /** `100` leaves open whether it is grams or millilitres. An `unclear` basis is never read. */
  per: "100" | "100g" | "100ml" | "serving" | "pack" | "unclear";
  /** Of the serving, such as `30 g`, where the basis itself names it. */
  size?: string;
}

export interface NamedMeaning {
  kind: "named";
  name: ColumnName;
  /** The unit of a size, or the currency of a price. */
  unit: string;
  /** The header could also be that of something else, as "Code" and "Amount" could. */
  isVague?: boolean;
  /** Of a translated name or ingredient list. */
  language?: string;
  /** Tells apart and orders the columns of one meaning, as in "Ingredient 2". */
  number?: number;
  /** What a unit price is per, such as `1 kg`. */
  per?: string;
  /** A bare serving size is in grams or millilitres, whichever the row's pack size is in. */
  hasUnitOfPack?: boolean;
  /** A name ends in the pack size. */
  holdsPackSize?: boolean;
}

export interface NutrientMeaning {
  kind: "nutrient";
  nutrient: Nutrient | "energy";
  isPrepared: boolean;
  unit: string;
  basis?: Basis;
  /** The basis is not the header's, so a row's own overrides it. */
  isBasisDefault?: boolean;
  /** The next column holds each row's unit. */
  hasUnitColumn?: boolean;
  /** The carbohydrates of a US label count the fibre. */
  includesFibre?: boolean;
  /** The sample did not show the unit, so a bare number above this is refused. */
  maxBareAmount?: number;
}

/** A column of yes, no and may contain. */
export interface AllergenMeaning {
  kind: "allergen";
  allergens: Allergen[];
  /** "Yes" means that the product may contain them. */
  isTrace: boolean;
}

export type ColumnMeaning = NamedMeaning | NutrientMeaning | AllergenMeaning;

export type Column<M extends ColumnMeaning = ColumnMeaning> = M & { index: number; header: string };

/** The columns that are read, grouped by meaning. */
export interface PlainLayout {
  kind: Mapping["kind"];
  /** False for a file of foods with no barcode. */
  hasBarcodes: boolean;
  /** The first column of each meaning, translations aside. */
  named: Map<ColumnName, Column<NamedMeaning>>;
  /** Every named column, for the meanings that several may share. */
  allNamed: Map<ColumnName, Column<NamedMeaning>[]>;
  /** In the order in which they are read. */
  nutrients: Column<NutrientMeaning>[];
  allergens: Column<AllergenMeaning>[];
}

/** A smaller serving size with no unit counts pieces, not grams. */
export const MIN_BARE_SERVING = 4;

export function isPerHundred({ per }: Basis): boolean {
  return per.startsWith("100");
}

/**
 * Figures per serving come last, because they only fill gaps. Energy follows the nutrients that
 * supply it, which tell how to read `2.150 kJ`.
 */
function readingOrder({ basis, nutrient }: NutrientMeaning): number {
  const energyOrder = ["energyKcal", "energy", "energyKj"].indexOf(nutrient);
  return (basis && !isPerHundred(basis) ? 10 : 0) + energyOrder;
}

export function groupColumns(
  columns: Column[],
  file: Pick<PlainLayout, "kind" | "hasBarcodes">,
): PlainLayout {
  const named = columns.filter((column) => column.kind === "named");
  const untranslated = named.filter(({ language }) => language === undefined);
  return {
    kind: file.kind,
    hasBarcodes: file.hasBarcodes,
    named: new Map(untranslated.toReversed().map((column) => [column.name, column])),
    allNamed: Map.groupBy(named, ({ name }) => name),
    nutrients: columns
      .filter((column) => column.kind === "nutrient")
      .sort((a, b) => readingOrder(a) - readingOrder(b)),
    allergens: columns.filter((column) => column.kind === "allergen"),
  };
}
