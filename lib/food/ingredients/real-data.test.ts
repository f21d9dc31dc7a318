import { expect, test } from "vitest";
import { lacksRealData } from "../../../test/support/real-data.ts";
import { loadAllergenNames } from "./test/allergen-names.ts";
import { analyse } from "./test/analyse-text.ts";
import { parquetProducts, REAL_FILES, type RealProduct } from "./test/real-products.ts";

const HELD_BACK_FILE = "off/search_italy.tsv.gz";

/** Reads each product's texts, with its allergen columns, name and categories hidden. */
function measure(products: RealProduct[], allergensNamedIn: ReturnType<typeof loadAllergenNames>) {
  const counts = {
    lists: 0,
    answered: 0,
    named: 0,
    found: 0,
    notDetected: 0,
    contains: 0,
    undeclared: 0,
  };
  for (const { texts, declared } of products.filter((product) => product.texts.length > 0)) {
    const statements = [{ source: "text", texts, allergens: [], traces: [] }];
    const { allergens } = analyse("", { texts, statements });
    const named = new Set(
      texts.flatMap(({ text, language }) => [...allergensNamedIn(text, language)]),
    );
    counts.lists++;
    counts.answered += Number(allergens.every(({ presence }) => presence !== "UNKNOWN"));
    for (const { allergen, presence } of allergens) {
      if (declared.includes(allergen) && named.has(allergen)) {
        counts.named++;
        counts.found += Number(presence === "CONTAINS" || presence === "MAY_CONTAIN");
        counts.notDetected += Number(presence === "NOT_DETECTED");
      }
      if (presence === "CONTAINS" && declared.length > 0) {
        counts.contains++;
        counts.undeclared += Number(!declared.includes(allergen));
      }
    }
  }
  return counts;
}

/** Each list by itself, under the language that its source gives it. */
function byLanguage(products: RealProduct[]) {
  const lists = products.flatMap((product) =>
    product.texts.map((text) => ({ ...product, texts: [text] })),
  );
  return Object.groupBy(lists, ({ texts }) => texts[0].language ?? "unstated");
}

test.skipIf(lacksRealData)("real lists give their allergens, and most answer for all", async () => {
  const names = loadAllergenNames();
  const files = Object.fromEntries(
    Object.entries(REAL_FILES).map(([file, read]) => [file, read(file)]),
  );
  files["off/dump_2026-03.parquet"] = await parquetProducts();
  const products = Object.values(files).flat();
  const all = measure(products, names);
  if (process.env["PROVENDER_TEST_FIGURES"]) {
    const groups = Object.entries({ ...files, ...byLanguage(products) });
    console.table({
      ...Object.fromEntries(groups.map(([name, group]) => [name, measure(group, names)])),
      all,
    });
  }

  for (const { lists, answered, named, found, notDetected } of [
    all,
    measure(files[HELD_BACK_FILE], names),
  ]) {
    expect(found / named).toBeGreaterThanOrEqual(0.99);
    expect(notDetected / named).toBeLessThanOrEqual(0.005);
    expect(answered / lists).toBeGreaterThanOrEqual(0.7);
  }
  // Calling everything present must not pass. Most of these are gaps in the declarations.
  expect(all.undeclared).toBeLessThanOrEqual(511);
  expect(all.named).toBe(4268);
});
