/** Category tags for the foods of the ingredient lexicon. */
import type { Concept } from "../ingredients/lexicon/concepts.ts";
import { BUILT_IN_LEXICON } from "../ingredients/lexicon/lexicon.ts";
import { mainFoodOf } from "../ingredients/own-food.ts";
import { annotateText } from "../ingredients/parser/parse-text.ts";
import { conceptsOf, hasConcept, type Portion } from "../ingredients/portions.ts";
import type { CategoryTag } from "./tag-rules.ts";

type FoodId = Concept["id"];

const FOODS_BY_TAG: [CategoryTag, FoodId[]][] = [
  ["cheeses", ["cheese"]],
  ["quarks", ["quark"]],
  ["yogurts", ["yoghurt"]],
  ["butters", ["butter"]],
  ["dairies", ["milk", "cream", "buttermilk", "whey"]],
  ["eggs", ["egg"]],
  ["tofu", ["tofu", "seitan"]],
  ["plant-milks", ["plant-milk"]],
  ["breads", ["bread"]],
  ["pastas", ["pasta", "couscous"]],
  ["rices", ["rice"]],
  ["biscuits", ["biscuit", "meringue"]],
  ["chocolates", ["chocolate", "milk-chocolate", "white-chocolate", "cocoa", "cocoa-butter"]],
  ["confectioneries", ["toffee", "marzipan", "praline", "caramel", "liquorice", "glucose"]],
  ["sugars", ["sugar", "fructose", "maple", "agave"]],
  ["honeys", ["honey"]],
  ["jams", ["jam"]],
  ["hummus", ["hummus"]],
  ["sauces", ["sauce", "pesto", "soy-sauce", "worcestershire", "mayonnaise"]],
  ["condiments", ["mustard", "horseradish", "olive", "caper"]],
  ["broths", ["stock"]],
  ["vinegars", ["vinegar", "wine-vinegar", "balsamic-cream"]],
  ["fats", ["margarine", "lard", "rapeseed"]],
  ["salts", ["salt"]],
  ["cooking-helpers", ["yeast", "baking-powder", "gelatine", "flavouring"]],
  ["spices", ["seasoning", "curry"]],
  ["coffees", ["coffee", "chicory"]],
  ["teas", ["tea", "hibiscus"]],
  ["alcoholic-beverages", ["beer", "wine", "alcohol"]],
  ["pulses", ["bean", "chickpea", "lentil", "soy", "lupin"]],
  ["potatoes", ["potato", "sweet-potato", "cassava"]],
  ["seeds", ["chestnut", "tigernut"]],
];
const TAG_BY_FOOD = new Map(
  FOODS_BY_TAG.flatMap(([tag, ids]) => ids.map((id) => [id, tag] as const)),
);

const TAG_BY_GROUP: Partial<Record<NonNullable<Concept["group"]>, CategoryTag>> = {
  grain: "cereal-grains",
  produce: "fruits-and-vegetables-based-foods",
  driedProduce: "dried-fruits",
  nutOrSeed: "nuts-and-their-products",
  herb: "aromatic-herbs",
  otherCrop: "spices",
};

const MAX_NAME_LENGTH = 200;
/** A shorter word is too often a food only in another language, as "the" is in French. */
const MIN_FOOD_LENGTH = 4;

function tagOfFood({ id, group, origin, allergens, additive }: Concept): CategoryTag | undefined {
  const tag = TAG_BY_FOOD.get(id) ?? (group ? TAG_BY_GROUP[group] : undefined);
  if (tag || origin !== "slaughter" || additive) {
    return tag;
  }
  return allergens.length > 0 ? "seafood" : "meats";
}

/** The tag of the food that a name, or a category in someone's own words, is about. */
export function tagOfFoodIn(text: string): string | undefined {
  const { items } = annotateText(text.slice(0, MAX_NAME_LENGTH), BUILT_IN_LEXICON);
  const food = mainFoodOf(items);
  const tag = food?.concept && food.end - food.start >= MIN_FOOD_LENGTH && tagOfFood(food.concept);
  return tag ? `en:${tag}` : undefined;
}

/** These foods give their category to whatever they lead. Others must be nearly all of it. */
const DEFINING_TAGS: (CategoryTag | undefined)[] = [
  "meats",
  "seafood",
  "dairies",
  "cheeses",
  "quarks",
  "yogurts",
  "chocolates",
  "confectioneries",
  "tofu",
];
const MIN_PERCENT_OF_ONE_FOOD = 95;
/** An ingredient this early in a list shapes the product. */
const LEADING_INGREDIENTS = 3;

function has({ entry }: Portion, id: FoodId): boolean {
  return hasConcept(entry, id);
}

function tagOfPortion(portion: Portion): CategoryTag | undefined {
  const forms: [FoodId, CategoryTag][] = [
    ["oil", "vegetable-oils"],
    ["juice", "fruit-juices"],
    ["semolina", "pastas"],
    ["flour", "flours"],
    ["water", "waters"],
  ];
  const form = forms.find(([id]) => has(portion, id));
  return form?.[1] ?? conceptsOf(portion.entry).map(tagOfFood).findLast(Boolean);
}

/** What the first ingredient becomes with the others, as flour with yeast becomes bread. */
function tagOfRecipe(portions: Portion[], first: CategoryTag | undefined): CategoryTag | undefined {
  const holds = (...ids: FoodId[]): boolean =>
    portions.some((portion) => ids.some((id) => has(portion, id)));
  const isSweet = portions.slice(0, LEADING_INGREDIENTS).some((each) => has(each, "sugar"));
  const isProduce = first === "fruits-and-vegetables-based-foods";
  const recipes: [applies: boolean, CategoryTag][] = [
    [first === "flours" && isSweet, "biscuits-and-cakes"],
    [first === "flours" && holds("yeast", "sourdough"), "breads"],
    [first === "flours" && holds("egg") && portions.length <= LEADING_INGREDIENTS, "pastas"],
    [first === "dairies" && isSweet && !holds("cultures", "yoghurt"), "desserts"],
    [first === "sugars" && portions.length > 1, "confectioneries"],
    [isProduce && holds("vinegar", "wine-vinegar"), "condiments"],
    [(isProduce || first === "pulses") && holds("water") && !holds("oil"), "canned-foods"],
  ];
  return recipes.find(([applies]) => applies)?.[1];
}

/** The tag that a list points to, if its first ingredient leaves little doubt. */
export function tagOfIngredients(portions: Portion[]): string | undefined {
  const tags = portions.map(tagOfPortion);
  const [first] = tags;
  const percent = portions.reduce(
    (total, portion, index) => total + (tags[index] === first ? portion.percent : 0),
    0,
  );
  const isDecisive = DEFINING_TAGS.includes(first) || percent >= MIN_PERCENT_OF_ONE_FOOD;
  const tag = tagOfRecipe(portions, first) ?? (isDecisive ? first : undefined);
  return tag && `en:${tag}`;
}
