import { capitalise, listInWords } from "../../../base/index.ts";
import type { Amounts } from "../../nutrients/nutrients.ts";
import { hasNonNutritiveSweetener } from "../additive-tiers.ts";
import type { ScoreInputs } from "../inputs.ts";
import type { NutriScoreGrade } from "./grades.ts";
import {
  type Component,
  type ComponentKey,
  computeNutriScore,
  type FoodGroup,
  type NutriScoreValues,
} from "./points.ts";

type KnownValues = Partial<NutriScoreValues>;

/** A component whose input is unknown has no value, and no points unless the rule gives it 0. */
export type AssessedComponent = Omit<Component, "value" | "points"> & {
  value: number | null;
  points: number | null;
};

export interface NutriScoreAssessment {
  status: "COMPUTED" | "INCOMPLETE" | "NOT_APPLICABLE";
  grade: NutriScoreGrade | null;
  points: number | null;
  bestGrade: NutriScoreGrade | null;
  worstGrade: NutriScoreGrade | null;
  missing: string[];
  publishedGrade: NutriScoreGrade | null;
  foodGroup: FoodGroup | null;
  isForPrepared: boolean;
  isFruitShareEstimated: boolean;
  components: AssessedComponent[];
  note: string | null;
  /** What the grade was computed from. Null without a grade. */
  values: NutriScoreValues | null;
}

/** The name of each input in `missing`, and in running text. */
const INPUT_NAMES: Record<keyof NutriScoreValues, [name: string, words: string]> = {
  energyKj: ["energy", "energy"],
  sugars: ["sugars", "sugars"],
  saturatedFat: ["saturatedFat", "saturates"],
  fat: ["fat", "fat"],
  salt: ["salt", "salt"],
  protein: ["protein", "protein"],
  fibre: ["fibre", "fibre"],
  fruitVegetablesLegumes: ["fruitVegetablesLegumes", "the share of fruit, vegetables and legumes"],
  hasSweetener: ["sweeteners", "sweeteners"],
};

const INPUTS_BY_COMPONENT: Record<ComponentKey, (keyof NutriScoreValues)[]> = {
  ENERGY: ["energyKj"],
  ENERGY_FROM_SATURATES: ["saturatedFat"],
  SUGARS: ["sugars"],
  SATURATED_FAT: ["saturatedFat"],
  SATURATES_RATIO: ["saturatedFat", "fat"],
  SALT: ["salt"],
  SWEETENERS: ["hasSweetener"],
  PROTEIN: ["protein"],
  FIBRE: ["fibre"],
  FRUIT_VEGETABLES_LEGUMES: ["fruitVegetablesLegumes"],
};

/** A grade is given even without these inputs, which then take these values. */
const OPTIONAL_DEFAULTS: KnownValues = { fibre: 0, fruitVegetablesLegumes: 0, hasSweetener: false };

function knownValues(inputs: ScoreInputs, amounts: Amounts): KnownValues {
  const hasSweetener = inputs.additives && hasNonNutritiveSweetener(inputs.additives);
  const values: KnownValues = {
    energyKj: amounts.energyKj,
    sugars: amounts.sugars ?? (amounts.carbohydrates === 0 ? 0 : undefined),
    saturatedFat: amounts.saturatedFat ?? (amounts.fat === 0 ? 0 : undefined),
    fat: amounts.fat,
    salt: amounts.salt,
    protein: amounts.protein,
    fibre: amounts.fibre,
    fruitVegetablesLegumes: inputs.fruitVegetablesLegumes,
    hasSweetener: inputs.isListCut && !hasSweetener ? undefined : hasSweetener,
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

/** The best-scoring and the worst-scoring values that agree with what is known. */
function bestAndWorstValues(
  known: KnownValues,
  { carbohydrates }: Amounts,
): [NutriScoreValues, NutriScoreValues] {
  const leastFavourable = { protein: 0, fibre: 0, fruitVegetablesLegumes: 0 };
  const mostFavourable = { protein: 100, fibre: 100, fruitVegetablesLegumes: 100 };
  const saturatedFat = known.fat ?? 100;
  return [
    {
      energyKj: 0,
      sugars: 0,
      saturatedFat: 0,
      fat: 100,
      salt: 0,
      hasSweetener: false,
      ...mostFavourable,
      ...known,
    },
    {
      energyKj: 3900,
      sugars: carbohydrates ?? 100,
      saturatedFat,
      fat: known.saturatedFat ?? saturatedFat,
      salt: 100,
      hasSweetener: true,
      ...leastFavourable,
      ...known,
    },
  ];
}

function noteFor(inputs: ScoreInputs, missingInputs: (keyof NutriScoreValues)[]): string | null {
  const inWords = (keys: typeof missingInputs): string =>
    listInWords(keys.map((key) => INPUT_NAMES[key][1]));
  const required = missingInputs.filter((key) => !(key in OPTIONAL_DEFAULTS));
  if (inputs.needsPreparedValues && !inputs.preparedAmounts) {
    return "Nutri-Score needs the values of this product as prepared, and they are not known.";
  }
  if (required.length > 0) {
    return inputs.isPerServingOnly
      ? "Nutri-Score needs values per 100 g or ml, and the serving's size is not known."
      : `There is no grade without ${inWords(required)}.`;
  }
  const notes = [
    missingInputs.length > 0 && `Unknown, and counted as none: ${inWords(missingInputs)}.`,
    !inputs.isCategoryKnown && "The category is unknown, so the food group is assumed.",
  ];
  return notes.filter(Boolean).join(" ") || null;
}

/** The grade where the inputs allow one, and in any case the grades that are still possible. */
export function assessNutriScore(inputs: ScoreInputs): NutriScoreAssessment {
  const { foodGroup, needsPreparedValues = false } = inputs;
  const notApplicable: NutriScoreAssessment = {
    status: "NOT_APPLICABLE",
    grade: null,
    points: null,
    bestGrade: null,
    worstGrade: null,
    missing: [],
    publishedGrade: inputs.publishedGrade ?? null,
    foodGroup: null,
    isForPrepared: false,
    isFruitShareEstimated: false,
    components: [],
    note: null,
    values: null,
  };
  if (inputs.exemption) {
    return { ...notApplicable, note: capitalise(`${inputs.exemption} gets no Nutri-Score.`) };
  }

  const amounts = needsPreparedValues ? (inputs.preparedAmounts ?? {}) : inputs.amounts;
  const known = knownValues(inputs, amounts);
  const [best, worst] = bestAndWorstValues(known, amounts);
  const values = { ...worst, ...OPTIONAL_DEFAULTS, ...known };
  const result = computeNutriScore(foodGroup, values);

  const used = new Set(result.components.flatMap(({ key }) => INPUTS_BY_COMPONENT[key]));
  const missingInputs = [...used].filter((key) => known[key] === undefined);
  const isComplete = missingInputs.every((key) => key in OPTIONAL_DEFAULTS);
  const lacksPrepared = needsPreparedValues && !inputs.preparedAmounts;
  return {
    ...notApplicable,
    status: isComplete ? "COMPUTED" : "INCOMPLETE",
    ...(isComplete && { grade: result.grade, points: result.points, values }),
    bestGrade: computeNutriScore(foodGroup, best).grade,
    worstGrade: computeNutriScore(foodGroup, worst).grade,
    missing: [
      ...(lacksPrepared ? ["preparedNutrition"] : missingInputs.map((key) => INPUT_NAMES[key][0])),
      ...(inputs.isCategoryKnown ? [] : ["category"]),
    ],
    foodGroup,
    isForPrepared: needsPreparedValues,
    isFruitShareEstimated: used.has("fruitVegetablesLegumes") && !!inputs.isFruitShareEstimated,
    components: result.components.map((component) => {
      const unknown = INPUTS_BY_COMPONENT[component.key].filter((key) =>
        missingInputs.includes(key),
      );
      const points = unknown.every((key) => key in OPTIONAL_DEFAULTS) ? component.points : null;
      const isCounted = component.isCounted || !isComplete;
      return {
        ...component,
        value: unknown.length > 0 ? null : component.value,
        points,
        isCounted,
      };
    }),
    note: noteFor(inputs, missingInputs),
  };
}
