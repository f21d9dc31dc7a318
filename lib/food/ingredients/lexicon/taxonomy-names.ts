import { slugOf } from "../../../base/index.ts";
import type { Allergen } from "../../allergens.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { isFood, type Item } from "../parser/items.ts";
import { annotateText } from "../parser/parse-text.ts";
import { type Concept, type ConceptId, conceptWithId } from "./concepts.ts";
import { BUILT_IN_LEXICON } from "./lexicon.ts";
import { listStartIn } from "./teachable.ts";

/** What the built-in words make of the name of a taxonomy's entry. */
export interface NameReading {
  foods: Concept[];
  /** Every word is known in the name's own language, and they say what the food is made from. */
  isUnderstood: boolean;
  isMixture: boolean;
  /** Those that any of its words suggests, also by a guess. */
  allergens: Allergen[];
}

/** Entries whose names say less than they stand for. */
const KINDS = new Map<string, ConceptId>([
  ["en:vegetable", "other-vegetable"],
  ["en:legume", "other-vegetable"],
  ["en:fruit", "other-fruit"],
  ["en:herb", "other-herb"],
]);

/** A taxonomy files a mixture under its main ingredient, as it does surimi under fish. */
const MIXTURE_WORD_STARTS = `prepar mix melange blend compound stuff farc fourr coat enrob marinad
  marinat marinee season assaisonn substitut imitation special fried pre-fried prefrit rissole
  mashed skewer galette patty surimi chipolata liqueur persipan pisto crudite corn-flake`;
const MIXTURE = new RegExp(
  `(?:^|-)(?:${MIXTURE_WORD_STARTS.split(/\s+/).join("|")}|(?:pate|paste|base)s?(?:-|$))`,
);
const UNNAMED_VEGETABLES = /(?:^|-)vegetables?(?:-|$)/;

/** The item's food, unless its neighbours have changed that: "rice flour" has no gluten. */
function foodOf(item: Item): Concept | [] {
  const concept = item.concept && conceptWithId(item.concept.id);
  const isUsual = concept?.usualAllergens.every((allergen) => item.allergens.includes(allergen));
  return concept && isUsual && isFood(item) && !item.isNegated ? concept : [];
}

/** Reads the English name, or else the one in the language of the tag. */
export function readEntryName(
  tag: string,
  names: ReadonlyMap<string, readonly string[]> | undefined,
): NameReading {
  const kind = conceptWithId(KINDS.get(tag) ?? "");
  if (kind) {
    return { foods: [kind], isUnderstood: true, isMixture: false, allergens: [] };
  }
  const code = names?.has("en") ? "en" : tag.slice(0, 2);
  const name = names?.get(code)?.[0] ?? "";
  const language = LANGUAGES.find((each) => each.code === code);
  const start = language ? `${listStartIn(language)}, ` : "";
  const items = annotateText(start + name, BUILT_IN_LEXICON).items.filter(
    (item) => item.start >= start.length,
  );
  const foods = items.flatMap(foodOf);
  // The English "sole" is not the Polish "salts".
  const areWordsKnown = items.every(
    (item) => item.isKnown && (!item.language || item.language === language),
  );
  return {
    foods,
    isUnderstood: areWordsKnown && foods.some((food) => !food.isGeneric || food.additive),
    isMixture:
      items.some(({ concept }) => concept?.isRecipe || concept?.id === "flavouring") ||
      MIXTURE.test(slugOf(name)),
    allergens: items.flatMap((item) => (item.isNegated ? [] : item.allergens)),
  };
}

/** Whether the entry stands for vegetables that it does not name, which may include celery. */
export function isVegetableGroup(tag: string): boolean {
  return UNNAMED_VEGETABLES.test(tag.slice(3));
}
