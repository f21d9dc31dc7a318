import type { Facts } from "../facts.ts";
import { tagOfWords } from "./keywords.ts";
import { categoryOfTags } from "./tag-rules.ts";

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

/** A stated category wins, then the sources' tags, then the words of other tags, then the name. */
export function categorise(facts: Facts): Categorised {
  const sourceTags = facts.sourceCategories ?? [];
  const byTags = categoryOfTags(sourceTags);
  const fromTags = byTags ? undefined : tagOfUntranslated(sourceTags);
  const fromName = facts.name && tagOfWords(facts.name, facts.language);

  const known = facts.category ?? byTags ?? (fromTags && categoryOfTags([fromTags]));
  const category = known ?? (fromName && categoryOfTags([fromName])) ?? FALLBACK_CATEGORY;

  // The name may say what kind of dairy or meat it is, but may not contradict the category.
  const hints = [fromTags, fromName].filter((tag) => tag !== undefined);
  const inferred = hints.find((tag) => categoryOfTags([tag]) === category);
  const isNarrowEnough = sourceTags.filter((tag) => categoryOfTags([tag]) === category).length > 1;
  const tags = inferred && !isNarrowEnough ? [...new Set([...sourceTags, inferred])] : sourceTags;
  const isCategoryKnown = Boolean(byTags ?? (known === FALLBACK_CATEGORY ? undefined : known));
  return { category, tags, isCategoryKnown };
}
