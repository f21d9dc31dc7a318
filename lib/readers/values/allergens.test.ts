import { expect, test } from "vitest";
import { readDeclaredTerm } from "../../food/index.ts";
import { BUTTER, jsonLines, productsIn } from "../test/read-file.ts";
import { allergenFactsOf, allergenMarkOf, asSeparateTerms } from "./allergens.ts";
import { listCell } from "./lists.ts";

/** The allergens that are contained, then a slash, then those that may be. */
function summaryOf({ allergens = [], traces = [] }: { allergens?: string[]; traces?: string[] }) {
  const [declared, possible] = [allergens.map(readDeclaredTerm), traces.map(readDeclaredTerm)];
  const sure = declared.flatMap((term) => term.contained);
  const maybe = [
    ...declared.flatMap((term) => term.traces),
    ...possible.flatMap((term) => [...term.contained, ...term.traces]),
  ];
  return [...new Set(sure), "/", ...new Set(maybe)].join(" ").toLowerCase();
}

test.for([
  "Free from milk, egg and soya",
  "Free from: milk; egg; soya",
  "Does not contain milk, egg or soya",
  "Milk, egg and soya free",
  "Free from:\nmilk\negg",
  "Nie zawiera mleka, jaj i soi",
  "Bez mleka, jaj i soi",
  "Frei von Milch, Ei und Soja",
  "Ohne: Milch, Ei, Soja",
  "Enthält keine Milch, Eier oder Soja",
  "Sans lait, œuf et soja",
  "Ne contient pas de lait, d'œuf ni de soja",
  "Sin leche, huevo ni soja",
  "No contiene leche, huevo, soja",
  "Senza latte, uova e soia",
  "Non contiene latte, uova, soia",
  "Sem leite, ovo e soja",
  "Não contém leite, ovos, soja",
  "Vrij van melk, ei en soja",
  "Bevat geen melk, ei of soja",
  "Zonder melk, ei en soja",
  "Free from: gluten, dairy & nuts",
  "Free from milk/egg/soya",
  "Free from cereals containing gluten, milk",
  "Free from sulphur dioxide and sulphites, nuts",
])("%j declares no allergen", (cell) => {
  expect(summaryOf(allergenFactsOf(cell, undefined))).toBe("/");
});

test.for([
  "Contains wheat, milk. May contain egg, sesame.",
  "Wheat, milk, may contain traces of egg, sesame",
  "Contains: wheat; milk\nMay contain: egg; sesame",
  "Contains wheat, milk and may contain egg, sesame",
  "Wheat (may contain egg, sesame), milk",
  "May contain egg, sesame, contains wheat, milk",
  "May contain egg, sesame; wheat, milk",
  "Wheat, milk. Made in a factory that handles egg, sesame",
  "Wheat: yes, egg (traces), sesame: may contain, milk, soya: no",
  "Free from soya, nuts. Contains wheat, milk. May contain egg, sesame",
  "Zawiera: pszenicę, mleko. Może zawierać: jaja, sezam",
  "Enthält Weizen, Milch. Kann Spuren von Ei, Sesam enthalten.",
  "Weizen, Milch. Kann Eier, Sesam enthalten.",
  "Contient : blé, lait. Peut contenir des traces d'œuf, de sésame.",
  "Contiene trigo, leche. Puede contener huevo, sésamo.",
  "Contiene frumento, latte. Può contenere tracce di uova, sesamo.",
  "Contém trigo, leite. Pode conter ovo, sésamo.",
  "Bevat tarwe, melk. Kan sporen van ei, sesam bevatten.",
])("%j has gluten and milk, and may have eggs and sesame", (cell) => {
  expect(summaryOf(allergenFactsOf(cell, undefined))).toBe("gluten milk / eggs sesame");
});

test.for([
  "No nuts, milk",
  "Gluten free, milk",
  "Free from gluten\nMilk",
  "Free from gluten, contains milk",
  "Free from gluten, made with milk",
  "Free from gluten, milk present",
  "Free from gluten and egg, milk",
  "Free from gluten, but has milk",
  "Sans gluten, lait",
  "Soya (no gluten), egg and milk",
  "Soya without gluten, egg and milk",
  "Nuts traces, milk",
  "May contain nuts. Milk",
  "May contain nuts, made with milk",
  "en:may-contain-nuts, en:milk",
  "Milk, gluten free",
  "Gluten free: no, milk",
  "Lactose: no, milk",
  "Milk: see pack",
  "Milch (N)",
  "Milk, egg and sesame may be present",
])("%j keeps its milk", (cell) => {
  expect(summaryOf(allergenFactsOf(cell, undefined))).toMatch(/milk.*\//);
});

test.for([
  ["Not free from egg, sesame", undefined, "/ eggs sesame"],
  ["Not suitable for egg, sesame allergy sufferers", undefined, "/ eggs sesame"],
  ["Traces éventuelles de fruits à coque, d'arachide", undefined, "/ tree_nuts peanuts"],
  [undefined, "Free from milk, egg and soya", "/"],
  [undefined, "Contains traces of egg, sesame", "/ eggs sesame"],
  [undefined, "Allergens: egg, sesame", "/ eggs sesame"],
  ["Wheat", "Contains milk, soya. May contain egg, sesame", "gluten milk soybeans / eggs sesame"],
] as const)("allergens %j with traces %j are %j", ([allergens, traces, summary]) => {
  expect(summaryOf(allergenFactsOf(allergens, traces))).toBe(summary);
});

test("a JSON list is read likewise", async () => {
  const lists = [
    ["milk", "May contain egg, sesame"],
    ["milk", "May contain: egg", "sesame"],
    ["may contain egg, sesame", "milk"],
  ];
  const products = await productsIn(
    jsonLines(...lists.map((allergens) => ({ barcode: BUTTER, allergens }))),
  );
  expect(products.map(summaryOf)).toEqual(lists.map(() => "milk / eggs sesame"));
});

test("plain terms, and words that are not known, are kept as written", () => {
  expect(allergenFactsOf("Milk; qwerty (dried), eggs.", "none")).toEqual({
    allergens: ["Milk", "qwerty (dried)", "eggs."],
    traces: [],
  });
  expect(allergenFactsOf("May contain: nuts, qwerty", undefined).allergens).toEqual([
    "May contain: nuts",
    "May contain: qwerty",
  ]);
});

test.for([
  [["May contain: nuts", "milk"]],
  [["Free from nuts", "milk"]],
  [["milk", "egg and soya free"]],
  [["milk", "eggs"]],
])("%j is written so that it is read back the same", ([terms]) => {
  const written = asSeparateTerms(terms);
  expect(allergenFactsOf(written, undefined).allergens).toEqual(terms);
  expect(allergenFactsOf(listCell(written), undefined).allergens).toEqual(terms);
});

test.for([
  ["yes", "yes, X, 1, ✓, tak, ja, oui, sí, sì, sim"],
  ["no", "no, 0, nie, nein, non, não, nee"],
  ["contains", "CONTAINS, zawiera, enthält, contient, contiene, contém, bevat"],
  [
    "mayContain",
    "MAY_CONTAIN, traces, (x), ślady, Spuren, peut contenir, trazas, tracce, vestígios, sporen",
  ],
  ["absent", "FREE_FROM, none, nie zawiera, frei von, sans, sin, assente, isento, vrij van"],
  [undefined, "see pack, 12"],
] as const)("the mark %s is written as %s", ([mark, cells]) => {
  expect(cells.split(", ").filter((cell) => allergenMarkOf(cell) !== mark)).toEqual([]);
});
