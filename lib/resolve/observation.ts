import { isDeepStrictEqual } from "node:util";
import { slugOf } from "../base/index.ts";
import {
  factEntries,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
  withServings,
  withEquivalents,
} from "../food/index.ts";

/** A value, its time in milliseconds, and the import that brought it. */
export type StoredClaim = [value: FieldValue, at: number, importId?: number];

export type StoredClaims = Partial<Record<Field, StoredClaim>>;

/** All that one source currently says about one product. */
export interface Observation {
  productId: number;
  source: string;
  claims: StoredClaims;
  lastFile: string | null;
  lastLine: number | null;
}

export interface SourceRecord {
  facts: Facts;
  at: number;
  /** The time is the record's own. Repeating a value without one does not make it any fresher. */
  isDated: boolean;
  importId?: number;
}

export interface AppliedRecord {
  /** The claims that gave way, by field. */
  replaced: StoredClaims;
  /** Whether any claim was added, changed or refreshed. */
  isTouched: boolean;
  /** The fields whose value is new. */
  changed: Field[];
}

/** One row names one market or shop of many, so these grow instead of being replaced. */
export const GROWING_FIELDS: readonly Field[] = ["countries", "stores"];

export function claimsIn(claims: StoredClaims): [Field, StoredClaim][] {
  return Object.entries(claims) as [Field, StoredClaim][];
}

export function factsIn({ claims }: Pick<Observation, "claims">): Facts {
  return factsFromEntries(claimsIn(claims).map(([field, [value]]) => [field, value]));
}

/** Each item once, in an order and a spelling that do not depend on which came first. */
export function unite(field: Field, lists: readonly FieldValue[]): string[] {
  const items = [...new Set(lists.flatMap((list) => (Array.isArray(list) ? list : [])))];
  if (field === "sourceCategories") {
    return items;
  }
  const keyOf = field === "stores" ? slugOf : String;
  return [
    ...new Map(
      items
        .sort()
        .reverse()
        .map((item) => [keyOf(item), item]),
    ).values(),
  ].sort();
}

function nextClaim(
  field: Field,
  value: FieldValue,
  old: StoredClaim | undefined,
  { at, isDated }: SourceRecord,
): [FieldValue, number] | null {
  const isGrowing = GROWING_FIELDS.includes(field);
  const next = isGrowing ? unite(field, [value, old?.[0] ?? []]) : value;
  if (!old) {
    return [next, at];
  }
  if (isDeepStrictEqual(old[0], next)) {
    return isDated && at > old[1] ? [next, at] : null;
  }
  // On equal times the later arrival wins, so that a mended file can be loaded again.
  return isGrowing || at >= old[1] ? [next, Math.max(at, old[1])] : null;
}

/** Takes in what the source now says. Silence erases nothing, and older never replaces newer. */
export function applyRecord(observation: Observation, sighting: SourceRecord): AppliedRecord {
  const result: AppliedRecord = { replaced: {}, isTouched: false, changed: [] };
  for (const [field, value] of factEntries(withServings(withEquivalents(sighting.facts)))) {
    const old = observation.claims[field];
    const next = nextClaim(field, value, old, sighting);
    if (!next) {
      continue;
    }
    observation.claims[field] = sighting.importId ? [...next, sighting.importId] : next;
    result.isTouched = true;
    if (old) {
      result.replaced[field] = old;
    }
    if (!isDeepStrictEqual(old?.[0], next[0])) {
      result.changed.push(field);
    }
  }
  return result;
}
