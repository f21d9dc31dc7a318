import { enumInWords } from "../base/index.ts";
import {
  ALLERGENS,
  type AllergenStatement,
  allergenStatementOf,
  type Facts,
  factsFromEntries,
  type Field,
  ingredientTextsOf,
  readAllergenTerm,
} from "../food/index.ts";
import { bearsOnAllergens, evidenceIdOf, type StandingAllergenClaim } from "./allergen-claims.ts";
import type { Decisions } from "./evidence.ts";
import { isAllergenList } from "./fields.ts";
import type { SourceAndTime } from "./freshness.ts";
import { itemsOf } from "./lists.ts";

/** What a declared term stands for: its allergens, or the term itself if it names none of them. */
export function itemsOfTerm(term: string): string[] {
  const allergens = readAllergenTerm(term);
  return allergens.length > 0 ? allergens : [term];
}

/** Returns the terms without these items. A term for several allergens gives way to those left. */
export function termsWithout(terms: readonly string[], removed: readonly string[]): string[] {
  return terms.flatMap((term) => {
    const items = itemsOfTerm(term);
    const left = items.filter((item) => !removed.includes(item));
    return left.length === items.length ? term : left.map(enumInWords);
  });
}

function itemsRemovedFrom(claim: StandingAllergenClaim, decisions: Decisions): string[] {
  const removals = [...decisions.values()].flatMap(({ removed }) => removed);
  const id = removals.length > 0 && evidenceIdOf(claim);
  return removals.filter(({ evidenceId }) => evidenceId === id).map(({ item }) => item);
}

/** Returns the terms of a declaration that no person has removed. */
export function standingTermsOf(claim: StandingAllergenClaim, decisions: Decisions): string[] {
  return termsWithout(itemsOf(claim.value), itemsRemovedFrom(claim, decisions));
}

function statementOf(
  claim: StandingAllergenClaim,
  decisions: Decisions,
  servedTexts: Set<string>,
): AllergenStatement {
  const { observation, field, value, language = null } = claim;
  const statement: AllergenStatement = {
    source: observation.source,
    texts: [],
    allergens: [],
    traces: [],
  };
  if (typeof value !== "string") {
    statement[field === "traces" ? "traces" : "allergens"] = standingTermsOf(claim, decisions);
    return statement;
  }
  const removed = servedTexts.has(value) ? [] : itemsRemovedFrom(claim, decisions);
  const isReplaced = observation.claims[field]?.[0] !== value;
  const isOverruled = !servedTexts.has(value) && decisions.has("ingredients.text");
  statement.texts.push({
    text: value,
    language,
    ignoredAllergens: ALLERGENS.filter((allergen) => removed.includes(allergen)),
    isOnlyForWarnings: isReplaced || isOverruled || removed.length > 0,
  });
  return statement;
}

/** The served name and category tags, each as a statement of its source. */
function ownFoodStatementsOf(
  served: Facts,
  origins: ReadonlyMap<Field, SourceAndTime>,
): AllergenStatement[] {
  return (["name", "sourceCategories"] as const).flatMap((field) => {
    const [value, origin] = [served[field], origins.get(field)];
    return value && origin
      ? allergenStatementOf(origin.source, factsFromEntries([[field, value]]))
      : [];
  });
}

/**
 * Collects what each source and decision says about allergens. An ingredient list that lost to a
 * better one still counts, since the more cautious finding is served. A person can overrule it, one
 * allergen at a time, but not while it is served.
 */
export function collectAllergenStatements(
  allergenEvidence: readonly StandingAllergenClaim[],
  decisions: Decisions,
  served: Facts,
  origins: ReadonlyMap<Field, SourceAndTime>,
): AllergenStatement[] {
  const servedTexts = new Set(ingredientTextsOf(served).map(({ text }) => text));
  const fromDecisions = [...decisions]
    .filter(([field]) => bearsOnAllergens(field))
    .map(([field, { source, value, added }]) => {
      const said = isAllergenList(field) ? added : value;
      return allergenStatementOf(source, factsFromEntries(said === null ? [] : [[field, said]]));
    });
  const fromSources = allergenEvidence.map((claim) => statementOf(claim, decisions, servedTexts));
  const statements = [...fromDecisions, ...fromSources].filter(
    (each) => each.texts.length + each.allergens.length + each.traces.length > 0,
  );
  return [...statements, ...ownFoodStatementsOf(served, origins)];
}
