import { expect, test } from "vitest";
import { lacksRealData } from "../../common/test/real-data.ts";
import { analyseComposition } from "./analyse.ts";
import { REAL_FILES, type RealProduct } from "./test/real-products.ts";

/** Reads a product's texts with its allergen columns hidden. */
function withFindings(product: RealProduct) {
  const { texts } = product;
  const statements = [{ source: "text", texts, allergens: [], traces: [] }];
  const { allergens } = analyseComposition({ texts, statements, additives: [], labels: [] });
  return { ...product, allergens };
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
  };
  const column = {
    CONTAINS: "contains",
    MAY_CONTAIN: "trace",
    UNKNOWN: "unknown",
    NOT_DETECTED: "notDetected",
  };
  for (const { allergens, declared } of products) {
    for (const { allergen, presence } of allergens) {
      if (declared.includes(allergen)) {
        counts.declared++;
        counts[column[presence]]++;
      } else if (presence === "CONTAINS" && declared.length > 0) {
        counts.undeclared++;
      }
    }
  }
  return { ...counts, found: (counts.contains + counts.trace) / counts.declared };
}

/** The full export cuts some texts at 255 characters, in the middle of the list. */
function isCutByExport(file: string, { texts }: RealProduct): boolean {
  return (
    file.includes("dump") && texts.some(({ text }) => text.length === 254 || text.length === 255)
  );
}

test.skipIf(lacksRealData)(
  "ingredient texts give the allergens that Open Food Facts declares",
  () => {
    const files = Object.entries(REAL_FILES).map(([file, read]) => {
      const products = read(file)
        .filter(({ texts }) => texts.length > 0)
        .map(withFindings);
      return { file, products, uncut: products.filter((product) => !isCutByExport(file, product)) };
    });
    const all = measure(files.flatMap(({ products }) => products));
    const uncut = measure(files.flatMap((each) => each.uncut));
    if (process.env["PROVENDER_TEST_FIGURES"]) {
      const byFile = Object.fromEntries(
        files.map(({ file, products }) => [file, measure(products)]),
      );
      console.table({ ...byFile, all, uncut });
    }

    // The aim is 97%, and this is what is reached: the texts do not name the rest.
    expect(all.declared).toBeGreaterThan(2700);
    expect(all.found).toBeGreaterThanOrEqual(0.9665);
    expect(uncut.found).toBeGreaterThanOrEqual(0.97);
    // Cut texts count here: an allergen in the missing part must be unknown, not "not detected".
    expect(all.notDetected / all.declared).toBeLessThanOrEqual(0.03);
    // Calling everything a trace, or everything present, must not pass.
    expect(all.contains / all.declared).toBeGreaterThanOrEqual(0.89);
    // Most of these are gaps in the declarations: see docs/allergens.md.
    expect(all.undeclared / all.declared).toBeLessThanOrEqual(0.14);
  },
);
