import { capitalise, removeFloatNoise, listInWords, round, sum } from "../../base/index.ts";
import {
  type Amounts,
  EQUIVALENT_NUTRIENTS,
  GRAMS_PER_UNIT,
  MAX_GRAMS_PER_100,
  type Nutrient,
  NUTRIENT_NAMES,
  NUTRIENTS,
  PART_CHECKS,
  SALT_PER_SODIUM,
} from "./nutrients.ts";
import { amountsOf, nutrientEntries, type NutritionTable } from "./nutrition-table.ts";

export type CheckCode =
  | "OUT_OF_RANGE"
  | "TOTAL_TOO_HIGH"
  | "ENERGY_TOO_HIGH"
  | (typeof PART_CHECKS)[number]
  | "ENERGY_UNITS_DISAGREE"
  | "ENERGY_UNITS_REVERSED"
  | "ENERGY_UNLIKE_NUTRIENTS"
  | "SERVING_SIZE_UNUSABLE"
  | "ALL_ZERO"
  | "REPEATED_VALUE"
  | "TINY_SALT"
  | "SALT_UNLIKE_SODIUM";

export interface FailedCheck {
  code: CheckCode;
  level: "ERROR" | "WARNING";
  /** The values that the check casts doubt on. */
  nutrients: Nutrient[];
  /** Those of them that cannot be true, and so are scored as missing. */
  impossible: Nutrient[];
  message: string;
}

export interface CheckContext {
  servingSize?: string;
  /** Water, tea, salt and their like may well be all zero. */
  mayBeAllZero: boolean;
  /** Its energy comes from things that a table leaves out, as in sweeteners and spirits. */
  hasHiddenEnergy: boolean;
}

const LABEL_ROUNDING = 0.5;
const ENERGY: Nutrient[] = ["energyKj", "energyKcal"];
const MAIN_NUTRIENTS = NUTRIENT_NAMES.filter(
  (name) => NUTRIENTS[name].isMain && NUTRIENTS[name].unit === "g",
);
const GRAMS_PER_ML_OF_ALCOHOL = 0.789;

function error(code: CheckCode, nutrients: Nutrient[], message: string): FailedCheck {
  return { code, level: "ERROR", nutrients, impossible: [], message: capitalise(message) };
}

function warning(code: CheckCode, nutrients: Nutrient[], message: string): FailedCheck {
  return { ...error(code, nutrients, message), level: "WARNING" };
}

function listLabels(nutrients: Nutrient[]): string {
  return listInWords(nutrients.map((nutrient) => NUTRIENTS[nutrient].label));
}

function* checkRanges(stated: Amounts, isPerHundred: boolean): Generator<FailedCheck> {
  for (const [nutrient, amount] of Object.entries(stated) as [Nutrient, number][]) {
    const { unit, maxPer100 } = NUTRIENTS[nutrient];
    const ceiling = maxPer100 ?? MAX_GRAMS_PER_100 / (GRAMS_PER_UNIT[unit] ?? 1);
    if (amount < 0 || (isPerHundred && amount > ceiling)) {
      const code = amount > 0 && ENERGY.includes(nutrient) ? "ENERGY_TOO_HIGH" : "OUT_OF_RANGE";
      const problem = amount < 0 ? "is negative" : `is over the ${round(ceiling)} that is possible`;
      const message = `${listLabels([nutrient])}: ${round(amount, 3)} ${problem}.`;
      yield { ...error(code, [nutrient], message), impossible: [nutrient] };
    }
  }
}

const PARTS_BY_CHECK = PART_CHECKS.flatMap((code) => {
  const parts = NUTRIENT_NAMES.filter((name) => NUTRIENTS[name].partCheck === code);
  const whole = parts[0] && NUTRIENTS[parts[0]].partOf;
  return whole ? [{ code, allParts: parts, whole }] : [];
});

function* checkParts(amounts: Amounts): Generator<FailedCheck> {
  for (const { code, allParts, whole } of PARTS_BY_CHECK) {
    const parts = allParts.filter((part) => amounts[part] !== undefined);
    const total = sum(parts.map((part) => amounts[part] ?? 0));
    const limit = amounts[whole];
    if (limit !== undefined && limit >= 0 && total > removeFloatNoise(limit + 0.001)) {
      const [left, right] = [round(total, 3), round(limit, 3)];
      const message = `${listLabels(parts)} (${left} g) cannot exceed ${listLabels([whole])} (${right} g).`;
      const impossible = parts.filter(
        (part) => (amounts[part] ?? 0) > removeFloatNoise(limit + LABEL_ROUNDING),
      );
      yield { ...error(code, parts, message), impossible };
    }
  }
}

function* checkEquivalents({
  energyKj: kj,
  energyKcal: kcal,
  salt,
  sodium,
}: Amounts): Generator<FailedCheck> {
  const fits = (joules: number, calories: number): boolean =>
    calories <= joules && joules >= 3.7 * calories - 2 && joules <= 4.7 * calories + 2;
  if (kj !== undefined && kcal !== undefined && !fits(kj, kcal)) {
    yield fits(kcal, kj)
      ? error("ENERGY_UNITS_REVERSED", ENERGY, `${kj} kJ and ${kcal} kcal seem to be swapped.`)
      : error("ENERGY_UNITS_DISAGREE", ENERGY, `${kj} kJ is not the same energy as ${kcal} kcal.`);
  }
  if (salt !== undefined && sodium !== undefined) {
    if (Math.abs(removeFloatNoise(salt - sodium * SALT_PER_SODIUM)) > 0.1) {
      const message = `${salt} g of salt is not 2.5 times the ${sodium} g of sodium.`;
      yield warning("SALT_UNLIKE_SODIUM", ["salt", "sodium"], message);
    }
  }
}

/** What the nutrients supply, by the factors of EU Regulation 1169/2011. */
function computedEnergy(amounts: Amounts, unit: "kJ" | "kcal"): number | undefined {
  const { fat, carbohydrates, protein, erythritol = 0, fibre = 0, alcohol = 0 } = amounts;
  if (fat === undefined || carbohydrates === undefined || protein === undefined) {
    return undefined;
  }
  const polyols = Math.max(amounts.polyols ?? 0, erythritol);
  const supplies: [grams: number, kj: number, kcal: number][] = [
    [fat, 37, 9],
    [protein, 17, 4],
    [carbohydrates - polyols, 17, 4],
    [polyols - erythritol, 10, 2.4],
    [fibre, 8, 2],
    [alcohol * GRAMS_PER_ML_OF_ALCOHOL, 29, 7],
  ];
  return sum(supplies.map(([grams, kj, kcal]) => grams * (unit === "kJ" ? kj : kcal)));
}

function* checkEnergy(stated: Amounts): Generator<FailedCheck> {
  const measures = [
    ["energyKj", "kJ", 55],
    ["energyKcal", "kcal", 13],
  ] as const;
  for (const [nutrient, unit, floor] of measures) {
    const [printed, computed] = [stated[nutrient], computedEnergy(stated, unit)];
    if (printed === undefined || computed === undefined || Math.max(printed, computed) <= floor) {
      continue;
    }
    const isOutside = (share: number): boolean =>
      computed < removeFloatNoise((1 - share) * printed - 5) ||
      computed > removeFloatNoise((1 + share) * printed + 5);
    if (isOutside(0.15)) {
      const message = `The nutrients supply ${round(computed)} ${unit}, not ${round(printed)}.`;
      yield (isOutside(0.3) ? error : warning)("ENERGY_UNLIKE_NUTRIENTS", [nutrient], message);
    }
  }
}

function* checkSuspiciousPatterns(amounts: Amounts, context: CheckContext): Generator<FailedCheck> {
  const present = Object.keys(amounts) as Nutrient[];
  const isAllZero = present.length > 1 && present.every((nutrient) => amounts[nutrient] === 0);
  if (isAllZero && !context.mayBeAllZero) {
    yield error("ALL_ZERO", present, "Every value is 0.");
  }
  const aboveOne = MAIN_NUTRIENTS.filter((nutrient) => (amounts[nutrient] ?? 0) > 1);
  for (const [amount, nutrients] of Map.groupBy(aboveOne, (nutrient) => amounts[nutrient])) {
    if (nutrients.length >= 3) {
      yield warning(
        "REPEATED_VALUE",
        nutrients,
        `${listLabels(nutrients)} are all ${round(amount ?? 0, 3)} g.`,
      );
    }
  }
}

function* checkPerHundred(table: NutritionTable, context: CheckContext): Generator<FailedCheck> {
  const amounts = amountsOf(table);
  const parts: Nutrient[] = ["fat", "carbohydrates", "protein", "salt"];
  const total = sum(parts.map((part) => amounts[part] ?? 0));
  if (total > MAX_GRAMS_PER_100) {
    yield error("TOTAL_TOO_HIGH", parts, `${listLabels(parts)} add up to ${round(total, 1)} g.`);
  }
  const { salt } = table.values;
  if (salt && salt.amount > 0 && salt.amount < 0.01 && !salt.qualifier) {
    const message = `${salt.amount} g of salt is very little; it may be in the wrong unit.`;
    yield warning("TINY_SALT", ["salt"], message);
  }
  if (!context.hasHiddenEnergy) {
    yield* checkEnergy(statedAmounts(table));
  }
}

function* checkServing(
  table: NutritionTable,
  { servingSize }: CheckContext,
): Generator<FailedCheck> {
  if (servingSize !== undefined && !/\p{N}/u.test(servingSize)) {
    yield error("SERVING_SIZE_UNUSABLE", [], "The serving size has no number.");
  } else if (table.basis === "PER_SERVING") {
    const message = "The values are per serving, and the serving's weight or volume is unknown.";
    yield error("SERVING_SIZE_UNUSABLE", [], message);
  }
}

function statedAmounts(table: NutritionTable): Amounts {
  const stated = nutrientEntries(table).filter(([, { isDerived }]) => !isDerived);
  return Object.fromEntries(stated.map(([nutrient, { amount }]) => [nutrient, amount]));
}

/** The checks that a table fails. Its product is kept and served all the same. */
export function failedChecks(table: NutritionTable, context: CheckContext): FailedCheck[] {
  const stated = statedAmounts(table);
  const isPerHundred = table.basis !== "PER_SERVING";
  return [
    ...checkRanges(stated, isPerHundred),
    ...checkParts(stated),
    ...checkEquivalents(stated),
    ...(isPerHundred ? checkPerHundred(table, context) : []),
    ...checkSuspiciousPatterns(stated, context),
    ...checkServing(table, context),
  ];
}

/** The table without its impossible values. A stated, possible equivalent replaces one. */
export function possibleValues(table: NutritionTable, checks: FailedCheck[]): NutritionTable {
  const impossible = new Set(checks.flatMap((check) => check.impossible));
  const values = Object.fromEntries(
    nutrientEntries(table).filter(([name]) => !impossible.has(name)),
  );
  for (const [first, second, factor] of EQUIVALENT_NUTRIENTS) {
    const directions = [
      [first, second, factor],
      [second, first, 1 / factor],
    ] as const;
    for (const [removed, equivalent, ratio] of directions.filter(([name]) =>
      impossible.has(name),
    )) {
      const replacement = values[equivalent];
      if (replacement?.isDerived) {
        delete values[equivalent];
      } else if (replacement && !impossible.has(equivalent)) {
        values[removed] = {
          ...replacement,
          amount: removeFloatNoise(replacement.amount * ratio),
          isDerived: true,
        };
      }
    }
  }
  return { basis: table.basis, values };
}
