import { createHash } from "node:crypto";
import {
  type AllergenStatement,
  type Facts,
  factsOf,
  type Field,
  type FieldValue,
  labelTextsOf,
  statementOf,
} from "../food/index.ts";
import { agree, essenceOf } from "./agreement.ts";
import type { Contests } from "./claims-by-field.ts";
import { type CaseFile, type Claim, isNewSince } from "./evidence.ts";
import { isIngredientText, ruleOf } from "./fields.ts";
import { factsIn } from "./observation.ts";

function digestOf(text: string): string {
  return createHash("sha256").update(essenceOf(text)).digest("base64url").slice(0, 16);
}

/** The claims on a cautious field that count: all, or only those newer than a decision. */
export function heardClaims(file: CaseFile, contests: Contests, field: Field): Claim[] {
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
  file: CaseFile,
  claims: readonly Claim[],
  field: Field,
  decided: FieldValue | null,
): string[] {
  if (isIngredientText(field)) {
    return claims.flatMap(({ value }) => (typeof value === "string" ? digestOf(value) : []));
  }
  const isContradicted = (source: string): boolean =>
    claims.some((claim) => claim.source === source && !agree(field, claim.value, decided));
  return file.observations
    .filter(({ source }) => ruleOf(field).group === "ALLERGENS" && isContradicted(source))
    .flatMap((observation) => labelTextsOf(factsIn(observation)).map(({ text }) => digestOf(text)));
}

/**
 * What each source is heard to say about allergens. A list that lost to a better source still
 * counts, since the more cautious finding is served; only a person's decision silences it.
 */
export function statementsOf(
  file: CaseFile,
  contests: Contests,
  served: Facts,
): AllergenStatement[] {
  const silenced = new Set([...file.decisions.values()].flatMap((decision) => decision.silenced));
  const servedTexts = new Set(labelTextsOf(served).map(({ text }) => text));
  const isHeard = (text: string): boolean => servedTexts.has(text) || !silenced.has(digestOf(text));
  const [allergens, traces] = [
    heardClaims(file, contests, "allergens"),
    heardClaims(file, contests, "traces"),
  ];

  const observations = file.observations.toSorted(
    (a, b) => a.source.localeCompare(b.source) || a.productId - b.productId,
  );
  const fromSources = observations.map((observation) => {
    const statement = statementOf(observation.source, factsIn(observation));
    const isOwn = ({ source }: Claim): boolean => source === observation.source;
    return {
      source: observation.source,
      texts: statement.texts.filter(({ text }) => isHeard(text)),
      allergens: allergens.some(isOwn) ? statement.allergens : [],
      traces: traces.some(isOwn) ? statement.traces : [],
    };
  });
  const fromDecisions = [...file.decisions].map(([field, { source, value }]) =>
    statementOf(source, factsOf(value === null ? [] : [[field, value]])),
  );
  return [...fromDecisions, ...fromSources].filter(
    (each) => each.texts.length + each.allergens.length + each.traces.length > 0,
  );
}
