// The units that headers leave open.
import { NUTRIENTS } from "../../../../food/index.ts";
import { statedKjOf, suppliedKjOf } from "../energy.ts";
import { isPerHundred } from "../layout.ts";
import {
  type Draft,
  leaveUnread,
  type NutrientColumn,
  nutrientColumns,
  unitOptions,
} from "./draft.ts";
import { settleCalories, settleEnergyPair, settleEnergyUnit } from "./energy-units.ts";
import { amountsIn, gramsOf, tableKeyOf, tableOf } from "./figures.ts";
import { settleWeightUnit } from "./weight-units.ts";

/** Between the 23 kJ of a percent by volume and the 29 kJ of a gram. */
const MAX_KJ_PER_PERCENT_ALCOHOL = 27;
const MIN_TELLING_ALCOHOL = 3;

/** A laboratory's "Fat %" is grams in 100 g. Beside grams, it is a share of something else. */
export function settlePercentages(draft: Draft): void {
  const inGrams = nutrientColumns(draft).filter(
    ({ meaning }) => meaning.nutrient !== "energy" && NUTRIENTS[meaning.nutrient].unit === "g",
  );
  const percentages = inGrams.filter(({ meaning }) => meaning.unit === "%");
  if (percentages.length === 0) {
    return;
  }
  const others = inGrams.filter(
    ({ meaning }) => meaning.unit !== "%" && meaning.nutrient !== "sodium",
  );
  const totals = amountsIn(draft, percentages).map(gramsOf);
  const areSharesOfEnergy = totals.every((total) => Math.abs(total - 100) <= 2);
  const areGrams = others.length === 0 && percentages.length > 1 && !areSharesOfEnergy;
  for (const column of percentages) {
    const { basis = { per: "100g" } } = column.meaning;
    if (column.isChosen || (areGrams && isPerHundred(basis))) {
      Object.assign(column.meaning, { unit: "g", basis });
    } else {
      const option = unitOptions(draft, column, ["g"]);
      leaveUnread(
        column,
        `It may be a share of a daily amount. If it is grams in 100 g, give ${option}.`,
        true,
      );
    }
  }
}

/** Tables of food composition weigh alcohol, and a gram supplies more energy than a percent by volume. */
function dropAlcoholInGrams(draft: Draft, column: NutrientColumn): void {
  const verdicts = amountsIn(draft, tableOf(draft, column.meaning)).flatMap((amounts) => {
    const { alcohol = 0, ...others } = amounts;
    const [stated, supplied] = [statedKjOf(others), suppliedKjOf(others)];
    return stated && supplied.isComplete && alcohol >= MIN_TELLING_ALCOHOL
      ? [(stated - supplied.kj) / alcohol > MAX_KJ_PER_PERCENT_ALCOHOL]
      : [];
  });
  if (!column.isChosen && verdicts.filter(Boolean).length > verdicts.length / 2) {
    leaveUnread(column, "The energy shows it to be in grams, and alcohol is kept in % vol.", true);
  }
}

export function settleUnits(draft: Draft): void {
  const withoutUnit = (nutrient: string): NutrientColumn[] =>
    nutrientColumns(draft).filter(
      ({ meaning }) => meaning.nutrient === nutrient && !meaning.unit && !meaning.hasUnitColumn,
    );
  withoutUnit("energyKcal").forEach((column) => settleCalories(draft, column));
  for (const columns of Map.groupBy(withoutUnit("energy"), ({ meaning }) =>
    tableKeyOf(meaning),
  ).values()) {
    settleEnergyPair(draft, columns);
  }
  withoutUnit("energy").forEach((column) => settleEnergyUnit(draft, column));
  if (!draft.hasBarcodes) {
    withoutUnit("alcohol").forEach((column) => dropAlcoholInGrams(draft, column));
  }
  // Salt is settled before the sodium that is compared with it.
  [...withoutUnit("salt"), ...withoutUnit("sodium")].forEach((column) =>
    settleWeightUnit(draft, column),
  );
}
