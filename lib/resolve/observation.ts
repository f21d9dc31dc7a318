import { isDeepStrictEqual } from "node:util";
import {
  CORE_FIELDS,
  factEntries,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
  type NutrientField,
  TABLE_NAMES,
  type TableName,
  withEquivalents,
  withServings,
} from "../food/index.ts";
import { type AllergenClaim, withAllergenClaims } from "./allergen-claims.ts";
import { unionOf } from "./lists.ts";
import { isCompleteFor, type SourceRecord, timeOfRecord } from "./records.ts";

/** A value and its time in milliseconds. */
export type StoredClaim = [value: FieldValue, at: number];

export type StoredClaims = Partial<Record<Field, StoredClaim>>;

/** Who says something, and of which row of the catalog: a product, or a duplicate merged into one. */
export interface ObservationKey {
  productId: number;
  barcode: string;
  market: string;
  source: string;
}

/** All that one source currently says about one product. It follows from the source's records. */
export interface Observation extends ObservationKey {
  claims: StoredClaims;
  /** Its declarations and ingredient lists, oldest first, with the countries that each was said of. */
  allergenClaims: AllergenClaim[];
  /** By prefix of field names: the time of the newest record that was complete for those fields. */
  completeAt: Record<string, number>;
  /** The file and line of the last record that changed anything. */
  lastFile: string | null;
  lastLine: number | null;
}

export interface AppliedRecord {
  /** Whether anything was added, changed, withdrawn or refreshed. */
  isModified: boolean;
  /** Whether a value is new or gone, and not only fresher. */
  hasNewValue: boolean;
}

type Entries = [Field, FieldValue][];

/** A row names only some of a product's countries or stores, so it adds to these fields. */
export function isAccumulatingField(field: Field): boolean {
  return field === "countries" || field === "stores";
}

export function emptyObservation({
  productId,
  barcode,
  market,
  source,
}: ObservationKey): Observation {
  const key = { productId, barcode, market, source };
  return { ...key, claims: {}, allergenClaims: [], completeAt: {}, lastFile: null, lastLine: null };
}

export function claimEntries(claims: StoredClaims): [Field, StoredClaim][] {
  return Object.entries(claims) as [Field, StoredClaim][];
}

export function factsIn({ claims }: Pick<Observation, "claims">): Facts {
  return factsFromEntries(claimEntries(claims).map(([field, [value]]) => [field, value]));
}

/** Of two rows of a file that are both stored, the later wins, also if the file is imported again. */
export function isEarlierLineOfLastFile(
  { lastFile, lastLine }: Observation,
  { file, line = Infinity }: SourceRecord,
): boolean {
  return file === lastFile && lastLine !== null && line < lastLine;
}

/** The record's values, without those that a newer complete record has spoken for. */
function entriesNotWithdrawn({ completeAt }: Observation, record: SourceRecord): Entries {
  const completeFor = Object.entries(completeAt)
    .filter(([, at]) => at > timeOfRecord(record))
    .map(([prefix]) => prefix);
  const entries = factEntries(withServings(withEquivalents(record.facts)));
  return entries.filter(([field]) => !completeFor.some((prefix) => field.startsWith(prefix)));
}

function withdrawOlderClaims(observation: Observation, record: SourceRecord): void {
  const at = timeOfRecord(record);
  for (const [field, [, claimedAt]] of claimEntries(observation.claims)) {
    if (claimedAt <= at && isCompleteFor(record, field)) {
      delete observation.claims[field];
    }
  }
  for (const prefix of record.completeFor ?? []) {
    observation.completeAt[prefix] = Math.max(at, observation.completeAt[prefix] ?? 0);
  }
}

function applyValue(
  claims: StoredClaims,
  field: Field,
  value: FieldValue,
  record: SourceRecord,
): void {
  const at = timeOfRecord(record);
  const [oldValue, oldAt = -Infinity] = claims[field] ?? [];
  const isAccumulating = isAccumulatingField(field);
  const newValue = isAccumulating ? unionOf(field, [value, oldValue ?? []]) : value;
  const isUndatedRepeat = record.observedAt === null && isDeepStrictEqual(oldValue, newValue);
  // On equal times the later arrival wins, so that a corrected file can be loaded again.
  if (!isUndatedRepeat && (isAccumulating || at >= oldAt)) {
    claims[field] = [newValue, Math.max(at, oldAt)];
  }
}

/**
 * A table is one claim, so a record that changes any of it dates all that it states. The values that
 * it leaves out end up older, which is how the resolver tells the two tables apart. Extra
 * nutrients are no part of this: each is a claim of its own.
 */
function applyTable(claims: StoredClaims, table: TableName, entries: Entries, at: number): void {
  const isInTable = (field: Field): boolean => CORE_FIELDS[table].has(field as NutrientField);
  const stated = entries.filter(([field]) => isInTable(field));
  if (stated.every(([field, value]) => isDeepStrictEqual(claims[field]?.[0], value))) {
    return;
  }
  const earlier = claimEntries(claims).filter(([field]) => isInTable(field));
  // Earlier tables of the same time each move back a millisecond, so that they stay apart.
  let unusedTime = at;
  const times = new Set(earlier.map(([, [, claimedAt]]) => claimedAt));
  while (times.has(unusedTime)) {
    unusedTime -= 1;
  }
  for (const [field, [value, claimedAt]] of earlier) {
    if (claimedAt > unusedTime && claimedAt <= at) {
      claims[field] = [value, claimedAt - 1];
    }
  }
  for (const [field, value] of stated) {
    if (at >= (claims[field]?.[1] ?? -Infinity)) {
      claims[field] = [value, at];
    }
  }
}

function hasNewValue(before: StoredClaims, after: StoredClaims): boolean {
  const fields = Object.keys({ ...before, ...after }) as Field[];
  return fields.some((field) => !isDeepStrictEqual(before[field]?.[0], after[field]?.[0]));
}

/** Updates the observation from its source's next record. An older value never replaces a newer. */
export function applyRecord(observation: Observation, record: SourceRecord): AppliedRecord {
  if (isEarlierLineOfLastFile(observation, record)) {
    return { isModified: false, hasNewValue: false };
  }
  const before = { ...observation };
  const entries = entriesNotWithdrawn(observation, record);
  observation.claims = { ...before.claims };
  observation.completeAt = { ...before.completeAt };
  observation.allergenClaims = withAllergenClaims(before.allergenClaims, entries, record);

  withdrawOlderClaims(observation, record);
  for (const table of TABLE_NAMES) {
    applyTable(observation.claims, table, entries, timeOfRecord(record));
  }
  for (const [field, value] of entries) {
    applyValue(observation.claims, field, value, record);
  }

  const isModified = !isDeepStrictEqual(observation, before);
  if (isModified) {
    observation.lastFile = record.file ?? null;
    observation.lastLine = record.line ?? null;
  }
  return { isModified, hasNewValue: isModified && hasNewValue(before.claims, observation.claims) };
}

/** Works out an observation from its source's standing records, in the order of their arrival. */
export function observationFrom(
  key: ObservationKey,
  records: readonly SourceRecord[],
): Observation {
  const observation = emptyObservation(key);
  records.forEach((record) => applyRecord(observation, record));
  return observation;
}
