import { type Allergen, ANIMAL_ALLERGENS } from "../allergens.ts";
import type { Concept } from "./lexicon/concepts.ts";
import { BUILT_IN_LEXICON } from "./lexicon/lexicon.ts";
import { isFood, type Item } from "./parser/items.ts";
import { annotateText } from "./parser/parse-text.ts";

/** Open Food Facts' tags, without `en:`, for the foods that are an allergen or always hold it. */
const CATEGORY_TAGS: [Allergen, string][] = [
  ["GLUTEN", "wheat-flours rye-flours spelt-flours durum-wheat-pasta couscous bulgur seitan"],
  ["CRUSTACEANS", "crustaceans shrimps prawns crabs lobsters"],
  ["EGGS", "eggs chicken-eggs quail-eggs egg-pastas"],
  ["FISH", "fishes canned-fishes smoked-fishes fish-fillets tunas salmons sardines herring"],
  ["PEANUTS", "peanuts peanut-butters"],
  ["SOYBEANS", "tofu tempeh soy-milks soy-based-drinks soy-sauces soy-beans"],
  ["MILK", "milks cheeses yogurts butters creams kefir fermented-milk-products milk-chocolates"],
  ["TREE_NUTS", "almonds hazelnuts walnuts cashew-nuts pistachios pecan-nuts brazil-nuts marzipan"],
  ["CELERY", "celery celeriac"],
  ["MUSTARD", "mustards mustard-seeds"],
  ["SESAME", "sesame tahini sesame-oils"],
  ["LUPIN", "lupins"],
  ["MOLLUSCS", "mollusc mussels oysters scallops squid octopus"],
];
const ALLERGEN_BY_TAG = new Map<string, Allergen>(
  CATEGORY_TAGS.flatMap(([allergen, tags]) =>
    tags.split(" ").map((tag) => [`en:${tag}`, allergen] as const),
  ),
);

/** Sources also file an imitation under the food that it imitates. */
const IMITATION_TAG =
  /substitute|alternative|analogue|non-dairy|vegan|plant-(?:based-)?(?:milk|cream)/;
const IMITATION_WORDS: (Concept["id"] | undefined)[] = [
  "vegan",
  "vegetarian",
  "vegetable",
  "flavoured",
  "flavouring",
  "non-dairy",
];
const MAX_NAME_LENGTH = 200;

/** The allergens whose own food a product's category tags name, each with the tag. */
export function allergensOfCategory(tags: readonly string[]): Map<Allergen, string> {
  const isImitation = tags.some((tag) => IMITATION_TAG.test(tag));
  const found = new Map<Allergen, string>();
  for (const tag of tags) {
    const allergen = ALLERGEN_BY_TAG.get(tag);
    if (allergen && !(isImitation && ANIMAL_ALLERGENS.includes(allergen))) {
      found.set(allergen, tag);
    }
  }
  return found;
}

/** The food that a name is about, and not one that comes with it: the tuna of "tuna in oil". */
export function mainFoodOf(items: Item[]): Item | undefined {
  const firstFood = items.findIndex(isFood);
  const end = items.findIndex(
    ({ kind, role }, index) =>
      index > firstFood && (role === "with" || kind === "comma" || kind === "open"),
  );
  const words = (end < 0 ? items : items.slice(0, end)).filter(({ kind }) => kind === "word");
  const isNounLast = words.find(isFood)?.language?.grammar.isNounLast;
  // An unknown word in the noun's place may be the real food, as in "Milk chews".
  const noun = (isNounLast ? words.toReversed() : words).find(
    (item) => !item.isKnown || (isFood(item) && !item.concept?.isGeneric),
  );
  return noun?.isKnown && !noun.isNegated ? noun : undefined;
}

/** The allergens of the food that a name stands for: "Salted peanuts", but not "Butter biscuits". */
export function allergensOfName(name: string): readonly Allergen[] {
  // An added term could change which word is the main food, and so take a finding away.
  const { items, claimedAbsent } = annotateText(name.slice(0, MAX_NAME_LENGTH), BUILT_IN_LEXICON);
  const isImitation = items.some(({ concept }) => IMITATION_WORDS.includes(concept?.id));
  const food = mainFoodOf(items);
  // "Chocolate eggs" and "bread and butter pickles" are named for what they look like or go with.
  const followsRecipe = items.some(
    ({ concept, start }) => concept?.isRecipe && start < (food?.start ?? 0),
  );
  // One word does not show which language it is in.
  const isUnclear = items.length === 1 && food?.isFalseFriend;
  return (followsRecipe || isUnclear ? [] : (food?.concept?.allergens ?? [])).filter(
    (allergen) =>
      !claimedAbsent.has(allergen) && !(isImitation && ANIMAL_ALLERGENS.includes(allergen)),
  );
}
