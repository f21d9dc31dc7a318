import { expect, test } from "vitest";
import { profileOf, tagged } from "../test/profile-of.ts";

test.for([
  [4, "Sugar, glucose syrup, maltodextrin, flavouring, colour (E129).", ""],
  [1, "Red lentils.", ""],
  [3, "Erbsen, Wasser, Salz.", ""],
  [4, "Water, modified starch, salt.", ""],
  [4, "Wheat flour, water, gluten, salt.", ""],
  [1, "Wheat flour (gluten).", ""],
  [1, "Hazelnuts. May contain gluten and lactose.", ""],
  [1, "Milk, yogurt cultures.", ""],
  [2, "Extra virgin olive oil.", ""],
  [2, "Cream, salt.", "butters"],
  [2, "", "salts"],
  [4, "Rapeseed oil, water, emulsifier (E471).", "fats"],
  [3, "Milk.", "cheeses"],
  [1, "", "spring-waters"],
  [undefined, "", "spring-waters flavored-waters"],
  [undefined, "", "cheeses"],
  [undefined, "Chicken, flavouring.", "pet-food"],
  // What is cut off or not understood may be a marker.
  [4, "Sugar, flavouring, zorbles, wheat flour,", ""],
  [undefined, "Apples, pears, plums, cherries,", ""],
  [undefined, "Peas, water, salt, sugar,", ""],
  [undefined, "Apples, pears, plums, zorbles.", ""],
] as const)("group %s: %j, tagged %j", ([group, list, tags]) => {
  expect(profileOf(list, tagged(tags)).derived["scores.novaGroup"]?.[0]).toBe(group);
});

test("an additive that a source lists is a marker too", () => {
  const { derived } = profileOf("", { "ingredients.additives": ["en:e330", "en:e951"] });
  expect(derived["scores.novaGroup"]).toEqual([4, "ADDITIVES", "E951"]);
});
