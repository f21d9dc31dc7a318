/**
 * The kinds of food. Products of one kind have one use in a kitchen, so that each can replace
 * another. A kind's id is stored with products, so it never changes.
 */
import type { Diet } from "../diets/diets.ts";
import type { Nutrient } from "../nutrients/nutrients.ts";

export interface KindRule {
  /** Open Food Facts' category tags, without `en:`. Where kinds share one, the first that fits has it. */
  tags: string;
  /** The lexicon's foods, or groups of them, that a name can call it by. */
  foods?: string;
  /** Its products differ by their main food, as tomatoes and carrots do. Two brands of milk do not. */
  hasVarieties?: boolean;
  /** A name such as "drink" or "burger" says less than a source's category does. */
  isVague?: boolean;
  /** Per 100 g or ml. Outside these it is something else, whatever it is called. */
  ranges?: Partial<Record<Nutrient, [min: number, max: number]>>;
}

/** What is cooked with or added to food, and not eaten as it is. */
const INGREDIENTS = {
  additives: {
    tags: "food-additives cooking-helpers pastry-helpers yeast baker-s-yeast food-decorations",
    foods: "yeast baking-powder gelatine flavouring gluten inulin psyllium fibre protein extract",
  },
  flour: {
    tags: "flours starches cornmeal cereal-flours",
    foods: "flour starch",
    hasVarieties: true,
    ranges: { energyKcal: [200, 700] },
  },
  bran: { tags: "bran", foods: "bran", ranges: { fibre: [12, 100], sugars: [0, 10] } },
  breadcrumbs: { tags: "bread-crumbs breadcrumbs croutons" },
  dough: { tags: "pie-dough pizza-dough taco" },
  "milk-powder": { tags: "milk-powders evaporated-milks condensed-milks" },
  "dessert-mix": { tags: "dessert-mixes" },
  stock: { tags: "broths bouillon-cubes", foods: "stock" },
  sugar: { tags: "sugars sweeteners", ranges: { fat: [0, 2], protein: [0, 2] } },
  syrup: { tags: "syrups flavoured-syrups" },
  vinegar: { tags: "vinegars", foods: "vinegar wine-vinegar" },
  "cocoa-powder": { tags: "cocoa-powders cocoa-and-chocolate-powders", isVague: true },
  seasoning: {
    tags: `spices salts aromatic-plants aromatic-herbs mixtures-of-herbs-and-spices garlics lemons
      limes dried-mushrooms dried-vegetables seaweeds seaweeds-and-their-products`,
    foods: "herb garlic lemon lime seaweed ginger chilli",
  },
} satisfies Record<string, KindRule>;

const CONDIMENTS = {
  ketchup: { tags: "ketchup", ranges: { fat: [0, 5] } },
  mustard: { tags: "mustards horseradish", foods: "mustard horseradish" },
  mayonnaise: { tags: "mayonnaises salad-dressings", foods: "mayonnaise" },
  "tomato-paste": { tags: "tomato-pastes tomato-purees" },
  sauce: { tags: "sauces condiments", foods: "sauce pesto soy-sauce", isVague: true },
  pickles: {
    tags: "pickles gherkins sauerkrauts olives capers dried-tomatoes",
    foods: "olive caper",
    hasVarieties: true,
    ranges: { fat: [0, 50] },
  },
} satisfies Record<string, KindRule>;

const PLANT_FOODS = {
  potatoes: {
    tags: "potatoes sweet-potatoes",
    foods: "potato sweet-potato",
    ranges: { energyKcal: [50, 130] },
  },
  fruit: {
    tags: "fruits fresh-fruits frozen-fruits canned-fruits berries",
    foods: `apple pear quince apricot peach plum cherry strawberry raspberry blackberry blueberry
      cranberry blackcurrant gooseberry grape orange mandarin grapefruit banana pineapple mango
      kiwi melon pomegranate fig papaya lychee avocado other-fruit fruit`,
    hasVarieties: true,
    ranges: { energyKcal: [20, 170], carbohydrates: [0, 25], protein: [0, 2.5], salt: [0, 0.2] },
  },
  vegetables: {
    tags: `vegetables fresh-vegetables frozen-vegetables canned-vegetables mushrooms green-beans
      green-peas tomatoes canned-tomatoes canned-corn sweet-corn leaf-vegetables`,
    foods: `tomato onion leek carrot parsnip beetroot cabbage broccoli cauliflower spinach lettuce
      cucumber courgette aubergine pumpkin bell-pepper asparagus artichoke fennel celery mushroom
      pea bean maize other-vegetable vegetables`,
    hasVarieties: true,
    ranges: { energyKcal: [5, 125], fat: [0, 5], protein: [0, 7], salt: [0, 1.2] },
  },
  "fruit-puree": { tags: "compotes fruit-mousses", ranges: { sugars: [0, 20], fat: [0, 3] } },
  pulses: {
    tags: "pulses canned-legumes lentils chickpeas common-beans legume-seeds legumes",
    foods: "bean lentil chickpea pea lupin soy",
    hasVarieties: true,
    ranges: { protein: [4, 40], fat: [0, 8] },
  },
  nuts: {
    tags: "nuts peanuts",
    foods:
      "peanut nut mixed-nuts almond hazelnut walnut cashew pecan pistachio brazil-nut macadamia pine-nut",
    hasVarieties: true,
    ranges: { fat: [28, 80], sugars: [0, 25], protein: [7, 35] },
  },
  seeds: {
    tags: "seeds sunflower-seeds pumpkin-seeds flax-seeds chia",
    foods: "sunflower pumpkin linseed chia hemp sesame poppy other-seed",
    hasVarieties: true,
    ranges: { fat: [25, 65], protein: [14, 40], sugars: [0, 10] },
  },
  "nut-butter": { tags: "nut-butters peanut-butters oilseed-purees", ranges: { fat: [35, 75] } },
  "dried-fruit": {
    tags: "dried-fruits dates candied-fruits",
    foods: "raisin date prune",
    hasVarieties: true,
    ranges: { sugars: [20, 90] },
  },
} satisfies Record<string, KindRule>;

const DRY_GRAIN: KindRule["ranges"] = {
  energyKcal: [270, 420],
  sugars: [0, 7],
  fat: [0, 10],
  fibre: [0, 16],
};

const GRAINS = {
  bread: {
    tags: "breads",
    foods: "bread",
    hasVarieties: true,
    ranges: { energyKcal: [150, 330], sugars: [0, 12], fat: [0, 15] },
  },
  crispbread: {
    tags: "crispbreads rusks breadsticks puffed-cereal-cakes",
    ranges: { energyKcal: [280, 500] },
  },
  oats: {
    tags: "rolled-oats rolled-flakes breakfast-cereals",
    foods: "oat",
    ranges: { energyKcal: [300, 430], sugars: [0, 3], salt: [0, 0.15], fibre: [5, 20] },
  },
  "breakfast-cereal": {
    tags: "breakfast-cereals mueslis cereal-flakes puffed-cereals puffed-grains",
    ranges: { energyKcal: [280, 520] },
  },
  porridge: { tags: "porridge" },
  pasta: { tags: "pastas noodles", foods: "pasta", ranges: DRY_GRAIN },
  rice: { tags: "rices", foods: "rice", ranges: DRY_GRAIN },
  groats: {
    tags: "groats couscous bulgur quinoa buckwheat millet cereal-semolinas",
    foods: "buckwheat millet barley quinoa couscous spelt amaranth semolina",
    hasVarieties: true,
    ranges: DRY_GRAIN,
  },
} satisfies Record<string, KindRule>;

const DAIRY = {
  milk: { tags: "milks", foods: "milk", ranges: { energyKcal: [25, 80], sugars: [0, 6] } },
  yoghurt: {
    tags: "yogurts skyrs kefir buttermilks fermented-milk-drinks dairy-drinks",
    foods: "yoghurt buttermilk",
    ranges: { energyKcal: [20, 170] },
  },
  cheese: {
    tags: "cheeses mozzarella",
    foods: "cheese",
    ranges: { fat: [8, 50], protein: [11, 45], carbohydrates: [0, 10] },
  },
  "curd-cheese": {
    tags: `quarks quark cottage-cheeses curd-cheese cream-cheeses cheese-spreads fresh-cheeses
      ricotta mascarpone cheeses`,
    foods: "quark cheese",
    ranges: { protein: [3, 25], carbohydrates: [0, 20] },
  },
  cream: {
    tags: "creams sour-creams plant-based-creams coconut-milks-and-creams",
    foods: "cream",
    ranges: { fat: [5, 50] },
  },
  "plant-milk": {
    tags: "plant-milks plant-based-milk-alternatives milk-substitutes dairy-substitutes",
    foods: "plant-milk",
    hasVarieties: true,
    ranges: { energyKcal: [10, 80] },
  },
  "plant-yoghurt": { tags: "non-dairy-yogurts" },
  "plant-cheese": { tags: "cheese-substitutes" },
} satisfies Record<string, KindRule>;

const PROTEIN_FOODS = {
  eggs: { tags: "eggs", foods: "egg", ranges: { energyKcal: [110, 180], protein: [10, 15] } },
  fish: {
    tags: "fishes canned-fishes fish-fingers breaded-fish seafood crustaceans",
    foods: `fish tuna salmon herring mackerel sardine anchovy cod pollock hake trout halibut
      other-fish shrimp mussel scallop squid`,
    hasVarieties: true,
    ranges: { protein: [7, 35], carbohydrates: [0, 25] },
  },
  meat: {
    tags: "meats poultries chickens beef pork",
    foods: "chicken turkey poultry pork beef veal lamb rabbit meat",
    hasVarieties: true,
    ranges: { protein: [13, 35], salt: [0, 1.3] },
  },
  sausages: { tags: "sausages", foods: "sausage", ranges: { protein: [8, 40] } },
  pate: { tags: "pate rillettes terrines foies-gras" },
  "cold-cuts": {
    tags: "hams prepared-meats meats poultries chickens beef pork",
    foods: "ham bacon",
    ranges: { protein: [12, 45] },
  },
  tofu: { tags: "tofu tempeh", foods: "tofu seitan", ranges: { protein: [5, 35] } },
  "meat-substitute": { tags: "meat-alternatives meat-analogues veggie-burgers vegetarian-patties" },
} satisfies Record<string, KindRule>;

const FATS = {
  oil: { tags: "vegetable-oils olive-oils", foods: "oil", ranges: { fat: [88, 100] } },
  butter: {
    tags: "butters margarines spreadable-fats",
    foods: "butter margarine",
    ranges: { fat: [35, 100], protein: [0, 3] },
  },
  lard: { tags: "lards", foods: "lard", ranges: { fat: [50, 100] } },
} satisfies Record<string, KindRule>;

const MEALS = {
  soup: { tags: "soups instant-noodle-soups" },
  pizza: { tags: "pizzas pizzas-pies-and-quiches frozen-pizzas-and-pies" },
  dumplings: { tags: "dumplings gnocchi stuffed-pastas", foods: "filled-pasta" },
  fries: { tags: "fries frozen-fries frozen-fried-potatoes" },
  salad: { tags: "prepared-salads" },
  "ready-meal": {
    tags: "meals sandwiches frozen-ready-made-meals instant-noodles instant-meals pancakes crepes-and-galettes",
    isVague: true,
  },
  "savoury-spread": {
    tags: "hummus dips salted-spreads plant-based-pates spreads",
    foods: "hummus",
    isVague: true,
    ranges: { sugars: [0, 12], fat: [0, 45] },
  },
} satisfies Record<string, KindRule>;

const TREATS = {
  jam: { tags: "jams fruit-and-vegetable-preserves", foods: "jam" },
  honey: { tags: "honeys", foods: "honey", ranges: { sugars: [55, 100], fat: [0, 2] } },
  "sweet-spread": { tags: "sweet-spreads chocolate-spreads hazelnut-spreads" },
  "ice-cream": { tags: "ice-creams sorbets ice-creams-and-sorbets frozen-desserts" },
  dessert: { tags: "puddings dairy-desserts non-dairy-desserts desserts", isVague: true },
  chocolate: { tags: "chocolates", ranges: { energyKcal: [350, 700] } },
  bars: { tags: "cereal-bars protein-bars energy-bars bars" },
  sweets: { tags: "candies confectioneries" },
  biscuits: { tags: "biscuits", foods: "biscuit" },
  cakes: {
    tags: "cakes pastries viennoiseries sweet-pies biscuits-and-cakes",
    ranges: { energyKcal: [150, 600] },
  },
  crisps: { tags: "crisps corn-chips corn-puffs chips-and-fries popcorn" },
  crackers: { tags: "crackers" },
} satisfies Record<string, KindRule>;

const DRINKS = {
  water: { tags: "waters", ranges: { energyKcal: [0, 5] } },
  juice: {
    tags: "fruit-juices vegetable-juices juices-and-nectars smoothies",
    foods: "juice",
    hasVarieties: true,
    ranges: { energyKcal: [5, 100] },
  },
  coffee: { tags: "coffees instant-coffee-substitutes instant-beverages", foods: "coffee" },
  tea: { tags: "teas herbal-teas", foods: "tea" },
  "soft-drink": {
    tags: "sodas iced-teas non-alcoholic-beers non-alcoholic-wines beverages",
    isVague: true,
    ranges: { energyKcal: [0, 100], protein: [0, 1] },
  },
  alcohol: { tags: "alcoholic-beverages beers wines ciders distilled-beverages" },
} satisfies Record<string, KindRule>;

const OTHERS = {
  "baby-food": { tags: "baby-foods baby-milks" },
  supplement: { tags: "dietary-supplements protein-powders" },
  "non-food": { tags: "non-food-products pet-food open-beauty-facts open-products-facts" },
  unknown: { tags: "" },
} satisfies Record<string, KindRule>;

export const KIND_RULES = {
  ...INGREDIENTS,
  ...CONDIMENTS,
  ...PLANT_FOODS,
  ...GRAINS,
  ...DAIRY,
  ...PROTEIN_FOODS,
  ...FATS,
  ...MEALS,
  ...TREATS,
  ...DRINKS,
  ...OTHERS,
};

export type KindId = keyof typeof KIND_RULES;

export interface FoodKind {
  id: KindId;
  /** The lexicon's id for its main food, if its kind has varieties and that is known. */
  variety?: string;
}

export function isIngredientKind(id: KindId): boolean {
  return id in INGREDIENTS;
}

const FLESH_KINDS: KindId[] = ["fish", "meat", "sausages", "pate", "cold-cuts", "lard"];
const KINDS_OUTSIDE_DIET: Record<Diet, KindId[]> = {
  NONE: [],
  VEGETARIAN: FLESH_KINDS,
  VEGAN: [...FLESH_KINDS, "eggs", "milk", "yoghurt", "cheese", "curd-cheese", "honey"],
};

/** Whether foods of this kind usually break a diet. It is a hint for when no list says so. */
export function isUsuallyOutsideDiet({ id }: FoodKind, diet: Diet): boolean {
  return KINDS_OUTSIDE_DIET[diet].includes(id);
}

/** Whether one can replace the other. Nothing is known to replace a food of unknown kind. */
export function isSameKind(a: FoodKind, b: FoodKind): boolean {
  return a.id === b.id && a.id !== "unknown";
}
