import type { Facts } from "../facts.ts";
import type { Profile } from "../profile.ts";

export interface ProductToCheck {
  facts: Facts;
  profile: Pick<Profile, "category" | "tags">;
}

/** What the kind of food allows its table to say, or to leave out. */
export interface CheckContext {
  servingSize?: string;
  /** It may hold far more of a vitamin or mineral than any food does. */
  isSupplement: boolean;
  /** Water, tea, salt and their like may well be all zero. */
  mayBeAllZero: boolean;
  /** Plain grains, fruit and drinks hold a few milligrams of salt, and labels print them. */
  mayHaveTinySalt: boolean;
  /** Its energy does not follow from the usual lines of a table, as in sweeteners. */
  hasHiddenEnergy: boolean;
  /** These three supply energy, and a table need not state them. */
  mayHoldAlcohol: boolean;
  mayHoldAcids: boolean;
  mayHoldPolyols: boolean;
}

const ALL_ZERO_CATEGORIES = ["drinks", "coffee-tea", "spices-seasonings"];
const TINY_SALT_CATEGORIES = [
  "drinks",
  "alcohol",
  "coffee-tea",
  "pasta-rice",
  "breakfast-grain-based",
  "cereals",
  "nuts-seeds-legumes",
  "frozen-vegetables",
  "fruit-vegetables",
  "oils-vinegars",
];
const ACID_CATEGORIES = ["condiments", "sauces", "oils-vinegars"];
const ACID_TAGS = ["en:lemon-juice", "en:lime-juice"];
const POLYOL_CATEGORIES = ["sweets", "desserts-ice-cream"];
const SUPPLEMENT_TAGS = ["en:dietary-supplements", "en:food-additives"];
const HIDDEN_ENERGY_TAGS = [
  "en:sugar-substitutes",
  "en:tabletop-sweeteners",
  "en:chewing-gum",
  "en:sugar-free-candies",
  ...SUPPLEMENT_TAGS,
  "en:vinegars",
];

export function checkContextOf({ facts, profile }: ProductToCheck): CheckContext {
  const { category, tags } = profile;
  const hasAnyTag = (wanted: string[]): boolean => wanted.some((tag) => tags.includes(tag));
  const hasHiddenEnergy = hasAnyTag(HIDDEN_ENERGY_TAGS);
  return {
    servingSize: facts.servingSize,
    isSupplement: hasAnyTag(SUPPLEMENT_TAGS),
    mayBeAllZero: hasHiddenEnergy || ALL_ZERO_CATEGORIES.includes(category),
    mayHaveTinySalt: TINY_SALT_CATEGORIES.includes(category),
    hasHiddenEnergy,
    mayHoldAlcohol: category === "alcohol",
    mayHoldAcids: ACID_CATEGORIES.includes(category) || hasAnyTag(ACID_TAGS),
    mayHoldPolyols: POLYOL_CATEGORIES.includes(category),
  };
}
