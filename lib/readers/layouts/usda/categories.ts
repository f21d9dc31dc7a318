import { slugOf } from "../../../base/index.ts";

/**
 * Open Food Facts tags for USDA's categories, matched by keyword because their names vary between
 * releases. The first match wins. A category of mixed foods gets a broad tag, which the product's
 * name may narrow.
 */
const TAGS_BY_KEYWORD: [words: RegExp, tags: string][] = [
  [/supplement|vitamin|weight control/, "dietary-supplements"],
  [/baby|infant/, "baby-foods"],
  [/ice cream|frozen dessert/, "frozen-desserts"],
  [/meat substitute|vegetarian/, "meat-alternatives"],
  [/plant based milk/, "plant-milks"],
  [/milk additive/, "dairies"],
  [/nut.* butter/, "nut-butters"],
  [/powdered drink|drink mix/, "beverages instant-beverages"],
  [/(?:cake|muffin|baking).* mix/, "dessert-mixes"],
  [/iced.* tea|bottle tea/, "iced-teas"],
  [/^tea|coffee/, "hot-beverages"],
  [/^alcohol/, "alcoholic-beverages"],
  [/^soda/, "beverages sodas"],
  [/^water/, "beverages waters"],
  [/drink|beverage|juice|plant based water/, "beverages"],
  [/soup/, "soups"],
  [/ketchup|condiment|mayonnaise/, "condiments"],
  [/seasoning|spice|baking/, "cooking-helpers"],
  [/dessert|pudding/, "desserts"],
  [/sauce|gravy/, "sauces"],
  [/fish|seafood|tuna/, "seafood"],
  [/frozen (?:vegetables|fruit)/, "frozen-plant-based-foods"],
  [/frozen (?:dinner|breakfast|appetizer|prepared)|french fries/, "frozen-ready-made-meals"],
  [/dinner|entree|meals|dishes|sandwich|wraps|sushi|stew|salads|^pizza$|^cooked/, "meals"],
  [/^poultry|frozen poultry|^turkey/, "meats poultries"],
  [/meat|sausage|bacon|salami|pork|beef|burger/, "meats"],
  [/cheese/, "dairies cheeses"],
  [/yogurt/, "dairies yogurts"],
  [/^milk/, "dairies milks"],
  [/^cream/, "dairies creams"],
  [/^butter/, "dairies butters"],
  [/^eggs/, "eggs"],
  [/\boils|^fats/, "fats"],
  [/\bbars/, "snacks cereal-bars"],
  [/cracker/, "snacks crackers"],
  [/cookie|biscuit/, "sweet-snacks biscuits"],
  [/pancake/, "pancakes"],
  [/cakes|pastries/, "sweet-snacks cakes"],
  [/^chocolate/, "sweet-snacks chocolates"],
  [/candy|confectionery|chewing gum/, "sweet-snacks candies"],
  [/snack|popcorn/, "snacks"],
  [/\bjam\b|sweet spread/, "spreads jams"],
  [/^dips/, "dips"],
  [/syrup|sugar/, "sweeteners"],
  [/pickle/, "pickles"],
  [/canned/, "canned-foods"],
  [/flour/, "flours"],
  [/cereal/, "breakfast-cereals"],
  [/bread/, "breads"],
  [/pasta|noodle/, "pastas"],
];

/** Tags for the food groups of Foundation and SR Legacy that hold one kind of food. */
const TAGS_BY_FOOD_GROUP: [words: RegExp, tags: string][] = [
  [/^baby foods$/, "baby-foods"],
  [/^fats and oils$/, "fats"],
  [/^poultry products$/, "meats poultries"],
  [/^(?:pork|beef|lamb veal and game) products$|^sausages and luncheon meats$/, "meats"],
  [/^finfish and shellfish products$/, "seafood"],
  [/^breakfast cereals$/, "breakfast-cereals"],
  [/^vegetables and vegetable products$/, "fruits-and-vegetables-based-foods"],
  [/^alcoholic beverages$/, "alcoholic-beverages"],
  [/^snacks$/, "snacks"],
  [/^meals entrees and side dishes$/, "meals"],
];

function tagsOf(category: string, rules: [words: RegExp, tags: string][]): string[] {
  // An "and" marks the tag as a mixed category, so that none of its words is taken as the food.
  const ownTag = slugOf(category.replace(/[&/]/g, " and "));
  const words = ownTag.replaceAll("-", " ");
  const tags = rules.find(([pattern]) => pattern.test(words))?.[1].split(" ") ?? [];
  return [...new Set([...tags, ownTag])].filter(Boolean).map((tag) => `en:${tag}`);
}

/** Returns the tags of a `brandedFoodCategory`, ending with a tag made from its own name. */
export function categoryTagsOf(category: string): string[] {
  return tagsOf(category, TAGS_BY_KEYWORD);
}

/** The same for a generic food's group. Keywords would make drinks of "Fruits and Fruit Juices". */
export function foodGroupTagsOf(group: string): string[] {
  return tagsOf(group, TAGS_BY_FOOD_GROUP);
}
