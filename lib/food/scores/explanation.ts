import { ingredientConcernOf } from "./additive-tiers.ts";
import type { ScoreInputs } from "./inputs.ts";
import type { NutriScoreGrade } from "./nutri-score/grades.ts";
import type { RiskLevel } from "./risk.ts";

/** Each is null when its input is unknown. */
export interface ScoreFlags {
  isHighInSalt: boolean | null;
  isHighInSugars: boolean | null;
  isHighInSaturatedFat: boolean | null;
  hasManyAdditives: boolean | null;
  hasPalmOil: boolean | null;
}

export interface ScoreWarning {
  code:
    | "HIGH_SALT"
    | "HIGH_SUGARS"
    | "HIGH_SATURATED_FAT"
    | "MANY_ADDITIVES"
    | "PALM_OIL"
    | "ULTRA_PROCESSED";
  message: string;
}

export interface SignalConflict {
  rule: "M1" | "M2" | "M3" | "M4" | "M5" | "M6";
  key: string;
  severity: "HIGH" | "MEDIUM";
  message: string;
}

const HEADLINES: [upTo: number, string][] = [
  [15, "Low in the nutrients that are best limited."],
  [30, "A middling profile, with room to do better."],
  [50, "High in several things that are best limited."],
];
const WORST_HEADLINE = "Very high in many things that are best limited.";

function isAtLeast(amount: number | undefined, threshold: number): boolean | null {
  return amount === undefined ? null : amount >= threshold;
}

export function scoreFlagsOf({ amounts, additives, hasPalmOil }: ScoreInputs): ScoreFlags {
  return {
    isHighInSalt: isAtLeast(amounts.salt, 1.5),
    isHighInSugars: isAtLeast(amounts.sugars, 5),
    isHighInSaturatedFat: isAtLeast(amounts.saturatedFat, 5),
    hasManyAdditives: isAtLeast(additives?.length, 5),
    hasPalmOil: hasPalmOil ?? null,
  };
}

export function scoreWarningsOf(inputs: ScoreInputs): ScoreWarning[] {
  const flags = scoreFlagsOf(inputs);
  const rules: [boolean | null, ScoreWarning["code"], string][] = [
    [flags.isHighInSalt, "HIGH_SALT", "At least 1.5 g of salt in 100 g or ml."],
    [flags.isHighInSugars, "HIGH_SUGARS", "At least 5 g of sugars in 100 g or ml."],
    [flags.isHighInSaturatedFat, "HIGH_SATURATED_FAT", "At least 5 g of saturates in 100 g or ml."],
    [flags.hasManyAdditives, "MANY_ADDITIVES", "Five or more additives."],
    [flags.hasPalmOil, "PALM_OIL", "Made with palm oil or fat."],
    [inputs.novaGroup === 4, "ULTRA_PROCESSED", "An ultra-processed food (NOVA group 4)."],
  ];
  return rules.flatMap(([applies, code, message]) => (applies ? [{ code, message }] : []));
}

export function processingRiskOf(
  novaGroup: number | undefined,
): "LOW" | "MODERATE" | "HIGH" | null {
  return ([null, "LOW", "LOW", "MODERATE", "HIGH"] as const)[novaGroup ?? 0] ?? null;
}

/** Where the unhealthiness score and another signal point in opposite directions. */
export function signalConflictsOf(
  value: number,
  inputs: ScoreInputs,
  grade: NutriScoreGrade | null,
): SignalConflict[] {
  const flags = scoreFlagsOf(inputs);
  const { novaGroup = 0, additives = [] } = inputs;
  const [isExcellent, isGood] = [value <= 15, value <= 30];
  const hasConcern = value <= 40 && ingredientConcernOf(additives) > 50;

  const rules: [boolean | null, SignalConflict["rule"], key: string, butClause: string][] = [
    [isGood && novaGroup === 4, "M1", "nova_ultra_processed", "the food is ultra-processed"],
    [
      isGood && (grade === "D" || grade === "E"),
      "M2",
      "nutri_score_poor",
      `its Nutri-Score is ${grade}`,
    ],
    [isExcellent && flags.isHighInSugars, "M3", "high_sugar_flag", "it is high in sugars"],
    [isExcellent && flags.isHighInSalt, "M3", "high_salt_flag", "it is high in salt"],
    [
      isExcellent && flags.isHighInSaturatedFat,
      "M3",
      "high_sat_fat_flag",
      "it is high in saturates",
    ],
    [
      !isGood && (grade === "A" || grade === "B"),
      "M4",
      "nutri_score_good",
      `its Nutri-Score is ${grade}`,
    ],
    [
      !isGood && [1, 2].includes(novaGroup),
      "M5",
      "nova_low_processing",
      "the food is little processed",
    ],
    [hasConcern, "M6", "ingredient_concern_high", "some of its additives are of concern"],
  ];
  return rules
    .filter(([applies]) => applies)
    .map(([, rule, key, butClause]) => ({
      rule,
      key,
      severity: rule === "M1" || rule === "M2" ? "HIGH" : "MEDIUM",
      message: `This score is ${rule === "M4" || rule === "M5" ? "high" : "low"}, but ${butClause}.`,
    }));
}

export function scoreHeadlineOf(value: number, conflicts: readonly SignalConflict[]): string {
  const headline = HEADLINES.find(([upTo]) => value <= upTo)?.[1] ?? WORST_HEADLINE;
  return conflicts.length > 0 ? `${headline} Other signals disagree.` : headline;
}

export function riskDisagreementOf(level: RiskLevel, grade: NutriScoreGrade | null): string | null {
  if ((level === "EXCELLENT" || level === "GOOD") && (grade === "D" || grade === "E")) {
    return `This score is kinder than Nutri-Score, which gives ${grade}. Go by Nutri-Score.`;
  }
  if ((level === "POOR" || level === "BAD") && (grade === "A" || grade === "B")) {
    return `This score is harsher than Nutri-Score, which gives ${grade}. Go by Nutri-Score.`;
  }
  return null;
}
