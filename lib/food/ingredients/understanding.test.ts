import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyse, finding, summary } from "./test/analyse-text.ts";

const unrecognised = (text: string) => analyse(text).unrecognised.map((entry) => entry.text);

/** Such as "GLUTEN SOYBEANS", or "all" when nothing is ruled out. */
function unknownIn({ allergens }) {
  if (!allergens.some(({ presence }) => presence === "NOT_DETECTED")) {
    return "all";
  }
  const unknown = allergens.filter(({ presence }) => presence === "UNKNOWN");
  return unknown.map(({ allergen }) => allergen).join(" ");
}

function withLists(...lists: [source: string, language: string, text: string][]) {
  const statements = lists.map(([source, language, text]) => ({
    source,
    texts: [{ text, language }],
    allergens: [],
    traces: [],
  }));
  return analyse("", { statements, texts: statements.flatMap(({ texts }) => texts) });
}

const LABELS = parse(readFileSync(new URL("test/labels.csv", import.meta.url)), { columns: true });

test.each(LABELS)(
  "$ingredients: $subject is $right",
  ({ language, ingredients, subject, right }) => {
    const composition = withLists(["label", language, ingredients]);
    const answer = finding(composition, subject)?.presence ?? composition[subject];
    expect(right.split("|")).toContain(answer);
  },
);

describe("an entry whose food is not known", () => {
  test.each([
    ["Water, zorblax 4%, salt.", "zorblax"],
    ["Water, smoked _zorblax_, salt.", "smoked zorblax"],
    ["Water, zorblax oil, salt.", "zorblax oil"],
    ["Water, zorblax stock, salt.", "zorblax stock"],
    ["Water, zorblax meat, salt.", "zorblax meat"],
    ["Water, tomato zorblax, salt.", "tomato zorblax"],
    ["Water, carrots and zorblax, salt.", "carrots and zorblax"],
    ["Water, rice with zorblax, salt.", "rice with zorblax"],
    ["Water, vegetables (carrot, zorblax), salt.", "zorblax"],
    ["Water, rice (zorblax), salt.", "zorblax"],
    ["Water, zorblax (water, salt), sugar.", "zorblax"],
    ["Water, zorblax (water, vinegar, sugar, salt), rice.", "zorblax"],
    ["Water, 虾, salt.", "虾"],
    ["Water, sugar, xq, salt.", "xq"],
    ["Water, salt. Contains zorblax extract.", "zorblax"],
    ["Water, salt, zorblaxed fillets, sugar.", "zorblaxed fillets"],
    ["Water, salt, minced, sugar.", "minced"],
    ["Tomatoes, packed in brine, zorblax.", "zorblax"],
    ["Water, rice (Quexian zorblax), salt.", "Quexian zorblax"],
    ["Water, salt. Zorblax vrumple quexlin.", "Zorblax vrumple quexlin"],
    ["Rice, zorblax stock (water, salt), sugar.", "zorblax stock"],
    ["Water, thickener: zorblax, salt.", "zorblax"],
    ["Water, salt. Zorblax, pepper.", "Zorblax"],
    ["Water, salt. Zorblax.", "Zorblax"],
    ["Smoked fillets, water, salt.", "Smoked fillets"],
    ["Water, salt. May contain milk and zorblax.", "zorblax"],
    ["Sauce ingredients: water, salt. Noodle ingredients: zorblax, water.", "zorblax"],
    ["Eau, zorblax de riz, sel.", "zorblax de riz"],
    ["Woda, ryż z zorblaksami, sól.", "ryż z zorblaksami"],
    ["Wasser, Zorblaxfilet, Salz.", "Zorblaxfilet"],
    ["Wasser, Zorblaxextrakt, Salz.", "Zorblaxextrakt"],
  ])("is returned, and nothing is ruled out: %s", (text, entry) => {
    const composition = analyse(text);
    expect(unrecognised(text)).toEqual([entry]);
    expect(unknownIn(composition)).toBe("all");
    expect(composition.vegan).not.toBe("YES");
  });
});

describe("an adjective, an origin or a slip need not be known", () => {
  test.each([
    "Water, Zorblaxian lemons, salt.",
    "Water, San Zorblax tomatoes 40%, salt.",
    "Water, tomatoes from Zorblax, salt.",
    "Water, tomatoes (Zorblax), salt.",
    "Water, thyme (Zorblaxus vulgaris), salt.",
    "Water, zorblax filling (sugar, cocoa butter), salt.",
    "Tomatoes, diced, water, salt.",
    "Water, salt, cocoa*. *Find out more about our cocoa at the Zorblax Alliance.",
    "Water, sugar, maltodextnin, citric acld.",
    "Eau, sucrede canne, beurre decacao.",
    "Eau, sel de Zorblax, riz zorblax.",
    "Wasser, Zorblaxtomaten, Salz.",
  ])("%s", (text) => {
    expect(unrecognised(text)).toEqual([]);
    expect(analyse(text)).toMatchObject({ vegan: "YES" });
    expect(unknownIn(analyse(text))).toBe("");
  });
});

describe("an open origin leaves unknown just what it could hold", () => {
  test.each([
    ["Sugar, cocoa, emulsifier (lecithin).", "EGGS SOYBEANS"],
    ["Sugar, cocoa, emulsifier.", "EGGS SOYBEANS"],
    ["Sugar, cocoa, sunflower lecithin (emulsifier).", ""],
    ["Sugar, cocoa, emulsifier: E322 (from rapeseed).", ""],
    ["Water, modified starch, salt.", "GLUTEN"],
    ["Water, starch (maize), potato starch, salt.", ""],
    ["Water, vegetable protein, salt.", "GLUTEN PEANUTS SOYBEANS LUPIN"],
    ["Water, pea protein, salt.", ""],
    ["Tomatoes, spices, salt.", "CELERY MUSTARD"],
    ["Tomatoes, spices (cumin, ginger), salt.", ""],
    ["Tomatoes, spices (contains celery), salt.", ""],
    ["Dates, nuts, salt.", "PEANUTS"],
    ["Dates, hazelnuts (tree nuts), salt.", ""],
    ["Agua, crema de champiñones, sal.", "MILK"],
    ["Rice, surimi, salt.", "GLUTEN CRUSTACEANS EGGS SOYBEANS"],
    ["Tomatoes (148 g per 100 g of ketchup), cider vinegar, salt.", ""],
    ["Beans, rice biscuits, salt.", "GLUTEN EGGS SOYBEANS MILK"],
    ["Sugar, soy-free lecithin, gluten-free starch.", "EGGS"],
    ["Beef, red wine, salt.", "SULPHITES"],
    ["Rice, chicken stock, salt.", "GLUTEN SOYBEANS CELERY"],
    ["Rice, stock (water, chicken), salt.", ""],
  ])("%s", (text, expected) => {
    expect(unknownIn(analyse(text))).toBe(expected);
  });
});

describe("a list that is cut short rules nothing out", () => {
  test.each([
    "Sugar, cocoa, salt, whole mi",
    "Sucre, sel, tomates conc",
    "Rice, sugar, sunflower o",
    "Sugar, cocoa, salt, organic dried",
    "Sugar, cocoa, salt. May contain traces of",
    "Sugar, cocoa, salt. May contain milk and pean",
    "Sucre, cacao, sel. Peut contenir des",
    "Sugar, cocoa, salt. Ingredients continued overleaf.",
    `${"Sugar, cocoa, salt, ".repeat(24)}cocoa, water, pepper`,
  ])("%s", (text) => {
    expect(analyse(text).isListWhole).toBe(false);
    expect(unknownIn(analyse(text))).toBe("all");
  });
});

describe("a denied guarantee is a warning", () => {
  test.each([
    ["Rice, salt. We are unable to guarantee the absence of nuts or sesame.", "TREE_NUTS? SESAME?"],
    ["Rice, salt. Peanut-free cannot be guaranteed.", "PEANUTS?"],
    [
      "Rice, salt. We do not promise that it is free from milk, egg and soy.",
      "EGGS? SOYBEANS? MILK?",
    ],
    ["Rice, salt. Not certified glutenfree.", "GLUTEN?"],
    ["Ryż, sól. Nie gwarantujemy, że produkt jest bezglutenowy.", "GLUTEN?"],
    ["Riz, sel. Nous ne pouvons pas garantir que ce produit est sans lait.", "MILK?"],
    ["Rice, salt. Not suitable for coeliacs.", "GLUTEN?"],
    ["Rice, salt. Suitable for coeliacs.", ""],
    ["Rice, salt. We cannot rule out that it contains peanuts.", "PEANUTS?"],
    ["Reis, Salz. Eine Garantie für Nussfreiheit können wir nicht geben.", "TREE_NUTS?"],
    ["Rice, salt. Guaranteed nut free.", ""],
  ])("%s", (text, expected) => {
    const composition = analyse(text);
    expect(summary(composition)).toBe(expected);
    const isClaimed = composition.allergens.some((each) => each.isAbsenceClaimed);
    expect(isClaimed).toBe(expected === "");
  });
});

test("two words of another language are read alike in a short list and a long one", () => {
  const list = (repeats: number) => `${"woda, cukier, ".repeat(repeats)}łosoś (Salmo salar).`;
  expect([1, 20].map(list).map(unrecognised)).toEqual([[], []]);
});

describe("several lists", () => {
  test("a translation that is understood settles a word of the original", () => {
    const composition = withLists(
      ["maker", "de", "Wasser, Zorblax, Salz."],
      ["maker", "en", "Water, okra, salt."],
    );
    expect([unknownIn(composition), composition.unrecognised]).toEqual(["", []]);
  });

  test("a shorter list, or another source's, does not", () => {
    const unclear = ["maker", "de", "Wasser, Reis, Zorblax, Salz."] as const;
    expect(unknownIn(withLists([...unclear], ["maker", "en", "Water, salt."]))).toBe("all");
    expect(unknownIn(withLists([...unclear], ["shop", "en", "Water, rice, peas, salt."]))).toBe(
      "all",
    );
  });
});

describe("with no list that is understood", () => {
  const named = (name: string, categoryTags: string[] = [], text = "") => {
    const texts = text ? [{ text, language: null }] : [];
    const statements = [{ source: "shop", texts, allergens: [], traces: [], name, categoryTags }];
    return analyse(text, { statements });
  };

  test.each([
    ["Orzeszki ziemne", "PEANUTS"],
    ["Acme salted peanuts 200 g", "PEANUTS"],
    ["Thon à l'huile d'olive", "FISH"],
    ["Sesame oil", "SESAME"],
    ["Frische Vollmilch", "MILK"],
    ["Coconut milk", ""],
    ["Vegan cheese", ""],
    ["Butter beans", ""],
    ["Milk chocolate eggs", ""],
    ["Choco balls", ""],
    ["Przyprawa do ryb", ""],
    ["Peanut-free spread", ""],
  ])("the name %j gives %j", (name, expected) => {
    expect(summary(named(name))).toBe(expected);
  });

  test("a category counts, unless the product only imitates it", () => {
    expect(finding(named("", ["en:dairies", "en:cheeses"]), "MILK")?.evidence).toEqual([
      { kind: "CATEGORY", source: "shop", text: "en:cheeses" },
    ]);
    expect(summary(named("", ["en:cheeses", "en:cheese-substitutes"]))).toBe("");
  });

  test("a list that is understood outweighs both", () => {
    expect(summary(named("Cheese", ["en:cheeses"], "Water, coconut oil, salt."))).toBe("");
    expect(summary(named("Cheese", [], "Water, coconut oil, zorblax."))).toBe("MILK");
  });
});

test.each([
  ["Goat's milk, salt.", "NO YES"],
  ["Milk (cow, sheep), salt.", "NO YES"],
  ["Chicken eggs, salt.", "NO YES"],
  ["Goat, milk, salt.", "NO NO"],
  ["Chicken, eggs, salt.", "NO NO"],
])("an animal is eaten unless it only gives the food: %s", (text, expected) => {
  const { vegan, vegetarian } = analyse(text);
  expect(`${vegan} ${vegetarian}`).toBe(expected);
});

test("adding an unknown word to a list never makes an answer more reassuring", async () => {
  const ENTRIES = [
    "sugar|wheat flour|flour|rice|skimmed milk|soy sauce|lecithin|spices|starch|nuts|honey|zorblax",
    "cukier|mąka pszenna|mąka|śmietana|przyprawy|skrobia|sól|żelatyna|olej roślinny",
    "Zucker|Haselnüsse|Emulgator Lecithine|Mehl|Gewürze|Salz|Hühnerei|Aroma",
    "sucre|farine de riz|amidon|crème fraîche|épices|sel|huile de palme",
    "zucchero|farina|amido|olio di oliva|sale|uova|strutto",
    "açúcar|farinha de trigo|sal|bacalhau|amido|mel",
    "suiker|tarwebloem|zout|zetmeel|specerijen|kip",
    "azúcar|harina|sal|atún|especias|aceite de girasol",
  ].map((entries) => entries.split("|"));
  const SEPARATORS = [", ", ", ", ", ", "; ", ". ", " (", "), ", ": ", "\n", " 5%, "];
  const ENDINGS = ["", ".", ",", ". May contain nuts.", ". Gluten-free.", " and", "..."];
  const CAUTION = { NOT_DETECTED: 0, UNKNOWN: 1, MAY_CONTAIN: 2, CONTAINS: 3 };
  const DIET_CAUTION = { YES: 0, MAYBE: 1, UNKNOWN: 1, NO: 2 };
  const cautionOf = (text: string) => {
    const { allergens, vegan, vegetarian } = analyse(text);
    const diets = [vegan, vegetarian].map((verdict) => DIET_CAUTION[verdict]);
    return [...allergens.map(({ presence }) => CAUTION[presence]), ...diets];
  };

  const list = fc.constantFrom(...ENTRIES).chain((entries) =>
    fc.array(fc.tuple(fc.constantFrom(...entries), fc.constantFrom(...SEPARATORS)), {
      minLength: 1,
      maxLength: 8,
    }),
  );
  const unknownWord = fc.stringMatching(/^[Qq]x[aeiou][bdfgkz][aeiou](?:zq|ed|ian|s)$/);
  const placement = fc.constantFrom(
    (entry, word) => `${word}, ${entry}`,
    (entry, word) => `${entry}, ${word}`,
    (entry, word) => `${word} ${entry}`,
    (entry, word) => `${entry} ${word}`,
    (entry, word) => `${entry} (${word})`,
  );
  const print = (pairs, ending) => pairs.flat().slice(0, -1).join("") + ending;

  await fc.assert(
    fc.property(
      list,
      fc.constantFrom(...ENDINGS),
      unknownWord,
      fc.nat(),
      placement,
      (pairs, ending, word, choice, place) => {
        const index = choice % pairs.length;
        const longer = pairs.with(index, [place(pairs[index][0], word), pairs[index][1]]);
        const [text, longerText] = [print(pairs, ending), print(longer, ending)];
        const before = cautionOf(text);
        const lowered = cautionOf(longerText).filter((caution, at) => caution < before[at]);
        expect({ text, longerText, lowered }).toMatchObject({ lowered: [] });
      },
    ),
    { seed: 20_262, numRuns: 2000 },
  );
});
