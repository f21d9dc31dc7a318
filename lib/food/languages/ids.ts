/** The ids, other than the lexicon's, by which a language gives its words. */
import type { WordsIn } from "../ingredients/lexicon/traits.ts";

/** The columns of a plain file, other than nutrients. Each name is also a header of its column. */
export const COLUMN_NAMES = [
  "barcode",
  // The source's own key for a product, such as an article number.
  "source_id",
  "name",
  // Read as the name, where a file has none and its descriptions are short.
  "description",
  "brand",
  "category",
  "country",
  "quantity",
  "quantity_unit",
  "serving_size_unit",
  "serving_size",
  "servings_per_pack",
  // The unit of the nutrient in the column before it.
  "nutrient_unit",
  "basis",
  "prepared_basis",
  "ingredients",
  // One of several numbered columns, as in "Ingredient 1" and "Percent 1".
  "ingredient",
  "ingredient_percent",
  "language",
  "ingredients_language",
  "allergens",
  "traces",
  "stores",
  "observed_at",
  "labels",
  "source_categories",
  "additives",
  "preparation_method",
  "nova_group",
  "published_nutri_score",
  "fruit_vegetables_legumes",
  "fruit_vegetables_legumes_estimate",
  "estimated_nutrients",
  "estimated_basis",
  "image_front",
  "image_ingredients",
  "image_nutrition",
  "image_packaging",
  "retired",
  // The regular price of one pack.
  "price",
  "sale_price",
  // A price by weight or volume. "Price per kg" needs no entry, as it is read by its words.
  "unit_price",
  // What a row's price is per, such as "kg" or "each".
  "price_unit",
  "currency",
  "controversy",
  "demo",
  "variant_country",
  "derived_category",
  "derived_nutrients",
  "converted_nutrients",
  "sources",
  "attribution",
  "licences",
] as const;
export type ColumnName = (typeof COLUMN_NAMES)[number];

/** What search translates. All the words that languages give to one id find each other. */
export type SynonymId = WordsIn<`
  milk cheese cottage-cheese quark yogurt buttermilk butter margarine cream ice-cream egg bread
  roll crispbread flour pasta rice groats buckwheat oat oat-flakes porridge cereal muesli wheat
  rye corn crisps fries crackers pretzels chocolate dark-chocolate cocoa biscuits wafers cake
  candy bar sugar honey jam peanut-butter peanuts nuts almonds hazelnuts walnuts seeds sunflower
  raisins coconut beans peas lentils chickpeas soy water juice drink lemonade syrup coffee tea
  beer wine vodka meat chicken turkey beef pork ham bacon sausage frankfurters liver-pate fish
  salmon tuna herring mackerel sardines shrimp oil olive-oil olives vinegar salt pepper spice
  sauce ketchup mustard mayonnaise horseradish soup stock dumplings salad vegetables tomato potato
  cucumber carrot onion garlic cabbage sauerkraut spinach beetroot mushrooms paprika fruit apple
  orange lemon banana strawberry raspberry cherry blueberry peach plum pineapple vanilla green
  black white red greek energy dried salted spicy mild fresh yeast cinnamon breadcrumbs broccoli
  cauliflower pumpkin pear grape cranberry dates cashews sesame linseed cod natural smoked frozen
  sparkling organic wholegrain vegan gluten-free lactose-free sugar-free`>;

/** Families of foods whose name labels seldom print, or use for other things too. */
export type FoodFamilyId = "yellow-cheese" | "white-cheese" | "pate" | "cold-cuts";

/** What a word in a photo of a nutrition table can mean. */
export type LabelPhotoMeaning =
  | "energy"
  | "calories"
  | "fat"
  | "saturatedFat"
  | "transFat"
  | "carbohydrates"
  | "sugars"
  | "polyols"
  | "fibre"
  | "protein"
  | "salt"
  | "sodium"
  // A row that is not read, and must not be taken for one with a similar name.
  | "other"
  // The words that a name of two lines may leave on its second line.
  | "filler"
  | "serving"
  | "servings"
  | "size"
  | "container"
  | "per"
  | "facts"
  | "daily"
  | "footnote";
