import { clamp, removeFloatNoise, round, sum } from "../../base/index.ts";
import type { Amounts } from "../nutrients/nutrients.ts";
import { isHighRisk } from "./additive-tiers.ts";

export type RiskLevel = "EXCELLENT" | "GOOD" | "MODERATE" | "POOR" | "BAD";

export type RiskPartKey =
  | "CALORIES"
  | "SUGARS"
  | "FAT"
  | "SATURATED_FAT"
  | "SODIUM"
  | "NET_CARBOHYDRATES"
  | "ADDITIVES"
  | "FIBRE"
  | "PROTEIN"
  | "FRUIT_VEGETABLES_NUTS";

export interface RiskPart {
  key: RiskPartKey;
  /** Null when it is unknown, and then the points are 0. */
  input: number | null;
  /** Never negative: a penalty is taken from 100 and a bonus is added. */
  points: number;
  maxPoints: number;
}

export interface RiskInputs {
  amounts: Amounts;
  /** The fibre has already been taken off the carbohydrates. */
  isFibreRemoved?: boolean;
  additives?: readonly string[];
  fruitVegetablesNuts?: number;
}

export interface RiskResult {
  value: number;
  level: RiskLevel;
  penalties: RiskPart[];
  bonuses: RiskPart[];
}

const LEVELS: [RiskLevel, from: number][] = [
  ["EXCELLENT", 90],
  ["GOOD", 70],
  ["MODERATE", 40],
  ["POOR", 20],
];

const MAX_ADDITIVE_PENALTY = 40;

/** With more grams of sugars than this, fruit earns no bonus: it is then mostly sugar. */
const MAX_SUGARS_FOR_FRUIT_BONUS = 30;

function penalty(
  key: RiskPartKey,
  input: number | undefined,
  low: number,
  high: number,
  maxPoints: number,
): RiskPart {
  const share = clamp(((input ?? low) - low) / (high - low), 0, 1);
  return { key, input: input ?? null, points: round(share * maxPoints), maxPoints };
}

/** `steps` holds the points for being strictly above each amount, highest first. */
function bonus(
  key: RiskPartKey,
  input: number | undefined,
  steps: [above: number, points: number][],
): RiskPart {
  const points = steps.find(([above]) => (input ?? 0) > above)?.[1] ?? 0;
  return { key, input: input ?? null, points, maxPoints: steps[0]?.[1] ?? 0 };
}

export function riskPartsOf({
  amounts,
  isFibreRemoved,
  additives,
  fruitVegetablesNuts,
}: RiskInputs): Pick<RiskResult, "penalties" | "bonuses"> {
  const { carbohydrates, fibre, sugars = 0 } = amounts;
  const fibreToRemove = isFibreRemoved ? 0 : (fibre ?? 0);
  const netCarbohydrates =
    carbohydrates === undefined
      ? undefined
      : Math.max(0, removeFloatNoise(carbohydrates - fibreToRemove - sugars));
  const additivePenalty = sum((additives ?? []).map((code) => (isHighRisk(code) ? 6 : 1)));
  const fruit = bonus("FRUIT_VEGETABLES_NUTS", fruitVegetablesNuts, [
    [80, 15],
    [60, 10],
    [40, 5],
  ]);

  return {
    penalties: [
      penalty("CALORIES", amounts.energyKcal, 300, 700, 40),
      penalty("SUGARS", amounts.sugars, 5, 50, 70),
      penalty("FAT", amounts.fat, 5, 35, 30),
      penalty("SATURATED_FAT", amounts.saturatedFat, 1, 10, 50),
      penalty("SODIUM", amounts.sodium, 0.2, 2, 35),
      penalty("NET_CARBOHYDRATES", netCarbohydrates, 35, 70, 15),
      {
        key: "ADDITIVES",
        input: additives?.length ?? null,
        points: Math.min(MAX_ADDITIVE_PENALTY, additivePenalty),
        maxPoints: MAX_ADDITIVE_PENALTY,
      },
    ],
    bonuses: [
      bonus("FIBRE", fibre, [
        [8, 10],
        [5, 7],
        [3, 4],
      ]),
      bonus("PROTEIN", amounts.protein, [
        [15, 15],
        [10, 10],
        [5, 5],
      ]),
      sugars > MAX_SUGARS_FOR_FRUIT_BONUS ? { ...fruit, points: 0 } : fruit,
    ],
  };
}

/** Null unless energy, sugars, saturates and sodium are known. */
export function computeRisk(inputs: RiskInputs): RiskResult | null {
  const { energyKcal, sugars, saturatedFat, sodium } = inputs.amounts;
  if ([energyKcal, sugars, saturatedFat, sodium].includes(undefined)) {
    return null;
  }
  const { penalties, bonuses } = riskPartsOf(inputs);
  const total = (parts: RiskPart[]): number => sum(parts.map(({ points }) => points));
  const value = clamp(100 - total(penalties) + total(bonuses), 0, 100);
  return {
    value,
    level: LEVELS.find(([, from]) => value >= from)?.[0] ?? "BAD",
    penalties,
    bonuses,
  };
}
