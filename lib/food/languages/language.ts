import type { CategoryTag } from "../categories/tag-rules.ts";
import type {
  AdditiveId,
  DescriptorId,
  IngredientId,
  SentenceWordId,
} from "../ingredients/lexicon/concepts.ts";
import type { NutrientUnit } from "../nutrients/nutrient-definition.ts";
import type { Nutrient } from "../nutrients/nutrients.ts";
import type { ColumnName, FoodFamilyId, LabelPhotoMeaning, SynonymId } from "./ids.ts";

/**
 * Everything that Provender knows in one language. Each part is one file of the language's folder.
 *
 * An ingredient list is read in the languages that it seems to be written in. The optional parts
 * apply to every text, whatever its language, so they need not repeat another language's word.
 */
export interface Language {
  /** The ISO 639-1 code. */
  code: string;
  ingredients: IngredientTerms;
  additives: AdditiveTerms;
  sentenceWords: SentenceTerms;
  descriptors: DescriptorTerms;
  grammar: Grammar;
  claims?: ClaimWords;
  categories?: CategoryWords;
  search?: SearchWords;
  columnHeaders?: ColumnHeaderWords;
  cellValues?: CellValueWords;
  units?: UnitWords;
  labelPhotos?: LabelPhotoWords;
}

/**
 * Words or phrases, with commas between them. Write them in lower case and without accents, unless
 * the part's comment says "as written".
 */
export type Words = string;

/** `Words`, or a regular expression with no capturing group. Its flags are ignored. */
export type Pattern = Words | RegExp;

type WordsById<Id extends string> = Partial<Record<Id, Words>>;

/**
 * The lexicon's terms, as written, by the ids of `ingredients/lexicon/concepts.ts`.
 *
 * - The first term is the concept's usual name. The others are synonyms, or kinds of it.
 * - Regular endings are added for you, by the language's `Grammar`.
 * - `rice/corn flour` is two phrases, and a phrase wins over the words in it.
 * - `sole?` counts only in a text of this language, and never inside a compound.
 * - `milk*` is found inside unknown words, although it is short.
 */
type Terms<Id extends string> = WordsById<Id>;

export type IngredientTerms = Terms<IngredientId>;
export type AdditiveTerms = Terms<AdditiveId>;
export type SentenceTerms = Terms<SentenceWordId>;
export type DescriptorTerms = Terms<DescriptorId>;

/** How the words of an ingredient list inflect, join and end. */
export interface Grammar {
  /** What may follow a term of three letters or more. Include the empty ending. */
  endings: ReadonlySet<string>;
  /** Terms that match `words` lose their last letter and take these endings: "berry", "berries". */
  lastLetterChanges?: { words: RegExp; endings: ReadonlySet<string> }[];
  /** How accented letters are also spelt, besides simply losing their accent. */
  letterSpellings?: Record<string, string>;
  /** Set this if the language writes several words as one, as German does. */
  compounds?: {
    /** What may stand between two parts. Include the empty text. */
    linkingLetters: string[];
    /** Words that are no part of a compound when they come after certain letters. */
    falseParts?: { part: string; after: string }[];
  };
  /** The noun follows the words that describe it: "chocolate milk" is milk. */
  isNounLast?: boolean;
  /**
   * Matches an unknown word, in lower case without accents, that can hardly be a food's name: an
   * adverb, a participle, or an adjective of place or manner. It may stand anywhere beside a food.
   */
  adjectives?: RegExp;
  /** Only a phrase's last word inflects: "almond milk" is a drink, and "almonds milk" two foods. */
  inflectsOnlyLastWord?: boolean;
  /** Even a short allergen may be joined to the next word, as in "eggyolk". */
  joinsShortAllergens?: boolean;
  /** A noun's source follows it with no "of" between them, as in "białka mleka". */
  hasGenitiveAfterNoun?: boolean;
  /** The word for milk, if it can end a phrase: in a warning, "soy milk" may be two allergens. */
  milkAtPhraseEnd?: string;
  /** The "and" of "emulsifiers (322 and 476)". */
  betweenAdditiveNumbers?: Pattern;
  /** A full stop after one of these does not end a sentence. */
  abbreviations?: Words;
  /** A list that ends in one of these, with or without a full stop, is incomplete. */
  etCetera?: Words;
}

/** Words in a product's labels, such as `en:non-vegan`, and in its declared allergens. */
export interface ClaimWords {
  /** How the words for "vegan" start. */
  vegan?: Pattern;
  /** How the words for "vegetarian" start. */
  vegetarian?: Pattern;
  denial?: Pattern;
  doubt?: Pattern;
  /** Organisations whose name has a diet in it, but claims nothing. */
  certifiers?: Words;
  /** What sources write in the allergens field when they have none to name. */
  noAllergens?: Words;
}

export type NameHint =
  | "powder"
  | "flavoured"
  | "quark"
  | "poultry"
  | "frozen"
  | "canned"
  | "dried"
  | "imitation";

/** Words in a product's name that say what kind of food it is. */
export interface CategoryWords {
  /**
   * Nouns of up to four words. A plural in -s, -es, -x or -en needs no entry. `*saft` also matches the
   * end of a compound, as in "Apfelsaft". `the?` counts only in a text of this language.
   */
  keywords?: WordsById<CategoryTag>;
  /** What follows one of these describes the product and does not name it: "yogurt with nuts". */
  namePrepositions?: Words;
  /** The same in a category tag, such as `en:tuna-in-oil`. */
  tagPrepositions?: Words;
  /** What joins the two foods of a tag such as `en:fruits-and-vegetables`. */
  tagConjunctions?: Words;
  /** Parts of words that narrow the category or the Nutri-Score group. They match anywhere. */
  nameHints?: Partial<Record<NameHint, Pattern>>;
}

export interface SearchWords {
  synonyms?: WordsById<SynonymId>;
  /** A family's names find its members in every language. A member does not find the names. */
  families?: Partial<Record<FoodFamilyId, { names?: Words; members?: Words }>>;
  /** Other languages' synonyms that mean something else in this one. They match categories only. */
  falseFriends?: Words;
  /** Small words of a query, which a product's name need not have. */
  stopWords?: Words;
  /** Search guesses a word's other forms by removing one ending and adding another. */
  endings?: { add: Words; remove: Words; removeFromLongWords?: Words };
  /**
   * Endings that make an adjective of a noun. A query with any of `all` also finds the noun. A
   * synonym with one of `inSynonyms` does not rank the results of a one-word query.
   */
  adjectiveEndings?: { all: Words; inSynonyms: Words };
  /** Last letters, as written, whose accent only marks a case. Suggestions drop the accent. */
  accentedCaseEndings?: Words;
  /**
   * How the name of an ingredient that someone avoids is matched in its other forms. PostgreSQL
   * runs `add` too. `droppedLetter` matches a letter of the stem that some forms lack.
   */
  avoidedIngredientEndings?: { add: Pattern; remove: Pattern; droppedLetter?: RegExp };
}

/**
 * What people call the columns of a spreadsheet. A header is read by its words, so list only names:
 * "Average fat (g per 100 g)" needs "fat" and the small words below. Names of languages and of
 * allergens are known already.
 */
export interface ColumnHeaderWords {
  /** Headers as written. Case, accents, spaces and punctuation are ignored. */
  columns?: WordsById<ColumnName>;
  /** Like `columns`, but such a header counts only if no other column has the same meaning. */
  vagueColumns?: WordsById<ColumnName>;
  /** Like `columns`. A column of `energy` needs a unit, in its header or in its cells. */
  nutrients?: WordsById<Nutrient | "energy">;
  /** Headers that mean something else in another language. They need another of this one beside them. */
  falseFriends?: Words;
  /** The "per" of "Fat per 100 g". */
  per?: Words;
  /** The "or" of "per 100 g or 100 ml". */
  or?: Words;
  /** The "serving" of "Fat per serving". A "slice" is no serving, which may be two. */
  serving?: Words;
  /** The "of which" of "of which sugars". */
  ofWhich?: Words;
  /** The "in" of "Fat in g". */
  beforeUnit?: Words;
  /** The "grams" of "Fat (grams)". Each must also be among the `nutrients` of `UnitWords`. */
  nutrientUnits?: Words;
  /** The "grams" of "per 100 grams". */
  gramsAfter100?: Words;
  /** The "pack" of "Energy per pack". */
  pack?: Words;
  /** The "each" of "Price each". A pack may hold several pieces, so no nutrient is read per piece. */
  piece?: Words;
  /** The "prepared" of "Fat as prepared". */
  prepared?: Words;
  /**
   * Words that change nothing about what a column holds, as in "Typical fat content" or "Consumer
   * unit EAN". A header is read only if all its words are known, so "free" must never be here.
   */
  filler?: Words;
  /** Words that show a title to be about nutrients, as in "Nutrition per bar". */
  nutrition?: Words;
  /** The "RI" of "Fat (% RI)": the column holds a share of a daily amount, and is not read. */
  referenceIntake?: Words;
  /** The "case" of "Case EAN": the column is about a box of several packs, and is not read. */
  outerPack?: Words;
  /**
   * The cells of a column for one allergen, besides the `yes`, `no`, `none` and `traces` of
   * `CellValueWords`. Over such columns, `absent` makes "yes" mean that the allergen is not there.
   */
  allergenMarks?: { contains?: Words; mayContain?: Words; absent?: Words };
}

/** Words in the cells of a file, as written. Those of dates have no accents. */
export interface CellValueWords {
  yes?: Words;
  no?: Words;
  /** A cell of any kind with one of these is empty. */
  notAvailable?: Words;
  /** In a nutrient's cell, these too mean that it is not known. Their full stops are optional. */
  notMeasured?: Words;
  /** A list of allergens with only this word is known to be empty. */
  none?: Words;
  /** An amount of zero in words. A word that may also mean "no data" belongs in `notMeasured`. */
  zero?: Words;
  /** This and the next two stand before an amount. */
  lessThan?: Words;
  moreThan?: Words;
  about?: Words;
  /** These stand in place of an amount. */
  traces?: Pattern;
  /** How each of the twelve months starts. A slash separates the spellings of one month. */
  months?: Words;
  /** The "th" of "14th March". */
  afterDay?: Words;
  /** The "r." of "14.03.2026 r.". */
  afterYear?: Words;
  /** The "uhr" of "14:30 Uhr". */
  afterTime?: Words;
  /** What a spreadsheet in this language shows for a formula that failed. */
  spreadsheetErrors?: Words;
}

export type SizeUnit = "g" | "kg" | "dag" | "mg" | "ml" | "cl" | "dl" | "l" | "oz" | "lb" | "floz";

/** The words around the amounts of a pack size. */
export interface SizeWords {
  /** The "of" of "6 bars of 25 g". */
  of?: Words;
  /** The "each" of "6 bars, 25 g each". */
  each?: Words;
  /** With a count, these leave open whether an amount is of one or of all: "6-pack 330 ml". */
  packs?: Words;
  /** These show that an amount is of the whole: "6 bars in a box of 150 g". */
  whole?: Words;
  /** The "portions" of "4 portions of 125 g". */
  servings?: Words;
  drained?: Words;
  /** The "and" of "1 kg and 500 g". */
  and?: Words;
  /** What stands in a choice or a range: "250 or 500 g", "200 to 250 g". */
  orTo?: Words;
  /** The "free" of "400 g + 100 g free". */
  free?: Words;
  about?: Words;
}

/** Spellings of units, by their symbols. The symbols themselves are known in every language. */
export interface UnitWords {
  /** In a pack size or a serving size. */
  sizes?: WordsById<SizeUnit>;
  /** The "fluid" of "fluid ounces". */
  fluid?: Words;
  sizeWords?: SizeWords;
  /** After the amount of a nutrient, with no spaces or full stops. */
  nutrients?: WordsById<NutrientUnit | "IU">;
}

/** Words in a photo of a nutrition table. */
export interface LabelPhotoWords {
  /** The package `@tesseract.js-data/<model>` must be a dependency. */
  tesseractModel: string;
  /** Single words. Common misreadings may be listed too. */
  words: WordsById<LabelPhotoMeaning>;
  lessThan?: Words;
  /** A "per" of one letter. It counts only before "100", as stray marks are read as letters too. */
  perLetter?: Words;
  /** Replacements in each word as Tesseract read it, for misreadings and lost spaces. */
  corrections?: [misreading: RegExp, replacement: string][];
}
