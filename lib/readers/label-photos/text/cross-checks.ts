import { type Amounts, KJ_PER_KCAL, type Nutrient, SALT_PER_SODIUM } from "../../../food/index.ts";
import type { LabelBasis } from "./headings.ts";

/**
 * The result of a cross-check. If it passed, the nutrients' values confirm each other. If not, they
 * cannot all be right.
 */
export interface CrossCheck {
  nutrients: Nutrient[];
  isPassed: boolean;
}

const MACROS: Nutrient[] = ["fat", "carbohydrates", "protein"];
const PARTS: [part: Nutrient, whole: Nutrient][] = [
  ["saturatedFat", "fat"],
  ["transFat", "fat"],
  ["sugars", "carbohydrates"],
  ["polyols", "carbohydrates"],
];

/**
 * The maximum weight on each basis. 100 ml of syrup weighs more than 100 g, and a serving's size is
 * unknown.
 */
const MAX_GRAMS = { PER_100G: 101, PER_100ML: 140, PER_SERVING: 600 };
const MAX_KCAL_PER_GRAM = 9.1;

function isAbout(value: number, expected: number, share: number, rounding: number): boolean {
  return Math.abs(value - expected) <= expected * share + rounding;
}

function energyChecks(amounts: Amounts, isUsPanel: boolean): CrossCheck[] {
  const { energyKj, energyKcal, fat = 0, carbohydrates = 0, protein = 0, polyols = 0 } = amounts;
  const macros = MACROS.filter((nutrient) => amounts[nutrient] !== undefined);
  const sum = 9 * fat + 4 * (carbohydrates + protein);
  // Some labels count fibre among the carbohydrates, others beside them, and many leave it out.
  const fibre = amounts.fibre ?? Math.min(5, sum / 50);
  const rounding = isUsPanel ? 12 : 3;
  const minKcal = (sum - 4 * polyols - 3 * fibre) * 0.94 - rounding;
  const maxKcal = (sum + 2 * fibre) * 1.06 + rounding;

  const checkAgainstMacros = (energy: Nutrient, kcal: number | undefined): CrossCheck[] => {
    if (kcal === undefined || (macros.length < MACROS.length && kcal >= minKcal)) {
      return [];
    }
    return [{ nutrients: [energy, ...macros], isPassed: kcal >= minKcal && kcal <= maxKcal }];
  };
  const checks = [
    ...checkAgainstMacros("energyKcal", energyKcal),
    ...checkAgainstMacros("energyKj", energyKj && energyKj / KJ_PER_KCAL),
  ];
  if (energyKj !== undefined && energyKcal !== undefined) {
    const isPassed = isAbout(energyKj, energyKcal * KJ_PER_KCAL, 0.025, 4);
    checks.push({ nutrients: ["energyKj", "energyKcal"], isPassed });
  }
  return checks;
}

function failedCheck(...nutrients: Nutrient[]): CrossCheck {
  return { nutrients, isPassed: false };
}

function maximumChecks(amounts: Amounts, grams: number): CrossCheck[] {
  const kcal = grams * MAX_KCAL_PER_GRAM;
  const maxima: Amounts = { energyKcal: kcal, energyKj: kcal * KJ_PER_KCAL, sodium: grams * 0.4 };
  return (Object.entries(amounts) as [Nutrient, number][])
    .filter(([nutrient, value]) => value > (maxima[nutrient] ?? grams))
    .map(([nutrient]) => failedCheck(nutrient));
}

/** Checks one column's values against each other. */
export function checkColumn(amounts: Amounts, basis: LabelBasis, isUsPanel: boolean): CrossCheck[] {
  const { salt, sodium, fat = 0, carbohydrates, sugars = 0, protein = 0, fibre = 0 } = amounts;
  const checks = [...maximumChecks(amounts, MAX_GRAMS[basis]), ...energyChecks(amounts, isUsPanel)];
  for (const [part, whole] of PARTS) {
    if ((amounts[part] ?? 0) > (amounts[whole] ?? Infinity) + (isUsPanel ? 1 : 0.05)) {
      checks.push(failedCheck(part, whole));
    }
  }
  const kcal = amounts.energyKcal ?? (amounts.energyKj ?? Infinity) / KJ_PER_KCAL;
  const minKcalPerGram: Amounts = { saturatedFat: 8, transFat: 8, sugars: 3.5, fibre: 1 };
  for (const [nutrient, factor] of Object.entries(minKcalPerGram) as [Nutrient, number][]) {
    if ((amounts[nutrient] ?? 0) * factor > kcal + 8) {
      checks.push(failedCheck(nutrient));
    }
  }
  const totalGrams = fat + protein + (salt ?? 0) + Math.max(carbohydrates ?? sugars, fibre);
  if (totalGrams > MAX_GRAMS[basis] + 2) {
    checks.push(failedCheck(...MACROS, "salt", "fibre", "sugars"));
  }
  if (salt !== undefined && sodium !== undefined) {
    const isPassed = isAbout(salt, sodium * SALT_PER_SODIUM, 0.1, 0.06);
    checks.push({ nutrients: ["salt", "sodium"], isPassed });
  }
  return checks;
}

/**
 * Checks that every per-serving value is the same fraction of its per-100 value. The fraction is
 * the one that most rows agree on.
 */
export function checkProportions(perHundred: Amounts, perServing: Amounts): CrossCheck[] {
  const pairs = (Object.entries(perHundred) as [Nutrient, number][]).flatMap(
    ([nutrient, whole]) => {
      const part = perServing[nutrient];
      return part === undefined ? [] : [{ nutrient, whole, part }];
    },
  );
  const fits = ({ nutrient, whole, part }: (typeof pairs)[number], share: number): boolean => {
    const lastPlace = 10 ** -(String(part).split(".")[1]?.length ?? (part < 10 ? 1 : 0));
    const rounding = nutrient.startsWith("energy") ? 1 : lastPlace;
    return isAbout(part, whole * share, 0.05, rounding);
  };
  const support = (share: number): number => pairs.filter((pair) => fits(pair, share)).length;
  const [share] = pairs
    .filter(({ whole, part }) => whole >= 5 && part > 0)
    .map(({ whole, part }) => part / whole)
    .sort((a, b) => support(b) - support(a));
  // A serving that is prepared with milk is not proportional, so nothing can be checked.
  if (share === undefined || support(share) < Math.max(3, pairs.length * 0.6)) {
    return [];
  }
  // Only failures are reported, because both columns can lose the same comma and still agree.
  return pairs.filter((pair) => !fits(pair, share)).map(({ nutrient }) => failedCheck(nutrient));
}
