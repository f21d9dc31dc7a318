import type { Allergen } from "../../allergens.ts";

/** The columns of a table. `other` holds words that give away a language we do not read. */
export const LANGUAGES = ["en", "pl", "de", "fr", "es", "other"] as const;
export type Language = (typeof LANGUAGES)[number];

/** What a word does in a sentence. `grammar.ts` explains each. */
export type Role =
  | "food"
  | "additiveClass"
  | "descriptor"
  | "link"
  | "and"
  | "or"
  | "heading"
  | "separator"
  | "precaution"
  | "closingPrecaution"
  | "contains"
  | "note"
  | "serving"
  | "without"
  | "freeFrom"
  | "free"
  | "not"
  | "suitable"
  | "unsuitable"
  | "allergy";

/**
 * `animal` is given by a living animal and `slaughter` is not. `cheese` may hold animal rennet.
 * `plantOrAnimal` is vegetarian whichever it is, while `any` may be neither vegan nor vegetarian.
 */
export type Origin = "plant" | "animal" | "cheese" | "slaughter" | "plantOrAnimal" | "any";

export type Group =
  | "grain"
  | "produce"
  | "driedProduce"
  | "nutOrSeed"
  | "otherCrop"
  | "redMeat"
  | "staple";

export interface Traits {
  role: Role;
  /** Minerals and microbes count as `plant`. */
  origin: Origin;
  group: Group | null;
  allergens: readonly Allergen[];
  /** Present unless the label shows otherwise, as gluten is in plain "flour". */
  usually: readonly Allergen[];
  /** It stands for its whole allergen: "milk-free" is a claim about milk, "lactose-free" is not. */
  isAllergenName: boolean;
  /** The word is itself an absence claim, as "bezglutenowy" is. */
  claims: Allergen | null;
  /** The word beside it says what it is made from, as with "oil" and "flour". */
  isGeneric: boolean;
  /** Made of several ingredients, so by itself it is a product's name and not a list. */
  isRecipe: boolean;
  additive: string | null;
  /** An additive only after a class such as "colour"; otherwise a nutrient or a food. */
  needsClass: boolean;
}

export interface Concept extends Traits {
  /** The first English term. */
  key: string;
}

export interface Row {
  concept: Concept;
  /** One list for each of `LANGUAGES`. */
  terms: string[][];
}

export function conceptOf(key: string, traits: Partial<Traits>): Concept {
  return {
    key,
    role: traits.role ?? "food",
    origin: traits.origin ?? "plant",
    group: traits.group ?? null,
    allergens: traits.allergens ?? [],
    usually: traits.usually ?? [],
    isAllergenName: traits.isAllergenName ?? false,
    claims: traits.claims ?? null,
    isGeneric: traits.isGeneric ?? false,
    isRecipe: traits.isRecipe ?? false,
    additive: traits.additive ?? null,
    needsClass: traits.needsClass ?? false,
  };
}

/**
 * Reads rows of `English | Polish | German | French | Spanish | other`, one concept a row. A line
 * that is indented further continues its row. Within a column:
 *
 * - commas part the terms, and regular endings are added for you;
 * - `rice/corn flour` is two phrases, and a phrase outranks the words in it;
 * - `sole?` counts only in a text of that language, and never inside a compound;
 * - `milk*` is sought inside unknown words though it is short.
 */
export function table(traits: Partial<Traits>, text: string): Row[] {
  return rowsOf(text).map((line) => {
    const terms = columnsOf(line);
    const name = terms[0]?.[0] ?? "";
    return { concept: conceptOf(name.replace(/[?*]/, "").replaceAll(" ", "-"), traits), terms };
  });
}

function rowsOf(text: string): string[] {
  return text.trim().split(/\n {2}(?! )/);
}

function columnsOf(line: string): string[][] {
  return line.split("|").map((column) =>
    column
      .split(",")
      .map((term) => term.trim())
      .filter(Boolean),
  );
}

/** Rows as in `table`, each after its code. The first English term is the additive's name. */
export function additiveTable(traits: Partial<Traits>, text: string): Row[] {
  return rowsOf(text).map((line) => {
    const [[code = ""] = [], ...terms] = columnsOf(line);
    return { concept: conceptOf(code, { ...traits, additive: code }), terms };
  });
}
