import type { Allergen, AllergenPresence } from "../allergens.ts";
import type { Verdict } from "../diets/diets.ts";
import type { AddedTerm } from "./lexicon/lexicon.ts";
import type { ParsedText } from "./parser/parse-text.ts";

/** An ingredient list as printed. Sources often name the wrong language, or none. */
export interface IngredientText {
  text: string;
  language: string | null;
}

/** An ingredient list as evidence of allergens. */
export interface EvidenceText extends IngredientText {
  /** The allergens that a person has ruled it wrong about. */
  ignoredAllergens?: Allergen[];
  /** It was replaced or overruled: it can show that an allergen is present, but not that it is absent. */
  isOnlyForWarnings?: boolean;
}

/** All that one source says about allergens. Terms are as the source wrote them. */
export interface AllergenStatement {
  source: string;
  texts: EvidenceText[];
  allergens: string[];
  traces: string[];
  /** The product's name and category tags. They give a finding only where no list is understood. */
  name?: string;
  categoryTags?: string[];
}

export interface CompositionInput {
  /** The served ingredient lists, the main language first. */
  texts: IngredientText[];
  statements: AllergenStatement[];
  /** Codes or tags that a source lists beside the text, such as `E250` or `en:e150d`. */
  additives: string[];
  /** Tags such as `en:vegan` and `en:no-gluten`. */
  labels: string[];
}

export interface AllergenEvidence {
  kind:
    | "DECLARED"
    | "DECLARED_TRACE"
    | "INGREDIENT"
    | "PRECAUTIONARY_STATEMENT"
    | "NAME"
    | "CATEGORY";
  source: string;
  /** The declared term, or the words matched, as written. */
  text: string;
}

export interface AllergenFinding {
  allergen: Allergen;
  presence: AllergenPresence;
  evidence: AllergenEvidence[];
  /** The label claims its absence, as "gluten-free" does. This never lowers `presence`. */
  isAbsenceClaimed: boolean;
}

/** One entry of a parsed list. */
export interface Ingredient {
  /** As printed, without its percentage, brackets or emphasis marks. */
  text: string;
  percent: number | null;
  /** Such as `E250`. */
  additive: string | null;
  allergens: Allergen[];
  /** What its brackets hold. */
  parts: Ingredient[];
}

/** An entry of a served list, or a food in its warning, that is not understood. */
export interface UnrecognisedEntry {
  /** As printed, without emphasis marks. */
  text: string;
  /** The words that someone would have to teach, without case or accents. */
  term: string;
}

/** What a product is made of, worked out when it is written. */
export interface Composition {
  /** One for each of the 14 allergens, in the order of `ALLERGENS`. */
  allergens: AllergenFinding[];
  /** Declared terms that name no known allergen. */
  unrecognisedAllergens: string[];
  /** Index in `texts` of the best understood list; null when none is in a supported language. */
  parsedText: number | null;
  /** The parsed list is not cut off, so it names every ingredient. */
  isListWhole: boolean;
  /** Those of the parsed list, or of the main one if none is legible. */
  unrecognised: UnrecognisedEntry[];
  /** The added terms that the texts were read with, so that they can be read again alike. */
  addedTerms: AddedTerm[];
  /** Of every text and source. Only an added term that matches one can change the product. */
  unknownWords: string[];
  /** Codes such as `E150d`, each once. Null when there is neither a readable list nor a code. */
  additives: string[] | null;
  palmOil: Verdict;
  vegan: Verdict;
  vegetarian: Verdict;
  /** Sorted and distinct, to compare products. A known ingredient has one key in all languages. */
  ingredientKeys: string[];
  /** The list at `parsedText`, for deriving other values from it. It is not stored. */
  list: ParsedText | null;
}
