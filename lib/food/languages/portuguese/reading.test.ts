import { describe, expect, test } from "vitest";
import { readAllergenTerm } from "../../ingredients/allergen-terms.ts";
import { analyse, finding, summary } from "../../ingredients/test/analyse-text.ts";

describe("a list is understood, and gives these allergens and traces", () => {
  test.each([
    ["Batata, bacalhau, cebola, salsa, sal.", "FISH"],
    ["Arroz, amêijoas, sapateira, tamboril, coentros, sal.", "CRUSTACEANS FISH MOLLUSCS"],
    ["Polvo, azeite, alho, sal.", "MOLLUSCS"],
    ["Água, requeijão, salsão, gergelim, castanha-do-pará, sal.", "MILK TREE_NUTS CELERY SESAME"],
    ["Broa de milho, azeite, alho, sal.", "GLUTEN"],
    ["Arroz cozido no leite, açúcar, canela.", "MILK"],
    ["Água, feijão manteiga, noz-moscada, leite de coco, trigo sarraceno, fruta-pão.", ""],
    ["Água, suco de caju, linhaça dourada, açúcar, acidulante INS 330.", ""],
    ["Açúcar, cacau em pó, óleo de girassol. Azúcar, cacao en polvo, aceite de girasol.", ""],
    [
      "Leite, açúcar. ALÉRGICOS: CONTÉM LEITE E DERIVADOS. PODE CONTER SOJA. NÃO CONTÉM GLÚTEN.",
      "SOYBEANS? MILK",
    ],
    [
      "Leite, açúcar ALÉRGICOS: CONTÉM LEITE E PODE CONTER SOJA NÃO CONTÉM GLÚTEN",
      "SOYBEANS? MILK",
    ],
    ["Milho, sal. ALÉRGICOS: PODE CONTER LEITE, CASTANHAS E LÁTEX NATURAL.", "MILK? TREE_NUTS?"],
    ["Milho, sal. NÃO CONTÉM GLÚTEN, CONTÉM LACTOSE.", "MILK"],
    ["Milho, sal. ALÉRGICOS: PODE CONTER TRIGO E AVEIA. CONTÉM GLÚTEN.", "GLUTEN"],
    ["Arroz, açúcar, sal. Não podemos garantir a ausência de amendoim.", "PEANUTS?"],
    ["Arroz, açúcar, sal. Não garantimos que seja isento de glúten.", "GLUTEN?"],
    ["Arroz, açúcar, sal. Fabricado em linha que processa ovos e sésamo.", "EGGS? SESAME?"],
    ["Arroz, açúcar, sal. Não recomendado para pessoas alérgicas ao leite.", "MILK?"],
  ])("%s", (text, expected) => {
    const composition = analyse(text);
    expect(summary(composition)).toBe(expected);
    expect(composition.unrecognised).toEqual([]);
    expect(composition.isListWhole).toBe(true);
  });
});

test.each([
  "Arroz, açúcar, cacau em pó, sal. Não contém glúten.",
  "Milho, sal. ALÉRGICOS: PODE CONTER SOJA E NÃO CONTÉM GLÚTEN.",
  "Farinha de mandioca, óleo de girassol, sal.",
])("gluten is not detected in %s", (text) => {
  expect(finding(analyse(text), "GLUTEN").presence).toBe("NOT_DETECTED");
});

test.each([
  ["Água, batata, cação, azeite, sal.", "FISH"],
  ["Açúcar, pão de ló, cacau.", "EGGS"],
])("a food that the lexicon cannot place rules nothing out: %s", (text, allergen) => {
  expect(finding(analyse(text), allergen).presence).toBe("UNKNOWN");
});

test.each([
  ["Peru, água, sal, dextrose.", "NO"],
  ["Feijão, paio, torresmo, sal.", "NO"],
  ["Leite de ovelha cru, sal e cardo.", "YES"],
])("%s is vegetarian: %s", (text, expected) => {
  expect(analyse(text).vegetarian).toBe(expected);
});

test.each([
  ["pt:leite", "MILK"],
  ["pt:frutos-de-casca-rija", "TREE_NUTS"],
  ["pt:amendoins", "PEANUTS"],
  ["pt:dioxido-de-enxofre", "SULPHITES"],
  ["pt:tremoco", "LUPIN"],
])("the declared tag %s is %s", (tag, allergen) => {
  expect(readAllergenTerm(tag)).toEqual([allergen]);
});
