import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lacksRealData, realFile } from "../../test/support/real-data.ts";
import { sum } from "../base/index.ts";
import { read } from "../readers/test/read-file.ts";
import type { Facts } from "./facts.ts";
import { LANGUAGES } from "./languages/index.ts";
import { perHundredFacts, withEquivalents } from "./nutrients/nutrition-table.ts";
import { scoreInputsOf } from "./scores/inputs.ts";
import { assessNutriScore } from "./scores/nutri-score/assessment.ts";
import { profileOf } from "./test/profile-of.ts";

const TUNING_FILES = [
  "off/search_poland_2022.tsv",
  "off/dump_2026-03.parquet",
  "off/products_2025-06.jsonl",
  "prices/open_prices_2025_products.jsonl.gz",
];
const HELD_BACK_FILE = "off/search_italy.tsv.gz";

/** Works a product out with Open Food Facts' own conclusions hidden, and keeps them to compare. */
function compare(file: string, stated: Facts) {
  const {
    "scores.novaGroup": nova,
    "ingredients.fruitVegetablesLegumesEstimate": fruit,
    "scores.nutriScore.publishedGrade": grade,
    "ingredients.additives": _,
    ...facts
  } = withEquivalents(perHundredFacts(stated));
  const profile = profileOf("", facts);
  const inputs = scoreInputsOf({ facts, profile, hasValidBarcode: true, sourceConfidence: 0.6 });
  const tags = facts.sourceCategories;
  const language = facts["ingredients.language"] ?? facts.language;
  return {
    file,
    language: LANGUAGES.some(({ code }) => code === language) ? language : "other or unstated",
    // The search exports are older than the 2023 algorithm.
    theirs: { nova, fruit, grade: file.includes("search_") ? undefined : grade },
    ours: {
      nova: inputs.novaGroup,
      fruit: profile.derived["ingredients.fruitVegetablesLegumes"]?.[0],
      grade: assessNutriScore(inputs).grade,
    },
    category: tags && profile.category,
    categoryByLastTag:
      tags && profileOf("", { ...facts, sourceCategories: tags.slice(-1) }).category,
  };
}

type Compared = ReturnType<typeof compare>;

async function compareFile(file: string): Promise<Compared[]> {
  const { rows } = await read(readFileSync(realFile(file)));
  return rows.flatMap((row) => (row.kind === "product" ? compare(file, row.facts) : []));
}

function measure(products: Compared[]) {
  const percent = (all: Compared[], isCounted: (product: Compared) => boolean) =>
    Math.round((all.filter(isCounted).length / all.length) * 1000) / 10;
  const withNova = products.filter(({ theirs }) => theirs.nova);
  const derived = withNova.filter(({ ours }) => ours.nova);
  const tagged = products.filter(({ category }) => category);
  const graded = products.filter(({ ours, theirs }) => ours.grade && theirs.grade);
  const withFruit = products.filter(({ theirs }) => theirs.fruit !== undefined);
  const errors = withFruit.flatMap(({ ours, theirs }) =>
    ours.fruit === undefined ? [] : Math.abs(ours.fruit - theirs.fruit),
  );
  return {
    withNova: withNova.length,
    novaDerived: percent(withNova, ({ ours }) => ours.nova !== undefined),
    novaAgrees: percent(derived, ({ ours, theirs }) => ours.nova === theirs.nova),
    tagged: tagged.length,
    categorised: percent(tagged, ({ category }) => category !== "other"),
    byLastTag: percent(tagged, ({ categoryByLastTag }) => categoryByLastTag !== "other"),
    graded: graded.length,
    gradeAgrees: percent(graded, ({ ours, theirs }) => ours.grade === theirs.grade),
    withFruit: withFruit.length,
    fruitDerived: percent(withFruit, ({ ours }) => ours.fruit !== undefined),
    fruitError: Math.round((sum(errors) / errors.length) * 10) / 10,
  };
}

/** Checks each file's NOVA groups and categories, and returns the figures of all together. */
async function checkFiles(files: string[]) {
  const products = (await Promise.all(files.map(compareFile))).flat();
  const measureBy = (key: "file" | "language") =>
    Object.fromEntries(
      [...Map.groupBy(products, (each) => each[key])].map(([name, all]) => [name, measure(all)]),
    );
  const [byFile, all] = [measureBy("file"), measure(products)];
  if (process.env["PROVENDER_TEST_FIGURES"]) {
    console.table({ ...byFile, ...measureBy("language"), all });
  }
  for (const figures of Object.values(byFile)) {
    expect(figures.novaDerived).toBeGreaterThanOrEqual(80);
    expect(figures.novaAgrees).toBeGreaterThanOrEqual(90);
    expect(figures.categorised).toBeGreaterThanOrEqual(95);
  }
  return all;
}

describe.skipIf(lacksRealData)("derived values agree with Open Food Facts' own", () => {
  test("in the files that the rules were tuned on", async () => {
    const all = await checkFiles(TUNING_FILES);
    expect(all.byLastTag).toBeGreaterThanOrEqual(95);
    expect(all.gradeAgrees).toBeGreaterThanOrEqual(97.5);
    expect(all.fruitDerived).toBeGreaterThanOrEqual(87);
    expect(all.fruitError).toBeLessThanOrEqual(5);
  });

  test("in the file that was held back", async () => {
    expect((await checkFiles([HELD_BACK_FILE])).tagged).toBeGreaterThan(0);
  });
});
