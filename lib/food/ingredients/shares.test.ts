import * as fc from "fast-check";
import { expect, test } from "vitest";
import { profileOf, tagged } from "../test/profile-of.ts";

function fruitShare(list: string, tags = "") {
  return profileOf(list, tagged(tags)).derived["ingredients.fruitVegetablesLegumes"];
}

test.for([
  ["Strawberries 45%, sugar, lemon juice 2,5%", 47.5],
  ["Apples, pears", 100],
  ["Water, sugar", 0],
  ["Oats, raisins 25%", 40],
  ["Potatoes 60%, tomato powder 5%, almonds 9%, peas 10%", 10],
  ["Milk, fruit preparation 20% (cherries 50%, sugar)", 10],
  ["mleko, owoce 8% (kiwi 3%, truskawki 5%)", 8],
  ["Water, vegetables 30% (carrot, leek), salt", 30],
  ["Oliwa z oliwek", 0],
  ["Basil 45%, sunflower oil, cashews, salt", 45],
  ["Orange juice (water, orange juice concentrate)", 100],
  ["Tomatoes, onions, carrots, olive oil (2%), salt (0.5%).", 97.5],
  // The tomatoes are between 48% and 96%.
  ["Tomatoes, water, onion 2%", 74],
  ["Zorbles, water, sugar, salt, tomatoes", undefined],
  ["Water, zorbles, sugar, salt", undefined],
  ["Water, sugar, wheat flour,", undefined],
] as const)("fruit, vegetables and legumes in %s: %s", ([list, share]) => {
  expect(fruitShare(list)?.[0]).toBe(share);
});

test("the evidence tells printed figures from estimates", () => {
  expect(fruitShare("Tomatoes, water, onion 2%")).toEqual([
    74,
    "INGREDIENTS",
    "Tomatoes about 72%",
    "onion 2%",
  ]);
});

test("the water of canned vegetables is left out", () => {
  expect(fruitShare("Peas 60%, water 40%")[0]).toBe(60);
  expect(fruitShare("Peas 60%, water 40%", "canned-vegetables")[0]).toBe(100);
});

test.for([
  ["Extra virgin olive oil", "favouredOils", 100],
  ["Oliwa z oliwek", "favouredOils", 100],
  ["Rapsöl 80%, Olivenöl 20%", "favouredOils", 20],
  ["Peanuts (95%), sunflower oil, salt", "nutsAndSeeds", 95],
  ["Peanuts, sugar, salt", "nutsAndSeeds", null],
  ["mięso wieprzowe 70%, mięso z kurczaka 10%, sól", "redMeat", 70],
  ["Pork, salt", "redMeat", 97.5],
  ["Meat, salt", "redMeat", null],
  ["see pack", "redMeat", null],
] as const)("%s: %s is %s", ([list, share, expected]) => {
  expect(profileOf(list).shares[share]).toBe(expected);
});

test("whatever figures a list prints, the share is a percentage", async () => {
  const entry = fc.tuple(
    fc.constantFrom("apples", "raisins", "water", "salt", "filling (cherries 80%, sugar)"),
    fc.option(fc.nat(100)),
  );
  await fc.assert(
    fc.property(fc.array(entry, { minLength: 1, maxLength: 8 }), (entries) => {
      const list = entries.map(([name, percent]) =>
        percent === null ? name : `${name} ${percent}%`,
      );
      const [share] = fruitShare(`${list.join(", ")}.`, "canned-vegetables") ?? [0];
      expect(share).toBeGreaterThanOrEqual(0);
      expect(share).toBeLessThanOrEqual(100);
    }),
  );
});
