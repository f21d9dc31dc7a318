import { describe, expect, test } from "vitest";
import { ALLERGENS } from "../allergens.ts";
import { additiveName } from "./additives.ts";
import { readAllergenTerm } from "./allergen-terms.ts";
import { analyse, finding, summary } from "./test/analyse-text.ts";

const declares = (allergens: string[], traces: string[] = []) => ({
  statements: [{ source: "maker", texts: [], allergens, traces }],
});

describe("declared terms", () => {
  test.each(ALLERGENS)("%s is read as itself", (allergen) => {
    expect(readAllergenTerm(allergen)).toEqual([allergen]);
  });

  test.each([
    ["gluten", ["GLUTEN"]],
    ["en:gluten", ["GLUTEN"]],
    ["en:nuts", ["TREE_NUTS"]],
    ["en:sesame-seeds", ["SESAME"]],
    ["en:sulphur-dioxide-and-sulphites", ["SULPHITES"]],
    ["pl:pszenicy", ["GLUTEN"]],
    ["pl:orzeszków-ziemnych", ["PEANUTS"]],
    ["pl:ser", ["MILK"]],
    ["fr:fruits-a-coque", ["TREE_NUTS"]],
    ["_mleko_", ["MILK"]],
    ["en:none", []],
    ["en:kiwi", []],
  ])("%s", (term, expected) => {
    expect(readAllergenTerm(term)).toEqual(expected);
  });

  test("an unrecognised term is reported, and a way of saying none is not", () => {
    const composition = analyse(
      "",
      declares(["en:none", "brak", "en:kiwi", "milk"], ["None", "xyz"]),
    );
    expect(composition.unrecognisedAllergens).toEqual(["en:kiwi", "xyz"]);
  });

  test("a declaration with no list leaves the others unknown", () => {
    const composition = analyse("", declares(["en:milk"], ["en:nuts"]));
    expect(summary(composition)).toBe("MILK TREE_NUTS?");
    expect(finding(composition, "EGGS")?.presence).toBe("UNKNOWN");
  });
});

test("the most cautious source wins, and each keeps its evidence once", () => {
  const texts = [
    { text: "Sugar, cocoa. May contain milk.", language: "en" },
    { text: "cukier, _Mleko_, mleko", language: "fr" },
  ];
  const statements = [
    { source: "a", texts: [], allergens: [], traces: ["en:milk"] },
    { source: "b", texts, allergens: [], traces: [] },
  ];
  expect(finding(analyse("", { statements }), "MILK")).toEqual({
    allergen: "MILK",
    presence: "CONTAINS",
    isAbsenceClaimed: false,
    evidence: [
      { kind: "INGREDIENT", source: "b", text: "Mleko" },
      { kind: "DECLARED_TRACE", source: "a", text: "en:milk" },
      { kind: "PRECAUTIONARY_STATEMENT", source: "b", text: "milk" },
    ],
  });
});

test("oats with a gluten-free label show both facts", () => {
  const gluten = finding(analyse("Oat flakes", { labels: ["en:no-gluten"] }), "GLUTEN");
  expect(gluten).toMatchObject({ presence: "CONTAINS", isAbsenceClaimed: true });
});

test("a lactose-free label claims nothing about milk", () => {
  const milk = finding(analyse("Sugar, cocoa", { labels: ["en:no-lactose"] }), "MILK");
  expect(milk?.isAbsenceClaimed).toBe(false);
});

test("the first legible text is the one parsed", () => {
  const texts = [
    { text: "voda, cukr, sůl", language: "cs" },
    { text: "woda, cukier, sól", language: "pl" },
  ];
  expect(analyse("", { texts }).parsedText).toBe(1);
});

describe("additives", () => {
  test.each([
    ["Water, E 330, e150d, E450(i), E-471, INS 621", "E150d E330 E450i E471 E621"],
    ["Water, acid: citric acid (E330), E450, E450 (iii)", "E330 E450iii"],
    ["Water, colour (150d), emulsifiers (322, 476)", "E150d E322 E476"],
    ["Water, vitamin E 12 mg, vitamin E 300, E 160 mg, riboflavin, vitamin C (ascorbic acid)", ""],
    ["Water, colour: riboflavin, antioxidant: ascorbic acid", "E101 E300"],
    ["Water, aspartame, acesulfame K, red 40, yellow #5", "E102 E129 E950 E951"],
    ["woda, kwas cytrynowy, azotyn sodu, sorbinian potasu, difosforany", "E202 E250 E330 E450"],
    ["Wasser, Natriumnitrit, Sojalecithin, Steviolglycoside", "E250 E322 E960"],
    ["eau, lécithines, mono- et diglycérides d'acides gras, E202 à base de sel", "E202 E322 E471"],
    ["agua, glutamato monosódico, sucralosa, carragenanos, E407a", "E407 E407a E621 E955"],
    ["Water, sugar. No aspartame.", ""],
  ])("%s", (text, expected) => {
    expect(analyse(text).additives?.join(" ")).toBe(expected);
  });

  test("are unknown with neither a list nor a code", () => {
    expect(analyse("see pack").additives).toBeNull();
    expect(analyse("", { additives: ["en:e150d", "E150", "e250"] }).additives).toEqual([
      "E150d",
      "E250",
    ]);
  });

  test.each([
    ["E250", "Sodium nitrite"],
    ["en:e450i", "Diphosphates"],
    ["E160aii", "Carotenes"],
    ["E1599", null],
    ["salt", null],
  ])("%s is named %s", (code, name) => {
    expect(additiveName(code)).toBe(name);
  });
});

describe("vegan, vegetarian and palm oil", () => {
  test.each([
    ["Tomatoes, sunflower oil, sea salt. May contain milk and fish.", "YES YES NO"],
    ["Sugar, emulsifier: soya lecithin, cocoa butter", "YES YES NO"],
    ["Chocolate (sugar, cocoa mass), coconut milk", "YES YES NO"],
    ["mąka pszenna, woda, olej palmowy, sól", "YES YES YES"],
    ["Zucker, Palmkernfett", "YES YES YES"],
    ["Rice, palm sugar, hearts of palm", "YES YES NO"],
    ["Potatoes, vegetable oil, salt", "YES YES MAYBE"],
    ["Potatoes, vegetable oils (rapeseed, sunflower), salt", "YES YES NO"],
    ["Sucre, huile végétale. Sans huile de palme.", "YES YES NO"],
    ["Sugar, cocoa. Palm oil free.", "YES YES NO"],
    ["Sugar, lecithin", "MAYBE YES NO"],
    ["Sugar, water, E471", "MAYBE MAYBE NO"],
    ["Sugar, water, E471 (vegetable origin)", "YES YES NO"],
    ["Sugar, water, salt, zorblax", "MAYBE MAYBE MAYBE"],
    ["Potatoes, salt, chicken flavour", "MAYBE MAYBE NO"],
    ["Avena, miel", "NO YES NO"],
    ["Milk, sugar, eggs", "NO YES NO"],
    ["Milk, salt, rennet", "NO MAYBE NO"],
    ["cukier, żelatyna", "NO NO NO"],
    ["Sugar, flavouring, gelatine", "NO NO NO"],
    ["Wasser, Schweinefleisch", "NO NO NO"],
    ["Sugar, colour: E120", "NO NO NO"],
    ["Tomates, anchois", "NO NO NO"],
    ["see pack", "UNKNOWN UNKNOWN UNKNOWN"],
  ])("%s", (text, expected) => {
    const { vegan, vegetarian, palmOil } = analyse(text);
    expect(`${vegan} ${vegetarian} ${palmOil}`).toBe(expected);
  });

  test("a declared allergen counts with no list, and a trace does not", () => {
    expect(analyse("", declares(["en:milk"], ["en:fish"]))).toMatchObject({
      vegan: "NO",
      vegetarian: "UNKNOWN",
    });
  });

  test("a label settles a doubt but not an animal ingredient", () => {
    const labels = ["en:vegan"];
    expect(analyse("Sugar, flavouring", { labels })).toMatchObject({
      vegan: "YES",
      vegetarian: "YES",
    });
    expect(analyse("Sugar, honey", { labels })).toMatchObject({ vegan: "NO", vegetarian: "YES" });
    expect(analyse("", { labels: ["en:non-vegan"] }).vegan).toBe("NO");
  });
});

test("ingredient keys are the same in every language", () => {
  const lists = [
    "Sugar, wheat flour, hazelnuts, citric acid",
    "cukier, mąka pszenna, orzechy laskowe, kwas cytrynowy",
    "Zucker, Weizenmehl, Haselnüsse, E330",
    "sucre, farine de blé, noisettes, acide citrique",
    "azúcar, harina de trigo, avellanas, ácido cítrico",
  ];
  for (const list of lists) {
    expect(analyse(list).ingredientKeys).toEqual(["E330", "flour", "hazelnut", "sugar", "wheat"]);
  }
});

test.for([
  ["Orzeszki ziemne", "Ingrediente: alune prăjite 100%.", "PEANUTS", "CONTAINS"],
  ["Salted peanuts", "Red lentils, salt.", "PEANUTS", "UNKNOWN"],
  ["Pecorino", "Grapes.", "MILK", "UNKNOWN"],
  ["Salted peanuts", "Peanuts, salt.", "MILK", "NOT_DETECTED"],
  ["Vegan cheese", "Water, coconut oil, salt.", "MILK", "NOT_DETECTED"],
  ["Bar", "Oats, salt.", "FISH", "NOT_DETECTED"],
  ["Filet de bar", "Oats, salt.", "FISH", "UNKNOWN"],
])("%s with the list %j: %s is %s", ([name, text, allergen, presence]) => {
  const texts = [{ text, language: null }];
  const statements = [{ source: "label", name, texts, allergens: [], traces: [] }];
  expect(finding(analyse(text, { statements }), allergen)?.presence).toBe(presence);
});
