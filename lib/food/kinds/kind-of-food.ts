import type { Categorised } from "../categories/categorise.ts";
import { nameHas } from "../categories/food.ts";
import { qualifyTag, tagOfWords, wordsOfTag } from "../categories/keywords.ts";
import type { Concept } from "../ingredients/lexicon/concepts.ts";
import { BUILT_IN_LEXICON } from "../ingredients/lexicon/lexicon.ts";
import { mainFoodOf } from "../ingredients/own-food.ts";
import { isFood } from "../ingredients/parser/items.ts";
import { annotateText } from "../ingredients/parser/parse-text.ts";
import { conceptsOf, type Portion } from "../ingredients/portions.ts";
import type { Amounts, Nutrient } from "../nutrients/nutrients.ts";
import {
  type FoodKind,
  isIngredientKind,
  KIND_RULES,
  type KindId,
  type KindRule,
} from "./kinds.ts";

export interface KindEvidence extends Pick<Categorised, "category" | "tags"> {
  name: string | null | undefined;
  /** Of the name. */
  language?: string;
  /** Per 100 g or ml. */
  amounts: Amounts;
  /** The ingredients, the largest first. */
  portions?: Portion[];
}

/** The food that a text is about, and all that it names. */
interface NamedFoods {
  main: Concept | undefined;
  all: Concept[];
}

const RULES: Record<KindId, KindRule> = KIND_RULES;
const FRESH_KINDS: KindId[] = ["fruit", "vegetables"];
const MAX_NAME_LENGTH = 200;

/**
 * No name takes a product out of these categories: a baby's apple purée is baby food, and a soya
 * yoghurt is no yoghurt. The first kind is for a product that is none of the others.
 */
const KINDS_OF_CLOSED_CATEGORY: Record<string, KindId[]> = {
  alcohol: ["alcohol"],
  baby: ["baby-food"],
  "coffee-tea": ["tea", "coffee", "cocoa-powder"],
  "plant-based-alternatives": [
    "unknown",
    "plant-milk",
    "plant-yoghurt",
    "plant-cheese",
    "cream",
    "dessert",
    "porridge",
    "tofu",
    "meat-substitute",
    "savoury-spread",
  ],
  supplements: ["supplement"],
};

/** What a product of a category may be, when nothing says more. */
const KINDS_BY_CATEGORY: Record<string, KindId[]> = {
  bread: ["bread", "crispbread"],
  cereals: ["oats", "breakfast-cereal"],
  chips: ["crisps"],
  condiments: ["sauce"],
  drinks: ["water", "soft-drink"],
  "frozen-prepared": ["ready-meal"],
  "frozen-vegetables": ["vegetables"],
  "instant-frozen": ["ready-meal"],
  meat: ["meat", "cold-cuts"],
  "ready-meals": ["ready-meal"],
  sauces: ["sauce"],
  "seafood-fish": ["fish"],
  soups: ["soup"],
  "spices-seasonings": ["seasoning"],
};

function indexKinds(keysOf: (rule: KindRule) => string | undefined): Map<string, KindId[]> {
  const index = new Map<string, KindId[]>();
  for (const id of Object.keys(RULES) as KindId[]) {
    for (const key of keysOf(RULES[id])?.match(/\S+/g) ?? []) {
      index.set(key, [...(index.get(key) ?? []), id]);
    }
  }
  return index;
}

const KINDS_BY_TAG = indexKinds(({ tags }) => tags.replace(/\S+/g, "en:$&"));
const KINDS_BY_FOOD = indexKinds(({ foods }) => foods);

function kindsOfTag(tag: string | undefined): KindId[] {
  return KINDS_BY_TAG.get(tag ?? "") ?? [];
}

function kindsOfFood(food: Concept | null | undefined): KindId[] {
  if (food?.additive) {
    return ["additives"];
  }
  return KINDS_BY_FOOD.get(food?.id ?? "") ?? KINDS_BY_FOOD.get(food?.group ?? "") ?? [];
}

/** An unknown amount rules nothing out. */
function fits(id: KindId, amounts: Amounts): boolean {
  return Object.entries(RULES[id].ranges ?? {}).every(([nutrient, [min, max]]) => {
    const amount = amounts[nutrient as Nutrient];
    return amount === undefined || (amount >= min && amount <= max);
  });
}

function foodsIn(text: string): NamedFoods {
  const { items } = annotateText(text.slice(0, MAX_NAME_LENGTH), BUILT_IN_LEXICON);
  const foods = items.filter((item) => isFood(item) && !item.isNegated);
  return {
    main: mainFoodOf(items)?.concept ?? undefined,
    all: foods.flatMap(({ concept }) => concept ?? []),
  };
}

function varietyOf(id: KindId, named: Concept[], evidence: KindEvidence): string | undefined {
  const { tags, portions: [first] = [] } = evidence;
  const isVariety = (food: Concept): boolean =>
    food.role === "food" &&
    food.group !== "staple" &&
    !(food.isGeneric || food.isRecipe || food.isCatchAll || food.needsSource || food.additive);
  const varietyAmong = (foods: Concept[]): string | undefined => {
    const specific = foods.filter(isVariety);
    return (specific.find((food) => kindsOfFood(food).includes(id)) ?? specific[0])?.id;
  };
  return (
    varietyAmong(named) ??
    varietyAmong(first ? conceptsOf(first.entry) : []) ??
    varietyAmong(foodsIn(wordsOfTag(tags.at(-1) ?? "").phrases.join(" ")).all)
  );
}

/** What each piece of evidence says that the product could be, the surest first. */
function proposedKinds(evidence: KindEvidence, foods: NamedFoods): KindId[] {
  const { category, tags, language, portions: [first, second] = [] } = evidence;
  const name = evidence.name ?? "";
  const keyword = tagOfWords(name, language);
  const byKeyword = kindsOfTag(keyword && qualifyTag(keyword, name));
  const byFood = [foods.main, ...foods.all.filter(({ additive }) => additive)].flatMap(kindsOfFood);
  const byTags = tags.toReversed().flatMap(kindsOfTag);
  const byList = first ? conceptsOf(first.entry).flatMap(kindsOfFood) : [];
  const clearKeyword = byKeyword.filter((id) => !RULES[id].isVague);

  return [
    ...byTags.filter((id) => id === "non-food"),
    ...clearKeyword.filter((id) => byTags.includes(id)),
    ...clearKeyword,
    // Sources file an ingredient under what it is made from, as starch under potatoes.
    ...byFood.filter((id) => isIngredientKind(id) && (!first || byList.includes(id))),
    ...byTags.filter((id) => byFood.includes(id)),
    ...byTags,
    ...byKeyword,
    ...byFood,
    ...(second ? [] : byList),
    ...(KINDS_BY_CATEGORY[category] ?? []),
  ];
}

/**
 * Names and sources' categories are both often wrong. So they only propose kinds, and the first
 * that the nutrients fit is taken.
 */
export function kindOfFood(evidence: KindEvidence): FoodKind {
  const foods = foodsIn(evidence.name ?? "");
  const proposed = proposedKinds(evidence, foods);
  const closed = KINDS_OF_CLOSED_CATEGORY[evidence.category];
  const possible = closed ? [...proposed.filter((id) => closed.includes(id)), ...closed] : proposed;
  const excluded = nameHas(evidence.name ?? "", "dried") ? FRESH_KINDS : [];
  const id =
    possible.find((each) => !excluded.includes(each) && fits(each, evidence.amounts)) ?? "unknown";
  const variety = RULES[id].hasVarieties ? varietyOf(id, foods.all, evidence) : undefined;
  return variety ? { id, variety } : { id };
}
