import { slugOf } from "../base/index.ts";
import { EVERYWHERE, type Field, type FieldValue } from "../food/index.ts";
import type { Decision, ProductEvidence } from "./evidence.ts";

/** Two spellings of a store's name are one store. */
export function itemKeyIn(field: Field, item: string): string {
  return field === "stores" ? slugOf(item) : item;
}

export function itemsOf(value: FieldValue | null | undefined): string[] {
  return Array.isArray(value) ? value : [];
}

/** Returns each item once, in an order and spelling that do not depend on the lists' order. */
export function unionOf(field: Field, lists: readonly FieldValue[]): string[] {
  const items = [...new Set(lists.flatMap(itemsOf))];
  // Source categories keep their order, which runs from broad to narrow.
  if (field === "sourceCategories") {
    return items;
  }
  // Of several spellings, the one that sorts first is set last, and so is kept.
  const descending = items.sort().reverse();
  const byKey = new Map(descending.map((item) => [itemKeyIn(field, item), item]));
  return [...byKey.values()].sort();
}

/** Returns the items of `list` that `other` lacks. */
export function itemsMissingFrom(
  field: Field,
  list: readonly string[],
  other: readonly string[],
): string[] {
  const keys = new Set(other.map((item) => itemKeyIn(field, item)));
  return list.filter((item) => !keys.has(itemKeyIn(field, item)));
}

/** Returns all the sources' items, with a person's additions and without their removals. */
export function servedList(
  field: Field,
  lists: readonly FieldValue[],
  decision: Decision | undefined,
): string[] {
  const removed = decision?.removed.map(({ item }) => item) ?? [];
  const kept = itemsMissingFrom(field, lists.flatMap(itemsOf), removed);
  return unionOf(field, [kept, decision?.added ?? []]);
}

export function countriesOf({
  market,
  variantMarkets,
  observations,
  decisions,
}: ProductEvidence): string[] {
  if (market !== EVERYWHERE) {
    return [market];
  }
  const stated = observations.map(({ claims }) => claims.countries?.[0] ?? []);
  const all = servedList("countries", stated, decisions.get("countries"));
  const own = all.filter((country) => !variantMarkets.includes(country));
  return own.length > 0 ? own : all;
}
