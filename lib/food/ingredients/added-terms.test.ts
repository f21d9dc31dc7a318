import * as fc from "fast-check";
import { expect, test } from "vitest";
import { analyseComposition } from "./analyse.ts";
import { parseIngredientList } from "./ingredient-list.ts";
import { type AddedTerm, createLexicon, unknownWordsMatching } from "./lexicon/lexicon.ts";
import { findMeaning, MEANINGS } from "./lexicon/meanings.ts";
import { whyNotTeachable } from "./lexicon/teachable.ts";
import { analyse, finding, summary } from "./test/analyse-text.ts";
import type { Composition } from "./types.ts";

function term(text: string, concepts: string, language: string | null = null) {
  return { text, language, concepts: concepts.split(" ") } as AddedTerm;
}

function read(text: string, ...terms: AddedTerm[]) {
  return analyse(text, {}, createLexicon(terms));
}

const MOLLUSC = term("zorblax", "mollusc");

test("a taught word settles its list, and brings its allergens and diet", () => {
  expect(finding(read("Water, rice, zorblax, salt"), "MILK")?.presence).toBe("UNKNOWN");
  const taught = read("Water, rice, _Zórblax_, salt", MOLLUSC);
  expect(finding(taught, "MOLLUSCS")).toMatchObject({
    presence: "CONTAINS",
    evidence: [{ kind: "INGREDIENT", text: "Zórblax" }],
  });
  expect(finding(taught, "MILK")?.presence).toBe("NOT_DETECTED");
  expect(taught).toMatchObject({ vegetarian: "NO", unrecognised: [], addedTerms: [MOLLUSC] });
  expect(taught.unknownWords).toEqual(["zorblax"]);
});

test.each([
  ["Rice, salt. May contain zorblax.", [MOLLUSC], "MOLLUSCS?"],
  ["Rice, salt, sauce without zorblax", [MOLLUSC], ""],
  ["Rice, salt, zorblax", [term("zorblax", "wheat egg")], "GLUTEN EGGS"],
  ["Rice, salt, zorblax", [term("zorblax", "pasta")], "GLUTEN"],
  ["Rice, salt, zorblax powder", [term("zorblax powder", "fish")], "FISH"],
  ["Rice, salt, zorblax, powder", [term("zorblax powder", "fish")], ""],
  ["Rice, salt, smoked fillets", [term("smoked fillets", "fish")], "FISH"],
  ["Rice, salt, smoked fillets of beef", [term("smoked fillets", "fish")], ""],
  ["Rice, salt, milk", [term("milk", "other-plant")], "MILK"],
  ["Rice, salt, zorblax milk", [term("zorblax milk", "other-plant")], "MILK"],
  ["Rice, salt, zorblax leaf", [MOLLUSC, term("zorblax leaf", "other-herb")], "MOLLUSCS"],
  ["Rice, salt, zorblaxes", [MOLLUSC], ""],
  ["Rice, salt, zorblaxes", [term("zorblax", "mollusc", "en")], "MOLLUSCS"],
  ["Woda, cukier, sól, zorblaksami", [term("zorblaksa", "mollusc", "pl")], "MOLLUSCS"],
  ["Woda, cukier, sól, zorblax", [term("zorblax", "mollusc", "en")], ""],
])("%s, with %j, has %j", (text, terms, expected) => {
  expect(summary(read(text, ...terms))).toBe(expected);
});

test("a taught word outranks an imported one", () => {
  const imported = { ...term("zorblax", "fish", "en"), isImported: true } as const;
  expect(summary(read("Rice, salt, zorblax", imported))).toBe("FISH");
  expect(summary(read("Rice, salt, zorblax", imported, MOLLUSC))).toBe("MOLLUSCS");
});

test("a term with a concept that no longer exists warns, and settles nothing", () => {
  const composition = read("Rice, salt, zorblax", term("zorblax", "mollusc gone"));
  expect(summary(composition)).toBe("MOLLUSCS");
  expect(finding(composition, "MILK")?.presence).toBe("UNKNOWN");
});

test("a taught entry is listed once, as printed", () => {
  const lexicon = createLexicon([term("zorblax quexlin", "wheat egg")]);
  const label = { text: "Rice, Zorblax quexlin 5%, salt", language: "en" };
  expect(parseIngredientList(label, lexicon)[1]).toMatchObject({
    text: "Zorblax quexlin",
    percent: 5,
    allergens: ["GLUTEN", "EGGS"],
  });
});

test.each([
  ["zorblax", "it can"],
  ["dried zorblax", "it can"],
  ["smoked fillets", "it can"],
  ["Milk", "is built in"],
  ["organic", "is built in"],
  ["wheat flour", "is built in"],
  ["zorblax, quexlin", "not one word or phrase"],
  ["E330", "not one word or phrase"],
  ["?", "not one word or phrase"],
  ["zorblax ".repeat(7), "has 7 words"],
])("why %j cannot be taught: %s", (text, reason) => {
  expect(whyNotTeachable(text, null) ?? "it can").toContain(reason);
});

test("each meaning is found by its id and by its name, and is said in plain words", () => {
  for (const meaning of MEANINGS) {
    expect([findMeaning(meaning.id), findMeaning(meaning.name)]).toEqual([meaning, meaning]);
  }
  expect(findMeaning("a mollusc")).toMatchObject({ allergens: ["MOLLUSCS"], vegetarian: "NO" });
  expect(findMeaning("may-contain")).toBeUndefined();
});

const INVENTED = ["zorblax", "zorblaxes", "quexlin", "vrumple", "zorblaxmilch"];
const KNOWN = `milk peanuts wheat flour rice salt water chicken oil dried smoked fillets flavouring
  vegan free without and with of traces contains mleko sól Zucker`.split(/\s+/);
const MARKS = [",", ",", ",", ",", "(", ")", ".", ":", "5%", ". May contain"];

const words = fc.constantFrom(...INVENTED, ...INVENTED, ...KNOWN);
const texts = fc
  .array(fc.oneof(words, words, fc.constantFrom(...MARKS)), { maxLength: 14, size: "max" })
  .map((parts) => `Water, sugar, salt, ${parts.join(" ")}`);
const terms = fc.record({
  text: fc.array(words, { minLength: 1, maxLength: 2 }).map((each) => each.join(" ")),
  language: fc.constantFrom(null, null, "en", "pl"),
  concepts: fc.array(fc.constantFrom(...MEANINGS.map(({ id }) => id)), {
    minLength: 1,
    maxLength: 2,
  }),
});
const products = fc.record({
  text: fc.oneof(
    texts,
    fc.constantFrom(...INVENTED).map((word) => `Water, sugar, salt, ${word}`),
  ),
  otherText: fc.option(texts),
  name: fc.constantFrom(undefined, "Salted peanuts", "Zorblax tuna", "Tuna zorblax"),
  categoryTags: fc.constantFrom([], ["en:cheeses"]),
});

function readProduct({ text, otherText, name, categoryTags }, added: AddedTerm[]): Composition {
  const statements = [text, otherText].filter(Boolean).map((each, index) => ({
    source: `source ${index}`,
    texts: [{ text: each, language: null }],
    allergens: [],
    traces: [],
    name,
    categoryTags,
  }));
  const input = { texts: [{ text, language: null }], statements, additives: [], labels: [] };
  return analyseComposition(input, createLexicon(added));
}

const RUNS = { seed: 1, numRuns: 2000 };
const STRENGTHS = { CONTAINS: 2, MAY_CONTAIN: 1, NOT_DETECTED: 0, UNKNOWN: 0 };

test("teaching one more word never lowers CONTAINS or MAY_CONTAIN", async () => {
  const property = fc.property(products, fc.array(terms), terms, (product, taught, added) => {
    const [before, after] = [taught, [...taught, added]].map((each) =>
      readProduct(product, each).allergens.map(({ presence }) => STRENGTHS[presence]),
    );
    expect(before?.filter((strength, index) => strength > (after?.[index] ?? 0))).toEqual([]);
  });
  await fc.assert(property, RUNS);
});

test("undoing the word that an entry needs brings UNKNOWN back, whatever else is taught", async () => {
  const otherTerms = fc.array(terms.filter(({ text }) => !text.includes("vrumple")));
  const entries = fc.array(fc.constantFrom("rice", "milk", "dried onion", "sunflower oil"));
  const property = fc.property(entries, otherTerms, terms, (known, others, { concepts }) => {
    const text = ["Water", "sugar", ...known, "vrumple", "salt"].join(", ");
    const presencesWith = (added: AddedTerm[]) =>
      read(text, ...added).allergens.map(({ presence }) => presence);
    const taught = { text: "vrumple", language: null, concepts };
    expect(presencesWith([...others, taught])).toContain("NOT_DETECTED");
    expect(presencesWith(others)).not.toContain("NOT_DETECTED");
  });
  await fc.assert(property, { ...RUNS, numRuns: 500 });
});

test("a word changes only the products whose unknown words it matches", async () => {
  const property = fc.property(products, fc.array(terms), terms, (product, taught, added) => {
    const [before, after] = [
      readProduct(product, taught),
      readProduct(product, [...taught, added]),
    ];
    const isFound = unknownWordsMatching(added).some((word) => before.unknownWords.includes(word));
    expect(after.unknownWords).toEqual(before.unknownWords);
    fc.pre(!isFound);
    expect(after).toEqual(before);
  });
  await fc.assert(property, { ...RUNS, numRuns: 500 });
});

test("the terms that a product was read with are enough to read it again", async () => {
  const property = fc.property(products, fc.array(terms), (product, taught) => {
    const composition = readProduct(product, taught);
    expect(readProduct(product, composition.addedTerms).allergens).toEqual(composition.allergens);
  });
  await fc.assert(property, { ...RUNS, numRuns: 500 });
});
