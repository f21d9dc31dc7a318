import * as fc from "fast-check";
import { expect, test } from "vitest";
import { DAY_MS } from "../base/index.ts";
import { BUILT_IN_LEXICON, type Facts } from "../food/index.ts";
import { disputedFields } from "./disputes.ts";
import { evaluate } from "./evaluation.ts";
import { FIELD_GROUPS } from "./fields.ts";
import type { CurationSettings } from "./freshness.ts";
import { applyRecord, emptyObservation, type Observation } from "./observation.ts";

const NOW = Date.UTC(2026, 5, 1);
const BARCODE = "5901234123457";
/** Two sources have the same confidence, so that ties are tested. */
const CONFIDENCES = { label_scan: 0.95, retailer: 0.8, shop: 0.8, user: 0.4 };

const SETTINGS: CurationSettings = {
  sources: new Map(
    Object.entries(CONFIDENCES).map(([key, baseConfidence]) => [
      key,
      { key, name: key, baseConfidence, licence: null, attribution: null, url: null },
    ]),
  ),
  policies: FIELD_GROUPS.flatMap((fieldGroup) => [
    {
      country: "*",
      fieldGroup,
      warningDays: 120,
      criticalDays: 150,
      expiredDays: 180,
      severity: "HIGH" as const,
    },
    {
      country: "DE",
      fieldGroup,
      warningDays: 80,
      criticalDays: 100,
      expiredDays: 120,
      severity: "HIGH" as const,
    },
  ]),
};

const nutrient = fc.record({
  amount: fc.constantFrom(0, 0.4, 3, 3.2, 12),
  basis: fc.constantFrom("PER_100G", "PER_100G", "PER_100ML", "PER_SERVING"),
});

const facts: fc.Arbitrary<Facts> = fc.record(
  {
    name: fc.constantFrom("Oat rings", "OAT RINGS", "Kółka"),
    language: fc.constantFrom("en", "pl"),
    "names.pl": fc.constantFrom("Kółka", "Krążki"),
    brand: fc.constantFrom("Wren", "Robin"),
    countries: fc.subarray(["DE", "FR", "PL"]),
    stores: fc.subarray(["Lidl", "LIDL", "Żabka", "Zabka"]),
    sourceCategories: fc.subarray(["en:snacks", "en:breakfast-cereals"]),
    servingSize: fc.constantFrom("30 g", "250 ml", "a bowl"),
    allergens: fc.subarray(["en:milk", "gluten", "peanuts"]),
    "ingredients.text": fc.constantFrom(
      "Oats, sugar.",
      "Oats, milk powder.",
      "Owies, orzeszki ziemne.",
    ),
    "ingredients.language": fc.constantFrom("en", "pl"),
    "nutrition.sugars": nutrient,
    "nutrition.salt": nutrient,
    "nutrition.sodium": nutrient,
  },
  { requiredKeys: [], noNullPrototype: true },
);

/** A source has one record for each time. Different sources may share a time. */
const records = fc.uniqueArray(
  fc.record({
    source: fc.constantFrom(...Object.keys(CONFIDENCES)),
    age: fc.constantFrom(1, 2, 90, 130, 160, 400),
    facts,
  }),
  { minLength: 2, maxLength: 8, selector: ({ source, age }) => `${source} ${age}` },
);

function servedAfter(arrivals: { source: string; age: number; facts: Facts }[]) {
  const observations = new Map<string, Observation>();
  for (const { source, age, facts: recordFacts } of arrivals) {
    const key = { productId: 1, barcode: BARCODE, market: "*", source };
    const observation = observations.get(source) ?? emptyObservation(key);
    applyRecord(observation, {
      facts: recordFacts,
      observedAt: NOW - age * DAY_MS,
      receivedAt: NOW,
    });
    observations.set(source, observation);
  }
  const evidence = {
    productId: 1,
    barcode: BARCODE,
    market: "*",
    variantMarkets: [],
    observations: [...observations.values()],
    decisions: new Map(),
  };
  const rules = { ...SETTINGS, lexicon: BUILT_IN_LEXICON, model: "v3.3", now: NOW } as const;
  const current = evaluate(evidence, rules);
  const { facts: served, origins, profile } = current;
  return { served, origins, profile, disputed: disputedFields({ evidence, rules, current }) };
}

test("the served product does not depend on the order in which dated observations arrive", async () => {
  const twoOrders = records.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  );
  await fc.assert(
    fc.property(twoOrders, ([one, other]) => {
      expect(servedAfter(other)).toEqual(servedAfter(one));
    }),
    { seed: 20_260_601, numRuns: 1500 },
  );
});
