import type {
  NutriScoreAssessment,
  RiskResult,
  ScoreInputs,
  UnhealthinessModel,
  UnhealthinessResult,
} from "../../lib/food/index.ts";

export type { ConfidenceComponent } from "../../lib/food/index.ts";
export type { AssessedComponent as NutriScoreComponent } from "../../lib/food/index.ts";
export type { RiskPart } from "../../lib/food/index.ts";
export type { UnhealthinessFactor } from "../../lib/food/index.ts";

export interface Scores {
  inputs: ScoreInputs;
  model: UnhealthinessModel;
  scoredAt: Date;
}

export type NutriScore = NutriScoreAssessment;
export type Unhealthiness = UnhealthinessResult & { inputs: ScoreInputs };
export type RiskScore = RiskResult & { inputs: ScoreInputs };
