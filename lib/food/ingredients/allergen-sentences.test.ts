import { describe, expect, test } from "vitest";
import { analyse, finding, summary } from "./test/analyse-text.ts";

describe("a precautionary sentence gives traces", () => {
  test.each([
    ["Sugar, cocoa. May contain other tree nuts.", "TREE_NUTS?"],
    ["made in a facility that handles peanuts", "PEANUTS?"],
    [
      "Rice. Produced on equipment that also processes milk, eggs and soy.",
      "EGGS? SOYBEANS? MILK?",
    ],
    ["Rice. Nuts and sesame may be present.", "TREE_NUTS? SESAME?"],
    ["Rice. May contain the following allergens: milk; egg.", "EGGS? MILK?"],
    ["Rice. Not suitable for people with a nut or sesame allergy.", "TREE_NUTS? SESAME?"],
    ["Rice. We cannot guarantee that it is nut free.", "TREE_NUTS?"],
    ["może zawierać orzechy", "TREE_NUTS?"],
    [
      "Ryż. Może zawierać m.in. zboża zawierające gluten, orzechy laskowe i ziemne.",
      "GLUTEN? PEANUTS? TREE_NUTS?",
    ],
    ["Ryż. Na terenie zakładu używa się selera. Możliwa obecność soi.", "SOYBEANS? CELERY?"],
    ["Reis. Kann Spuren von Schalenfrüchten, Ei und Sesam enthalten.", "EGGS? TREE_NUTS? SESAME?"],
    ["Reis. Hergestellt in einem Betrieb, der auch Erdnüsse verarbeitet.", "PEANUTS?"],
    ["Reis. Nicht für Nussallergiker geeignet.", "TREE_NUTS?"],
    ["Riz. Traces éventuelles de fruits à coque et d'œuf.", "EGGS? TREE_NUTS?"],
    ["Riz. Fabriqué dans un atelier qui utilise du lait.", "MILK?"],
    ["Arroz. Puede contener trazas de frutos secos y leche.", "MILK? TREE_NUTS?"],
    ["Arroz. Elaborado en una fábrica que procesa cacahuetes.", "PEANUTS?"],
  ])("%s", (text, expected) => {
    expect(summary(analyse(text))).toBe(expected);
  });
});

describe("a precautionary sentence ends, and never weakens an ingredient", () => {
  test.each([
    ["May contain nuts. Milk, sugar.", "MILK TREE_NUTS?"],
    ["Sugar, spices (may contain celery), milk", "MILK CELERY?"],
    ["Sugar, milk may contain nuts", "MILK TREE_NUTS?"],
    ["Sugar, milk. May contain milk.", "MILK"],
    ["Sugar. May contain nuts, contains milk", "MILK TREE_NUTS?"],
    ["Sugar. May contain nuts Allergens: milk", "MILK TREE_NUTS?"],
    ["May contain nuts Ingredients: milk, egg", "EGGS MILK TREE_NUTS?"],
    ["Cocoa (may contain nuts, wheat flour, salt", "GLUTEN TREE_NUTS?"],
    ["Sugar, cocoa, may contain nuts\nMilk, egg", "EGGS MILK TREE_NUTS?"],
    ["Sugar, wheat, milk, nuts may be present", "GLUTEN MILK TREE_NUTS?"],
    ["Water, trace minerals, milk", "MILK"],
    ["Kakao, kann Milch enthalten, Weizenmehl, Eier", "GLUTEN EGGS MILK?"],
    ["Zucker. Kann Nüsse enthalten. Sucre, lait.", "MILK TREE_NUTS?"],
    ["Water, contains 2% or less of: salt, whey", "MILK"],
  ])("%s", (text, expected) => {
    expect(summary(analyse(text))).toBe(expected);
  });
});

describe("a denial removes only what it names", () => {
  test.each([
    ["Rice, salt. Suitable for people with a milk allergy.", "", "MILK"],
    ["Rice, salt. Gluten-free.", "", "GLUTEN"],
    ["Rice, salt. Free from gluten, milk and eggs.", "", "GLUTEN EGGS MILK"],
    ["Rice, salt. Gluten, egg and dairy free.", "", "GLUTEN EGGS MILK"],
    ["Rice. Contains no nuts or soy.", "", "SOYBEANS TREE_NUTS"],
    ["Rice. For allergens, including cereals containing gluten, see ingredients in bold.", "", ""],
    ["Rice. Serve with milk.", "", ""],
    ["Gluten-free oats, salt", "GLUTEN", "GLUTEN"],
    ["Lactose-free milk, fat free yogurt", "MILK", ""],
    ["Sugar, free-range eggs", "EGGS", ""],
    ["Sugar, eggs free range", "EGGS", ""],
    ["Sugar, no preservatives, milk", "MILK", ""],
    ["Milk and gluten free oats, sugar", "GLUTEN MILK", "GLUTEN"],
    ["Milk free from antibiotics, salt", "MILK", ""],
    ["Sugar, no fat milk", "MILK", ""],
    ["mleko bez laktozy i jaja", "EGGS MILK", ""],
    ["Jabłka. Nie zawiera glutenu, soi ani orzechów.", "", "GLUTEN SOYBEANS TREE_NUTS"],
    ["bezglutenowe płatki owsiane", "GLUTEN", "GLUTEN"],
    ["laktosefreie Milch, glutenfreies Mehl", "MILK", "GLUTEN"],
    ["Reis. Ohne Ei und Milch.", "", "EGGS MILK"],
    ["Reis. Für Milchallergiker geeignet.", "", "MILK"],
    ["Riz, sel. Sans gluten ni œufs. Sans protéines de lait.", "", "GLUTEN EGGS MILK"],
    ["Carne di suino, sale. Senza glutine, latte e uova.", "", "GLUTEN EGGS MILK"],
    ["Sin gluten, leche, azúcar", "MILK", "GLUTEN"],
    ["Arroz. Apto para alérgicos al huevo.", "", "EGGS"],
  ])("%s", (text, expected, claimed) => {
    const composition = analyse(text);
    const claims = composition.allergens.filter((each) => each.isAbsenceClaimed);
    expect([summary(composition), claims.map((each) => each.allergen).join(" ")]).toEqual([
      expected,
      claimed,
    ]);
  });
});

describe("an allergen that is not named", () => {
  test.each([
    "Sugar, cocoa",
    "Sugar, cocoa (fat-reduced, salt.",
    "Red lentils",
    "Masło",
    "Ingredients: apples",
    "Woda, cukier, sól",
    "Wasser, Zuckerrübensirup",
    "Eau, sucre",
    "Agua, azúcar",
    "zucchero, olio di palma, cacao, sale",
    "water, suiker, zout, aroma",
    "água, açúcar, sal, tomate",
    "water sugar salt vinegar",
    "Složení: voda, cukr, sůl. Ingredients: water, sugar, salt.",
  ])("is not detected in the list %j", (text) => {
    expect(finding(analyse(text), "LUPIN")?.presence).toBe("NOT_DETECTED");
  });

  test.each([
    "",
    "n/a",
    "see pack",
    "Ingredients: see packaging",
    "Chocolate cake",
    "Strawberry yoghurt",
    "Ham and cheese sandwich",
    "Acme corn flakes",
    "12 Orange Street, Springfield, United Kingdom",
    "May contain nuts",
    "Contains: milk",
    "Energy 200 kJ, fat 3 g, sugars 5 g, salt 1 g",
    "Sugar, cocoa, salt, veg...",
    "Sugar, cocoa, salt, filling (",
    "Sugar, cocoa, salt, emulsifier:",
    "Sugar, cocoa, salt,",
    "Sugar, cocoa, salt and",
    "Cukier, kakao, sól i",
    "Zucker, Kakao, Salz, Voll-",
    "Sugar, cocoa, salt, etc.",
    "Sugar, cocoa, salt [...]",
    "Sugar, cocoa, filling (water, salt",
    "Sugar, cocoa, salt. May contain",
    "Sugar, cocoa, salt, ".repeat(20).slice(0, 256),
    `${"Sugar, cocoa, salt, ".repeat(12)}cocoa butter 1.`,
    "voda, cukr, mléko, sůl, škrob",
    "vatten, socker, salt, arom",
    "apă, zahăr, sare, tomate",
    "вода, сахар, соль",
    "水、砂糖、塩",
  ])("is unknown after %j", (text) => {
    expect(finding(analyse(text), "LUPIN")?.presence).toBe("UNKNOWN");
  });

  test("a match in a language that is not read still counts", () => {
    const composition = analyse("zahăr, lapte, migdale, ulei, sare");
    expect(summary(composition)).toBe("MILK TREE_NUTS");
    expect(composition.parsedText).toBeNull();
  });
});
