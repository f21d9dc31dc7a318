import { isDeepStrictEqual } from "node:util";
import { slugOf } from "../base/index.ts";
import {
  factEntries,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
  withEquivalents,
  withServings,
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

/** What one source says about a product at one time, such as one row of a file. */
export interface SourceRecord {
  facts: Facts;
  at: number;
  /** Whether `at` came from the record itself. An undated repeat does not make a value fresher. */
  isDated: boolean;
  importId?: number;
}

export interface AppliedRecord {
  /** The claims that the record replaced, by field. */
  replaced: StoredClaims;
  /** Whether any claim was added, changed or refreshed. */
  isModified: boolean;
  /** The fields whose value is new. */
  changed: Field[];
}

/** A row names only some of a product's countries or stores, so it adds to these fields. */
const ACCUMULATING_FIELDS: readonly Field[] = ["countries", "stores"];

export function claimEntries(claims: StoredClaims): [Field, StoredClaim][] {
  return Object.entries(claims) as [Field, StoredClaim][];
}

export function factsIn({ claims }: Pick<Observation, "claims">): Facts {
  return factsFromEntries(claimEntries(claims).map(([field, [value]]) => [field, value]));
}

/** Returns each item once, in an order and spelling that do not depend on the lists' order. */
export function unionOf(field: Field, lists: readonly FieldValue[]): string[] {
  const items = [...new Set(lists.flatMap((list) => (Array.isArray(list) ? list : [])))];
  // Source categories keep their order, which runs from broad to narrow.
  if (field === "sourceCategories") {
    return items;
  }
  const keyOf = field === "stores" ? slugOf : String;
  // Of several spellings, the one that sorts first is set last, and so is kept.
  const descending = items.sort().reverse();
  const byKey = new Map(descending.map((item) => [keyOf(item), item]));
  return [...byKey.values()].sort();
}

function nextClaim(
  field: Field,
  value: FieldValue,
  old: StoredClaim | undefined,
  { at, isDated }: SourceRecord,
): [FieldValue, number] | null {
  const isAccumulating = ACCUMULATING_FIELDS.includes(field);
  const nextValue = isAccumulating ? unionOf(field, [value, old?.[0] ?? []]) : value;
  if (!old) {
    return [nextValue, at];
  }
  if (isDeepStrictEqual(old[0], nextValue)) {
    return isDated && at > old[1] ? [nextValue, at] : null;
  }
  // On equal times the later arrival wins, so that a corrected file can be loaded again.
  return isAccumulating || at >= old[1] ? [nextValue, Math.max(at, old[1])] : null;
}

/**
 * Updates the observation from a source's record. A field that the record leaves out is kept, and
 * an older value never replaces a newer one.
 */
export function applyRecord(observation: Observation, sourceRecord: SourceRecord): AppliedRecord {
  const result: AppliedRecord = { replaced: {}, isModified: false, changed: [] };
  for (const [field, value] of factEntries(withServings(withEquivalents(sourceRecord.facts)))) {
    const old = observation.claims[field];
    const claim = nextClaim(field, value, old, sourceRecord);
    if (!claim) {
      continue;
    }
    observation.claims[field] = sourceRecord.importId ? [...claim, sourceRecord.importId] : claim;
    result.isModified = true;
    if (old) {
      result.replaced[field] = old;
    }
    if (!isDeepStrictEqual(old?.[0], claim[0])) {
      result.changed.push(field);
    }
  }
  return result;
}
