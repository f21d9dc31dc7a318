import type { ScoreKeys } from "../catalog/index.ts";
import { ingredientConcernOf } from "./additive-tiers.ts";
import { computeConfidence } from "./confidence.ts";
import type { ScoreInputs } from "./inputs.ts";
import { assessNutriScore } from "./nutri-score-assessment.ts";
import {
  computeUnhealthiness,
  ingredientPenaltyOf,
  type UnhealthinessModel,
  type UnhealthinessResult,
} from "./unhealthiness.ts";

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

/** What the catalog filters and sorts by. */
export function scoreKeysOf(inputs: ScoreInputs, model: UnhealthinessModel): ScoreKeys {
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
