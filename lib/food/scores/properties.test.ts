import * as fc from "fast-check";
import { expect, test } from "vitest";
import { assessNutriScore } from "./nutri-score/assessment.ts";
import { stepsToNextGrade } from "./nutri-score/next-grade.ts";
import { computeNutriScore } from "./nutri-score/points.ts";
import { computeRisk } from "./risk.ts";
import { inputsFor } from "./test/score-inputs.ts";
import { computeUnhealthiness } from "./unhealthiness.ts";

const RUNS = { seed: 2023, numRuns: 1000 };

const tenths = (max: number) => fc.nat(max * 10).map((count) => count / 10);
const groups = fc.constantFrom("GENERAL", "CHEESE", "RED_MEAT", "FATS_OILS_NUTS_SEEDS", "BEVERAGE");
const labels = fc
  .record({
    energyKj: fc.nat(2500),
    sugars: tenths(30),
    saturatedFat: tenths(12),
    fat: tenths(30),
    salt: tenths(3),
    protein: tenths(20),
    fibre: tenths(9),
    fruitVegetablesLegumes: fc.nat(100),
    hasSweetener: fc.boolean(),
  })
  .map((values) => ({ ...values, fat: values.fat + values.saturatedFat }));

/** 1 where more of it is worse, and -1 where it is better. */
const changes = fc.constantFrom(
  ...Object.entries({ energyKj: 1, sugars: 1, saturatedFat: 1, salt: 1, protein: -1, fibre: -1 }),
);

/** Each score, such that higher is worse. */
function scoresOf(group, values) {
  const amounts = { ...values, energyKcal: values.energyKj / 4.184, sodium: values.salt / 2.5 };
  const { grade, points } = computeNutriScore(group, values);
  return [
    "ABCDE".indexOf(grade),
    points,
    computeUnhealthiness({ amounts }, "v3.2")?.value,
    computeUnhealthiness({ amounts }, "v3.3")?.value,
    -Number(computeRisk({ amounts })?.value),
  ].map(Number);
}

test("more of a bad thing never improves a score, and more of a good one never harms", async () => {
  await fc.assert(
    fc.property(groups, labels, changes, tenths(200), (group, values, [input, sign], more) => {
      const before = scoresOf(group, values);
      const after = scoresOf(group, { ...values, [input]: values[input] + more });
      const wrongWay = after.filter((score, index) => !((score - before[index]) * sign >= 0));
      expect(wrongWay).toEqual([]);
    }),
    RUNS,
  );
});

test("hiding inputs leaves the true grade within the range", async () => {
  const hidden = fc.subarray(["energyKj", "sugars", "saturatedFat", "fat", "salt", "protein"]);
  await fc.assert(
    fc.property(groups, labels, hidden, (foodGroup, values, names) => {
      const known = Object.entries(values).filter(([name]) => ![...names, "fibre"].includes(name));
      const inputs = { ...inputsFor({}), foodGroup, amounts: Object.fromEntries(known) };
      const { bestGrade, worstGrade } = assessNutriScore(inputs);
      const grades = [bestGrade, computeNutriScore(foodGroup, values).grade, worstGrade].map(
        String,
      );
      expect(grades).toEqual(grades.toSorted());
    }),
    RUNS,
  );
});

test("each step earns the grade that it promises, and a smaller one does not", async () => {
  const finest = { energyKj: 1, salt: 0.01, fruitVegetablesLegumes: 1 };
  await fc.assert(
    fc.property(groups, labels, (group, values) => {
      for (const { input, from, to, grade } of stepsToNextGrade(group, values)) {
        const gradeAt = (value) => computeNutriScore(group, { ...values, [input]: value }).grade;
        const short = to + Math.sign(from - to) * (finest[input] ?? 0.1);
        expect([gradeAt(to), grade < gradeAt(from)]).toEqual([grade, true]);
        expect(gradeAt(short)).toBe(gradeAt(from));
      }
    }),
    { ...RUNS, numRuns: 300 },
  );
});
