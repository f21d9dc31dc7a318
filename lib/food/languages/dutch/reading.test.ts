import { describe, expect, test } from "vitest";
import { readAllergenTerm } from "../../ingredients/allergen-terms.ts";
import { analyse, finding, summary } from "../../ingredients/test/analyse-text.ts";

const listWith = (entry) => analyse(`Water, suiker, zout, ${entry}.`);

describe("a word that names an allergen, whatever its parts say", () => {
  test.each([
    ["zeeduivelfilet", "FISH"],
    ["Hollandse nieuwe", "FISH"],
    ["botervis", "FISH"],
    ["papegaaivis", "FISH"],
    ["zeekat", "MOLLUSCS"],
    ["sint-jakobsvruchten", "MOLLUSCS"],
    ["zeevruchten", "CRUSTACEANS MOLLUSCS"],
    ["trassi", "CRUSTACEANS"],
    ["schaalvruchten", "TREE_NUTS"],
    ["notenrijst", "TREE_NUTS"],
    ["pindakaas", "PEANUTS"],
    ["aardnoten", "PEANUTS"],
    ["studentenhaver", "TREE_NUTS"],
    ["pepernoten", "GLUTEN"],
    ["volkorenpasta", "GLUTEN"],
    ["bloem", "GLUTEN"],
    ["kippeneiwitpoeder", "EGGS"],
    ["scharrelei-eiwit", "EGGS"],
    ["melkeiwitpoeder", "MILK"],
    ["zoete wei", "MILK"],
    ["roomspinazie", "MILK"],
    ["roomchampignons", "MILK"],
    ["hangop", "MILK"],
    ["soepgroenten", "CELERY"],
    ["ketjap manis", "GLUTEN SOYBEANS"],
  ])("%s", (word, expected) => {
    expect(summary(listWith(word))).toBe(expected);
  });
});

describe("a word that only sounds like an allergen or an animal", () => {
  test.each([
    "boterbonen",
    "kaasjeskruid",
    "melkzuur",
    "kokosroom",
    "oesterzwammen",
    "eekhoorntjesbrood",
    "johannesbroodpitmeel",
    "vleestomaten",
    "tomatenvruchtvlees",
    "lamsoren",
    "nootmuskaat",
    "aardamandelen",
    "bloemsuiker",
    "rijstbloem",
    "kamillebloemen",
    "tomatenpasta",
    "erwteneiwitpoeder",
    "aardbeien",
    "prei",
    "karwijzaad",
  ])("%s", (word) => {
    const composition = listWith(word);
    expect([summary(composition), composition.vegan]).toEqual(["", "YES"]);
  });
});

describe("a word that names meat", () => {
  test.each([
    "rundergehakt",
    "kipfilet",
    "reuzel",
    "ossenwit",
    "leverkaas",
    "kalfsoester",
    "boterhamworst",
    "blinde vinken",
    "hesp",
    "wild",
    "gehakt",
  ])("%s", (word) => {
    const composition = listWith(word);
    expect([summary(composition), composition.vegetarian]).toEqual(["", "NO"]);
  });
});

describe("a dish whose parts hide its allergens rules none out", () => {
  test.each(["stroopwafelstukjes", "knoflooksaus", "huzarensalade", "kibbeling", "drop"])(
    "%s",
    (word) => {
      expect(finding(listWith(word), "EGGS").presence).toBe("UNKNOWN");
    },
  );
});

describe("a label is understood, with its warnings and claims of absence", () => {
  test.each([
    ["Aardappelen, zonnebloemolie, zout.", ""],
    ["Water, roggemeel, gist, zout.", "GLUTEN"],
    ["Gehakte tomaten, ajuin, witloof, look, selder, zeezout.", "CELERY"],
    ["Gepasteuriseerde geitenmelk, zout, zuursel, vegetarisch stremsel.", "MILK"],
    ["Linzen*, water, zout. *Van biologische oorsprong. Na openen gekoeld bewaren.", ""],
    [
      "Dadels, rozijnen, cacaopoeder. Gemaakt in een bedrijf waar ook noten worden verwerkt.",
      "TREE_NUTS?",
    ],
    ["Rijst, suiker, zout. Kan sporen bevatten van pinda's, ei en melk.", "EGGS? PEANUTS? MILK?"],
    ["Rijst, suiker, zout. Kan vis en schaaldieren bevatten.", "CRUSTACEANS? FISH?"],
    ["Rijst, suiker, zout. Wij kunnen niet garanderen dat dit product notenvrij is.", "TREE_NUTS?"],
    ["Rijst, suiker, zout. Sporen van mosterd zijn niet uit te sluiten.", "MUSTARD?"],
    ["Rijst, suiker, zout. Niet geschikt voor mensen met een sesamallergie.", "SESAME?"],
    ["Rijst, suiker, zout. Bevat mogelijk soja.", "SOYBEANS?"],
    ["Rijst, suiker, zout. Allergie-informatie: bevat melk.", "MILK"],
    ["Maïsmeel, suiker, zout. Bevat geen gluten of melk.", ""],
    ["Maïsmeel, suiker, zout. Glutenvrij en notenvrij.", ""],
  ])("%s", (text, expected) => {
    const composition = analyse(text);
    expect([summary(composition), composition.unrecognised]).toEqual([expected, []]);
    expect(finding(composition, "LUPIN").presence).toBe("NOT_DETECTED");
  });
});

describe("a declared tag", () => {
  test.each([
    ["nl:noten", "TREE_NUTS"],
    ["nl:ei", "EGGS"],
    ["nl:vis", "FISH"],
    ["nl:weekdieren", "MOLLUSCS"],
    ["nl:zwaveldioxide-en-sulfieten", "SULPHITES"],
    ["nl:glutenbevattende-granen", "GLUTEN"],
  ])("%s", (tag, expected) => {
    expect(readAllergenTerm(tag)).toEqual([expected]);
  });
});
