import { removeFloatNoise, listInWords, round, sum } from "../../base/index.ts";
import { type AmountRange, type AmountRanges, statedRangesOf } from "./amount-ranges.ts";
import { ceilingOf } from "./ceilings.ts";
import type { CheckContext } from "./check-context.ts";
import { checkEnergyAgainstNutrients, checkEnergyUnits } from "./energy-checks.ts";
import { checkError, checkWarning, type FailedCheck } from "./failed-check.ts";
import { PART_CHECKS } from "./nutrient-definition.ts";
import {
  EQUIVALENT_NUTRIENTS,
  isExtraNutrient,
  type Nutrient,
  NUTRIENT_NAMES,
  NUTRIENTS,
  type NutritionBasis,
  SALT_PER_SODIUM,
} from "./nutrients.ts";
import { nutrientEntries, type NutritionTable } from "./nutrition-table.ts";

/** A part that exceeds its whole by more grams than this is scored as missing. */
const MAX_PART_EXCESS = 0.5;

/** In a serving of up to this many grams, a label may round every value of a real food to 0. */
const MAX_TINY_SERVING = 5;

const MACRONUTRIENTS: Nutrient[] = ["fat", "carbohydrates", "protein"];
const MAIN_NUTRIENTS = NUTRIENT_NAMES.filter(
  (name) => NUTRIENTS[name].isMain && NUTRIENTS[name].unit === "g",
);

function listLabels(nutrients: Nutrient[]): string {
  return listInWords(nutrients.map((nutrient) => NUTRIENTS[nutrient].label));
}

function rangeEntries(ranges: AmountRanges): [Nutrient, AmountRange][] {
  return Object.entries(ranges) as [Nutrient, AmountRange][];
}

function totalOf(ranges: AmountRanges, nutrients: Nutrient[], point: "min" | "amount"): number {
  return removeFloatNoise(sum(nutrients.map((nutrient) => ranges[nutrient]?.[point] ?? 0)));
}

function* checkRanges(ranges: AmountRanges, basis: NutritionBasis): Generator<FailedCheck> {
  for (const [nutrient, { amount, min }] of rangeEntries(ranges)) {
    const ceiling = ceilingOf(nutrient, basis);
    if (amount < 0 || min > ceiling) {
      const code = amount > 0 && nutrient.startsWith("energy") ? "ENERGY_TOO_HIGH" : "OUT_OF_RANGE";
      const problem = amount < 0 ? "is negative" : `is over the ${round(ceiling)} that is possible`;
      const message = `${listLabels([nutrient])}: ${round(amount, 3)} ${problem}.`;
      yield { ...checkError(code, [nutrient], message), impossible: [nutrient] };
    }
  }
}

function* checkExtraRanges(
  ranges: AmountRanges,
  basis: NutritionBasis,
  { isSupplement }: CheckContext,
): Generator<FailedCheck> {
  for (const [nutrient, { amount, min }] of rangeEntries(ranges)) {
    const ceiling = ceilingOf(nutrient, basis, isSupplement);
    if (isExtraNutrient(nutrient) && (amount < 0 || min > ceiling)) {
      const { label, unit } = NUTRIENTS[nutrient];
      const problem = amount < 0 ? "is negative" : "is more than any food holds";
      const message = `${label}: ${round(amount, 3)} ${unit} ${problem}.`;
      yield { ...checkWarning("EXTRA_OUT_OF_RANGE", [nutrient], message), impossible: [nutrient] };
    }
  }
}

const PARTS_BY_CHECK = PART_CHECKS.flatMap((code) => {
  const parts = NUTRIENT_NAMES.filter((name) => NUTRIENTS[name].partCheck === code);
  const whole = parts[0] && NUTRIENTS[parts[0]].partOf;
  return whole ? [{ code, allParts: parts, whole }] : [];
});

function* checkParts(ranges: AmountRanges): Generator<FailedCheck> {
  for (const { code, allParts, whole } of PARTS_BY_CHECK) {
    const parts = allParts.filter((part) => ranges[part]);
    const total = totalOf(ranges, parts, "amount");
    const limit = ranges[whole];
    if (!limit || limit.amount < 0 || total <= removeFloatNoise(limit.amount + 0.001)) {
      continue;
    }
    // An amount at the very top of its range would have been rounded up, so equality fails too.
    if (totalOf(ranges, parts, "min") >= limit.max) {
      const partsText = `${listLabels(parts)} (${round(total, 3)} g)`;
      const wholeText = `${listLabels([whole])} (${round(limit.amount, 3)} g)`;
      const impossible = parts.filter((part) => {
        const { amount = 0, min = 0 } = ranges[part] ?? {};
        return min >= limit.max && amount > removeFloatNoise(limit.amount + MAX_PART_EXCESS);
      });
      yield { ...checkError(code, parts, `${partsText} cannot exceed ${wholeText}.`), impossible };
    }
  }
}

function* checkSaltAgainstSodium({ salt, sodium }: AmountRanges): Generator<FailedCheck> {
  if (!salt || !sodium) {
    return;
  }
  const gap = Math.max(
    salt.min - sodium.max * SALT_PER_SODIUM,
    sodium.min * SALT_PER_SODIUM - salt.max,
  );
  if (gap > 0.1) {
    const message = `${salt.amount} g of salt is not 2.5 times the ${sodium.amount} g of sodium.`;
    yield checkWarning("SALT_UNLIKE_SODIUM", ["salt", "sodium"], message);
  }
}

function* checkTotal(ranges: AmountRanges, basis: NutritionBasis): Generator<FailedCheck> {
  const parts: Nutrient[] = [...MACRONUTRIENTS, "salt"];
  const maybeSyrup = totalOf(ranges, ["fat", "protein", "salt"], "min") < 5;
  const ceiling = ceilingOf(maybeSyrup ? "carbohydrates" : "fat", basis);
  if (totalOf(ranges, parts, "min") > ceiling) {
    const total = round(totalOf(ranges, parts, "amount"), 1);
    yield checkError("TOTAL_TOO_HIGH", parts, `${listLabels(parts)} add up to ${total} g.`);
  }
}

function* checkTinySalt({ values }: NutritionTable, context: CheckContext): Generator<FailedCheck> {
  const { salt } = values;
  if (
    salt &&
    salt.amount > 0 &&
    salt.amount < 0.01 &&
    !salt.qualifier &&
    !context.mayHaveTinySalt
  ) {
    const message = `${salt.amount} g of salt is very little; it may be in the wrong unit.`;
    yield checkWarning("TINY_SALT", ["salt"], message);
  }
}

function* checkAllZero(ranges: AmountRanges, context: CheckContext): Generator<FailedCheck> {
  const entries = rangeEntries(ranges);
  const isAllZero = entries.length > 1 && entries.every(([, { amount }]) => amount === 0);
  // A few zeros, such as fat and salt in honey, do not say that the food holds nothing.
  const deniesEnergy =
    (ranges.energyKj ?? ranges.energyKcal) !== undefined ||
    MACRONUTRIENTS.every((nutrient) => ranges[nutrient]);
  if (!isAllZero || !deniesEnergy || context.mayBeAllZero) {
    return;
  }
  const nutrients = entries.map(([nutrient]) => nutrient);
  const isTinyServing = entries.some(([, { serving = Infinity }]) => serving <= MAX_TINY_SERVING);
  yield isTinyServing
    ? checkWarning("ALL_ZERO", nutrients, "Every value is 0, in a serving too small to tell.")
    : checkError("ALL_ZERO", nutrients, "Every value is 0.");
}

function* checkRepeatedValues(ranges: AmountRanges): Generator<FailedCheck> {
  // Equal values are usual where all carbohydrate is sugar, and among a serving's whole grams.
  const independent = MAIN_NUTRIENTS.filter((nutrient) => {
    const { amount = 0, serving } = ranges[nutrient] ?? {};
    const { partOf } = NUTRIENTS[nutrient];
    return amount > 1 && serving === undefined && !(partOf && ranges[partOf]?.amount === amount);
  });
  for (const [amount = 0, nutrients] of Map.groupBy(independent, (each) => ranges[each]?.amount)) {
    if (nutrients.length >= 3) {
      const message = `${listLabels(nutrients)} are all ${round(amount, 3)} g.`;
      yield checkWarning("REPEATED_VALUE", nutrients, message);
    }
  }
}

function* checkServing(table: NutritionTable, context: CheckContext): Generator<FailedCheck> {
  const { servingSize } = context;
  if (table.basis === "PER_SERVING") {
    const serving = nutrientEntries(table)[0]?.[1].serving ?? servingSize ?? "";
    // "1 bar" is a true label, though it cannot be converted. No serving, or one of 0, is not.
    const fail = /(?!0)\p{N}/u.test(serving) ? checkWarning : checkError;
    const message = "The values are per serving, and the serving's weight or volume is unknown.";
    yield fail("SERVING_SIZE_UNUSABLE", [], message);
  } else if (servingSize !== undefined && !/\p{N}/u.test(servingSize)) {
    yield checkWarning("SERVING_SIZE_UNUSABLE", [], "The serving size has no number.");
  }
}

/**
 * The checks that a table of core nutrients fails. An error means that no reading of the label could be true, given
 * its qualifiers, its rounding and what a label may leave out.
 */
export function failedChecks(table: NutritionTable, context: CheckContext): FailedCheck[] {
  const { basis } = table;
  const ranges = statedRangesOf(table, context.servingSize);
  const isPerHundred = basis !== "PER_SERVING";
  return [
    ...checkRanges(ranges, basis),
    ...checkParts(ranges),
    ...checkEnergyUnits(ranges),
    ...checkSaltAgainstSodium(ranges),
    ...checkTotal(ranges, basis),
    ...(isPerHundred ? checkTinySalt(table, context) : []),
    ...(isPerHundred ? checkEnergyAgainstNutrients(ranges, basis, context) : []),
    ...checkAllZero(ranges, context),
    ...checkRepeatedValues(ranges),
    ...checkServing(table, context),
  ];
}

/** The checks that a table's extra nutrients fail. Each doubts only that value, so is a warning. */
export function failedExtraChecks(table: NutritionTable, context: CheckContext): FailedCheck[] {
  const ranges = statedRangesOf(table, context.servingSize);
  const partChecks = [...checkParts(ranges)]
    .filter(({ nutrients }) => nutrients.some(isExtraNutrient))
    .map((check): FailedCheck => ({ ...check, level: "WARNING" }));
  return [...checkExtraRanges(ranges, table.basis, context), ...partChecks];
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
