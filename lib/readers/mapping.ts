import { quote, UserFacingError } from "../base/index.ts";

/** How one column of a plain file is read. */
export interface ColumnMapping {
  /** Counted from 1. `--map` takes it in place of the header. */
  position: number;
  /** As written. A header of several rows is joined by spaces. */
  header: string;
  /** A `Meaning.name`, such as `sodium`, or null if the column is not read. */
  meaning: string | null;
  /** For cells with no unit of their own: `mg`, a price's currency, or the `kg` of a unit price. */
  unit: string | null;
  /** Of a nutrient: `100g`, `100ml`, `serving`, `pack` or a size. Null if each row has its own. */
  basis: string | null;
  /** ISO 639-1, of a name or an ingredient list. */
  language: string | null;
  /** Why the column is read so, or is not read, as a sentence. */
  reason: string;
  /** The first few distinct values. */
  samples: string[];
  /** The `ColumnChoice.meaning` that a person gave it. */
  choice?: string;
  /** That choice was made for an earlier file. */
  isRemembered?: boolean;
}

/** How a plain file is read. */
export interface Mapping {
  kind: "product" | "price";
  columns: ColumnMapping[];
  /** The `ReadOptions.basis` that a person gave the whole file. */
  basis?: string;
  isBasisRemembered?: boolean;
}

/** What a person chose for an earlier file. It is stored, so its form must stay readable. */
export interface RememberedMapping {
  headers: string[];
  /** For each header, a `ColumnChoice.meaning`, or null if it was left to be detected. */
  choices: (string | null)[];
  basis?: string;
}

/** A person's word on one column, which overrides what its header and values suggest. */
export interface ColumnChoice {
  /** The header, or the position counted from 1. */
  column: string;
  /**
   * `ignore`, or a `Meaning.name` with any of a unit, a basis and a language after colons:
   * `sodium:mg`, `fat:g:serving`, `ingredients:de`.
   */
  meaning: string;
  /** Why, if a known layout makes the choice and no person does. */
  reason?: string;
}

/** Something that a column can mean. */
export interface Meaning {
  /** As `--map` takes it, such as `saturated_fat`. */
  name: string;
  /** For people, such as "Saturates". */
  label: string;
  group: "Product" | "Nutrition" | "Prepared nutrition" | "Allergens" | "Price" | "Other";
  /** The units to choose from, if it has any. */
  units: string[];
  takesBasis: boolean;
  takesLanguage: boolean;
}

/** The file can be read in more than one way. The message names the option that settles it. */
export class UnclearLayoutError extends UserFacingError {
  /** As far as it was worked out. */
  readonly mapping: Mapping;
  /** The positions of the columns in question. */
  readonly positions: number[];

  constructor(message: string, mapping: Mapping, positions: number[]) {
    super(message);
    this.mapping = mapping;
    this.positions = positions;
  }
}

/** Reads the value of one `--map`. A header may have an equals sign of its own. */
export function parseColumnChoice(text: string): ColumnChoice {
  const at = text.lastIndexOf("=");
  const [column, meaning] = [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  if (at < 0 || column === "" || meaning === "") {
    throw new UserFacingError(
      `--map ${quote(text)} is not a header and a meaning, such as "Natrium=sodium:mg".`,
    );
  }
  return { column, meaning };
}

/** The `ColumnChoice.meaning` that reads a column in this way. */
export function spellMeaning({
  meaning,
  unit,
  basis,
  language,
}: Pick<ColumnMapping, "meaning" | "unit" | "basis" | "language">): string {
  return meaning === null ? "ignore" : [meaning, unit, basis, language].filter(Boolean).join(":");
}
