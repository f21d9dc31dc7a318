import type { WordsIn } from "../ingredients/lexicon/traits.ts";

/**
 * Open Food Facts' English category tags, without `en:`, for each of our categories. The first
 * rule with any of a product's tags wins, so exceptions stand before the rule that they break:
 * plant milks before drinks, and ice cream before frozen food.
 */
const RULES = [
  ["other", "non-food-products pet-food open-beauty-facts open-products-facts"],
  ["supplements", "dietary-supplements bodybuilding-supplements meal-replacements protein-powders"],
  ["baby", "baby-foods baby-milks baby-formula infant-formulas"],
  ["drinks", "non-alcoholic-beers non-alcoholic-wines iced-teas tea-based-beverages coffee-drinks"],
  ["alcohol", "alcoholic-beverages beers wines ciders distilled-beverages"],
  ["desserts-ice-cream", "frozen-desserts ice-creams-and-sorbets ice-creams sorbets dessert-mixes"],
  [
    "plant-based-alternatives",
    `meat-alternatives meat-analogues tofu tempeh dairy-substitutes dairies-substitutes
     milk-substitutes plant-milks plant-based-milk-alternatives cheese-substitutes
     non-dairy-desserts non-dairy-yogurts plant-based-creams`,
  ],
  ["instant-frozen", "instant-noodles instant-noodle-soups instant-mashed-potatoes instant-meals"],
  ["soups", "soups broths bouillon-cubes"],
  [
    "frozen-prepared",
    "frozen-ready-made-meals frozen-pizzas-and-pies frozen-fried-potatoes frozen-fries fries",
  ],
  ["frozen-vegetables", "frozen-vegetables frozen-fruits frozen-plant-based-foods"],
  ["seafood-fish", "fish-fingers breaded-fish"],
  ["ready-meals", "meals pizzas-pies-and-quiches pizzas sandwiches prepared-salads dumplings"],
  ["seafood-fish", "seafood fishes fishes-and-their-products canned-fishes crustaceans"],
  ["oils-vinegars", "lards"],
  [
    "meat",
    "meats meats-and-their-products prepared-meats poultries sausages hams beef pork chickens",
  ],
  ["frozen-prepared", "frozen-foods"],
  ["oils-vinegars", "margarines"],
  [
    "dairy",
    "cheeses yogurts milks butters creams fermented-milk-products dairy-drinks quarks eggs",
  ],
  ["desserts-ice-cream", "dairy-desserts puddings jelly-desserts compotes sweet-mousses"],
  [
    "coffee-tea",
    `coffees teas herbal-teas hot-beverages cocoa-and-chocolate-powders cocoa-powders
     instant-coffee-substitutes instant-beverages`,
  ],
  ["dairy", "dairies"],
  ["drinks", "beverages waters juices-and-nectars fruit-juices sodas smoothies flavoured-syrups"],
  ["oils-vinegars", "vegetable-oils olive-oils vinegars"],
  ["spreads-dips", "spreads dips jams honeys nut-butters peanut-butters hummus chocolate-spreads"],
  ["oils-vinegars", "fats"],
  ["condiments", "ketchup mustards mayonnaises pickles horseradish olives"],
  ["sauces", "sauces tomato-pastes tomato-purees salad-dressings"],
  [
    "spices-seasonings",
    `spices salts aromatic-plants aromatic-herbs mixtures-of-herbs-and-spices cooking-helpers
     pastry-helpers food-additives yeast baker-s-yeast`,
  ],
  ["condiments", "condiments"],
  ["canned-goods", "canned-foods canned-vegetables canned-fruits"],
  ["chips", "crisps chips-and-fries corn-chips corn-puffs"],
  ["snacks", "cereal-bars protein-bars energy-bars popcorn puffed-cereal-cakes crackers"],
  ["breakfast-grain-based", "porridge crepes-and-galettes pancakes"],
  ["cereals", "breakfast-cereals mueslis cereal-flakes"],
  ["bread", "breads bread-crumbs crispbreads rusks"],
  [
    "sweets",
    `sweet-snacks confectioneries chocolates candies biscuits-and-cakes biscuits cakes pastries
     sugars sweeteners syrups`,
  ],
  ["pasta-rice", "pastas noodles rices couscous durum-wheat-semolinas-for-couscous"],
  ["breakfast-grain-based", "flours groats cereal-grains cereal-semolinas bran"],
  [
    "nuts-seeds-legumes",
    `nuts nuts-and-their-products peanuts seeds legumes legumes-and-their-products pulses
     dried-fruits`,
  ],
  ["snacks", "salty-snacks salted-snacks appetizers snacks"],
  ["desserts-ice-cream", "desserts"],
  ["breakfast-grain-based", "cereals-and-their-products breakfasts"],
  ["seafood-fish", "fish-eggs caviars caviar-substitutes fish-terrines seafood-terrine"],
  ["meat", "meat-based-products terrines foies-gras offals"],
  ["sweets", "sweet-pies viennoiseries food-decorations cocoa-and-its-products"],
  ["bread", "bakery-products pie-dough pizza-dough"],
  ["pasta-rice", "gnocchi"],
  ["ready-meals", "meal-kits pies potato-preparations mashed-potatoes"],
  ["spreads-dips", "bee-products bread-coverings"],
  [
    "fruit-vegetables",
    `fruits vegetables fresh-fruits fresh-vegetables potatoes mushrooms sprouts seaweeds
     fruits-and-vegetables-based-foods fruits-based-foods vegetables-based-foods
     mushrooms-and-their-products seaweeds-and-their-products fresh-plant-based-foods`,
  ],
  ["breakfast-grain-based", "cereals-and-potatoes"],
] as const satisfies [category: string, tags: string][];

export type CategoryTag = WordsIn<(typeof RULES)[number][1]>;

const FIRST_RULE_BY_TAG = new Map<string, number>(
  RULES.flatMap(([, tags], index) =>
    tags.split(/\s+/).map((tag) => [`en:${tag}`, index] as const),
  ).reverse(),
);

const MADE_FROM_PRODUCE = [
  "canned-goods",
  "condiments",
  "desserts-ice-cream",
  "drinks",
  "frozen-vegetables",
  "nuts-seeds-legumes",
  "ready-meals",
  "sauces",
  "soups",
  "spreads-dips",
];

/** Tags that sources also put on foods of other categories, with those categories. */
const BROAD_TAGS: Record<string, string[]> = {
  "en:condiments": ["spices-seasonings"],
  "en:frozen-foods": ["frozen-vegetables", "desserts-ice-cream"],
  "en:snacks": ["chips", "sweets", "nuts-seeds-legumes"],
  "en:salty-snacks": ["chips", "nuts-seeds-legumes"],
  "en:appetizers": ["chips", "nuts-seeds-legumes"],
  "en:cereals-and-their-products": ["cereals", "pasta-rice", "bread"],
  "en:breakfasts": ["cereals", "sweets", "bread", "spreads-dips"],
  "en:desserts": ["sweets", "dairy"],
  "en:cereals-and-potatoes": ["cereals", "pasta-rice", "bread", "canned-goods", "fruit-vegetables"],
  "en:fruits-and-vegetables-based-foods": MADE_FROM_PRODUCE,
  "en:fruits-based-foods": MADE_FROM_PRODUCE,
  "en:vegetables-based-foods": MADE_FROM_PRODUCE,
};

/** If the tags say no more than a broad kind of food, the categories that could narrow it. */
export function narrowerCategoriesOf(tags: readonly string[]): string[] {
  const knownTags = tags.filter((tag) => FIRST_RULE_BY_TAG.has(tag));
  const areAllBroad = knownTags.every((tag) => tag in BROAD_TAGS);
  return areAllBroad ? knownTags.flatMap((tag) => BROAD_TAGS[tag] ?? []) : [];
}

function ruleIndexOf(tag: string): number {
  return FIRST_RULE_BY_TAG.get(tag) ?? RULES.length;
}

/** The narrowest tag of the first rule that applies. Undefined when none of the tags is known. */
export function decidingTagOf(tags: readonly string[]): string | undefined {
  const first = Math.min(...tags.map(ruleIndexOf));
  return first < RULES.length ? tags.findLast((tag) => ruleIndexOf(tag) === first) : undefined;
}

/** Undefined when none of the tags is known. */
export function categoryOfTags(tags: readonly string[]): string | undefined {
  return RULES[Math.min(...tags.map(ruleIndexOf))]?.[0];
}
