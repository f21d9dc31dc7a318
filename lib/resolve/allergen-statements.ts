import { createHash } from "node:crypto";
import {
  type AllergenStatement,
  allergenStatementOf,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
  ingredientTextsOf,
} from "../food/index.ts";
import { agreeWithinTolerance, normaliseText } from "./agreement.ts";
import type { ClaimsByField } from "./claims-by-field.ts";
import { type Claim, isNewSince, type ProductEvidence } from "./evidence.ts";
import { fieldRuleOf, isIngredientText } from "./fields.ts";
import { factsIn } from "./observation.ts";

function digestOf(text: string): string {
  return createHash("sha256").update(normaliseText(text)).digest("base64url").slice(0, 16);
}

/** Returns the claims on allergens or traces that count: all, or those new since a decision. */
export function claimsNotOverruled(
  evidence: ProductEvidence,
  claimsByField: ClaimsByField,
  field: Field,
): Claim[] {
  const decision = evidence.decisions.get(field);
  return (claimsByField.get(field) ?? []).filter(
    (claim) => !decision || isNewSince(decision, field, claim),
  );
}

/**
 * Returns digests of the ingredient lists that a decision overrules. A decision on a list overrules
 * the competing lists. A decision on allergens overrules the lists of the sources that it
 * contradicts.
 */
export function textsOverruledBy(
  evidence: ProductEvidence,
  claims: readonly Claim[],
  field: Field,
  decided: FieldValue | null,
): string[] {
  if (isIngredientText(field)) {
    return claims.flatMap(({ value }) => (typeof value === "string" ? digestOf(value) : []));
  }
  const isContradicted = (source: string): boolean =>
    claims.some(
      (claim) => claim.source === source && !agreeWithinTolerance(field, claim.value, decided),
    );
  return evidence.observations
    .filter(({ source }) => fieldRuleOf(field).group === "ALLERGENS" && isContradicted(source))
    .flatMap((observation) =>
      ingredientTextsOf(factsIn(observation)).map(({ text }) => digestOf(text)),
    );
}

/**
 * Collects what each source and decision says about allergens. An ingredient list that lost to a
 * better source still counts, since the more cautious finding is served. Only a person's decision
 * overrules it.
 */
export function collectAllergenStatements(
  evidence: ProductEvidence,
  claimsByField: ClaimsByField,
  served: Facts,
): AllergenStatement[] {
  const silenced = new Set(
    [...evidence.decisions.values()].flatMap((decision) => decision.silenced),
  );
  const servedTexts = new Set(ingredientTextsOf(served).map(({ text }) => text));
  const isCounted = (text: string): boolean =>
    servedTexts.has(text) || !silenced.has(digestOf(text));
  const allergens = claimsNotOverruled(evidence, claimsByField, "allergens");
  const traces = claimsNotOverruled(evidence, claimsByField, "traces");

  const observations = evidence.observations.toSorted(
    (a, b) => a.source.localeCompare(b.source) || a.productId - b.productId,
  );
  const fromSources = observations.map((observation) => {
    const statement = allergenStatementOf(observation.source, factsIn(observation));
    const isOwn = ({ source }: Claim): boolean => source === observation.source;
    return {
      source: observation.source,
      texts: statement.texts.filter(({ text }) => isCounted(text)),
      allergens: allergens.some(isOwn) ? statement.allergens : [],
      traces: traces.some(isOwn) ? statement.traces : [],
    };
  });
  const fromDecisions = [...evidence.decisions].map(([field, { source, value }]) =>
    allergenStatementOf(source, factsFromEntries(value === null ? [] : [[field, value]])),
  );
  return [...fromDecisions, ...fromSources].filter(
    (each) => each.texts.length + each.allergens.length + each.traces.length > 0,
  );
}
