import type { Allergen } from "../../allergens.ts";

/** What a word does in a sentence. The sentence words in `concepts.ts` explain each role. */
export type Role =
  | "food"
  | "additiveClass"
  | "descriptor"
  | "link"
  | "with"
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
  | "guarantee"
  | "suitable"
  | "unsuitable"
  | "allergy";

/**
 * What an ingredient comes from. `animal` comes from a living animal, and `slaughter` from a dead
 * one. `cheese` may hold animal rennet. `plantOrAnimal` is vegetarian either way, while `any` may
 * be neither vegan nor vegetarian.
 */
export type Origin = "plant" | "animal" | "cheese" | "slaughter" | "plantOrAnimal" | "any";

type IngredientGroup =
  | "grain"
  | "produce"
  | "driedProduce"
  | "nutOrSeed"
  | "herb"
  | "otherCrop"
  | "redMeat"
  | "staple";

/** What is true of a concept in every language. */
export interface Traits {
  role: Role;
  /** Minerals and microbes count as `plant`. */
  origin: Origin;
  group: IngredientGroup | null;
  allergens: readonly Allergen[];
  /** These are present unless the label shows otherwise, as gluten is in plain "flour". */
  usualAllergens: readonly Allergen[];
  /** The word names its whole allergen: "milk-free" is about milk, and "lactose-free" is not. */
  isAllergenName: boolean;
  /** The allergen that the word itself says is absent, as "eggless" does. */
  claimsAbsent: Allergen | null;
  /** The word beside this one says what it is made from, as with "oil" and "flour". */
  isGeneric: boolean;
  /** The food has several ingredients, so the word alone is a product's name and not a list. */
  isRecipe: boolean;
  /** An unknown word beside this one may name its source, as in "quahog meat" or "cod liver". */
  needsSource: boolean;
  /** What the animal gives while alive. Beside that food, as in "goat cheese", it is no meat. */
  yields: "MILK" | "EGGS" | null;
  /** The concept collects unrelated foods with the same traits, so its terms are no synonyms. */
  isCatchAll: boolean;
  /** The E-number. */
  additive: string | null;
  /** The word is an additive only near a class such as "colour", and otherwise a nutrient. */
  needsClass: boolean;
}

const DEFAULT_TRAITS: Traits = {
  role: "food",
  origin: "plant",
  group: null,
  allergens: [],
  usualAllergens: [],
  isAllergenName: false,
  claimsAbsent: null,
  isGeneric: false,
  isRecipe: false,
  needsSource: false,
  yields: null,
  isCatchAll: false,
  additive: null,
  needsClass: false,
};

type Split<
  Text,
  Separator extends string,
  Found = never,
> = Text extends `${infer First}${Separator}${infer Rest}`
  ? Split<Rest, Separator, Found | First>
  : Found | Text;

/** The words of a literal text as a type: `WordsIn<"rye oat">` is `"rye" | "oat"`. */
export type WordsIn<Text extends string> = Exclude<Split<Split<Text, "\n">, " ">, "">;

export function concept<Id extends string>(id: Id, traits: Partial<Traits>): Traits & { id: Id } {
  return { id, ...DEFAULT_TRAITS, ...traits };
}

/** Makes a concept with these traits for each id. Spaces separate the ids. */
export function concepts<Ids extends string>(
  traits: Partial<Traits>,
  ids: Ids,
): (Traits & { id: WordsIn<Ids> })[] {
  return ids.split(/\s+/).map((id) => concept(id as WordsIn<Ids>, traits));
}

/** Like `concepts`, where each id is an E-number. */
export function additives<Codes extends string>(
  traits: Partial<Traits>,
  codes: Codes,
): (Traits & { id: WordsIn<Codes> })[] {
  return concepts(traits, codes).map((each) => ({ ...each, additive: each.id }));
}
