import { expect, test } from "vitest";
import { createLexicon } from "./ingredients/lexicon/lexicon.ts";
import { profileOf, tagged } from "./test/profile-of.ts";

test("nothing is derived where a source states a value", () => {
  const { derived } = profileOf("Smoked salmon, salt, flavouring.", {
    name: "Smoked salmon",
    category: "snacks",
    preparationMethod: "RAW",
    "scores.novaGroup": 1,
    "ingredients.fruitVegetablesLegumes": 0,
  });
  expect(Object.keys(derived)).toEqual(["isDrink"]);
});

test("nothing is derived from nothing", () => {
  expect(profileOf("", { name: "Morning special" }).derived).toEqual({});
});

test.for([
  ["meat", "Pork, salt, pepper."],
  ["bread", "Wheat flour, water, yeast, salt."],
  ["sweets", "Sugar, glucose syrup, gelatine."],
  ["fruit-vegetables", "Carrots."],
  ["other", "Water, potatoes, rice, onions, salt."],
])("a product with no telling name is %s if made of %s", ([category, list]) => {
  expect(profileOf(list, { name: "Morning special" })).toMatchObject({
    category,
    isCategoryKnown: false,
  });
});

test("a food in the name is no category if the list says otherwise", () => {
  const name = "Strawberry";
  expect(profileOf("", { name }).derived.category).toEqual(["fruit-vegetables", "NAME", name]);
  expect(profileOf("Yogurt, strawberries, sugar.", { name }).category).toBe("dairy");
});

test("a name with no language is read in that of the list", () => {
  expect(
    profileOf("Zucchero, latte, cacao.", { name: "Biscotti doppio cioccolato e panna" }).tags,
  ).toEqual(["en:biscuits"]);
});

test("an imported taxonomy counts only for tags that the rules lack", () => {
  const broaderTags = new Map([["en:zorbles", ["en:soups"]]]);
  const categoryOf = (tags: string) =>
    profileOf("", tagged(tags), createLexicon([], broaderTags)).derived.category;
  expect(categoryOf("zorbles")).toEqual(["soups", "SOURCE_CATEGORIES", "en:zorbles"]);
  expect(categoryOf("cheeses zorbles")).toEqual(["dairy", "SOURCE_CATEGORIES", "en:cheeses"]);
});

const energy = (amount: number, basis = "PER_100G") => ({
  "nutrition.energyKcal": { amount, basis },
});

test.for([
  [true, tagged("dairies milks")],
  [true, tagged("cocoa-and-chocolate-powders")],
  [false, tagged("soups", energy(40, "PER_100ML"))],
  [true, energy(40, "PER_100ML")],
  [false, energy(400)],
  [undefined, energy(40)],
  [true, { name: "Cola", quantity: "330 ml", ...energy(42) }],
  [true, { name: "Cola", "ingredients.text": "Water, sugar, colour (E150d)." }],
  [false, { name: "Cola", ...energy(340) }],
  [undefined, { name: "Cola" }],
] as const)("isDrink is %s for %j", ([isDrink, facts]) => {
  expect(profileOf("", facts).derived.isDrink?.[0]).toBe(isDrink);
});

test.for([
  ["SMOKED", "Smoked salmon", "", ""],
  ["SMOKED", "Łosoś wędzony", "", ""],
  ["ROASTED", "Roasted peanuts", "", ""],
  ["ROASTED", "Peanuts", "", "Roasted peanuts 98%, salt."],
  ["BAKED", "Baked crisps", "crisps potato-crisps", ""],
  ["FRIED", "Smoked bacon crisps", "crisps potato-crisps", ""],
  ["FERMENTED", "Morning special", "yogurts", ""],
  [undefined, "Pizza with smoked ham", "", ""],
  [undefined, "Tofu, not fried", "", ""],
  [undefined, "Smoked flavour tofu", "", ""],
  [undefined, "Brie", "cheeses", "Raw milk, salt, rennet."],
] as const)("%s: named %s, tagged %j, made of %j", ([method, name, tags, list]) => {
  expect(profileOf(list, tagged(tags, { name })).derived.preparationMethod?.[0]).toBe(method);
});
