import { InputError } from "../base/index.ts";
import {
  type Allergen,
  CORE_FIELDS,
  deriveProfile,
  type Field,
  type NutrientField,
  type Profile,
  readStoredCode,
  type ScoreInputs,
  scoreInputsOf,
} from "../food/index.ts";
import type { ActionContext } from "./actions/decide.ts";
import { allergensLostBetween } from "./actions/list-changes.ts";
import { pickClaim } from "./actions/pick.ts";
import {
  type DerivedValues,
  derivedValuesOf,
  type Effects,
  effectsBetween,
  loweredAllergens,
} from "./effects.ts";
import type { Claim, Decisions, ProductEvidence } from "./evidence.ts";
import { isIngredientText } from "./fields.ts";
import type { CurationSettings, EvaluationRules } from "./freshness.ts";
import { resolve, type ResolvedProduct } from "./resolve.ts";

/** What would be served for a product: its facts, its profile and the inputs of its scores. */
export interface ProductEvaluation extends ResolvedProduct {
  profile: Profile;
  inputs: ScoreInputs;
  /** The words of its lists that are not built in. They are stored apart from the profile. */
  unknownWords: string[];
}

/** Where the served table has several sources, the least trusted one sets the figure. */
function nutritionSourceConfidence(
  { origins }: ResolvedProduct,
  { sources }: CurationSettings,
): number {
  const confidences = [...origins]
    .filter(([field]) => CORE_FIELDS.nutrition.has(field as NutrientField))
    .map(([, { source }]) => sources.get(source)?.baseConfidence ?? 0);
  return confidences.length > 0 ? Math.min(...confidences) : 0;
}

/** Works out a whole product. Both arguments are plain data, so they can go to a worker thread. */
export function evaluate(evidence: ProductEvidence, rules: EvaluationRules): ProductEvaluation {
  const resolved = resolve(evidence, rules, rules.now);
  const { facts } = resolved;
  const { unknownWords, ...profile } = deriveProfile(facts, resolved.statements, rules.lexicon);
  const inputs = scoreInputsOf({
    facts,
    profile,
    hasValidBarcode: readStoredCode(evidence.barcode).hasValidCheckDigit,
    sourceConfidence: nutritionSourceConfidence(resolved, rules),
  });
  return { ...resolved, profile, inputs, unknownWords };
}

export function derivedValuesAfter(
  { profile, inputs }: ProductEvaluation,
  { model }: EvaluationRules,
): DerivedValues {
  return derivedValuesOf(profile, { inputs, model });
}

/** A product's evidence and its evaluation. */
export interface EvaluatedProduct extends ActionContext {
  current: ProductEvaluation;
}

/** Returns what would change if the product had these decisions. */
export function effectsOfDecisions(
  { evidence, rules, current }: EvaluatedProduct,
  decisions: Decisions,
): Effects {
  const decided = evaluate({ ...evidence, decisions }, rules);
  return effectsBetween(derivedValuesAfter(current, rules), derivedValuesAfter(decided, rules));
}

/** Returns what would change if a curator picked this claim, or null if it cannot be picked. */
export function effectsOfClaim(
  product: EvaluatedProduct,
  field: Field,
  claim: Claim,
): Effects | null {
  try {
    return effectsOfDecisions(product, pickClaim(product, field, claim).decisions);
  } catch (error) {
    if (error instanceof InputError) {
      return null;
    }
    throw error;
  }
}

/**
 * Returns the allergens that a pick would lower. Those of a list that a person typed count even if
 * a source names them too, since the pick ends that list and the source may change.
 */
export function allergensLoweredBy(
  product: EvaluatedProduct,
  field: Field,
  decisions: Decisions,
): Allergen[] {
  const [typed, picked] = [product.evidence.decisions, decisions].map((each) => each.get(field));
  const lost = isIngredientText(field)
    ? allergensLostBetween(typed?.value, picked?.value, product.rules.lexicon)
    : [];
  return [
    ...loweredAllergens(effectsOfDecisions(product, decisions)),
    ...lost.map(([allergen]) => allergen),
  ];
}
