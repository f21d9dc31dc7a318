import type { Controversy, Facts, PreparationMethod } from "../facts.ts";
import {
  amountsPerHundred,
  checkedTable,
  type CheckedTable,
  errorsOf,
} from "../nutrients/checked-table.ts";
import { type Amounts, EQUIVALENT_NUTRIENTS, type Nutrient } from "../nutrients/nutrients.ts";
import { findingsOf, type Profile, servedValueOf } from "../profile.ts";
import { readServingSize } from "../quantity.ts";
import { type ConfidenceInputs, KEY_NUTRIENTS } from "./confidence.ts";
import {
  exemptionOf,
  foodGroupOf,
  fruitShareOf,
  needsPreparedValues,
} from "./nutri-score/food-group.ts";
import type { NutriScoreGrade } from "./nutri-score/grades.ts";
import type { FoodGroup } from "./nutri-score/points.ts";

/** All that the scores and their explanations follow from. Anything that is absent is unknown. */
export interface ScoreInputs {
  /** As sold, per 100 g or ml, without impossible values. */
  amounts: Amounts;
  /** The source counted the fibre among the carbohydrates, and it has been taken off. */
  isFibreRemoved?: boolean;
  preparedAmounts?: Amounts;
  isPerServingOnly?: true;
  category: string;
  isCategoryKnown: boolean;
  countries: string[];
  foodGroup: FoodGroup;
  /** The kind of product, when Nutri-Score does not apply to it. */
  exemption?: string;
  needsPreparedValues?: true;
  fruitVegetablesLegumes?: number;
  /** No source states that share: it is a source's estimate, or ours. */
  isFruitShareEstimated?: true;
  fruitVegetablesNuts?: number;
  additives?: string[];
  /** The list is cut short, so it may go on to name more additives. */
  isListCut?: true;
  hasPalmOil?: boolean;
  controversy?: Controversy;
  /** Only a stated one: a word in a name is too little to move a score. */
  preparationMethod?: PreparationMethod;
  /** Stated or derived. */
  novaGroup?: number;
  publishedGrade?: NutriScoreGrade;
  /** The messages of the plausibility checks that failed. */
  dataProblems?: string[];
  confidence: ConfidenceInputs;
}

export interface ProductToScore {
  facts: Facts;
  profile: Profile;
  hasValidBarcode: boolean;
  /** The base confidence of the source of its nutrition. */
  sourceConfidence: number;
}

function doubtfulNutrientsOf(table: CheckedTable | null): Nutrient[] {
  const failing = new Set(table?.checks.flatMap(({ nutrients }) => nutrients));
  for (const [first, second] of EQUIVALENT_NUTRIENTS) {
    if (failing.has(second)) {
      failing.add(first);
    }
  }
  return KEY_NUTRIENTS.filter((nutrient) => !table?.values[nutrient] || failing.has(nutrient));
}

/** A palm ingredient lifts "none" to palm oil. Without a readable list, nothing is known. */
function controversyOf(
  stated: Controversy | undefined,
  hasPalmOil: boolean | undefined,
): Controversy | undefined {
  if (hasPalmOil && (stated ?? "NONE") === "NONE") {
    return "PALM_OIL";
  }
  return stated ?? (hasPalmOil === undefined ? undefined : "NONE");
}

export function scoreInputsOf(product: ProductToScore): ScoreInputs {
  const { facts, profile } = product;
  const table = checkedTable(product);
  const prepared = amountsPerHundred(checkedTable(product, "preparedNutrition"));
  const food = { facts, profile, amounts: amountsPerHundred(table), basis: table?.basis };

  const tableErrors = errorsOf(table).map(({ message }) => message);

  const foodGroup = foodGroupOf(food);
  const fruit = fruitShareOf(food, foodGroup);
  const nuts = profile.shares.nutsAndSeeds ?? undefined;
  const hasPalmOil = profile.palmOil === "UNKNOWN" ? undefined : profile.palmOil === "YES";

  return {
    amounts: food.amounts,
    isFibreRemoved: table?.values.carbohydrates?.isFibreRemoved,
    preparedAmounts: Object.keys(prepared).length > 0 ? prepared : undefined,
    isPerServingOnly: table?.basis === "PER_SERVING" || undefined,
    category: profile.category,
    isCategoryKnown: profile.isCategoryKnown,
    countries: facts.countries ?? [],
    foodGroup,
    exemption: exemptionOf(food),
    needsPreparedValues: needsPreparedValues(food) || undefined,
    fruitVegetablesLegumes: fruit,
    isFruitShareEstimated: fruit !== facts["ingredients.fruitVegetablesLegumes"] || undefined,
    fruitVegetablesNuts:
      (fruit ?? nuts) === undefined ? undefined : Math.min(100, (fruit ?? 0) + (nuts ?? 0)),
    additives: profile.additives ?? undefined,
    isListCut: (profile.parsedText !== null && !profile.isListWhole) || undefined,
    hasPalmOil,
    controversy: controversyOf(facts["scores.controversy"], hasPalmOil),
    preparationMethod: facts.preparationMethod,
    novaGroup: servedValueOf(product, "scores.novaGroup"),
    publishedGrade: facts["scores.nutriScore.publishedGrade"],
    dataProblems: table?.checks.length ? table.checks.map(({ message }) => message) : undefined,
    confidence: {
      doubtfulNutrients: doubtfulNutrientsOf(table),
      tableErrors: tableErrors.length > 0 ? tableErrors : undefined,
      hasIngredientText: facts["ingredients.text"] !== undefined,
      isListParsed: profile.parsedText !== null,
      sourceConfidence: table ? product.sourceConfidence : 0,
      hasValidBarcode: product.hasValidBarcode,
      areAllergensKnown: findingsOf(profile).every(({ presence }) => presence !== "UNKNOWN"),
      hasServingSize: readServingSize(facts.servingSize) !== null,
    },
  };
}
