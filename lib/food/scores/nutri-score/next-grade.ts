import { removeFloatNoise } from "../../../base/index.ts";
import type { NutriScoreGrade } from "./grades.ts";
import { computeNutriScore, type FoodGroup, type NutriScoreValues } from "./points.ts";

type AdjustableInput = Exclude<keyof NutriScoreValues, "fat" | "hasSweetener">;

export interface GradeStep {
  input: AdjustableInput;
  from: number;
  to: number;
  unit: string;
  grade: NutriScoreGrade;
  message: string;
}

/** Each input moves in the steps that labels print, no further than `limit`. */
const ADJUSTABLE_INPUTS: [
  AdjustableInput,
  words: string,
  unit: string,
  step: number,
  limit: number,
][] = [
  ["energyKj", "energy", "kJ", 1, 0],
  ["sugars", "sugars", "g", 0.1, 0],
  ["saturatedFat", "saturates", "g", 0.1, 0],
  ["salt", "salt", "g", 0.01, 0],
  ["protein", "protein", "g", 0.1, 100],
  ["fibre", "fibre", "g", 0.1, 100],
  ["fruitVegetablesLegumes", "fruit, vegetables and legumes", "%", 1, 100],
];

/** The multiple of `step` nearest to `from` that is enough. Grades never worsen towards `limit`. */
function nearestSufficientValue(
  from: number,
  limit: number,
  step: number,
  isEnough: (value: number) => boolean,
): number | null {
  if (!isEnough(limit)) {
    return null;
  }
  let enough = Math.round(limit / step);
  let tooLittle =
    limit === 0
      ? Math.ceil(removeFloatNoise(from / step))
      : Math.floor(removeFloatNoise(from / step));
  while (Math.abs(enough - tooLittle) > 1) {
    const middle = Math.floor((enough + tooLittle) / 2);
    if (isEnough(removeFloatNoise(middle * step))) {
      enough = middle;
    } else {
      tooLittle = middle;
    }
  }
  return removeFloatNoise(enough * step);
}

function relativeSize({ from, to }: GradeStep): number {
  return Math.abs(to - from) / Math.max(from, to);
}

/** For each input that can earn a better grade alone, the least change that does; smallest first. */
export function stepsToNextGrade(group: FoodGroup, values: NutriScoreValues): GradeStep[] {
  const current = computeNutriScore(group, values).grade;
  const steps = ADJUSTABLE_INPUTS.flatMap(([input, words, unit, step, limit]) => {
    const gradeWith = (value: number): NutriScoreGrade =>
      computeNutriScore(group, { ...values, [input]: value }).grade;
    const from = values[input];
    const to = nearestSufficientValue(from, limit, step, (value) => gradeWith(value) < current);
    if (to === null) {
      return [];
    }
    const grade = gradeWith(to);
    const verb = to < from ? "Lowering" : "Raising";
    const message = `${verb} ${words} to ${to} ${unit} would earn ${grade}.`;
    return [{ input, from, to, unit, grade, message }];
  });
  return steps.sort((a, b) => relativeSize(a) - relativeSize(b));
}
