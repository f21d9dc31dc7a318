import { expect, test } from "vitest";
import { categorise } from "./categorise.ts";

test.for([
  ["plant-based-alternatives", "en:beverages en:plant-milks", "Oat drink", "en"],
  ["desserts-ice-cream", "en:frozen-foods en:ice-creams", "Vanilla", "en"],
  ["drinks", "en:beers en:non-alcoholic-beers", "Zero", "en"],
  ["spices-seasonings", "en:groceries en:condiments", "Przyprawa do ryb", "pl"],
  ["condiments", "en:condiments en:mustards", "Pepper mustard seasoning", "en"],
  ["dairy", "pl:kefiry", "Poranny", "pl"],
  ["dairy", "", "Chocolate milk", "en"],
  ["sweets", "", "Milk chocolate", "en"],
  ["dairy", "", "Jogurt z orzechami", "pl"],
  ["drinks", "", "Apfelsaft", "de"],
  ["spices-seasonings", "", "Baking soda", "en"],
  ["breakfast-grain-based", "", "Kaszka manna", "pl"],
  ["other", "en:null", "Morning special", "en"],
])("%s: tagged %j, named %s", ([category, tags, name, language]) => {
  const sourceCategories = tags ? tags.split(" ") : [];
  expect(categorise({ sourceCategories, name, language }).category).toBe(category);
});

test("a stated category wins, and a name alone leaves the category unsure", () => {
  expect(categorise({ category: "snacks", sourceCategories: ["en:cheeses"] })).toMatchObject({
    category: "snacks",
    isCategoryKnown: true,
  });
  expect(categorise({ name: "Gouda" })).toMatchObject({ isCategoryKnown: false });
});
