import { enumInWords } from "../../base/index.ts";
import { EVERYWHERE, factEntries, type Field, type Lexicon } from "../../food/index.ts";
import { evidenceIdOf } from "../allergen-claims.ts";
import { TRANSLATED_FIELDS } from "../claims-by-field.ts";
import type { Decision, Decisions, ProductEvidence, Removal } from "../evidence.ts";
import {
  isAllergenList,
  isExtraNutrientField,
  isIngredientText,
  isUnionField,
  tableNameOf,
} from "../fields.ts";
import type { EvaluationRules } from "../freshness.ts";
import { itemsOf, unionOf } from "../lists.ts";
import { resolve, type ResolvedProduct } from "../resolve.ts";
import { allergensLostBetween } from "./list-changes.ts";

/** These fields say where and whether the duplicate was listed, and do not describe the food. */
const NOT_INHERITED: readonly Field[] = ["isRetired", "countries", "stores"];

/** A table's core values are inherited together, as are a text and its language. */
function groupOf(field: Field): string {
  const text = TRANSLATED_FIELDS.find(([, language]) => language === field)?.[0];
  return isExtraNutrientField(field) ? field : (tableNameOf(field) ?? text ?? field);
}

function combined(field: Field, kept: Decision | undefined, inherited: Decision): Decision {
  return {
    ...(kept ?? { ...inherited, seen: {} }),
    value: unionOf(field, [kept?.value ?? [], inherited.value ?? []]),
    added: unionOf(field, [kept?.added ?? [], inherited.added]),
    addedAt: { ...kept?.addedAt, ...inherited.addedAt },
    removed: [...(kept?.removed ?? []), ...inherited.removed],
  };
}

/** A decision that only adds these items to a list. */
function additionOf({ source, at }: Decision, added: string[]): Decision {
  return { source, at, value: added, seen: {}, added, removed: [] };
}

/** An ingredient list that a person typed is not inherited, but the allergens that it names are. */
function allergenDecisionsFrom(decision: Decision, lexicon: Lexicon): [Field, Decision][] {
  const byPresence = Map.groupBy(
    allergensLostBetween(decision.value, null, lexicon),
    ([, presence]) => presence,
  );
  return [...byPresence].map(([presence, found]) => {
    const added = found.map(([allergen]) => enumInWords(allergen));
    return [presence === "CONTAINS" ? "allergens" : "traces", additionOf(decision, added)];
  });
}

/** A variant has copies of evidence, so a removal made on one copy must not reach another. */
function withoutRemovalsOf(duplicate: ResolvedProduct, kept: Decisions): Decisions {
  const evidenceIds = duplicate.allergenEvidence.map(evidenceIdOf);
  const shared = [...duplicate.decisions.values()].flatMap(({ removed }) => removed);
  const holds = ({ item, evidenceId = "" }: Removal): boolean =>
    !evidenceIds.includes(evidenceId) ||
    shared.some((each) => each.item === item && each.evidenceId === evidenceId);
  return new Map(
    [...kept].map(([field, decision]) => [
      field,
      decision.removed.every(holds)
        ? decision
        : { ...decision, removed: decision.removed.filter(holds) },
    ]),
  );
}

/**
 * Says where a duplicate goes. It joins the target's variant for its own country, else the target.
 * What was said of a common duplicate also reaches each variant whose country it speaks for.
 */
export function mergeTargetsOf<Product extends ProductEvidence>(
  duplicate: Product,
  target: Product,
  variantsOfTarget: readonly Product[],
): { kept: Product; reached: Product[] } {
  const variants = variantsOfTarget.filter(({ productId }) => productId !== duplicate.productId);
  if (duplicate.market !== EVERYWHERE) {
    const kept = variants.find(({ market }) => market === duplicate.market) ?? target;
    return { kept, reached: [] };
  }
  const reached = variants.filter(({ market }) => !duplicate.variantMarkets.includes(market));
  return { kept: target, reached };
}

/**
 * Returns the kept product's decisions after a merge. It loses nothing to the duplicate's decisions:
 * they fill its gaps and add to its lists. An inherited decision has not seen the kept product's
 * claims, so those that differ open a conflict.
 */
export function mergedDecisions(
  kept: ProductEvidence,
  duplicate: ProductEvidence,
  rules: EvaluationRules,
): Decisions {
  const keptFacts = resolve(kept, rules, rules.now).facts;
  const keptFields = [...kept.decisions.keys(), ...factEntries(keptFacts).map(([field]) => field)];
  const settled = new Set(keptFields.map(groupOf));
  // The kept product may hold a copy of the removed evidence, even one that only an undo will show.
  const sharesRecords = duplicate.observations.some(({ barcode }) =>
    kept.observations.some((each) => each.barcode === barcode),
  );

  const decisions = withoutRemovalsOf(resolve(duplicate, rules, rules.now), kept.decisions);
  for (const [field, decision] of [...duplicate.decisions].filter(
    ([each]) => !NOT_INHERITED.includes(each),
  )) {
    const removed = decision.removed.filter(({ item, evidenceId }) =>
      evidenceId ? !sharesRecords : !itemsOf(keptFacts[field]).includes(item),
    );
    if (isUnionField(field)) {
      decisions.set(field, combined(field, decisions.get(field), { ...decision, removed }));
    } else if (!settled.has(groupOf(field))) {
      decisions.set(field, { ...decision, removed });
    } else if (isIngredientText(field)) {
      for (const [list, inherited] of allergenDecisionsFrom(decision, rules.lexicon)) {
        decisions.set(list, combined(list, decisions.get(list), inherited));
      }
    }
  }
  return decisions;
}

/** Returns the common product's decisions with the allergens that people gave a variant that ends. */
export function withAllergensOfVariant(
  common: Decisions,
  variant: Decisions,
  lexicon: Lexicon,
): Decisions {
  const additions = [...variant].flatMap(([field, decision]): [Field, Decision][] => {
    if (isIngredientText(field)) {
      return allergenDecisionsFrom(decision, lexicon);
    }
    return isAllergenList(field) && decision.added.length > 0
      ? [[field, additionOf(decision, decision.added)]]
      : [];
  });
  const decisions = new Map(common);
  for (const [field, addition] of additions) {
    decisions.set(field, combined(field, decisions.get(field), addition));
  }
  return decisions;
}
