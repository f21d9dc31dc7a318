import {
  type Allergen,
  ALLERGENS,
  factEntries,
  type Facts,
  factsFromEntries,
  type Field,
} from "../../../lib/food/index.ts";
import {
  CURSOR_INTEGER,
  type Page,
  type PageArguments,
  readPaging,
} from "../../../lib/platform/index.ts";
import { type DerivedValues, requireField } from "../../../lib/resolve/index.ts";
import { visibleChanges } from "../product-provenance/field-values.ts";
import { type Change, changeEntries, type FieldChanges } from "../write-path/history-rows.ts";

/** A product's served values, and its history entries, newest first. */
export interface Timeline {
  facts: Facts;
  derivedValues: DerivedValues;
  changes: Change[];
}

export interface ProductSnapshot {
  change: Change;
  facts: Facts;
  derivedValues: DerivedValues;
}

/**
 * Returns the product as it was after a history entry, by undoing the later entries. History stores
 * only differences, so that an import of millions of products does not store them twice.
 */
function snapshotAfter(timeline: Timeline, change: Change): ProductSnapshot {
  const values = new Map(factEntries(timeline.facts));
  const derivedValues = { ...timeline.derivedValues };
  for (const { fields, effects } of timeline.changes.filter(({ id }) => id > change.id)) {
    for (const [field, [before]] of changeEntries(fields ?? {})) {
      if (before === null) {
        values.delete(field);
      } else {
        values.set(field, before);
      }
    }
    for (const [subject, [before]] of Object.entries(effects ?? {})) {
      derivedValues[subject] = before;
    }
  }
  return { change, facts: factsFromEntries(values), derivedValues };
}

export function snapshotAt(timeline: Timeline, time: Date): ProductSnapshot | null {
  const change = timeline.changes.find(({ at }) => at <= time);
  return change ? snapshotAfter(timeline, change) : null;
}

/**
 * Returns an entry's changes. The first entry stores none: they are all the values at that time.
 */
export function fieldChangesOf(timeline: Timeline, change: Change): FieldChanges {
  if (change.fields) {
    return change.fields;
  }
  const initial = factEntries(snapshotAfter(timeline, change).facts);
  return Object.fromEntries(
    initial.map(([field, value]) => [field, [null, value, change.sourceKey]]),
  );
}

/** Whether an entry tells a reader anything, about `field` if one is given. */
function isWorthListing(timeline: Timeline, change: Change, field: Field | null): boolean {
  const { fields, effects, reason } = change;
  if (field !== null) {
    return field in visibleChanges(fieldChangesOf(timeline, change));
  }
  const isEmpty = Object.keys({ ...visibleChanges(fields ?? {}), ...effects }).length === 0;
  return !isEmpty || fields === null || reason !== null || change.cause === "MERGE";
}

export function pageOfHistory(
  timeline: Timeline,
  args: PageArguments & { field?: string | null },
): Page<Change> {
  const { after = Infinity, take, pageOf } = readPaging(args, "history", CURSOR_INTEGER);
  const field: Field | null = args.field == null ? null : requireField(args.field, ["field"]);
  const matching = timeline.changes.filter(
    (change) => change.id < after && isWorthListing(timeline, change, field),
  );
  return pageOf(matching.slice(0, take), ({ id }) => id);
}

export function gainedAllergens({ effects }: Change): Allergen[] {
  return ALLERGENS.filter((allergen) => {
    const [before, after] = effects?.[`allergens.${allergen}`] ?? [];
    return after === "CONTAINS" || (after === "MAY_CONTAIN" && before !== "CONTAINS");
  });
}
