import { clamp, removeFloatNoise, round, sum } from "../../base/index.ts";
import type { Controversy, PreparationMethod } from "../facts.ts";
import type { Amounts } from "../nutrients/nutrients.ts";

export type UnhealthinessModel = "v3.2" | "v3.3";
export type UnhealthinessBand = "LOW" | "MODERATE" | "HIGH" | "VERY_HIGH";

/** Anything that is absent is unknown. */
export interface UnhealthinessInputs {
  amounts: Amounts;
  additiveCount?: number;
  ingredientConcern?: number;
  preparationMethod?: PreparationMethod;
  controversy?: Controversy;
}

export type FactorKey =
  | "SATURATED_FAT"
  | "SUGARS"
  | "SALT"
  | "CALORIES"
  | "TRANS_FAT"
  | "ADDITIVES"
  | "PREPARATION_METHOD"
  | "CONTROVERSIES"
  | "INGREDIENT_CONCERN";

export interface UnhealthinessFactor {
  key: FactorKey;
  weight: number;
  /** Null for a factor whose input is not a number, and for one that is missing. */
  input: number | null;
  ceiling: number | null;
  subScore: number;
  points: number;
  isMissing: boolean;
}

export interface Bonus {
  proteinTier: number;
  fibreTier: number;
  /** Zero or negative. */
  points: number;
}

export interface UnhealthinessResult {
  value: number;
  band: UnhealthinessBand;
  modelVersion: UnhealthinessModel;
  factors: UnhealthinessFactor[];
  bonus: Bonus | null;
  missing: string[];
}

const DEFAULT_PREPARATION_SCORE = 50;
const PREPARATION_SCORES: Partial<Record<PreparationMethod, number>> = {
  AIR_POPPED: 20,
  STEAMED: 30,
  BAKED: 40,
  GRILLED: 60,
  SMOKED: 65,
  FRIED: 80,
  DEEP_FRIED: 100,
};

const CONTROVERSY_SCORES: Record<Controversy, number> = {
  NONE: 0,
  MINOR: 30,
  PALM_OIL: 40,
  MODERATE: 60,
  SERIOUS: 100,
};

/** The tier that is earned from each amount in grams, highest first. */
type Tiers = [from: number, tier: number][];
const PROTEIN_TIERS: Tiers = [
  [20, 50],
  [15, 40],
  [10, 30],
  [5, 15],
];
const FIBRE_TIERS: Tiers = [
  [8, 50],
  [5, 35],
  [3, 20],
  [1, 10],
];
const BONUS_WEIGHT = -0.08;

const NAMES_WHEN_MISSING: Partial<Record<FactorKey, string>> = {
  TRANS_FAT: "transFat",
  ADDITIVES: "ingredients",
  PREPARATION_METHOD: "preparationMethod",
};

function numericFactor(
  key: FactorKey,
  weight: number,
  input: number | undefined,
  ceiling: number,
): UnhealthinessFactor {
  const subScore = Math.min(100, ((input ?? 0) / ceiling) * 100);
  return {
    key,
    weight,
    input: input ?? null,
    ceiling,
    subScore,
    points: weight * subScore,
    isMissing: input === undefined,
  };
}

function categoricalFactor(
  key: FactorKey,
  weight: number,
  subScore: number,
  isMissing: boolean,
): UnhealthinessFactor {
  return {
    key,
    weight,
    input: null,
    ceiling: null,
    subScore,
    points: weight * subScore,
    isMissing,
  };
}

function factorsOf(inputs: UnhealthinessInputs): UnhealthinessFactor[] {
  const { amounts, preparationMethod: method, controversy } = inputs;
  return [
    numericFactor("SATURATED_FAT", 0.17, amounts.saturatedFat, 10),
    numericFactor("SUGARS", 0.17, amounts.sugars, 27),
    numericFactor("SALT", 0.17, amounts.salt, 3),
    numericFactor("CALORIES", 0.1, amounts.energyKcal, 600),
    numericFactor("TRANS_FAT", 0.11, amounts.transFat, 2),
    numericFactor("ADDITIVES", 0.07, inputs.additiveCount, 10),
    categoricalFactor(
      "PREPARATION_METHOD",
      0.08,
      (method && PREPARATION_SCORES[method]) ?? DEFAULT_PREPARATION_SCORE,
      !method,
    ),
    categoricalFactor(
      "CONTROVERSIES",
      0.08,
      CONTROVERSY_SCORES[controversy ?? "NONE"],
      !controversy,
    ),
    numericFactor("INGREDIENT_CONCERN", 0.05, inputs.ingredientConcern, 100),
  ];
}

function bonusFor({ protein = 0, fibre = 0 }: Amounts): Bonus {
  const tierOf = (amount: number, tiers: Tiers): number =>
    tiers.find(([from]) => amount >= from)?.[1] ?? 0;
  const [proteinTier, fibreTier] = [tierOf(protein, PROTEIN_TIERS), tierOf(fibre, FIBRE_TIERS)];
  return {
    proteinTier,
    fibreTier,
    points: removeFloatNoise(BONUS_WEIGHT * (proteinTier + fibreTier)) || 0,
  };
}

function bandOf(value: number): UnhealthinessBand {
  const ceilings = [
    ["LOW", 25],
    ["MODERATE", 50],
    ["HIGH", 75],
  ] as const;
  return ceilings.find(([, ceiling]) => value <= ceiling)?.[0] ?? "VERY_HIGH";
}

/** Null unless saturates, sugars, salt and energy are known, so that no data never looks good. */
export function computeUnhealthiness(
  inputs: UnhealthinessInputs,
  model: UnhealthinessModel,
): UnhealthinessResult | null {
  const { saturatedFat, sugars, salt, energyKcal } = inputs.amounts;
  if ([saturatedFat, sugars, salt, energyKcal].includes(undefined)) {
    return null;
  }
  const factors = factorsOf(inputs);
  const bonus = model === "v3.3" ? bonusFor(inputs.amounts) : null;
  const value = clamp(
    round(sum([...factors.map(({ points }) => points), bonus?.points ?? 0])),
    1,
    100,
  );

  const bonusNutrients = bonus ? (["protein", "fibre"] as const) : [];
  const missing = [
    ...factors.flatMap(({ key, isMissing }) => (isMissing ? (NAMES_WHEN_MISSING[key] ?? []) : [])),
    ...bonusNutrients.filter((nutrient) => inputs.amounts[nutrient] === undefined),
  ];
  return { value, band: bandOf(value), modelVersion: model, factors, bonus, missing };
}

/** The points that come from the ingredient list, which a product without one does not get. */
export function ingredientPenaltyOf({ factors }: UnhealthinessResult): number | null {
  const keys: FactorKey[] = ["ADDITIVES", "CONTROVERSIES", "INGREDIENT_CONCERN"];
  const fromList = factors.filter(({ key }) => keys.includes(key));
  return fromList.some(({ isMissing }) => isMissing)
    ? null
    : sum(fromList.map(({ points }) => points));
}
