import { createReadStream } from "node:fs";
import { expect, test } from "vitest";
import { lacksRealData, realFile } from "../../../test/support/real-data.ts";
import {
  allergenStatementOf,
  broaderTagsOf,
  BUILT_IN_LEXICON,
  createLexicon,
  deriveProfile,
  findingsOf,
  type Profile,
  termsOfTaxonomy,
} from "../../food/index.ts";
import { openFile } from "../open-file.ts";
import { readTaxonomy } from "./taxonomy.ts";

const STRENGTHS = { CONTAINS: 2, MAY_CONTAIN: 1, NOT_DETECTED: 0, UNKNOWN: 0 };

function sourceOf(name: string) {
  return { bytes: createReadStream(realFile(name)) };
}

function warningsOf(profile: Profile) {
  const diets = [profile.vegan, profile.vegetarian].map((verdict) => Number(verdict === "NO"));
  return [...findingsOf(profile).map(({ presence }) => STRENGTHS[presence]), ...diets];
}

function isAnswered(profile: Profile) {
  return findingsOf(profile).every(({ presence }) => presence !== "UNKNOWN");
}

test.skipIf(lacksRealData)(
  "the real taxonomies lower no finding of the Polish export, whose words they add to",
  { timeout: 180_000 },
  async () => {
    const ingredients = await readTaxonomy(sourceOf("taxonomies/ingredients.full.json.gz"));
    const categories = await readTaxonomy(sourceOf("taxonomies/categories.full.json.gz"));
    const lexicon = createLexicon(termsOfTaxonomy(ingredients), new Map(broaderTagsOf(categories)));
    const counts = { lists: 0, withImportedWords: 0, answeredBefore: 0, answeredAfter: 0 };
    const lowered: string[] = [];

    await using file = await openFile(sourceOf("off/search_poland_2022.tsv"), {});
    for await (const row of file.rows) {
      if (row.kind === "product") {
        const statements = [allergenStatementOf("off", row.facts)];
        const before = deriveProfile(row.facts, statements, BUILT_IN_LEXICON);
        const after = deriveProfile(row.facts, statements, lexicon);
        const warnings = warningsOf(after);
        if (warningsOf(before).some((strength, index) => strength > (warnings[index] ?? 0))) {
          lowered.push(row.barcode.code);
        }
        counts.lists += Number(row.facts["ingredients.text"] !== undefined);
        counts.withImportedWords += Number(Boolean(after.addedTerms?.length));
        counts.answeredBefore += Number(isAnswered(before));
        counts.answeredAfter += Number(isAnswered(after));
      }
    }

    if (process.env["PROVENDER_TEST_FIGURES"]) {
      console.table(counts);
    }
    expect(lowered).toEqual([]);
    expect(counts.withImportedWords).toBeGreaterThan(0);
    expect(counts.answeredAfter).toBeGreaterThanOrEqual(counts.answeredBefore);
  },
);
