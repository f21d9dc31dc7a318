import { expect, test } from "vitest";
import { broaderTagsOf, type Taxonomy, termsOfTaxonomy } from "./taxonomy.ts";

type Entry = { en?: string; pl?: string; cs?: string; parents?: string[] } & Record<
  string,
  unknown
>;

function taxonomyOf(entries: Record<string, Entry>): Taxonomy {
  return new Map(
    Object.entries(entries).map(([tag, { en, pl, cs, parents = [], ...properties }]) => {
      const names = Object.entries({ en, pl, cs }).flatMap(([code, name]) =>
        name ? [[code, [name]] as const] : [],
      );
      const texts = Object.entries(properties).map(([key, value]) => [key, String(value)] as const);
      return [tag, { names: new Map(names), parents, properties: new Map(texts) }];
    }),
  );
}

const ROOTS = {
  "en:fish": { en: "Fish" },
  "en:shellfish": { en: "Shellfish" },
  "en:mollusc": { en: "Mollusc", parents: ["en:shellfish"] },
  "en:vegetable": { en: "Vegetable", vegan: "yes" },
  "en:sauce": { en: "Sauce" },
  "en:flour": { en: "Flour" },
  "en:meat": { en: "Meat" },
  "en:alcohol": { en: "Alcohol" },
  "en:quexlin": { en: "Quexlin", parents: ["en:vegetable"], allergens: "en:celery" },
  "en:vrumple": { en: "Vrumple", parents: ["en:loop"] },
  "en:loop": { en: "Glimwort", parents: ["en:vrumple"] },
};

function conceptsOf(entry: Entry, others = {}) {
  const taxonomy = taxonomyOf({
    ...ROOTS,
    ...others,
    "en:zorblax": { en: "Zorblax", pl: "Zorblaks", ...entry },
  });
  const term = termsOfTaxonomy(taxonomy).find(({ text }) => text === "Zorblaks");
  return term?.concepts.join(" ") ?? "left out";
}

test.each([
  ["a kind of fish", { parents: ["en:fish"] }, "fish"],
  ["a mollusc, which is no crustacean", { parents: ["en:mollusc"] }, "mollusc"],
  ["the child of an allergen", { parents: ["en:quexlin"] }, "other-vegetable celery"],
  ["an entry with two parents", { parents: ["en:fish", "en:mollusc"] }, "fish mollusc"],
  ["a known English name", { en: "Rice flour", parents: ["en:flour"] }, "rice"],
  ["a known name under an allergen", { en: "Cucumber", parents: ["en:fish"] }, "cucumber fish"],
  [
    "a doubtful origin",
    { parents: ["en:vegetable"], vegan: "maybe" },
    "other-vegetable other-doubtful-substance",
  ],
  ["an origin that nothing explains", { parents: ["en:vegetable"], vegan: "no" }, "left out"],
  ["a name that the taxonomy contradicts", { en: "Milk", parents: ["en:vegetable"] }, "left out"],
  ["an allergen in the name alone", { en: "Zorblax malt", parents: ["en:fish"] }, "left out"],
  ["likely allergens", { parents: ["en:fish"], likely_allergens: "en:eggs" }, "left out"],
  ["a compound food", { parents: ["en:fish", "en:sauce"] }, "left out"],
  [
    "a mixture under its main food",
    { en: "Zorblax preparation", parents: ["en:fish"] },
    "left out",
  ],
  ["a flour of something unknown", { parents: ["en:flour"] }, "left out"],
  ["some meat product", { parents: ["en:meat"] }, "left out"],
  ["some alcoholic drink", { parents: ["en:alcohol"] }, "left out"],
  ["no ancestor", {}, "left out"],
  ["a missing parent", { parents: ["en:missing"] }, "left out"],
  ["parents in a loop", { parents: ["en:vrumple"] }, "left out"],
])("%s", (_, entry, expected) => {
  expect(conceptsOf(entry)).toBe(expected);
});

test("a name that two entries share means both, or nothing if either is left out", () => {
  const sharedWith = (parent: string) =>
    conceptsOf(
      { parents: ["en:fish"] },
      { "en:other": { en: "Snarfle", pl: "Zorblaks", parents: [parent] } },
    );
  expect([sharedWith("en:mollusc"), sharedWith("en:sauce")]).toEqual(["mollusc fish", "left out"]);
});

test("only names that are in a supported language, and not built in, are taken", () => {
  const taxonomy = taxonomyOf({ "en:fish": { en: "Fish", pl: "Zorblaks", cs: "Kveksl" } });
  expect(termsOfTaxonomy(taxonomy)).toEqual([
    { text: "Zorblaks", language: "pl", concepts: ["fish"], isImported: true },
  ]);
});

test("an unknown category gets its known ancestors", () => {
  const categories = taxonomyOf({
    "en:cheeses": { parents: ["en:dairies"] },
    "en:zorblaxes": { parents: ["en:cheeses"] },
    "fr:zorblax-doux": { parents: ["en:zorblaxes"] },
    "en:quexlins": { parents: ["en:quexlins"] },
  });
  expect(broaderTagsOf(categories)).toEqual([
    ["en:zorblaxes", ["en:cheeses", "en:dairies"]],
    ["fr:zorblax-doux", ["en:cheeses", "en:dairies"]],
  ]);
});
