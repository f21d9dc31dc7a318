import type { ScoreInputs } from "./inputs.ts";
import type { NutriScoreAssessment } from "./nutri-score-assessment.ts";
import type { RiskResult } from "./risk.ts";
import type { UnhealthinessModel, UnhealthinessResult } from "./unhealthiness.ts";

export type { ConfidenceComponent } from "./confidence.ts";
export type { AssessedComponent as NutriScoreComponent } from "./nutri-score-assessment.ts";
export type { RiskPart } from "./risk.ts";
export type { Factor as UnhealthinessFactor } from "./unhealthiness.ts";

export interface Scores {
  inputs: ScoreInputs;
  model: UnhealthinessModel;
  scoredAt: Date;
}

export type NutriScore = NutriScoreAssessment;
export type Unhealthiness = UnhealthinessResult & { inputs: ScoreInputs };
export type RiskScore = RiskResult & { inputs: ScoreInputs };
