import { expect, test } from "vitest";
import {
  allergenStatementOf,
  BUILT_IN_LEXICON,
  checkedTable,
  deriveProfile,
  readBarcode,
} from "../../../lib/food/index.ts";
import { demoProducts } from "./index.ts";

const products = demoProducts().map((product) => ({
  ...product,
  profile: deriveProfile(
    product.facts,
    [allergenStatementOf("demo", product.facts)],
    BUILT_IN_LEXICON,
  ),
}));

test("every product has its own barcode in the example range, and a price wherever it is sold", () => {
  expect(new Set(products.map(({ barcode }) => barcode)).size).toBe(products.length);
  for (const { barcode, facts, prices } of products) {
    expect(readBarcode(barcode).code).toMatch(/^952\d{10}$/);
    expect([...new Set(prices.map(({ country }) => country))]).toEqual(facts.countries);
    expect(prices.filter(({ amount }) => !(Number(amount) > 0))).toEqual([]);
  }
});

test("every label passes the plausibility checks", () => {
  const failures = products.flatMap((product) =>
    (checkedTable(product)?.checks ?? []).map(({ message }) => `${product.facts.name}: ${message}`),
  );
  expect(failures).toEqual([]);
});

test("every ingredient list names exactly the declared allergens", () => {
  const contained = (facts: (typeof products)[number]["facts"]) =>
    deriveProfile(facts, [allergenStatementOf("demo", facts)], BUILT_IN_LEXICON)
      .findings.filter(({ presence }) => presence === "CONTAINS")
      .map(({ allergen }) => allergen);
  const differing = products
    .filter(({ facts }) => facts["ingredients.text"])
    .filter(({ facts }) => {
      const inText = contained({ ...facts, allergens: [] }).join();
      return inText !== contained({ ...facts, "ingredients.text": undefined }).join();
    });
  expect(differing.map(({ facts }) => facts.name)).toEqual([]);
});
