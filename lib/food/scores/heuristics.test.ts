import { describe, expect, test } from "vitest";
import { rankAmong } from "../../../subgraphs/scoring/rank.ts";
import { ingredientConcernOf, hasNonNutritiveSweetener } from "./additive-tiers.ts";
import { computeConfidence } from "./confidence.ts";
import { scoreFlagsOf, signalConflictsOf } from "./explanation.ts";
import { computeRisk } from "./risk.ts";
import { unhealthinessOf } from "./summary.ts";
import { inputsFor } from "./test/score-inputs.ts";

const ZERO_AMOUNTS = { energyKcal: 0, sugars: 0, saturatedFat: 0, salt: 0 };

describe("unhealthiness", () => {
  test.for(Object.keys(ZERO_AMOUNTS))("it and the risk score are null without %s", (nutrient) => {
    const inputs = inputsFor({ ...ZERO_AMOUNTS, [nutrient]: undefined });
    expect([unhealthinessOf(inputs, "v3.3"), computeRisk(inputs)]).toEqual([null, null]);
  });

  test("only v3.3 takes off the bonus, and other missing inputs are named", () => {
    const inputs = inputsFor({ ...ZERO_AMOUNTS, energyKcal: 300, salt: 3, protein: 20, fibre: 8 });
    expect(unhealthinessOf(inputs, "v3.2")).toMatchObject({ value: 26, band: "MODERATE" });
    expect(unhealthinessOf(inputs, "v3.3")).toMatchObject({
      value: 18,
      band: "LOW",
      bonus: { points: -8 },
      missing: ["transFat", "ingredients", "preparationMethod"],
    });
  });

  test("palm oil lifts a controversy of none, and lowers no other", () => {
    const palm = { "ingredients.text": "sugar, palm oil, salt" };
    expect(inputsFor(ZERO_AMOUNTS, palm).controversy).toBe("PALM_OIL");
    expect(inputsFor(ZERO_AMOUNTS, { ...palm, "scores.controversy": "SERIOUS" }).controversy).toBe(
      "SERIOUS",
    );
  });

  test.for([
    [[], 0],
    [["E330"], 0],
    [["E450i"], 25],
    [["E407a"], 25],
    [["E150d"], 50],
    [["E150a"], 25],
    [["E250", "E621", "E202"], 90],
    [["E249", "E250", "E251"], 100],
  ] as const)("the concern of %j is %i", ([additives, concern]) => {
    expect(ingredientConcernOf(additives)).toBe(concern);
  });
});

test("polyols are not the sweeteners that Nutri-Score counts", () => {
  expect(hasNonNutritiveSweetener(["E420", "E965", "E968"])).toBe(false);
  expect(hasNonNutritiveSweetener(["E960a"])).toBe(true);
});

describe("risk", () => {
  test("each penalty is rounded on its own, and a high-risk additive costs six", () => {
    const amounts = { energyKcal: 305, sugars: 27.5, saturatedFat: 1, sodium: 0.2, protein: 10 };
    const result = computeRisk({ amounts, additives: ["E330", "E450i"] });
    expect(result).toMatchObject({ value: 100 - 1 - 35 - 7 + 5, level: "MODERATE" });
  });

  test("fruit earns nothing above 30 g of sugars", () => {
    const bonusAt = (sugars: number) =>
      computeRisk({ amounts: { ...ZERO_AMOUNTS, sodium: 0, sugars }, fruitVegetablesNuts: 90 })
        ?.bonuses[2].points;
    expect([bonusAt(30), bonusAt(30.1)]).toEqual([15, 0]);
  });
});

describe("explanations", () => {
  test("a flag is raised from its threshold, and unknown when its input is", () => {
    expect(scoreFlagsOf(inputsFor({ salt: 1.5, sugars: 4.9 }))).toEqual({
      isHighInSalt: true,
      isHighInSugars: false,
      isHighInSaturatedFat: null,
      hasManyAdditives: null,
      hasPalmOil: null,
    });
  });

  test.for([
    ["M1", 30, 31, { novaGroup: 4 }, null],
    ["M2", 30, 31, {}, "D"],
    ["M3", 15, 16, { amounts: { sugars: 5 } }, null],
    ["M4", 31, 30, {}, "B"],
    ["M5", 31, 30, { novaGroup: 2 }, null],
    ["M6", 40, 41, { additives: ["E250"] as string[] }, null],
  ] as const)("%s holds at %i and not at %i", ([rule, inside, outside, more, grade]) => {
    const rulesAt = (value: number) =>
      signalConflictsOf(value, { ...inputsFor(ZERO_AMOUNTS), ...more }, grade).map(
        (each) => each.rule,
      );
    expect([rulesAt(inside), rulesAt(outside)]).toEqual([[rule], []]);
  });

  test.for([
    [7, 1, "MUCH_BETTER"],
    [10, 2, "BETTER"],
    [13, 4, "WORSE"],
    [14, 5, "MUCH_WORSE"],
  ] as const)("%i among 7, 10, 10, 13 and the unscored has rank %i", ([value, rank, position]) => {
    const scoreCounts = Object.entries({ 0: 5, 7: 1, 10: 2, 13: 1 }).map(([score, products]) => ({
      unhealthiness: Number(score),
      products,
    }));
    expect(rankAmong(value, scoreCounts as never)).toEqual({ rank, position, total: 4, mean: 10 });
  });
});

test("confidence counts plausible nutrients, and lists what is missing", () => {
  const amounts = { energyKcal: 60, fat: 3.5, carbohydrates: 5, sugars: 5, salt: 0.004 };
  const inputs = inputsFor(amounts, { "ingredients.text": "milk, salt" });
  expect(computeConfidence(inputs.confidence)).toMatchObject({
    value: 20 + 25 + 12 + 10 + 10,
    band: "MEDIUM",
    missing: ["saturatedFat", "salt", "servingSize"],
  });
});

test("a table in error gives low confidence, whatever else is known", () => {
  const amounts = { energyKcal: 60, fat: 3.5, saturatedFat: 24, carbohydrates: 5, sugars: 5 };
  const inputs = inputsFor(amounts, { "ingredients.text": "milk, salt" });
  expect(computeConfidence(inputs.confidence)).toMatchObject({
    value: 49,
    band: "LOW",
    missing: ["saturatedFat", "salt", "servingSize"],
    summary: expect.stringContaining("Saturates (24 g) cannot exceed fat (3.5 g)."),
  });
});
