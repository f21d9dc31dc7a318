import { type Derived, derived } from "../derived.ts";
import type { Facts } from "../facts.ts";
import { printedNameOf } from "../ingredients/ingredient-list.ts";
import { BUILT_IN_LEXICON, type Lexicon } from "../ingredients/lexicon/lexicon.ts";
import { isFood } from "../ingredients/parser/items.ts";
import type { ParsedText } from "../ingredients/parser/parse-text.ts";
import type { Portion } from "../ingredients/portions.ts";
import { patternInAnyLanguage } from "../languages/words.ts";
import { tagOfFoodIn, tagOfIngredients } from "./food-tags.ts";
import { qualifyTag, tagOfWords, wordsOfTag } from "./keywords.ts";
import { categoryOfTags, decidingTagOf, narrowerCategoriesOf } from "./tag-rules.ts";

export const FALLBACK_CATEGORY = "other";

export interface Categorised {
  category: string;
  /** The sources' tags, and those that keywords add. */
  tags: string[];
  /** False when only the name or the ingredients hint at it, which is too little to score by. */
  isCategoryKnown: boolean;
}

/** What helps to categorise a product, besides its facts. */
interface Reading {
  lexicon: Lexicon;
  list: ParsedText | null;
  portions: Portion[];
}

/** A tag that the rules know, and what points to it. */
type Clue = Derived<string>;

/** More tags than these are not searched for words. The narrowest come last. */
const MAX_TAGS_READ = 20;

type FindTag = (words: string, language: string | undefined) => string | undefined;

/** Tags that the rules lack, such as `pl:chrupki` or `en:dark-chocolates`, still hold a noun. */
function clueInTagWords(tags: readonly string[], findTag: FindTag): Clue | undefined {
  for (const sourceTag of tags.slice(-MAX_TAGS_READ).reverse()) {
    const { language, phrases } = wordsOfTag(sourceTag);
    const [first, ...others] = phrases.map((words) => findTag(words, language));
    // "Fish and meat" is of neither category, and "foods and beverages" is no drink.
    const agrees = (other: string | undefined): boolean =>
      !other || categoryOfTags([other]) === categoryOfTags([first ?? ""]);
    if (first && others.every(agrees)) {
      return derived(qualifyTag(first, sourceTag), "SOURCE_CATEGORIES", [sourceTag]);
    }
  }
  return undefined;
}

/** What the tags that the rules lack add to a broad one, as `it:biscotti` does to `en:snacks`. */
function clueInNarrowTags(tags: readonly string[]): Clue | undefined {
  return clueInTagWords(
    tags.filter((tag) => !decidingTagOf([tag]) && !AISLE_TAG.test(tag)),
    tagOfWords,
  );
}

function clueInTags(tags: readonly string[], { broaderTags }: Lexicon): Clue | undefined {
  const known = decidingTagOf(tags);
  if (known) {
    return derived(known, "SOURCE_CATEGORIES", [known]);
  }
  const broader = decidingTagOf(tags.flatMap((tag) => broaderTags.get(tag) ?? []));
  if (broader) {
    const narrower = tags.filter((tag) => broaderTags.get(tag)?.includes(broader));
    return derived(broader, "SOURCE_CATEGORIES", narrower);
  }
  return clueInTagWords(tags, tagOfWords) ?? clueInTagWords(tags, tagOfFoodIn);
}

function clueInName({ name, language }: Facts, findTag: FindTag): Clue | undefined {
  const tag = name && findTag(name, language);
  return name && tag ? derived(qualifyTag(tag, name), "NAME", [name]) : undefined;
}

/** A food in a name may be only a flavour, as in "Strawberry", so a list is asked in its place. */
function clueInFoods(facts: Facts, { list, portions }: Reading): Clue | undefined {
  const [first] = portions;
  if (!list || !first) {
    return clueInName(facts, tagOfFoodIn);
  }
  const tag = tagOfIngredients(portions);
  const evidence = [printedNameOf(list.text, first.entry.items)];
  return tag ? derived(qualifyTag(tag, facts.name ?? ""), "INGREDIENTS", evidence) : undefined;
}

function categoryOfClue(clue: Clue | undefined): string | undefined {
  return clue && categoryOfTags([clue[0]]);
}

/** Where no source gives the name's language, it is most likely that of the list. */
export function nameLanguageOf(facts: Facts, list?: ParsedText | null): string | undefined {
  return facts.language ?? list?.items.find(isFood)?.language?.code;
}

/** The category that the name's keywords suggest. */
export function categoryOfName(facts: Facts): string | undefined {
  return categoryOfClue(clueInName(facts, tagOfWords));
}

/**
 * A stated category wins, then the sources' tags, then the name's keywords. With a reading, the
 * ingredients come last.
 */
export function categorise(
  facts: Facts,
  reading?: Reading,
): Categorised & { derivation?: Derived<string> } {
  const sourceTags = facts.sourceCategories ?? [];
  const inTags = clueInTags(sourceTags, reading?.lexicon ?? BUILT_IN_LEXICON);
  const language = nameLanguageOf(facts, reading?.list);
  const inName = clueInName({ name: facts.name, language }, tagOfWords);
  const candidates = inTags ? narrowerCategoriesOf([...sourceTags, inTags[0]]) : [];
  const narrower =
    candidates.length > 0
      ? [clueInNarrowTags(sourceTags), inName].find((each) =>
          candidates.includes(categoryOfClue(each) ?? ""),
        )
      : undefined;
  const clue =
    narrower ??
    inTags ??
    inName ??
    (facts.category || !reading ? undefined : clueInFoods(facts, reading));
  const category = facts.category ?? categoryOfClue(clue) ?? FALLBACK_CATEGORY;

  // Words may say what kind of dairy or meat it is, but may not contradict the category.
  const isOfCategory = (tag: string): boolean => categoryOfTags([tag]) === category;
  const inferred = [clue, inName]
    .flatMap((each) => each?.[0] ?? [])
    .find((tag) => isOfCategory(tag) && !sourceTags.includes(tag));
  const isNarrowEnough = sourceTags.filter(isOfCategory).length > 1;
  const tags = inferred && !isNarrowEnough ? [...sourceTags, inferred] : sourceTags;

  const isStated = facts.category !== undefined;
  const isCategoryKnown = inTags !== undefined || (isStated && category !== FALLBACK_CATEGORY);
  if (isStated || !clue) {
    return { category, tags, isCategoryKnown };
  }
  const [, ...evidence] = clue;
  return { category, tags, isCategoryKnown, derivation: [category, ...evidence] };
}

/** Tags for a whole aisle. Their words would make "milk" find every cheese. */
const AISLE_TAG = /-and-|-based-|-(?:foods|products)$/;
const MAX_NARROW_TAGS = 3;

const PREPOSITION = patternInAnyLanguage(({ categories }) => categories?.tagPrepositions);
/** What `en:tuna-in-oil` has besides "tuna". */
const PREFIX_OR_DETAIL = new RegExp(`^[a-z]{2}:|-${PREPOSITION}-.*`, "g");

/** What kinds of food the product is, in words that search may find it by. */
export function kindsOf({ category, tags }: Pick<Categorised, "category" | "tags">): string[] {
  const specific = tags.filter((tag) => !AISLE_TAG.test(tag));
  const ofCategory = specific.filter((tag) => categoryOfTags([tag]) === category);
  const kinds = [...ofCategory, ...specific.slice(-MAX_NARROW_TAGS)].map((tag) =>
    tag.replace(PREFIX_OR_DETAIL, ""),
  );
  // A category such as pasta-rice holds two foods, and each product is only one of them.
  const isOneKind = category !== FALLBACK_CATEGORY && !category.includes("-");
  return isOneKind ? [category, ...kinds] : kinds;
}
