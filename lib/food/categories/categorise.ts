import type { Facts } from "../facts.ts";
import { patternInAnyLanguage } from "../languages/words.ts";
import { tagOfWords } from "./keywords.ts";
import { categoryOfTags, isNarrowedBy } from "./tag-rules.ts";

export const FALLBACK_CATEGORY = "other";

export interface Categorised {
  category: string;
  /** The sources' tags, and those that keywords add. */
  tags: string[];
  /** False when only the name hints at the category, which is too little to score by. */
  isCategoryKnown: boolean;
}

/** Tags that nobody has translated, such as `pl:chrupki`, still hold a noun. */
function tagOfUntranslated(tags: readonly string[]): string | undefined {
  return tags
    .map((tag) => {
      const [, language, words = tag] = /^([a-z]{2}):(.*)$/.exec(tag) ?? [];
      return words.includes("-and-") ? undefined : tagOfWords(words, language);
    })
    .findLast(Boolean);
}

/** The category that the name alone suggests. */
export function categoryOfName({ name, language }: Facts): string | undefined {
  const tag = name && tagOfWords(name, language);
  return tag ? categoryOfTags([tag]) : undefined;
}

/** A stated category wins, then the sources' tags, then the words of other tags, then the name. */
export function categorise(facts: Facts): Categorised {
  const sourceTags = facts.sourceCategories ?? [];
  const tagFromName = facts.name && tagOfWords(facts.name, facts.language);
  const categoryByName = categoryOfName(facts);
  const categoryByTags = isNarrowedBy(sourceTags, categoryByName)
    ? categoryByName
    : categoryOfTags(sourceTags);
  const tagFromTags = categoryByTags ? undefined : tagOfUntranslated(sourceTags);

  const known = facts.category ?? categoryByTags ?? (tagFromTags && categoryOfTags([tagFromTags]));
  const category = known ?? categoryByName ?? FALLBACK_CATEGORY;

  // The name may say what kind of dairy or meat it is, but may not contradict the category.
  const hints = [tagFromTags, tagFromName].filter((tag) => tag !== undefined);
  const inferred = hints.find((tag) => categoryOfTags([tag]) === category);
  const isNarrowEnough = sourceTags.filter((tag) => categoryOfTags([tag]) === category).length > 1;
  const tags = inferred && !isNarrowEnough ? [...new Set([...sourceTags, inferred])] : sourceTags;
  const isCategoryKnown = Boolean(
    categoryByTags ?? (known === FALLBACK_CATEGORY ? undefined : known),
  );
  return { category, tags, isCategoryKnown };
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
