import { expect, test } from "vitest";
import { inputsFor, taggedFacts } from "../test/score-inputs.ts";

const FATS = "FATS_OILS_NUTS_SEEDS";

test.for([
  ["RED_MEAT", "sausages", "Bangers", undefined],
  ["RED_MEAT", "sausages", "Bangers", "pork, water, salt, pepper"],
  ["RED_MEAT", "meats", "Farm loaf", "pork, water, salt, pepper"],
  ["RED_MEAT", "meats", "Farm loaf", "pork 15%, beef, water, salt"],
  ["RED_MEAT", "sausages", "Pork and chicken links", "pork, chicken, salt"],
  ["RED_MEAT", "sausages", "Links", "chicken 60%, pork 20%, salt"],
  ["GENERAL", "sausages", "Links", "chicken 80%, pork 10%, salt"],
  ["GENERAL", "sausages", "Chicken links", undefined],
  ["GENERAL", "meals", "Lasagne", "tomatoes 40%, beef 22%, wheat flour"],
  ["RED_MEAT", "canned-foods", "Goulash", "beef 70%, water, onions, salt"],
  ["RED_MEAT", "meals", "Curry", "goat meat 45%, tomatoes, onions, spices"],
  ["RED_MEAT", "", "Stew", "beef, water, carrots, salt"],
  ["GENERAL", "meats", "Dumplings", "wheat flour 50%, water, pork 20%, salt"],
  ["GENERAL", "meals", "Salad", "goat's cheese 60%, tomatoes"],
  ["GENERAL", "snacks", "Party bites", "peanuts, sugar, wheat flour, salt"],
  ["CHEESE", "dairies cheeses", "Gouda", undefined],
  ["GENERAL", "dairies cheeses", "Twaróg chudy", undefined],
  ["GENERAL", "cheeses cheese-substitutes", "Vegan slices", undefined],
  ["BEVERAGE", "dairies milks", "Milk", undefined],
  ["BEVERAGE", "plant-milks", "Oat drink", undefined],
  ["GENERAL", "soups", "Tomato soup", undefined],
  ["WATER", "beverages waters", "Still", undefined],
  ["BEVERAGE", "beverages waters", "Lemon flavour water", undefined],
  [FATS, "dairies butters", "Butter", undefined],
  [FATS, "dairies creams", "Cream", undefined],
  [FATS, "nuts", "Trail mix", "peanuts 40%, cashews, almonds, raisins"],
  ["GENERAL", "nuts", "Trail mix", "raisins 70%, peanuts 30%"],
  ["GENERAL", "nuts chestnuts", "Chestnuts", undefined],
  ["GENERAL", "chocolates", "Nut bar", "sugar, hazelnuts 30%, cocoa butter"],
] as const)("%s: tagged %s, named %s, made of %s", ([group, tags, name, list]) => {
  expect(inputsFor({}, taggedFacts(tags, name, list)).foodGroup).toBe(group);
});

test("a lean food is not among the nuts and seeds, whatever its tags", () => {
  expect(inputsFor({ fat: 1.5 }, taggedFacts("seeds", "White beans")).foodGroup).toBe("GENERAL");
  expect(inputsFor({ fat: 45 }, taggedFacts("seeds", "Linseed")).foodGroup).toBe(FATS);
});

test.for([
  ["Gouda", "PER_100G", 28, "GENERAL"],
  ["Morning special", "PER_100ML", 0, "BEVERAGE"],
  ["Soy sauce", "PER_100ML", 0, "GENERAL"],
  ["Golden drop", "PER_100ML", 92, FATS],
] as const)("with no category, %s %s with %i g of fat is %s", ([name, basis, fat, foodGroup]) => {
  expect(inputsFor({ fat }, { name }, basis)).toMatchObject({ foodGroup, isCategoryKnown: false });
});

test("the fruit share comes from the source, then the list, then a sure category", () => {
  const listed = taggedFacts("fruit-juices", "Juice", "apples 70%, water");
  const share = (facts) => inputsFor({}, facts).fruitVegetablesLegumes;

  expect(share({ ...listed, "ingredients.fruitVegetablesLegumes": 55 })).toBe(55);
  expect(share(listed)).toBe(70);
  expect(share(taggedFacts("fruit-juices"))).toBe(100);
  expect(share(taggedFacts("fruit-juices fruit-nectars"))).toBeUndefined();
  expect(share(taggedFacts("olive-oils"))).toBe(100);
});

test("a fruit share that no source states is marked as estimated", () => {
  const listed = taggedFacts("fruit-juices", "Juice", "apples 70%, water");
  const estimated = { ...listed, "ingredients.fruitVegetablesLegumesEstimate": 65 };
  const stated = { ...estimated, "ingredients.fruitVegetablesLegumes": 55 };
  const shares = [{}, listed, estimated, stated]
    .map((facts) => inputsFor({}, facts))
    .map((inputs) => [inputs.fruitVegetablesLegumes, inputs.isFruitShareEstimated]);
  expect(shares).toEqual([
    [undefined, undefined],
    [70, true],
    [65, true],
    [55, undefined],
  ]);
});
