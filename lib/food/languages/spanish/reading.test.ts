import { describe, expect, test } from "vitest";
import { analyse, finding, summary } from "../../ingredients/test/analyse-text.ts";

const BASE = "Agua, azúcar, aceite de girasol";

describe("an entry is understood, with just its own allergens", () => {
  test.each([
    ["coquinas", "MOLLUSCS"],
    ["volandeiras, chopitos", "MOLLUSCS"],
    ["jaiba", "CRUSTACEANS"],
    ["mojama", "FISH"],
    ["huevas de maruca", "FISH"],
    ["gallo", "FISH"],
    ["Idiazábal ahumado", "MILK"],
    ["arequipe", "MILK"],
    ["grasa láctica", "MILK"],
    ["castañas de cajú", "TREE_NUTS"],
    ["pasta con tomate", "GLUTEN"],
    ["pasta de dátiles", ""],
    ["setas de ostra", ""],
    ["pico de gallo", ""],
    ["yemas de espárrago", ""],
    ["tortilla de maíz", ""],
    ["choclo, palta, frutillas, porotos", ""],
    ["almendras sin piel", "TREE_NUTS"],
  ])("%s", (entry, expected) => {
    const composition = analyse(`${BASE}, ${entry}.`);
    expect(summary(composition)).toBe(expected);
    expect(composition.unrecognised).toEqual([]);
  });
});

describe("a food with two meanings, or with several allergens, rules nothing out", () => {
  test.each([
    ["manteca", "MILK"],
    ["rosada", "FISH"],
    ["cabello de ángel", "GLUTEN"],
    ["turrón", "EGGS"],
    ["bizcocho", "EGGS"],
  ])("%s may hold %s", (entry, allergen) => {
    expect(finding(analyse(`${BASE}, ${entry}.`), allergen).presence).toBe("UNKNOWN");
  });
});

describe("a sentence after the list", () => {
  test.each([
    ["No podemos asegurar que sea libre de cacahuetes.", "PEANUTS?"],
    ["No se garantiza la ausencia de gluten.", "GLUTEN?"],
    ["No se descarta la presencia de soja.", "SOYBEANS?"],
    ["Elaborado en equipos que también procesan maní y leche.", "PEANUTS? MILK?"],
    ["No apto para alérgicos a la leche y al huevo.", "EGGS? MILK?"],
    ["Puede contener apio u otros frutos secos.", "TREE_NUTS? CELERY?"],
    ["Contiene derivados de trigo. Puede contener nueces.", "GLUTEN TREE_NUTS?"],
    ["Libre de gluten. Sin TACC.", ""],
  ])("%s", (sentence, expected) => {
    expect(summary(analyse(`${BASE}. ${sentence}`))).toBe(expected);
  });
});

test.each([
  ["leche de cabra, huevos de codorniz", "YES"],
  ["carne de membrillo, cacao magro", "YES"],
  ["lomo", "NO"],
  ["grenetina", "NO"],
])("%s: vegetarian is %s", (entry, expected) => {
  expect(analyse(`${BASE}, ${entry}.`).vegetarian).toBe(expected);
});
