import {
  type CheckedTable,
  dailyReferencePercentOf,
  isExtraCheck,
  isExtraNutrient,
  type Nutrient,
  NUTRIENT_NAMES,
  nutrientEntries,
  nutrientFromEnum,
  NUTRIENTS,
  nutrientToEnum,
  type NutrientValue,
} from "../../lib/food/index.ts";
import type { NutritionResolvers, Resolvers, ResolversTypes } from "./generated/resolvers.ts";

/** A client that reads only an extra nutrient's field would see no warning, so it gets no slip. */
const amountResolvers: NutritionResolvers = Object.fromEntries(
  NUTRIENT_NAMES.map((nutrient) => [
    nutrient,
    (table: CheckedTable) =>
      (isExtraNutrient(nutrient) ? table.possible : table).values[nutrient]?.amount,
  ]),
);

function lineOf(
  table: CheckedTable,
  nutrient: Nutrient,
  value: NutrientValue,
): ResolversTypes["NutrientValue"] {
  const { label, unit, dailyReference } = NUTRIENTS[nutrient];
  const isImpossible = table.possible.values[nutrient]?.amount !== value.amount;
  return {
    nutrient: nutrientToEnum(nutrient),
    name: label,
    unit,
    amount: value.amount,
    qualifier: value.qualifier,
    printedBasis: value.serving === undefined ? (table.printedBasis ?? value.basis) : "PER_SERVING",
    isDerived: value.isDerived ?? false,
    isImpossible,
    dailyReference,
    dailyReferencePercent: isImpossible ? null : dailyReferencePercentOf(nutrient, value.amount),
  };
}

// The lists hold extra nutrients only on request, as an older client knows neither their enum
// values nor their units.
export const nutritionResolvers: Pick<Resolvers, "Nutrition" | "NutritionCheck"> = {
  Nutrition: {
    ...amountResolvers,
    value(table, args) {
      const nutrient = nutrientFromEnum(args.nutrient);
      const value = table.values[nutrient];
      return value ? lineOf(table, nutrient, value) : null;
    },
    values: (table, { includeExtras }) =>
      nutrientEntries(table)
        .filter(([nutrient]) => includeExtras || !isExtraNutrient(nutrient))
        .map(([nutrient, value]) => lineOf(table, nutrient, value)),
    failedChecks: ({ checks }, { includeExtras }) =>
      checks.filter((check) => includeExtras || !isExtraCheck(check)),
  },

  NutritionCheck: {
    nutrients: ({ nutrients }) => nutrients.map(nutrientToEnum),
  },
};
