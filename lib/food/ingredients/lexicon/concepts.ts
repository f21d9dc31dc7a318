/**
 * Everything that a word on a label can mean, whatever its language. Each folder of `languages`
 * gives its terms by these ids. The id of a food is stored with products, so it never changes.
 */
import { additives, concept, concepts, type Traits } from "./traits.ts";

const ALLERGENS_AND_MEAT = [
  // Cereals
  ...concepts({ allergens: ["GLUTEN"], isAllergenName: true }, "gluten"),
  ...concepts(
    { allergens: ["GLUTEN"], group: "grain" },
    "wheat spelt rye barley oat couscous seitan",
  ),
  ...concepts(
    { usualAllergens: ["GLUTEN"], isGeneric: true },
    "flour semolina malt bran sourdough cereal",
  ),
  ...concepts(
    { usualAllergens: ["GLUTEN"], isRecipe: true, origin: "any" },
    "bread pasta filled-pasta biscuit",
  ),
  ...concepts({ allergens: ["GLUTEN"], isCatchAll: true }, "other-wheat-food"),
  ...concepts({ usualAllergens: ["GLUTEN"], isRecipe: true }, "beer"),
  ...concepts({ group: "grain" }, "rice maize buckwheat millet quinoa amaranth sorghum"),

  // Dairy and eggs
  ...concepts(
    { allergens: ["MILK"], origin: "animal", isAllergenName: true, needsSource: true },
    "milk",
  ),
  ...concepts(
    { allergens: ["MILK"], origin: "animal" },
    "lactose whey casein butter buttermilk cream yoghurt quark",
  ),
  ...concepts({ allergens: ["MILK"], origin: "cheese" }, "cheese"),
  ...concepts({ allergens: ["MILK"], origin: "animal", isRecipe: true }, "milk-chocolate"),
  ...concepts(
    { usualAllergens: ["MILK"], origin: "any", isRecipe: true },
    "white-chocolate toffee",
  ),
  ...concepts(
    { usualAllergens: ["MILK"], origin: "any", isGeneric: true, isRecipe: true },
    "crema",
  ),
  ...concepts({ usualAllergens: ["MILK", "EGGS"], origin: "any", isRecipe: true }, "custard"),
  ...concepts({ usualAllergens: ["MILK", "TREE_NUTS"], origin: "any", isRecipe: true }, "pesto"),
  ...concepts(
    { allergens: ["EGGS"], origin: "animal", isAllergenName: true, needsSource: true },
    "egg",
  ),
  ...concepts({ allergens: ["EGGS"], origin: "animal" }, "albumen"),
  ...concepts({ usualAllergens: ["EGGS"], origin: "any", isRecipe: true }, "mayonnaise meringue"),
  // These only sound like milk or egg.
  ...concepts({}, "cultures plant-milk milk-thistle fruit-liqueur balsamic-cream"),

  // Seafood
  ...concepts({ allergens: ["FISH"], origin: "slaughter", isAllergenName: true }, "fish"),
  ...concepts(
    { allergens: ["FISH"], origin: "slaughter" },
    "tuna salmon herring mackerel sardine anchovy cod pollock hake trout halibut caviar",
  ),
  ...concepts({ allergens: ["FISH"], origin: "slaughter", isCatchAll: true }, "other-fish"),
  ...concepts({ allergens: ["FISH"], origin: "slaughter", isRecipe: true }, "surimi"),
  ...concepts({ usualAllergens: ["FISH"], origin: "any", isRecipe: true }, "worcestershire"),
  ...concepts(
    { allergens: ["CRUSTACEANS"], origin: "slaughter", isAllergenName: true },
    "crustacean",
  ),
  ...concepts({ allergens: ["CRUSTACEANS"], origin: "slaughter" }, "shrimp crab lobster"),
  ...concepts({ allergens: ["MOLLUSCS"], origin: "slaughter", isAllergenName: true }, "mollusc"),
  ...concepts(
    { allergens: ["MOLLUSCS"], origin: "slaughter" },
    "mussel oyster scallop squid snail",
  ),
  ...concepts({ allergens: ["CRUSTACEANS", "MOLLUSCS"], origin: "slaughter" }, "shellfish"),
  ...concepts({ allergens: ["FISH", "CRUSTACEANS", "MOLLUSCS"], origin: "slaughter" }, "seafood"),

  // Nuts, seeds and the other plants that are allergens
  ...concepts({ allergens: ["PEANUTS"], group: "nutOrSeed", isAllergenName: true }, "peanut"),
  ...concepts({ allergens: ["TREE_NUTS"], group: "nutOrSeed", isAllergenName: true }, "nut"),
  // With no other word beside them, these are as often peanuts as tree nuts.
  ...concepts({ allergens: ["PEANUTS", "TREE_NUTS"], group: "nutOrSeed" }, "mixed-nuts"),
  ...concepts(
    { allergens: ["TREE_NUTS"], group: "nutOrSeed" },
    "almond hazelnut walnut cashew pecan pistachio brazil-nut macadamia",
  ),
  ...concepts({ allergens: ["TREE_NUTS"], origin: "any", isRecipe: true }, "marzipan"),
  ...concepts({ usualAllergens: ["TREE_NUTS"], origin: "any", isRecipe: true }, "praline nougat"),
  ...concepts({ usualAllergens: ["TREE_NUTS"], isGeneric: true }, "trail-mix"),
  ...concepts({ allergens: ["SESAME"], group: "nutOrSeed", isAllergenName: true }, "sesame"),
  ...concepts({ usualAllergens: ["SESAME"], isRecipe: true }, "hummus"),
  ...concepts({ allergens: ["SOYBEANS"], group: "produce", isAllergenName: true }, "soy"),
  ...concepts({ allergens: ["SOYBEANS"] }, "tofu"),
  ...concepts({ allergens: ["SOYBEANS"], usualAllergens: ["GLUTEN"], isRecipe: true }, "soy-sauce"),
  ...concepts({ allergens: ["LUPIN"], group: "produce", isAllergenName: true }, "lupin"),
  ...concepts({ allergens: ["CELERY"], group: "produce", isAllergenName: true }, "celery"),
  ...concepts({ allergens: ["MUSTARD"], group: "otherCrop", isAllergenName: true }, "mustard"),
  ...concepts({ allergens: ["SULPHITES"], isAllergenName: true }, "sulphite"),
  // Not among the nuts that European law names.
  ...concepts({ group: "nutOrSeed" }, "coconut pine-nut sunflower linseed poppy chia hemp"),
  ...concepts({ group: "nutOrSeed", isCatchAll: true }, "other-seed"),
  ...concepts({ group: "otherCrop" }, "tigernut chestnut nutmeg shea kola-nut apricot-kernel"),

  // Meat and other animal products
  ...concepts(
    { origin: "slaughter", group: "redMeat" },
    "pork beef veal lamb horse venison ham bacon",
  ),
  ...concepts({ origin: "slaughter", group: "redMeat", yields: "MILK" }, "cow sheep goat buffalo"),
  ...concepts({ origin: "slaughter", yields: "EGGS" }, "chicken poultry"),
  ...concepts({ origin: "slaughter" }, "turkey rabbit lard insect"),
  ...concepts({ origin: "slaughter", needsSource: true }, "meat gelatine collagen liver animal"),
  ...concepts({ origin: "slaughter", isCatchAll: true }, "other-meat"),
  ...concepts({ origin: "slaughter", isRecipe: true }, "sausage"),
  ...concepts({ origin: "animal" }, "honey"),
  ...concepts({ origin: "any" }, "rennet enzyme casing"),
];

export const ADDITIVES = [
  // E100 to E199: colours
  ...additives(
    {},
    `E100 E102 E104 E110 E122 E124 E127 E129 E131 E132 E133 E140 E141 E150 E150a E150b E150c E150d
     E151 E153 E160 E160a E160b E160c E160d E160e E161b E162 E163 E171 E172 E174`,
  ),
  ...additives({ needsClass: true }, "E101 E170"),
  ...additives({ origin: "slaughter" }, "E120"),

  // E200 to E399: preservatives and acids
  ...additives(
    {},
    `E200 E202 E210 E211 E212 E234 E235 E242 E249 E250 E251 E252 E260 E261 E262 E263 E270 E280
     E281 E282 E290 E296 E297 E300 E301 E302 E304 E306 E307 E310 E315 E316 E319 E320 E321 E325
     E326 E327 E330 E331 E332 E333 E334 E336 E338 E339 E340 E341 E350 E355 E385 E392`,
  ),
  ...additives({ origin: "plantOrAnimal", isGeneric: true }, "E322"),
  ...additives(
    { allergens: ["SULPHITES"], isAllergenName: true },
    "E220 E221 E222 E223 E224 E225 E226 E227 E228",
  ),

  // E400 to E499: thickeners and emulsifiers
  ...additives(
    {},
    `E400 E401 E405 E406 E407 E407a E410 E412 E413 E414 E415 E417 E418 E420 E421 E425 E440 E444
     E445 E450 E451 E452 E460 E461 E463 E464 E466 E476`,
  ),
  // Made from fats, or from proteins, that may come from plants or from animals.
  ...additives(
    { origin: "any" },
    `E422 E432 E433 E435 E436 E442 E470 E470b E471 E472 E472a E472b E472c E472e E473 E475 E477
     E481 E482 E491 E492`,
  ),
  ...additives({ origin: "slaughter" }, "E428 E441"),
  ...additives({ allergens: ["SOYBEANS"] }, "E426 E479b"),

  // E500 to E1599: salts, sweeteners and others
  ...additives(
    {},
    `E500 E501 E503 E504 E507 E508 E509 E511 E516 E524 E525 E526 E535 E536 E541 E551 E552 E553b
     E575 E579 E620 E621 E636 E900 E903 E905 E941 E942 E950 E951 E952 E953 E954 E955 E957 E959
     E960 E961 E962 E964 E965 E967 E968 E969 E999 E1103 E1200 E1400 E1404 E1412 E1414 E1420 E1422
     E1442 E1450 E1505 E1520`,
  ),
  // Made from fats, or from proteins, that may come from plants or from animals.
  ...additives({ origin: "any" }, "E570 E627 E631 E635 E640 E920 E1518"),
  ...additives({ origin: "animal" }, "E901 E904 E913"),
  ...additives({ origin: "slaughter" }, "E542"),
  // Made from lactose, but European law does not count it as milk.
  ...additives({ origin: "animal" }, "E966"),
  ...additives({ origin: "animal", allergens: ["EGGS"] }, "E1105"),
];

const PLANTS_AND_PANTRY = [
  // Fruit
  ...concepts(
    { group: "produce" },
    `apple pear quince apricot peach plum cherry strawberry raspberry blackberry blueberry
     cranberry blackcurrant gooseberry elderberry chokeberry rosehip grape orange mandarin lemon
     lime grapefruit banana pineapple mango passion-fruit kiwi melon pomegranate fig papaya guava
     lychee acerola acai avocado olive`,
  ),
  ...concepts({ group: "driedProduce" }, "raisin date prune"),
  ...concepts({ group: "produce", needsSource: true }, "fruit vegetables"),
  ...concepts({ group: "produce", isCatchAll: true }, "other-fruit other-vegetable"),

  // Vegetables, other crops and herbs
  ...concepts(
    { group: "produce" },
    `tomato onion garlic leek carrot parsnip beetroot cabbage broccoli cauliflower
     spinach lettuce cucumber courgette aubergine pumpkin bell-pepper asparagus artichoke fennel
     rhubarb mushroom seaweed bamboo caper bean pea chickpea lentil`,
  ),
  ...concepts(
    { group: "otherCrop" },
    `potato sweet-potato cassava konjac rapeseed safflower palm cocoa cocoa-butter carob coffee
     tea chicory hops psyllium aloe agave maple pepper paprika chilli ginger turmeric
     cinnamon vanilla clove cardamom cumin coriander anise allspice fenugreek saffron juniper
     horseradish liquorice hibiscus`,
  ),
  ...concepts({ group: "otherCrop", needsSource: true }, "spice"),
  ...concepts({ group: "otherCrop", isCatchAll: true }, "other-spice other-plant"),
  ...concepts(
    { group: "herb" },
    "parsley dill chive basil oregano marjoram thyme rosemary sage bay lovage tarragon mint lemongrass",
  ),
  ...concepts({ group: "herb", needsSource: true }, "herb"),
  ...concepts({ group: "herb", isCatchAll: true }, "other-herb"),

  // Staples, refined ingredients, nutrients, recipes and classes of additive
  // No label warns of traces of a staple, so one shows that the text is a list of ingredients.
  ...concepts({ group: "staple" }, "salt sugar invert-sugar glucose fructose maltodextrin yeast"),
  ...concepts({ group: "staple", needsSource: true }, "water vinegar"),
  ...concepts({ group: "staple", origin: "any", needsSource: true }, "flavouring"),
  ...concepts({ isGeneric: true }, "starch syrup juice fibre seed groats gum"),
  ...concepts({ isGeneric: true, origin: "any" }, "oil fat protein extract"),
  ...concepts(
    {},
    `caramel inulin baking-powder alcohol wine-vinegar smoke vanillin caffeine taurine
     microbial-rennet vitamin minerals`,
  ),
  ...concepts({ isCatchAll: true }, "other-substance"),
  ...concepts({ origin: "any", isCatchAll: true }, "other-doubtful-substance"),
  ...concepts({ origin: "plantOrAnimal" }, "vitamin-d"),
  // May be cleared with isinglass, gelatine or egg.
  ...concepts({ origin: "any" }, "wine"),
  ...concepts(
    { origin: "any", isRecipe: true },
    "chocolate margarine sauce stock curry seasoning filling jam drink dessert",
  ),
  ...concepts(
    { role: "additiveClass" },
    `stabiliser thickener preservative antioxidant acid sweetener raising flavour-enhancer
     humectant anti-caking flour-treatment`,
  ),
  // Where the substance is not named, it may be carmine or an animal fat.
  ...concepts({ role: "additiveClass", origin: "any" }, "emulsifier colour"),
];

/** Words that shape a sentence and name no food. */
const SENTENCE_WORDS = [
  // What follows is a possible trace, to the end of the sentence or bracket.
  ...concepts({ role: "precaution" }, "may-contain traces facility"),
  // The same, where the allergens may also come first.
  ...concepts({ role: "closingPrecaution" }, "may-be-present"),
  ...concepts({ role: "contains" }, "contains allergen"),
  ...concepts({ role: "heading" }, "ingredients"),
  // The list goes on after "contains 2% or less of".
  ...concepts({ role: "separator" }, "or-less-of"),
  // A sentence that is no part of the list. An allergen in it still counts.
  ...concepts({ role: "note" }, "pack-note nutrition"),
  // The list goes on somewhere else.
  ...concepts({ role: "note" }, "continued"),
  // What follows is not in the product: it is eaten with it, or is a pointer to the bold type.
  ...concepts({ role: "serving" }, "serve-with"),
  // Denies the next food.
  ...concepts({ role: "without" }, "without"),
  // Denies a whole series of foods.
  ...concepts({ role: "freeFrom" }, "free-from"),
  // Denies the food before it.
  ...concepts({ role: "free" }, "free"),
  ...concepts({ role: "descriptor", claimsAbsent: "GLUTEN" }, "gluten-free coeliac"),
  ...concepts({ role: "descriptor", claimsAbsent: "MILK" }, "non-dairy"),
  ...concepts({ role: "descriptor", claimsAbsent: "EGGS" }, "eggless"),
  // Also "cannot", "unable" and "impossible".
  ...concepts({ role: "not" }, "not"),
  // To guarantee, promise, certify or rule out. With a denial, its sentence is a warning.
  ...concepts({ role: "guarantee" }, "guarantee"),
  ...concepts({ role: "suitable" }, "suitable"),
  ...concepts({ role: "unsuitable" }, "unsuitable"),
  ...concepts({ role: "allergy" }, "allergy"),
  ...concepts({ role: "and" }, "and"),
  ...concepts({ role: "or" }, "or"),
  // Small words that a denial or a "flour of …" reaches across.
  ...concepts({ role: "link" }, "of"),
  // What follows is another food: "rice with clams", "tuna in oil".
  ...concepts({ role: "with" }, "with"),
  // Phrases that only look like one of the cues above, or like an ingredient.
  ...concepts({ role: "descriptor" }, "lookalike-phrase"),
  // The verb that ends a warning such as "kann Milch enthalten".
  ...concepts({ role: "descriptor" }, "be-contained"),
];

/**
 * Words that describe an ingredient and add nothing to it. The `other-` ids collect the words that
 * only need to be known.
 */
const DESCRIPTORS = [
  ...concepts(
    { role: "descriptor" },
    `vegetable vegan vegetarian flavoured dried reconstituted candied content minimum place
     other-quality other-process other-variety other-common-word`,
  ),
  // Hydrogenated, hydrolysed, interesterified, isolated or modified, as only a factory can.
  ...concepts({ role: "descriptor" }, "modified"),
  // Ways of preparing a food.
  ...concepts(
    { role: "descriptor" },
    "raw steamed baked roasted grilled smoked fried deep-fried fermented marinated pasteurised",
  ),
  // Nouns for a food's form. Without the food, "flakes" or "fillets" could be anything.
  ...concepts({ role: "descriptor", needsSource: true }, "powder concentrate cut other-form"),

  // A word with two meanings, or a dish of no fixed recipe. It stays unknown, although another
  // language or the parts of a compound would give it a meaning.
  ...concepts({ role: "descriptor" }, "unclear"),
  // A common word of a language that is not supported. It shows that a list cannot be read.
  ...concepts({ role: "descriptor" }, "foreign-word"),
];

/** An additive's name where it is used as a nutrient, as "riboflavin" is in fortified flour. */
export const NUTRIENT = concept("nutrient", {});

/** An E-number that is not listed above. Nothing is assumed about its origin. */
export const UNKNOWN_ADDITIVE = concept("unknown-additive", { origin: "any" });

/** Where a language gives one term to two concepts, the earlier concept has it. */
export const CONCEPTS = [
  ...ALLERGENS_AND_MEAT,
  ...ADDITIVES,
  ...PLANTS_AND_PANTRY,
  ...SENTENCE_WORDS,
  ...DESCRIPTORS,
];

export type IngredientId = (typeof ALLERGENS_AND_MEAT | typeof PLANTS_AND_PANTRY)[number]["id"];
export type AdditiveId = (typeof ADDITIVES)[number]["id"];
export type SentenceWordId = (typeof SENTENCE_WORDS)[number]["id"];
export type DescriptorId = (typeof DESCRIPTORS)[number]["id"];
export type ConceptId = IngredientId | AdditiveId | SentenceWordId | DescriptorId;

export interface Concept extends Traits {
  id: ConceptId | typeof NUTRIENT.id | typeof UNKNOWN_ADDITIVE.id;
}

/** The key by which a product stores an ingredient. E450i has the key of its parent, E450. */
export function ingredientKeyOf({ id, additive }: Concept): string {
  return additive?.replace(/[ivx]+$/, "") ?? id;
}

const CONCEPTS_BY_ID = new Map<string, Concept>(CONCEPTS.map((each) => [each.id, each]));

export function conceptWithId(id: string): Concept | undefined {
  return CONCEPTS_BY_ID.get(id);
}
