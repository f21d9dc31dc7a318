import { removeFloatNoise, round, sum } from "../../base/index.ts";
import type { AmountRange, AmountRanges } from "./amount-ranges.ts";
import type { CheckContext } from "./check-context.ts";
import { checkError, checkWarning, type FailedCheck } from "./failed-check.ts";
import { type Amounts, type Nutrient, NUTRIENTS, type NutritionBasis } from "./nutrients.ts";

/** The energy in a gram, by EU Regulation 1169/2011. Erythritol supplies none. */
const ENERGY_PER_GRAM = {
  fat: { energyKj: 37, energyKcal: 9 },
  protein: { energyKj: 17, energyKcal: 4 },
  carbohydrates: { energyKj: 17, energyKcal: 4 },
  polyols: { energyKj: 10, energyKcal: 2.4 },
  fibre: { energyKj: 8, energyKcal: 2 },
  alcohol: { energyKj: 29, energyKcal: 7 },
  acids: { energyKj: 13, energyKcal: 3 },
};

type EnergyNutrient = "energyKj" | "energyKcal";

/** Grams of what supplies energy. Here, `carbohydrates` excludes polyols and fibre. */
type EnergySources = Partial<Record<keyof typeof ENERGY_PER_GRAM, number>>;

const ENERGY_NUTRIENTS: EnergyNutrient[] = ["energyKj", "energyKcal"];

/** Up to this much, stated and computed energy are too small to compare. */
const MIN_COMPARED_ENERGY = { energyKj: 55, energyKcal: 13 };

const ERROR_TOLERANCE = 0.3;
const WARNING_TOLERANCE = 0.15;

export const GRAMS_PER_ML_OF_ALCOHOL = 0.789;

/** Grams in 100 g or ml. Strong vinegar and lemon juice hold this much. */
const MAX_ACID_GRAMS = 8;

/** Grams in 100 g or ml, at or below which a food counts as free of sugars, fat or protein. */
const NEGLIGIBLE_GRAMS = 0.5;

function isSameEnergy(kj: AmountRange, kcal: AmountRange): boolean {
  return kcal.min <= kj.max && kj.max >= 3.7 * kcal.min - 2 && kj.min <= 4.7 * kcal.max + 2;
}

export function* checkEnergyUnits(ranges: AmountRanges): Generator<FailedCheck> {
  const { energyKj: kj, energyKcal: kcal } = ranges;
  if (!kj || !kcal || isSameEnergy(kj, kcal)) {
    return;
  }
  if (isSameEnergy(kcal, kj)) {
    const message = `${kj.amount} kJ and ${kcal.amount} kcal seem to be swapped.`;
    yield checkError("ENERGY_UNITS_REVERSED", ENERGY_NUTRIENTS, message);
  } else {
    const message = `${kj.amount} kJ is not the same energy as ${kcal.amount} kcal.`;
    yield checkError("ENERGY_UNITS_DISAGREE", ENERGY_NUTRIENTS, message);
  }
}

function energyIn(sources: EnergySources, unit: EnergyNutrient): number {
  const entries = Object.entries(sources) as [keyof EnergySources, number][];
  return sum(entries.map(([source, grams]) => grams * ENERGY_PER_GRAM[source][unit]));
}

function amountsAt(ranges: AmountRanges, point: "min" | "amount" | "max"): Amounts {
  return Object.fromEntries(Object.entries(ranges).map(([name, range]) => [name, range[point]]));
}

/** The table read as it stands: what it does not state is absent. */
function statedSources(amounts: Amounts): EnergySources {
  const { fat, protein, fibre = 0, carbohydrates = 0, erythritol = 0, alcohol = 0 } = amounts;
  const polyols = Math.max(amounts.polyols ?? 0, erythritol);
  return {
    fat,
    protein,
    fibre,
    carbohydrates: carbohydrates - polyols,
    polyols: polyols - erythritol,
    alcohol: alcohol * GRAMS_PER_ML_OF_ALCOHOL,
  };
}

/** The kilojoules that the stated nutrients add up to. */
export function computedKjOf(amounts: Amounts): number {
  return energyIn(statedSources({ fat: 0, protein: 0, ...amounts }), "energyKj");
}

function isNegligible(range: AmountRange | undefined): boolean {
  return range !== undefined && range.min <= NEGLIGIBLE_GRAMS;
}

/** The reading of the table with the least energy. */
function lowestSources(ranges: AmountRanges, context: CheckContext): EnergySources {
  const { fat, protein, carbohydrates = 0, sugars = 0, alcohol = 0 } = amountsAt(ranges, "min");
  const { fibre = 0, polyols = 0, erythritol = 0 } = amountsAt(ranges, "max");

  // US labels count fibre as carbohydrate, and may count no energy for it. Polyols may be
  // erythritol. So may all the carbohydrate of a food with neither sugars nor protein.
  const maybeErythritol = isNegligible(ranges.sugars) && isNegligible(ranges.protein);
  const withoutEnergy = maybeErythritol ? Infinity : fibre + Math.max(polyols, erythritol);
  const notSugars = Math.max(0, carbohydrates - sugars);
  const rest = Math.max(0, notSugars - withoutEnergy);
  const unstatedPolyols = context.mayHoldPolyols && ranges.sugars && !ranges.polyols ? rest : 0;
  return {
    fat,
    protein,
    carbohydrates: carbohydrates - notSugars + rest - unstatedPolyols,
    polyols: unstatedPolyols,
    alcohol: alcohol * GRAMS_PER_ML_OF_ALCOHOL,
  };
}

/**
 * The most fibre that a table can have left out. It comes with protein and starch, as in cocoa and
 * seeds, is absent where there is next to no carbohydrate, and must fit in 100 g.
 */
function maxUnstatedFibre(ranges: AmountRanges): number {
  const { fat = 0, protein = 0, carbohydrates = 0, sugars = 0 } = amountsAt(ranges, "amount");
  const room = 100 - fat - protein - carbohydrates;
  return Math.max(0, Math.min(protein + carbohydrates - sugars, 10 * carbohydrates, room));
}

/** The reading of the table with the most energy. */
function highestSources(
  ranges: AmountRanges,
  basis: NutritionBasis,
  context: CheckContext,
): EnergySources {
  const { polyols, erythritol } = amountsAt(ranges, "min");
  const sources = statedSources({ ...amountsAt(ranges, "max"), polyols, erythritol });

  // A lone energy that is too high is usually kJ typed as kcal. Two that agree rule that out, and
  // a liquid may then be a wine or a lemon juice, whatever its category.
  const { energyKj: kj, energyKcal: kcal } = ranges;
  const isConfirmed = kj !== undefined && kcal !== undefined && isSameEnergy(kj, kcal);
  const isLeanLiquid =
    basis === "PER_100ML" && isNegligible(ranges.fat) && isNegligible(ranges.protein);
  const maybeWineOrJuice = isConfirmed && isLeanLiquid;
  const mayHoldAlcohol = context.mayHoldAlcohol || maybeWineOrJuice;
  return {
    ...sources,
    fibre: ranges.fibre?.max ?? maxUnstatedFibre(ranges),
    alcohol: mayHoldAlcohol && !ranges.alcohol ? 100 * GRAMS_PER_ML_OF_ALCOHOL : sources.alcohol,
    acids: context.mayHoldAcids || maybeWineOrJuice ? MAX_ACID_GRAMS : 0,
  };
}

/** Compares the stated energy per 100 g or ml with what any reading of the nutrients supplies. */
export function* checkEnergyAgainstNutrients(
  ranges: AmountRanges,
  basis: NutritionBasis,
  context: CheckContext,
): Generator<FailedCheck> {
  const required: Nutrient[] = ["fat", "carbohydrates", "protein"];
  if (context.hasHiddenEnergy || required.some((nutrient) => !ranges[nutrient])) {
    return;
  }
  const lowest = lowestSources(ranges, context);
  const highest = highestSources(ranges, basis, context);
  for (const nutrient of ENERGY_NUTRIENTS) {
    const stated = ranges[nutrient];
    const min = energyIn(lowest, nutrient);
    const max = energyIn(highest, nutrient);
    if (!stated || Math.max(stated.min, min) <= MIN_COMPARED_ENERGY[nutrient]) {
      continue;
    }
    const { unit, rounding = 0 } = NUTRIENTS[nutrient];
    const differsBy = (share: number): boolean =>
      max < removeFloatNoise((1 - share) * stated.min - rounding) ||
      min > removeFloatNoise((1 + share) * stated.max + rounding);
    if (differsBy(WARNING_TOLERANCE)) {
      const computed = energyIn(statedSources(amountsAt(ranges, "amount")), nutrient);
      const message = `The nutrients supply ${round(computed)} ${unit}, not ${round(stated.amount)}.`;
      const fail = differsBy(ERROR_TOLERANCE) ? checkError : checkWarning;
      yield fail("ENERGY_UNLIKE_NUTRIENTS", [nutrient], message);
    }
  }
}
