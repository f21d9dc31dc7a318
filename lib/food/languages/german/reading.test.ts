import { describe, expect, test } from "vitest";
import { readAllergenTerm } from "../../ingredients/allergen-terms.ts";
import { analyse, finding, summary } from "../../ingredients/test/analyse-text.ts";

const listWith = (entry) => analyse(`Wasser, Zucker, Salz, ${entry}.`);

describe("a word that names an allergen, whatever its parts say", () => {
  test.each([
    ["Felchen", "FISH"],
    ["Schillerlocken", "FISH"],
    ["Meerhahn", "FISH"],
    ["Buttermakrele", "FISH"],
    ["Heringsmilch", "FISH"],
    ["Seespinne", "CRUSTACEANS"],
    ["Entenmuscheln", "CRUSTACEANS"],
    ["Meermandeln", "MOLLUSCS"],
    ["Suppengrün", "CELERY"],
    ["Bohnenkäse", "SOYBEANS"],
    ["Aschantinüsse", "PEANUTS"],
    ["Wachteleiweiß", "EGGS"],
    ["Hühnereiweißpulver", "EGGS"],
    ["Milcheiweißpulver", "MILK"],
    ["Kaffeecreme", "MILK"],
    ["Harzer Roller", "MILK"],
    ["Früchtemüsli", "GLUTEN"],
    ["Vollkornschrot", "GLUTEN"],
    ["Vollkornpasta", "GLUTEN"],
    ["Muschelnudeln", "GLUTEN"],
    ["Getreidekaffee", "GLUTEN"],
  ])("%s", (word, expected) => {
    expect(summary(listWith(word))).toBe(expected);
  });
});

describe("a word that only sounds like an allergen or an animal", () => {
  test.each([
    "Butterpilze",
    "Butterbohnen",
    "Eierschwammerl",
    "Fleischtomaten",
    "Ochsenherztomaten",
    "Blutorangensaft",
    "Honigmelone",
    "Hirschhornsalz",
    "Gänseblümchen",
    "Schafgarbe",
    "Kräutersaitlinge",
    "Brotfrucht",
    "Haferwurzel",
    "Senfkohl",
    "Wassernüsse",
    "Illipebutter",
    "Milchsäurekulturen",
    "Erbseneiweißpulver",
  ])("%s", (word) => {
    const composition = listWith(word);
    expect([summary(composition), composition.vegan]).toEqual(["", "YES"]);
  });
});

describe("a word that names meat", () => {
  test.each([
    "Hühnerfilet",
    "Schmalz",
    "Rinderfett",
    "Leberkäse",
    "Lachsschinken",
    "Nussschinken",
    "Bierschinken",
    "Kalbsmilch",
    "Pfeffersteak",
    "Tafelspitz",
    "Eisbein",
    "Wild",
    "Gehacktes",
  ])("%s", (word) => {
    const composition = listWith(word);
    expect([summary(composition), composition.vegetarian]).toEqual(["", "NO"]);
  });
});

describe("a dish whose parts hide its allergens rules none out", () => {
  test.each(["Backerbsen", "Fleischsalat", "Kartoffelsalat", "Zimtschnecken", "Spätzle"])(
    "%s",
    (word) => {
      expect(finding(listWith(word), "EGGS").presence).toBe("UNKNOWN");
    },
  );
});

describe("a label is understood, with its warnings and claims of absence", () => {
  test.each([
    ["Wasser, Karotten, Zwiebeln, Felchen, Rapsöl, Salz, Dill.", "FISH"],
    ["Erdäpfel, Paradeiser, Karfiol, Schlagobers, Kren, Salz.", "MILK"],
    ["Rüebli, Nüsslisalat, Baumnüsse, Sbrinz, Kochsalz jodiert.", "MILK TREE_NUTS"],
    ["Ziegenmilch pasteurisiert, Salz, mikrobielles Lab, Reifungskulturen.", "MILK"],
    ["Tomaten*, Meersalz. *aus kontrolliert biologischem Anbau. Nach dem Öffnen kühl lagern.", ""],
    [
      "Reis, Zucker, Kakaopulver, Salz. Wir können nicht versprechen, dass das Produkt nussfrei ist.",
      "TREE_NUTS?",
    ],
    ["Reis, Zucker, Salz. Spuren von Sesam sind nicht auszuschließen.", "SESAME?"],
    ["Reis, Zucker, Salz. Die Abwesenheit von Erdnüssen ist nicht gewährleistet.", "PEANUTS?"],
    [
      "Reis, Zucker, Salz. Hergestellt in einem Betrieb, in dem auch Senf verarbeitet wird.",
      "MUSTARD?",
    ],
    ["Reis, Zucker, Salz. Wir verarbeiten auch Sellerie und Soja.", "SOYBEANS? CELERY?"],
    ["Reis, Zucker, Salz. Für Personen mit Milchallergie nicht geeignet.", "MILK?"],
    ["Reis, Zucker, Salz. Kann produktionsbedingt Ei enthalten.", "EGGS?"],
    ["Maismehl, Zucker, Salz. Enthält weder Gluten noch Milch.", ""],
    ["Aprikosen ungeschwefelt, Reismehl, Sonnenblumenöl.", ""],
  ])("%s", (text, expected) => {
    const composition = analyse(text);
    expect([summary(composition), composition.unrecognised]).toEqual([expected, []]);
    expect(finding(composition, "LUPIN").presence).toBe("NOT_DETECTED");
  });
});

describe("a declared tag", () => {
  test.each([
    ["de:schalenfruchte", "TREE_NUTS"],
    ["de:weichtiere", "MOLLUSCS"],
    ["de:schwefeldioxid-und-sulfite", "SULPHITES"],
    ["de:glutenhaltiges-getreide", "GLUTEN"],
  ])("%s", (tag, expected) => {
    expect(readAllergenTerm(tag)).toEqual([expected]);
  });
});
