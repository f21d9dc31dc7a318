import { expect, test } from "vitest";
import { lacksRealData } from "../../../test/support/real-data.ts";
import { analyseComposition } from "./analyse.ts";
import { BUILT_IN_LEXICON } from "./lexicon/lexicon.ts";
import { parquetProducts, REAL_FILES, type RealProduct } from "./test/real-products.ts";

/** Reads a product's texts with its allergen columns hidden. */
function withFindings(product: RealProduct) {
  const { texts } = product;
  const statements = [{ source: "text", texts, allergens: [], traces: [] }];
  const { allergens } = analyseComposition(
    { texts, statements, additives: [], labels: [] },
    BUILT_IN_LEXICON,
  );
  return { ...product, allergens };
}

function readAll(products: RealProduct[]) {
  return products.filter(({ texts }) => texts.length > 0).map(withFindings);
}

function measure(products: ReturnType<typeof withFindings>[]) {
  const counts = {
    products: products.length,
    declared: 0,
    contains: 0,
    trace: 0,
    unknown: 0,
    notDetected: 0,
    undeclared: 0,
    undeclaredTrace: 0,
    wholeLists: products.filter(({ allergens }) =>
      allergens.some(({ presence }) => presence === "NOT_DETECTED"),
    ).length,
  };
  const column = {
    CONTAINS: "contains",
    MAY_CONTAIN: "trace",
    UNKNOWN: "unknown",
    NOT_DETECTED: "notDetected",
  };
  for (const { allergens, declared, traces } of products) {
    for (const { allergen, presence } of allergens) {
      if (declared.includes(allergen)) {
        counts.declared++;
        counts[column[presence]]++;
      } else if (presence === "CONTAINS" && declared.length > 0) {
        counts.undeclared++;
      } else if (presence === "MAY_CONTAIN" && declared.length > 0 && !traces.includes(allergen)) {
        counts.undeclaredTrace++;
      }
    }
  }
  return { ...counts, found: (counts.contains + counts.trace) / counts.declared };
}

test.skipIf(lacksRealData)("ingredient texts give the allergens that sources declare", async () => {
  const files = Object.entries(REAL_FILES).map(
    ([file, read]) => [file, readAll(read(file))] as const,
  );
  const parquet = measure(readAll(await parquetProducts()));
  const all = measure(files.flatMap(([, products]) => products));
  if (process.env["PROVENDER_TEST_FIGURES"]) {
    const byFile = files.map(([file, products]) => [file, measure(products)]);
    console.table({ ...Object.fromEntries(byFile), all, parquet });
  }

  // Nothing is left out, and each bound is the measured count: see docs/reference/allergens.md.
  expect(all.declared).toBe(2754);
  // That is 96.7%. The texts do not name the rest.
  expect(all.contains + all.trace).toBeGreaterThanOrEqual(2663);
  // This miss can hurt someone. An allergen in the lost part of a cut text must be unknown.
  expect(all.notDetected).toBeLessThanOrEqual(61);
  // Calling everything a trace, everything present or everything unknown must not pass.
  expect(all.contains).toBeGreaterThanOrEqual(2489);
  expect(all.undeclared).toBeLessThanOrEqual(370);
  expect(all.undeclaredTrace).toBeLessThanOrEqual(126);
  expect(all.wholeLists).toBeGreaterThanOrEqual(3371);
  expect(parquet).toMatchObject({ declared: 1333, notDetected: 0 });
  expect(parquet.contains).toBeGreaterThanOrEqual(1309);
  const foundInEveryFile = all.contains + all.trace + parquet.contains + parquet.trace;
  expect(foundInEveryFile / (all.declared + parquet.declared)).toBeGreaterThanOrEqual(0.97);
});
