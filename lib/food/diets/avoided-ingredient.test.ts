import { expect, test } from "vitest";
import { asIngredientWords, ingredientPattern } from "./avoided-ingredient.ts";

test.for([
  ["coriander", "salt, CORIANDER leaves", true],
  ["tomatoes", "tomato paste", true],
  ["czosnek", "ekstrakt z czosnku", true],
  ["Zwiebel", "Röstzwiebeln", true],
  ["palm oil", "sugar, palm oil", true],
  ["palm oil", "palm sugar, olive oil", false],
  ["ham", "champignons", false],
  ["pea", "pears, peanuts", false],
  ["E120", "colour: E1200", false],
  ["(.*) nuts", "nuts", true],
  ["a.c", "abc", false],
] as const)("%j in %j: %s", ([term, list, isFound]) => {
  expect(new RegExp(ingredientPattern(term)).test(asIngredientWords([list]))).toBe(isFound);
});
