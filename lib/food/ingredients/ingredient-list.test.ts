import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { foldText } from "../../base/index.ts";
import { parseIngredientList } from "./ingredient-list.ts";
import { BUILT_IN_LEXICON } from "./lexicon/lexicon.ts";
import { analyse, finding } from "./test/analyse-text.ts";

const parse = (text: string) => parseIngredientList({ text, language: null }, BUILT_IN_LEXICON);

function print(list): string {
  const one = ({ text, percent, parts }) =>
    text +
    (percent === null ? "" : ` ${percent}%`) +
    (parts.length > 0 ? ` (${print(parts)})` : "");
  return list.map(one).join(", ");
}

const depthOf = (list) =>
  list.reduce((deepest, { parts }) => Math.max(deepest, 1 + depthOf(parts)), 0);

test.each([
  ["Składniki: _mleko_ 3,2 %, cukier (10%), sól.", "mleko 3.2%, cukier 10%, sól"],
  ["Choco Bar. Ingredients: 40% sugar; salt and pepper", "sugar 40%, salt, pepper"],
  [
    "Chocolate (20%) [sugar, cocoa], palm and rapeseed oil",
    "Chocolate 20% (sugar, cocoa), palm and rapeseed oil",
  ],
  ["Wasser, Emulgator: Lecithine, Salz", "Wasser, Emulgator (Lecithine), Salz"],
  [
    "Rice*, salt. *Organic farming. This product may contain nuts. Store in a dry place.",
    "Rice, salt",
  ],
  ["Sucre, sel. À conserver au frais. Traces de lait.", "Sucre, sel"],
  ["Water, contains 2% or less of: salt, yeast. Contains: wheat.", "Water, salt, yeast"],
  ["Water\nSugar\nSalt", "Water, Sugar, Salt"],
  ["sugar), cocoa (salt, rice", "sugar, cocoa (salt, rice)"],
  [
    "rice (salt (oats (figs (peas (corn)), kale))), water",
    "rice (salt (oats (figs, peas, corn, kale))), water",
  ],
  ["", ""],
])("%j is parsed", (text, expected) => {
  expect(print(parse(text))).toBe(expected);
});

test("an ingredient carries its additive and its allergens", () => {
  expect(parse("Soya lecithin, flavouring (contains milk)")).toEqual([
    { text: "Soya lecithin", percent: null, additive: "E322", allergens: ["SOYBEANS"], parts: [] },
    { text: "flavouring", percent: null, additive: null, allergens: ["MILK"], parts: [] },
  ]);
});

test.each([
  "(".repeat(10_000),
  "milk (".repeat(10_000),
  "a".repeat(100_000),
  "ei".repeat(50_000),
  "may contain ".repeat(9000),
  "no milk and ".repeat(9000),
  "oil flour ".repeat(10_000),
  "1".repeat(100_000),
  "a_".repeat(50_000),
  "salt, ".repeat(150_000),
])("hostile text %# is read to its end", (text) => {
  expect(depthOf(parse(text))).toBeLessThanOrEqual(4);
  expect(finding(analyse(`${text}. Ingredients: celery`), "CELERY")?.presence).toBe("CONTAINS");
});

describe("for any list", () => {
  const SEEDED = { seed: 20_261, numRuns: 300 };
  const FOODS = [
    ..."sugar,wheat flour,cocoa butter,skimmed milk,sól,mąka żytnia,śmietana,żółtko jaja".split(
      ",",
    ),
    ..."Haselnüsse,Süßmolkenpulver,Rapsöl,crème fraîche,œufs,céleri,azúcar,sésamo,atún".split(","),
  ];
  const FRAGMENTS = [
    ...FOODS,
    ..."( ) [ , . : ; _ % 3,5 - \n no bez free and traces kann contains E330".split(" "),
    "may contain",
  ];
  const noise = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 30 }).map((parts) => parts.join(" ")),
  );
  const listOf = (depth: number): fc.Arbitrary<object[]> =>
    fc.array(
      fc.record({
        text: fc.constantFrom(...FOODS),
        percent: fc.option(fc.integer({ min: 1, max: 999 }).map((tenths) => tenths / 10)),
        parts: depth > 1 ? fc.oneof(fc.constant([]), listOf(depth - 1)) : fc.constant([]),
      }),
      { minLength: 1, maxLength: 4 },
    );
  const presences = (text: string) => analyse(text).allergens.map(({ presence }) => presence);

  test("noise gives a bounded tree and fourteen findings", async () => {
    await fc.assert(
      fc.property(noise, (text) => {
        expect(depthOf(parse(text))).toBeLessThanOrEqual(4);
        expect(analyse(text).allergens).toHaveLength(14);
      }),
      SEEDED,
    );
  });

  test("printing and parsing gives the list back", async () => {
    await fc.assert(
      fc.property(listOf(4), (list) => {
        expect(parse(print(list))).toMatchObject(list);
      }),
      SEEDED,
    );
  });

  test("an appended allergen is found", async () => {
    const peanuts = fc.constantFrom(
      "peanuts",
      "orzeszki ziemne",
      "Erdnüsse",
      "arachides",
      "cacahuetes",
    );
    await fc.assert(
      fc.property(listOf(3), noise, peanuts, (list, text, word) => {
        expect(finding(analyse(`${print(list)}, ${word}`), "PEANUTS")?.presence).toBe("CONTAINS");
        expect(finding(analyse(`${text}, ${word}`), "PEANUTS")?.presence).toMatch(/CONTAIN/);
      }),
      SEEDED,
    );
  });

  test("a list cut inside a bracket or after a comma rules nothing out", async () => {
    await fc.assert(
      fc.property(listOf(3), fc.nat(), (list, choice) => {
        const text = `salt, ${print(list)}.`;
        const signs = [...text.matchAll(/, |\(\p{L}+/gu)];
        const { index, 0: sign } = signs[choice % signs.length];
        expect(presences(text.slice(0, index + sign.length))).not.toContain("NOT_DETECTED");
      }),
      SEEDED,
    );
  });

  test("case and accents change no finding", async () => {
    await fc.assert(
      fc.property(listOf(2), (list) => {
        const text = `${print(list)}.`;
        expect(presences(text.toUpperCase())).toEqual(presences(text));
        expect(presences(foldText(text))).toEqual(presences(text));
        expect(presences(text.normalize("NFD"))).toEqual(presences(text));
      }),
      SEEDED,
    );
  });

  test("another statement never lowers a warning", async () => {
    // A whole list can settle what was unknown, and an unknown word can unsettle it again.
    const RANKS = { UNKNOWN: 0, NOT_DETECTED: 0, MAY_CONTAIN: 1, CONTAINS: 2 };
    const statement = fc.record({
      source: fc.constantFrom("a", "b"),
      texts: fc.array(fc.record({ text: noise, language: fc.constant(null) }), { maxLength: 2 }),
      allergens: fc.subarray(["en:milk", "en:none", "gluten-free"]),
      traces: fc.subarray(["en:milk", "en:nuts"]),
    });
    const ranks = (statements) =>
      analyse("", { statements }).allergens.map(({ presence }) => RANKS[presence]);
    await fc.assert(
      fc.property(statement, statement, (first, second) => {
        const alone = ranks([first]);
        expect(ranks([first, second]).filter((rank, index) => rank < alone[index])).toEqual([]);
      }),
      SEEDED,
    );
  });
});
