import { createHash } from "node:crypto";
import {
  type AllergenStatement,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
  ingredientTextsOf,
  allergenStatementOf,
} from "../food/index.ts";
import { agreeWithinTolerance, essenceOf } from "./agreement.ts";
import type { ClaimsByField } from "./claims-by-field.ts";
import { type ProductEvidence, type Claim, isNewSince } from "./evidence.ts";
import { isIngredientText, fieldRuleOf } from "./fields.ts";
import { factsIn } from "./observation.ts";

function digestOf(text: string): string {
  return createHash("sha256").update(essenceOf(text)).digest("base64url").slice(0, 16);
}

/** The claims on a cautious field that count: all, or only those newer than a decision. */
export function heardClaims(file: ProductEvidence, contests: ClaimsByField, field: Field): Claim[] {
  const decision = file.decisions.get(field);
  return (contests.get(field) ?? []).filter(
    (claim) => !decision || isNewSince(decision, field, claim),
  );
}

/**
 * The ingredient lists that a decision overrules: its rivals, when it is on a list, and those of
 * the sources that it contradicts, when it is on allergens.
 */
export function textsOverruledBy(
  file: ProductEvidence,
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
  return file.observations
    .filter(({ source }) => fieldRuleOf(field).group === "ALLERGENS" && isContradicted(source))
    .flatMap((observation) =>
      ingredientTextsOf(factsIn(observation)).map(({ text }) => digestOf(text)),
    );
}

/**
 * What each source is heard to say about allergens. A list that lost to a better source still
 * counts, since the more cautious finding is served; only a person's decision silences it.
 */
export function statementsOf(
  file: ProductEvidence,
  contests: ClaimsByField,
  served: Facts,
): AllergenStatement[] {
  const silenced = new Set([...file.decisions.values()].flatMap((decision) => decision.silenced));
  const servedTexts = new Set(ingredientTextsOf(served).map(({ text }) => text));
  const isHeard = (text: string): boolean => servedTexts.has(text) || !silenced.has(digestOf(text));
  const [allergens, traces] = [
    heardClaims(file, contests, "allergens"),
    heardClaims(file, contests, "traces"),
  ];

  const observations = file.observations.toSorted(
    (a, b) => a.source.localeCompare(b.source) || a.productId - b.productId,
  );
  const fromSources = observations.map((observation) => {
    const statement = allergenStatementOf(observation.source, factsIn(observation));
    const isOwn = ({ source }: Claim): boolean => source === observation.source;
    return {
      source: observation.source,
      texts: statement.texts.filter(({ text }) => isHeard(text)),
      allergens: allergens.some(isOwn) ? statement.allergens : [],
      traces: traces.some(isOwn) ? statement.traces : [],
    };
  });
  const fromDecisions = [...file.decisions].map(([field, { source, value }]) =>
    allergenStatementOf(source, factsFromEntries(value === null ? [] : [[field, value]])),
  );
  return [...fromDecisions, ...fromSources].filter(
    (each) => each.texts.length + each.allergens.length + each.traces.length > 0,
  );
}
