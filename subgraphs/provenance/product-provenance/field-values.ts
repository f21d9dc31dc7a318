import {
  type Allergen,
  factEntries,
  type Facts,
  type Field,
  type FieldValue,
  readAllergenTerm,
} from "../../../lib/food/index.ts";
import {
  byFieldOrder,
  fieldRuleOf,
  formatFieldValue,
  isNutrientValue,
} from "../../../lib/resolve/index.ts";
import { changeEntries, type FieldChanges } from "../write-path/history-rows.ts";

export interface FieldWithValue {
  field: Field;
  value: FieldValue;
}

export interface FieldChange {
  field: Field;
  before: FieldWithValue | null;
  after: FieldWithValue | null;
  sourceKey: string | null;
}

export function fieldWithValue(
  field: Field,
  value: FieldValue | null | undefined,
): FieldWithValue | null {
  return value == null ? null : { field, value };
}

export function listFieldValues(facts: Facts): FieldWithValue[] {
  return factEntries(facts)
    .sort(([a], [b]) => byFieldOrder(a, b))
    .map(([field, value]) => ({ field, value }));
}

/** These are stored only when true. */
const YES_OR_NO_FIELDS: readonly Field[] = ["isRetired", "isDemo"];

/** What a reader can tell apart: no spacing, hidden digit, order of a list, or synonym of an allergen. */
function wordingOf(field: Field, value: FieldValue | null): string | undefined {
  if (!Array.isArray(value)) {
    return formatFieldValue(field, value)?.normalize().replace(/\s+/g, " ").trim();
  }
  const items = value.flatMap((item): string[] => {
    const allergens = allergensIn({ field, value: [item] }) ?? [];
    return allergens.length > 0 ? allergens : [formatFieldValue(field, [item]) ?? ""];
  });
  return [...new Set(items)].sort().join();
}

/** The changes that a reader would see. History stores the others too, so that `asOf` is exact. */
export function visibleChanges(fields: FieldChanges): FieldChanges {
  const visible: FieldChanges = {};
  for (const [field, [storedBefore, storedAfter, source]] of changeEntries(fields)) {
    const whenAbsent = YES_OR_NO_FIELDS.includes(field) ? false : null;
    const [before, after] = [storedBefore ?? whenAbsent, storedAfter ?? whenAbsent];
    if (wordingOf(field, before) !== wordingOf(field, after)) {
      visible[field] = [before, after, source];
    }
  }
  return visible;
}

export function listFieldChanges(fields: FieldChanges): FieldChange[] {
  return changeEntries(visibleChanges(fields))
    .sort(([a], [b]) => byFieldOrder(a, b))
    .map(([field, [before, after, sourceKey]]) => ({
      field,
      before: fieldWithValue(field, before),
      after: fieldWithValue(field, after),
      sourceKey,
    }));
}

export function nutrientIn({
  value,
}: FieldWithValue): Extract<FieldValue, { amount: number }> | undefined {
  return isNutrientValue(value) ? value : undefined;
}

export function allergensIn({ field, value }: FieldWithValue): Allergen[] | undefined {
  return fieldRuleOf(field).group === "ALLERGENS" && Array.isArray(value)
    ? [...new Set(value.flatMap(readAllergenTerm))]
    : undefined;
}
