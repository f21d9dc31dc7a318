import {
  deriveProfile,
  type Field,
  type Profile,
  readBarcode,
  type ScoreInputs,
  scoreInputsOf,
} from "../../../lib/food/index.ts";
import {
  type Choices,
  choicesFromClaim,
  type Claim,
  type Decision,
  decisionsWith,
  type DerivedValues,
  derivedValuesOf,
  type Effects,
  effectsBetween,
  resolve,
  type ResolvedProduct,
} from "../../../lib/resolve/index.ts";
import type { ProductDraft } from "./draft.ts";
import type { Rules } from "./rules.ts";

/** What would be served for a dossier as it stands. Working it out stores nothing. */
export interface Evaluation extends ResolvedProduct {
  profile: Profile;
  inputs: ScoreInputs;
}

/** Where the served nutrition has several sources, the least trusted one sets the figure. */
function nutritionSourceConfidence({ origins }: ResolvedProduct, { sources }: Rules): number {
  const confidences = [...origins]
    .filter(([field]) => field.startsWith("nutrition."))
    .map(([, { source }]) => sources.get(source)?.baseConfidence ?? 0);
  return confidences.length > 0 ? Math.min(...confidences) : 0;
}

export function evaluate(
  draft: ProductDraft,
  rules: Rules,
  decisions: Map<Field, Decision> = draft.decisions,
): Evaluation {
  const resolved = resolve({ ...draft, decisions }, rules, rules.now);
  const { facts } = resolved;
  const profile = deriveProfile(facts, resolved.statements);
  const inputs = scoreInputsOf({
    facts,
    profile,
    hasValidBarcode: readBarcode(draft.product.barcode).hasValidCheckDigit,
    sourceConfidence: nutritionSourceConfidence(resolved, rules),
  });
  return { ...resolved, profile, inputs };
}

export function outcomeAfter({ profile, inputs }: Evaluation, { model }: Rules): DerivedValues {
  return derivedValuesOf(profile, { inputs, model });
}

/** What has been served so far. A product that was just added has none. */
export function outcomeBefore({ product, sheet }: ProductDraft): DerivedValues | undefined {
  return product.profile && sheet && derivedValuesOf(product.profile, sheet);
}

/** What would change if a curator picked this claim. */
export function effectsOfPicking(
  draft: ProductDraft,
  rules: Rules,
  current: Evaluation,
  field: Field,
  claim: Claim,
): Effects {
  const choices = choicesFromClaim(current.claimsByField, field, claim);
  return effectsOfChoosing(draft, rules, current, choices);
}

export function effectsOfChoosing(
  draft: ProductDraft,
  rules: Rules,
  current: Evaluation,
  choices: Choices,
): Effects {
  const picked = evaluate(draft, rules, decisionsWith(draft, choices, rules, rules.now));
  return effectsBetween(outcomeAfter(current, rules), outcomeAfter(picked, rules));
}
