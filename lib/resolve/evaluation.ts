import {
  deriveProfile,
  type Field,
  type Profile,
  readBarcode,
  type ScoreInputs,
  scoreInputsOf,
  type UnhealthinessModel,
} from "../food/index.ts";
import { type Choices, choicesFromClaim, decisionsWith } from "./decisions.ts";
import { type DerivedValues, derivedValuesOf, type Effects, effectsBetween } from "./effects.ts";
import type { Claim, ProductEvidence } from "./evidence.ts";
import type { CurationSettings } from "./freshness.ts";
import { resolve, type ResolvedProduct } from "./resolve.ts";

/** Everything that an evaluation depends on besides the product's evidence. */
export interface EvaluationRules extends CurationSettings {
  model: UnhealthinessModel;
  now: number;
}

/** What would be served for a product: its facts, its profile and the inputs of its scores. */
export interface ProductEvaluation extends ResolvedProduct {
  profile: Profile;
  inputs: ScoreInputs;
}

/** Where the served nutrition has several sources, the least trusted one sets the figure. */
function nutritionSourceConfidence(
  { origins }: ResolvedProduct,
  { sources }: CurationSettings,
): number {
  const confidences = [...origins]
    .filter(([field]) => field.startsWith("nutrition."))
    .map(([, { source }]) => sources.get(source)?.baseConfidence ?? 0);
  return confidences.length > 0 ? Math.min(...confidences) : 0;
}

/** Works out a whole product. Both arguments are plain data, so they can go to a worker thread. */
export function evaluate(evidence: ProductEvidence, rules: EvaluationRules): ProductEvaluation {
  const resolved = resolve(evidence, rules, rules.now);
  const { facts } = resolved;
  const profile = deriveProfile(facts, resolved.statements);
  const inputs = scoreInputsOf({
    facts,
    profile,
    hasValidBarcode: readBarcode(evidence.barcode).hasValidCheckDigit,
    sourceConfidence: nutritionSourceConfidence(resolved, rules),
  });
  return { ...resolved, profile, inputs };
}

export function derivedValuesAfter(
  { profile, inputs }: ProductEvaluation,
  { model }: EvaluationRules,
): DerivedValues {
  return derivedValuesOf(profile, { inputs, model });
}

/** Returns what would change if a curator made these choices. */
export function effectsOfChoices(
  evidence: ProductEvidence,
  rules: EvaluationRules,
  current: ProductEvaluation,
  choices: Choices,
): Effects {
  const decisions = decisionsWith(evidence, choices, rules, rules.now);
  const chosen = evaluate({ ...evidence, decisions }, rules);
  return effectsBetween(derivedValuesAfter(current, rules), derivedValuesAfter(chosen, rules));
}

/** Returns what would change if a curator chose this claim. */
export function effectsOfClaim(
  evidence: ProductEvidence,
  rules: EvaluationRules,
  current: ProductEvaluation,
  field: Field,
  claim: Claim,
): Effects {
  const choices = choicesFromClaim(current.claimsByField, field, claim);
  return effectsOfChoices(evidence, rules, current, choices);
}
