import { slugOf } from "../../../base/index.ts";

/**
 * Open Food Facts' tags for the words of USDA's aisles, whose names vary between releases. The
 * first match wins. An aisle of unlike foods gets a broad tag, which the product's name may narrow.
 */
const AISLES: [words: RegExp, tags: string][] = [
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

/** The tags of a `brandedFoodCategory`, with its own name last. */
export function tagsOfAisle(aisle: string): string[] {
  // With "and" in it, a tag is known for an aisle, and no word of it is taken for the food.
  const own = slugOf(aisle.replace(/[&/]/g, " and "));
  const words = own.replaceAll("-", " ");
  const tags = AISLES.find(([pattern]) => pattern.test(words))?.[1].split(" ") ?? [];
  return [...new Set([...tags, own])].filter(Boolean).map((tag) => `en:${tag}`);
}
