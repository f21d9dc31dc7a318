import { describe, expect, test } from "vitest";
import { analyse, summary } from "../../ingredients/test/analyse-text.ts";

describe("an English label", () => {
  test.each([
    // Regional and trade names
    ["Water, potatoes, onion, quahogs, carrots, salt, black pepper.", "MOLLUSCS"],
    ["Water, tomatoes, fregola, olive oil, garlic, parsley, salt.", "GLUTEN"],
    ["Potatoes, water, onion, barramundi, rapeseed oil, salt.", "FISH"],
    ["Rice, Moreton Bay bugs, pipis, salt.", "CRUSTACEANS MOLLUSCS"],
    ["Sugar, khoya, sooji, kaju, elaichi.", "GLUTEN MILK TREE_NUTS"],
    ["Potatoes, Wensleydale, Dijon, salt.", "MILK MUSTARD"],
    ["Raisins, brazils, sugar.", "TREE_NUTS"],
    ["Battered haddock, rapeseed oil, salt.", "GLUTEN FISH"],
    ["Water, Melanogrammus aeglefinus, Litopenaeus vannamei, salt.", "CRUSTACEANS FISH"],
    // Allergens behind harmless words
    ["Bombay duck, turmeric, salt.", "FISH"],
    ["Water, orange roughy, salt.", "FISH"],
    ["Sugar, lemon curd, water.", "EGGS MILK"],
    ["Potatoes, salad cream, salt.", "EGGS"],
    // False friends
    ["Water, sugar, butterfly pea flower, lemon juice.", ""],
    ["Water, crab apples, sugar, pectin.", ""],
    ["Custard apple, breadfruit, cashew apple, sugar.", ""],
    ["King oyster mushrooms, oyster plant, lamb's lettuce, salt.", ""],
    ["Creamed coconut, cream soda, ginger beer, sugar.", ""],
    ["Besan, teff flour, vegetable suet, salt.", ""],
    // Warnings and claims of absence
    ["Rice, sugar, cocoa powder, salt. We can't promise it is nut free.", "TREE_NUTS?"],
    ["Dates, raisins, cocoa powder. No guarantee that this bar is sesame free.", "SESAME?"],
    ["Rice, salt. We cannot guarantee the absence of mustard.", "MUSTARD?"],
    ["Rice, salt. Peanuts are also handled in our factory.", "PEANUTS?"],
    ["Rice, salt. May have come into contact with milk.", "MILK?"],
    ["Rice, salt. Made on shared machinery with eggs.", "EGGS?"],
    ["Rice, salt. Made with no milk or eggs.", ""],
  ])("%s is understood, and gives '%s'", (text, allergens) => {
    const composition = analyse(text);
    expect(summary(composition)).toBe(allergens);
    expect(composition.unrecognised).toEqual([]);
  });

  test.each(["kulfi", "falafel", "onion rings", "smoked fillets"])(
    "'%s' is not understood, as its words do not tell all its allergens",
    (food) => {
      const { unrecognised } = analyse(`Water, ${food}, rapeseed oil, salt.`);
      expect(unrecognised.map(({ text }) => text)).toEqual([food]);
    },
  );

  test.each([
    ["Silverside, water, salt.", "NO"],
    ["Sea cucumber, water, salt.", "NO"],
    ["Goat's milk, quail eggs, salt.", "YES"],
    ["Kidney beans, artichoke hearts, chicken of the woods, salt.", "YES"],
  ])("%s is vegetarian: %s", (text, verdict) => {
    expect(analyse(text).vegetarian).toBe(verdict);
  });
});
