import { describe, expect, test } from "vitest";
import { readAllergenTerm } from "../../ingredients/allergen-terms.ts";
import { analyse, finding, summary } from "../../ingredients/test/analyse-text.ts";

describe("a list is understood, and gives these allergens and traces", () => {
  test.each([
    ["Semola di grano duro, uova fresche da galline allevate a terra.", "GLUTEN EGGS"],
    ["Acqua, fregola, arselle, bottarga di muggine, sale.", "GLUTEN FISH MOLLUSCS"],
    ["Patate, mazzancolle, squacquerone, sedano rapa, sale.", "CRUSTACEANS MILK CELERY"],
    ["Zucchero, pasta di nocciole, noccioline, olio di girasole.", "PEANUTS TREE_NUTS"],
    ["Latte di pecora, sale, caglio, conservante: lisozima.", "EGGS MILK"],
    ["Vongole (Chamelea gallina), acqua, sale.", "MOLLUSCS"],
    ["Pane di mais, acqua, olio di oliva, sale.", "GLUTEN"],
    ["Tonno (Thunnus albacares), acqua, sale.", "FISH"],
    ["Aceto di vino, mosto cotto. Contiene solfiti.", "SULPHITES"],
    ["Pesche noci, noce moscata, latte di cocco, grano saraceno, acido lattico.", ""],
    ["Pasta di cacao, zucchero, burro di cacao, farina di semi di carrube.", ""],
    ["Olive denocciolate, acqua, sale. Può contenere frammenti di nocciolo.", ""],
    ["Riso, sale. Può contenere latte e derivati", "MILK?"],
    [
      "Riso, sale. Prodotto in uno stabilimento che utilizza uova e frutta a guscio.",
      "EGGS? TREE_NUTS?",
    ],
    ["Riso, sale. Prodotto in un laboratorio in cui sono presenti arachidi.", "PEANUTS?"],
    ["Riso, sale. Non possiamo garantire che il prodotto sia privo di arachidi.", "PEANUTS?"],
    ["Riso, sale. La presenza di soia non può essere esclusa.", "SOYBEANS?"],
    ["Riso, sale. Non adatto a persone allergiche alla frutta a guscio.", "TREE_NUTS?"],
    ["Carne di suino, sale. Non contiene fonti di glutine né derivati del latte.", ""],
    ["Farina doppio zero di grano tenero, acqua, sale.", "GLUTEN"],
  ])("%s", (text, expected) => {
    const composition = analyse(text);
    expect(summary(composition)).toBe(expected);
    expect(composition.unrecognised).toEqual([]);
    expect(composition.isListWhole).toBe(true);
  });
});

test.each([
  "Pomodori, cipolla, olio extravergine di oliva, basilico, sale.",
  "Farina di mais, acqua, sale. Senza glutine.",
  "Riso, zucchero, sale. Adatto agli intolleranti al glutine.",
])("gluten is not detected in %s", (text) => {
  expect(finding(analyse(text), "GLUTEN").presence).toBe("NOT_DETECTED");
});

test.each([
  ["Acqua, patate, cannolicchi, sale.", "MOLLUSCS"],
  ["Patate, acqua, razza, sale.", "FISH"],
  ["Zucchero, pan di Spagna, cacao.", "EGGS"],
  ["Spinaci, besciamella, sale.", "MILK"],
  ["Tortellini, acqua, olio di oliva, sale.", "MILK"],
])("a food that the lexicon cannot place rules nothing out: %s", (text, allergen) => {
  expect(finding(analyse(text), allergen).presence).toBe("UNKNOWN");
});

test.each([
  ["Ceci, acqua, strutto, rosmarino, sale.", "NO"],
  ["Spinaci, macinato, sale.", "MAYBE"],
  ["Latte di bufala, fermenti lattici, sale.", "YES"],
])("%s is vegetarian: %s", (text, expected) => {
  expect(analyse(text).vegetarian).toBe(expected);
});

test.each([
  ["it:latte", "MILK"],
  ["it:frutta-a-guscio", "TREE_NUTS"],
  ["it:cereali-contenenti-glutine", "GLUTEN"],
  ["it:anidride-solforosa", "SULPHITES"],
  ["it:lupini", "LUPIN"],
])("the declared tag %s is %s", (tag, allergen) => {
  expect(readAllergenTerm(tag)).toEqual([allergen]);
});
