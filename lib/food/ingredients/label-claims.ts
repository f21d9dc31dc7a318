import { wordsOf } from "../../base/index.ts";
import type { Allergen } from "../allergens.ts";
import type { ClaimWords } from "../languages/language.ts";
import { patternInAnyLanguage } from "../languages/words.ts";
import { annotateTag } from "./parser/parse-text.ts";

/** What one of a product's labels, such as `en:vegan` or `pl:bez-glutenu`, says of its contents. */
export interface LabelClaim {
  absent: Allergen[];
  /** Null where the label does not say. */
  isVegan: boolean | null;
  isVegetarian: boolean | null;
  hasPalmOil: boolean | null;
}

function claimPattern(purpose: keyof ClaimWords): string {
  return patternInAnyLanguage(({ claims }) => claims?.[purpose]);
}

const VEGAN = new RegExp(String.raw`\b${claimPattern("vegan")}`);
const VEGETARIAN = new RegExp(String.raw`\b${claimPattern("vegetarian")}`);
const DENIAL = new RegExp(String.raw`\b${claimPattern("denial")}\b`);
const DOUBT = new RegExp(String.raw`\b${claimPattern("doubt")}\b`);
const CERTIFIER = new RegExp(`${claimPattern("certifiers")} `);

const MAX_CACHED_LABELS = 5000;
const MAX_LABEL_LENGTH = 200;
const cache = new Map<string, LabelClaim>();

export function readLabelClaim(tag: string): LabelClaim {
  const claim = cache.get(tag) ?? parseLabelClaim(tag.slice(0, MAX_LABEL_LENGTH));
  if (cache.size >= MAX_CACHED_LABELS) {
    cache.clear();
  }
  cache.set(tag.slice(0, MAX_LABEL_LENGTH), claim);
  return claim;
}

function parseLabelClaim(tag: string): LabelClaim {
  const { text, items, claimedAbsent } = annotateTag(tag);
  const words = wordsOf(text).join(" ").replace(CERTIFIER, "");
  const says = (diet: RegExp): boolean | null =>
    diet.test(words) && !DOUBT.test(words) ? !DENIAL.test(words) : null;
  const palm = items.find((item) => item.concept?.id === "palm");
  return {
    absent: [...claimedAbsent],
    isVegan: says(VEGAN),
    isVegetarian: says(VEGETARIAN),
    hasPalmOil: palm && !DOUBT.test(words) ? !palm.isNegated : null,
  };
}
