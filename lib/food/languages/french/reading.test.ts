import { describe, expect, test } from "vitest";
import { analyse, finding, summary } from "../../ingredients/test/analyse-text.ts";

const BASE = "Eau, sucre, huile de tournesol";

describe("an entry is understood, with just its own allergens", () => {
  test.each([
    ["maroilles", "MILK"],
    ["tête de moine AOP râpée", "MILK"],
    ["sauce au bleu", "MILK"],
    ["substances laitières modifiées", "MILK"],
    ["matière grasse lactique", "MILK"],
    ["filets de féra fumés", "FISH"],
    ["goberge", "FISH"],
    ["bar", "FISH"],
    ["tellines, amandes de mer", "MOLLUSCS"],
    ["noix de Saint-Jacques sans corail", "MOLLUSCS"],
    ["ouassous", "CRUSTACEANS"],
    ["crozets", "GLUTEN"],
    ["pain au maïs", "GLUTEN"],
    ["pâte au beurre", "GLUTEN MILK"],
    ["pâte de dattes", ""],
    ["fruit à pain", ""],
    ["pleurotes en huître", ""],
    ["noix de veau, noix de muscade", ""],
    ["haricots beurre, beurre de karité", ""],
    ["pistaches en coques", "TREE_NUTS"],
    ["brocolis en fleurettes", ""],
    ["huile de palme non hydrogénée certifiée durable, lait", "MILK"],
  ])("%s", (entry, expected) => {
    const composition = analyse(`${BASE}, ${entry}.`);
    expect(summary(composition)).toBe(expected);
    expect(composition.unrecognised).toEqual([]);
  });
});

describe("a food with two meanings, or with several allergens, rules nothing out", () => {
  test.each([
    ["bleu", "MILK"],
    ["caillé", "MILK"],
    ["maigre", "FISH"],
    ["roux", "GLUTEN"],
    ["quenelles", "EGGS"],
    ["brioche", "EGGS"],
    ["béchamel", "GLUTEN"],
    ["pâte à tartiner", "TREE_NUTS"],
    ["moelleux au chocolat", "EGGS"],
  ])("%s may hold %s", (entry, allergen) => {
    expect(finding(analyse(`${BASE}, ${entry}.`), allergen).presence).toBe("UNKNOWN");
  });
});

describe("a sentence after the list", () => {
  test.each([
    ["Impossible de certifier un produit sans arachide.", "PEANUTS?"],
    ["Nous ne pouvons garantir l'absence de sésame.", "SESAME?"],
    ["Nous ne pouvons exclure la présence de lupin.", "LUPIN?"],
    ["La présence de soja ne peut être exclue.", "SOYBEANS?"],
    ["Produit non garanti sans gluten.", "GLUTEN?"],
    ["Fabriqué dans un atelier qui utilise du lait et des œufs.", "EGGS? MILK?"],
    ["Déconseillé aux personnes allergiques au lait et à la moutarde.", "MILK? MUSTARD?"],
    ["Absence de gluten.", ""],
    ["Ne contient pas de lait ni d'œuf.", ""],
    ["À conserver en lieu sec.", ""],
  ])("%s", (sentence, expected) => {
    expect(summary(analyse(`${BASE}. ${sentence}`))).toBe(expected);
  });
});

test.each([
  ["lait de brebis, œufs de caille", "YES"],
  ["tomates cœur de bœuf, pieds de mouton", "YES"],
  ["magret fumé", "NO"],
  ["fond de veau", "NO"],
])("%s: vegetarian is %s", (entry, expected) => {
  expect(analyse(`${BASE}, ${entry}.`).vegetarian).toBe(expected);
});
