import { removeFloatNoise, sum } from "../../../base/index.ts";
import type { NutriScoreGrade } from "./grades.ts";

export type FoodGroup =
  | "GENERAL"
  | "CHEESE"
  | "RED_MEAT"
  | "FATS_OILS_NUTS_SEEDS"
  | "BEVERAGE"
  | "WATER";

/** Per 100 g or 100 ml, in grams except for energy and the percentage. */
export interface NutriScoreValues {
  energyKj: number;
  sugars: number;
  saturatedFat: number;
  fat: number;
  salt: number;
  protein: number;
  fibre: number;
  fruitVegetablesLegumes: number;
  hasSweetener: boolean;
}

export type ComponentKey =
  | "ENERGY"
  | "ENERGY_FROM_SATURATES"
  | "SUGARS"
  | "SATURATED_FAT"
  | "SATURATES_RATIO"
  | "SALT"
  | "SWEETENERS"
  | "PROTEIN"
  | "FIBRE"
  | "FRUIT_VEGETABLES_LEGUMES";

export interface Component {
  key: ComponentKey;
  value: number;
  points: number;
  maxPoints: number;
  isFavourable: boolean;
  /** False for protein in a food with too many unfavourable points. */
  isCounted: boolean;
}

export interface NutriScoreResult {
  grade: NutriScoreGrade;
  /** Null for water, which has a grade and no number. */
  points: number | null;
  components: Component[];
}

// A value earns one point for each threshold that it exceeds.
const ENERGY = [335, 670, 1005, 1340, 1675, 2010, 2345, 2680, 3015, 3350];
const ENERGY_IN_DRINKS = [30, 90, 150, 210, 240, 270, 300, 330, 360, 390];
const ENERGY_FROM_SATURATES = [120, 240, 360, 480, 600, 720, 840, 960, 1080, 1200];
const SUGARS = [3.4, 6.8, 10, 14, 17, 20, 24, 27, 31, 34, 37, 41, 44, 48, 51];
const SUGARS_IN_DRINKS = [0.5, 2, 3.5, 5, 6, 7, 8, 9, 10, 11];
const SATURATES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const SALT = Array.from({ length: 20 }, (_, step) => removeFloatNoise((step + 1) * 0.2));
const SWEETENERS = [0, 0, 0, 0];
const PROTEIN = [2.4, 4.8, 7.2, 9.6, 12, 14, 17];
const PROTEIN_IN_RED_MEAT = PROTEIN.slice(0, 2);
const PROTEIN_IN_DRINKS = [1.2, 1.5, 1.8, 2.1, 2.4, 2.7, 3];
const FIBRE = [3, 4.1, 5.2, 6.3, 7.4];
const FRUIT = [40, 60, 80, 80, 80];
const FRUIT_IN_DRINKS = [40, 40, 60, 60, 80, 80];

/** In percent. On this scale alone, a value equal to a threshold earns its point. */
const SATURATES_RATIO = [10, 16, 22, 28, 34, 40, 46, 52, 58, 64];

const KJ_PER_GRAM_OF_FAT = 37;

interface GroupRule {
  /** Protein counts while the unfavourable points are below this. */
  proteinBelow: number;
  /** The most points that still earn A, B, C and D. */
  ceilings: [number, number, number, number];
}

const GROUP_RULES: Record<Exclude<FoodGroup, "WATER">, GroupRule> = {
  GENERAL: { proteinBelow: 11, ceilings: [0, 2, 10, 18] },
  RED_MEAT: { proteinBelow: 11, ceilings: [0, 2, 10, 18] },
  CHEESE: { proteinBelow: Infinity, ceilings: [0, 2, 10, 18] },
  FATS_OILS_NUTS_SEEDS: { proteinBelow: 7, ceilings: [-6, 2, 10, 18] },
  BEVERAGE: { proteinBelow: Infinity, ceilings: [-Infinity, 2, 6, 9] },
};

type Scale = [key: ComponentKey, value: number, thresholds: readonly number[]];

function unfavourableScales(group: FoodGroup, values: NutriScoreValues): Scale[] {
  const { energyKj, sugars, saturatedFat, fat, salt } = values;
  if (group === "BEVERAGE") {
    return [
      ["ENERGY", energyKj, ENERGY_IN_DRINKS],
      ["SUGARS", sugars, SUGARS_IN_DRINKS],
      ["SATURATED_FAT", saturatedFat, SATURATES],
      ["SALT", salt, SALT],
      ["SWEETENERS", Number(values.hasSweetener), SWEETENERS],
    ];
  }
  if (group === "FATS_OILS_NUTS_SEEDS") {
    const ratio = saturatedFat === 0 ? 0 : (saturatedFat / Math.max(fat, saturatedFat)) * 100;
    return [
      ["ENERGY_FROM_SATURATES", saturatedFat * KJ_PER_GRAM_OF_FAT, ENERGY_FROM_SATURATES],
      ["SUGARS", sugars, SUGARS],
      ["SATURATES_RATIO", ratio, SATURATES_RATIO],
      ["SALT", salt, SALT],
    ];
  }
  return [
    ["ENERGY", energyKj, ENERGY],
    ["SUGARS", sugars, SUGARS],
    ["SATURATED_FAT", saturatedFat, SATURATES],
    ["SALT", salt, SALT],
  ];
}

function favourableScales(group: FoodGroup, values: NutriScoreValues): Scale[] {
  const isDrink = group === "BEVERAGE";
  const proteinInFood = group === "RED_MEAT" ? PROTEIN_IN_RED_MEAT : PROTEIN;
  return [
    ["PROTEIN", values.protein, isDrink ? PROTEIN_IN_DRINKS : proteinInFood],
    ["FIBRE", values.fibre, FIBRE],
    ["FRUIT_VEGETABLES_LEGUMES", values.fruitVegetablesLegumes, isDrink ? FRUIT_IN_DRINKS : FRUIT],
  ];
}

function componentOf([key, rawValue, thresholds]: Scale, isFavourable: boolean): Component {
  const value = removeFloatNoise(rawValue);
  const passed = thresholds.filter((each) =>
    key === "SATURATES_RATIO" ? value >= each : value > each,
  );
  return {
    key,
    value,
    points: passed.length,
    maxPoints: thresholds.length,
    isFavourable,
    isCounted: true,
  };
}

/** The 2023 algorithm, for values that are all known. */
export function computeNutriScore(group: FoodGroup, values: NutriScoreValues): NutriScoreResult {
  if (group === "WATER") {
    return { grade: "A", points: null, components: [] };
  }
  const { proteinBelow, ceilings } = GROUP_RULES[group];
  const unfavourable = unfavourableScales(group, values).map((scale) => componentOf(scale, false));
  const unfavourablePoints = sum(unfavourable.map(({ points }) => points));
  const favourable = favourableScales(group, values).map((scale) => ({
    ...componentOf(scale, true),
    isCounted: scale[0] !== "PROTEIN" || unfavourablePoints < proteinBelow,
  }));

  const points =
    unfavourablePoints - sum(favourable.map((each) => (each.isCounted ? each.points : 0)));
  const grade =
    (["A", "B", "C", "D"] as const).find((_, index) => points <= (ceilings[index] ?? 0)) ?? "E";
  return { grade, points, components: [...unfavourable, ...favourable] };
}
