import { describe, expect, test } from "vitest";
import { inputsFor, ZERO_VALUES, taggedFacts } from "../test/score-inputs.ts";
import { assessNutriScore } from "./assessment.ts";
import { stepsToNextGrade } from "./next-grade.ts";
import { computeNutriScore } from "./points.ts";

const FATS = "FATS_OILS_NUTS_SEEDS";

describe("points and grades", () => {
  const milk = { energyKj: 195, sugars: 4.8, saturatedFat: 1, salt: 0.1, protein: 3.3 };
  const cheese = { energyKj: 1700, saturatedFat: 21, salt: 1.8, protein: 25 };
  const beef = { energyKj: 550, saturatedFat: 2.2, salt: 0.15, protein: 21 };

  test.for([
    ["cola", "BEVERAGE", { energyKj: 180, sugars: 10.6 }, 12, "E"],
    ["diet cola", "BEVERAGE", { energyKj: 1, hasSweetener: true }, 4, "C"],
    ["milk", "BEVERAGE", milk, -1, "B"],
    ["olive oil", FATS, { fat: 100, saturatedFat: 14, fruitVegetablesLegumes: 100 }, 0, "B"],
    ["hard cheese", "CHEESE", cheese, 16, "D"],
    ["the same values in a general food", "GENERAL", cheese, 23, "E"],
    ["lean beef", "RED_MEAT", beef, 1, "B"],
    ["the same values in poultry", "GENERAL", beef, -4, "A"],
    ["water", "WATER", {}, null, "A"],
  ] as const)("%s", ([, group, values, points, grade]) => {
    expect(computeNutriScore(group, { ...ZERO_VALUES, ...values })).toMatchObject({
      points,
      grade,
    });
  });

  test.for([
    ["GENERAL", { energyKj: 335 }, "ENERGY", 0],
    ["GENERAL", { energyKj: 335.1 }, "ENERGY", 1],
    ["BEVERAGE", { salt: 3.2 }, "SALT", 15],
    ["GENERAL", { salt: 0.56 * 2.5 }, "SALT", 6],
    ["GENERAL", { salt: 1.12 * 2.5 }, "SALT", 13],
    ["GENERAL", { salt: 1.36 * 2.5 }, "SALT", 16],
    [FATS, { saturatedFat: 2.8, fat: 10 }, "SATURATES_RATIO", 4],
    [FATS, {}, "SATURATES_RATIO", 0],
    ["GENERAL", { fruitVegetablesLegumes: 80 }, "FRUIT_VEGETABLES_LEGUMES", 2],
    ["BEVERAGE", { fruitVegetablesLegumes: 81 }, "FRUIT_VEGETABLES_LEGUMES", 6],
  ] as const)("at a threshold, %s with %o gives %s %i", ([group, values, key, points]) => {
    const { components } = computeNutriScore(group, { ...ZERO_VALUES, ...values });
    expect(components.find((each) => each.key === key)?.points).toBe(points);
  });

  test("the steps to the next grade are the least that a label could print", () => {
    const steps = stepsToNextGrade("BEVERAGE", { ...ZERO_VALUES, energyKj: 180, sugars: 10.6 });
    expect(steps[0]).toMatchObject({ input: "sugars", from: 10.6, to: 8, grade: "D" });
    expect(stepsToNextGrade("GENERAL", ZERO_VALUES)).toEqual([]);
  });
});

describe("missing inputs", () => {
  const soup = { energyKj: 200, sugars: 2, saturatedFat: 0.5, salt: 0.7, protein: 1 };
  const assess = (...given: Parameters<typeof inputsFor>) => assessNutriScore(inputsFor(...given));

  test("fibre and fruit count as none, are named, and widen the range", () => {
    expect(assess(soup, { category: "soups" })).toMatchObject({
      grade: "C",
      bestGrade: "A",
      worstGrade: "C",
      missing: ["fibre", "fruitVegetablesLegumes"],
    });
  });

  test("without sugars there is no grade, and carbohydrates bound the range", () => {
    const known = { ...soup, sugars: undefined };
    expect(assess({ ...known, carbohydrates: 5 })).toMatchObject({
      status: "INCOMPLETE",
      grade: null,
      worstGrade: "C",
    });
    expect(assess(known).worstGrade).toBe("D");
    expect(assess({ ...known, carbohydrates: 0 }).grade).toBe("C");
  });

  test("an impossible value is missing", () => {
    const { grade, missing } = assess({ ...soup, saturatedFat: 24, fat: 3.5 });
    expect(grade).toBeNull();
    expect(missing).toContain("saturatedFat");
  });

  test("a drink's list that is cut short does not rule sweeteners out", () => {
    const missingWith = (list: string) =>
      assess(soup, taggedFacts("sodas", "Fizz", list), "PER_100ML").missing;
    expect(missingWith("water, sugar, citric acid.")).not.toContain("sweeteners");
    expect(missingWith("water, sugar, citric acid...")).toContain("sweeteners");
    expect(missingWith("water, aspartame, citric acid...")).not.toContain("sweeteners");
  });

  test.for(["beers", "baby-foods", "dietary-supplements"])("%s get no grade", (tag) => {
    expect(assess(soup, taggedFacts(tag))).toMatchObject({ status: "NOT_APPLICABLE", grade: null });
  });
});
