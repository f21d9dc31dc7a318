import { ingredientConcernOf } from "./additive-tiers.ts";
import { computeConfidence } from "./confidence.ts";
import type { ScoreInputs } from "./inputs.ts";
import { assessNutriScore } from "./nutri-score/assessment.ts";
import type { NutriScoreGrade } from "./nutri-score/grades.ts";
import {
  computeUnhealthiness,
  ingredientPenaltyOf,
  type UnhealthinessModel,
  type UnhealthinessResult,
} from "./unhealthiness.ts";

/** The scores that lists filter and sort by. */
export interface ScoreSummary {
  nutriScore: NutriScoreGrade | null;
  nutriScorePoints: number | null;
  unhealthiness: number | null;
  ingredientPenalty: number | null;
  confidence: number;
}

export function unhealthinessOf(
  inputs: ScoreInputs,
  model: UnhealthinessModel,
): UnhealthinessResult | null {
  const { amounts, additives, preparationMethod, controversy } = inputs;
  const fromList = additives && {
    additiveCount: additives.length,
    ingredientConcern: ingredientConcernOf(additives),
  };
  return computeUnhealthiness({ amounts, preparationMethod, controversy, ...fromList }, model);
}

export function scoreSummaryOf(inputs: ScoreInputs, model: UnhealthinessModel): ScoreSummary {
  const { grade, points } = assessNutriScore(inputs);
  const unhealthiness = unhealthinessOf(inputs, model);
  return {
    nutriScore: grade,
    nutriScorePoints: points,
    unhealthiness: unhealthiness?.value ?? null,
    ingredientPenalty: unhealthiness && ingredientPenaltyOf(unhealthiness),
    confidence: computeConfidence(inputs.confidence).value,
  };
}
