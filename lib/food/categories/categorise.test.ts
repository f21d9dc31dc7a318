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
  ["fruit-vegetables", "en:fruits-based-foods en:fruits en:apples", "Gala", "en"],
  ["sauces", "en:vegetables-based-foods", "Passata", "en"],
  ["supplements", "en:dietary-supplements", "Daily", "en"],
  ["other", "en:pet-food", "Chicken", "en"],
  ["fruit-vegetables", "en:cherry-tomatoes", "", "en"],
  ["frozen-vegetables", "en:frozen-broccoli", "", "en"],
  ["plant-based-alternatives", "en:vegan-sausages", "", "en"],
  ["seafood-fish", "es:conservas-de-pescado", "", "es"],
  ["fruit-vegetables", "fr:legumes-et-derives", "", "fr"],
  ["other", "en:plant-based-foods-and-beverages", "", "en"],
  ["other", "it:senza-latte", "", "it"],
  ["sweets", "en:snacks it:frollini", "", "it"],
  ["dairy", "pt:queijos-curados", "", "pt"],
  ["soups", "", "Tomatensoep met balletjes", "nl"],
  ["seafood-fish", "", "Tonno all'olio di oliva", "it"],
  ["pasta-rice", "", "Pasta di semola", "it"],
  ["spreads-dips", "", "Pasta z fasoli", "pl"],
  ["coffee-tea", "", "Thé à la menthe", "fr"],
  ["other", "", "The original", "en"],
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
