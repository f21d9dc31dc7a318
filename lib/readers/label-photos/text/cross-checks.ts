import { type Amounts, KJ_PER_KCAL, type Nutrient, SALT_PER_SODIUM } from "../../../food/index.ts";
import type { LabelBasis } from "./headings.ts";

/** Some values bear each other out, or cannot all be right. */
export interface Check {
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

/** For 100 g, and for a serving of unknown size. 100 ml of syrup weigh more than 100 g. */
const MOST_GRAMS = { PER_100G: 101, PER_100ML: 140, PER_SERVING: 600 };
const MOST_KCAL_A_GRAM = 9.1;

function isAbout(value: number, expected: number, share: number, rounding: number): boolean {
  return Math.abs(value - expected) <= expected * share + rounding;
}

function energyChecks(amounts: Amounts, isPanel: boolean): Check[] {
  const { energyKj, energyKcal, fat = 0, carbohydrates = 0, protein = 0, polyols = 0 } = amounts;
  const macros = MACROS.filter((nutrient) => amounts[nutrient] !== undefined);
  const sum = 9 * fat + 4 * (carbohydrates + protein);
  // Some labels count fibre among the carbohydrates, others beside them, and many leave it out.
  const fibre = amounts.fibre ?? Math.min(5, sum / 50);
  const rounding = isPanel ? 12 : 3;
  const least = (sum - 4 * polyols - 3 * fibre) * 0.94 - rounding;
  const most = (sum + 2 * fibre) * 1.06 + rounding;

  const against = (energy: Nutrient, kcal: number | undefined): Check[] => {
    if (kcal === undefined || (macros.length < MACROS.length && kcal >= least)) {
      return [];
    }
    return [{ nutrients: [energy, ...macros], isPassed: kcal >= least && kcal <= most }];
  };
  const checks = [
    ...against("energyKcal", energyKcal),
    ...against("energyKj", energyKj && energyKj / KJ_PER_KCAL),
  ];
  if (energyKj !== undefined && energyKcal !== undefined) {
    const isPassed = isAbout(energyKj, energyKcal * KJ_PER_KCAL, 0.025, 4);
    checks.push({ nutrients: ["energyKj", "energyKcal"], isPassed });
  }
  return checks;
}

function failed(...nutrients: Nutrient[]): Check {
  return { nutrients, isPassed: false };
}

function ceilingChecks(amounts: Amounts, grams: number): Check[] {
  const kcal = grams * MOST_KCAL_A_GRAM;
  const ceilings: Amounts = { energyKcal: kcal, energyKj: kcal * KJ_PER_KCAL, sodium: grams * 0.4 };
  return (Object.entries(amounts) as [Nutrient, number][])
    .filter(([nutrient, value]) => value > (ceilings[nutrient] ?? grams))
    .map(([nutrient]) => failed(nutrient));
}

/** What one column's values say of each other. */
export function checkColumn(amounts: Amounts, basis: LabelBasis, isPanel: boolean): Check[] {
  const { salt, sodium, fat = 0, carbohydrates, sugars = 0, protein = 0, fibre = 0 } = amounts;
  const checks = [...ceilingChecks(amounts, MOST_GRAMS[basis]), ...energyChecks(amounts, isPanel)];
  for (const [part, whole] of PARTS) {
    if ((amounts[part] ?? 0) > (amounts[whole] ?? Infinity) + (isPanel ? 1 : 0.05)) {
      checks.push(failed(part, whole));
    }
  }
  const kcal = amounts.energyKcal ?? (amounts.energyKj ?? Infinity) / KJ_PER_KCAL;
  const leastKcalAGram: Amounts = { saturatedFat: 8, transFat: 8, sugars: 3.5, fibre: 1 };
  for (const [nutrient, factor] of Object.entries(leastKcalAGram) as [Nutrient, number][]) {
    if ((amounts[nutrient] ?? 0) * factor > kcal + 8) {
      checks.push(failed(nutrient));
    }
  }
  if (
    fat + protein + (salt ?? 0) + Math.max(carbohydrates ?? sugars, fibre) >
    MOST_GRAMS[basis] + 2
  ) {
    checks.push(failed(...MACROS, "salt", "fibre", "sugars"));
  }
  if (salt !== undefined && sodium !== undefined) {
    const isPassed = isAbout(salt, sodium * SALT_PER_SODIUM, 0.1, 0.06);
    checks.push({ nutrients: ["salt", "sodium"], isPassed });
  }
  return checks;
}

/** A serving holds the same share of every nutrient, and most rows agree on which. */
export function checkProportions(perHundred: Amounts, perServing: Amounts): Check[] {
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
  // A serving that is made up with milk keeps no proportion, and then nothing follows.
  if (share === undefined || support(share) < Math.max(3, pairs.length * 0.6)) {
    return [];
  }
  // Agreement proves little, as both columns can lose the same comma.
  return pairs.filter((pair) => !fits(pair, share)).map(({ nutrient }) => failed(nutrient));
}
