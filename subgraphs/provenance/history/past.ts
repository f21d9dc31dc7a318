import {
  type Allergen,
  ALLERGENS,
  factEntries,
  type Facts,
  factsFromEntries,
  type Field,
} from "../../../lib/food/index.ts";
import {
  type Page,
  type PageArguments,
  readPaging,
  CURSOR_INTEGER,
} from "../../../lib/platform/index.ts";
import { type Outcome, requireField } from "../../../lib/resolve/index.ts";
import { type Change, changesIn, type FieldChanges } from "../writing/history-rows.ts";

/** What is served for a product now, and the entries that led there, newest first. */
export interface Timeline {
  facts: Facts;
  outcome: Outcome;
  changes: Change[];
}

export interface Snapshot {
  change: Change;
  facts: Facts;
  outcome: Outcome;
}

/**
 * The product as an entry left it. History stores only differences, so that an import of millions
 * of products does not store them twice; the past is found by undoing the later entries.
 */
export function snapshotAfter(timeline: Timeline, change: Change): Snapshot {
  const values = new Map(factEntries(timeline.facts));
  const outcome = { ...timeline.outcome };
  for (const { fields, effects } of timeline.changes.filter(({ id }) => id > change.id)) {
    for (const [field, [before]] of changesIn(fields ?? {})) {
      if (before === null) {
        values.delete(field);
      } else {
        values.set(field, before);
      }
    }
    for (const [subject, [before]] of Object.entries(effects ?? {})) {
      outcome[subject] = before;
    }
  }
  return { change, facts: factsFromEntries(values), outcome };
}

export function snapshotAt(timeline: Timeline, time: Date): Snapshot | null {
  const change = timeline.changes.find(({ at }) => at <= time);
  return change ? snapshotAfter(timeline, change) : null;
}

/** The first entry brought every value that the product then had. */
export function fieldsOf(timeline: Timeline, change: Change): FieldChanges {
  if (change.fields) {
    return change.fields;
  }
  const brought = factEntries(snapshotAfter(timeline, change).facts);
  return Object.fromEntries(
    brought.map(([field, value]) => [field, [null, value, change.sourceKey]]),
  );
}

export function pageOfHistory(
  timeline: Timeline,
  args: PageArguments & { field?: string | null },
): Page<Change> {
  const { after = Infinity, take, pageOf } = readPaging(args, "history", CURSOR_INTEGER);
  const field: Field | null = args.field == null ? null : requireField(args.field, ["field"]);
  const wanted = timeline.changes.filter(
    (change) => change.id < after && (field === null || field in fieldsOf(timeline, change)),
  );
  return pageOf(wanted.slice(0, take), ({ id }) => id);
}

export function gainedAllergens({ effects }: Change): Allergen[] {
  return ALLERGENS.filter((allergen) => {
    const [before, after] = effects?.[`allergens.${allergen}`] ?? [];
    return after === "CONTAINS" || (after === "MAY_CONTAIN" && before !== "CONTAINS");
  });
}
