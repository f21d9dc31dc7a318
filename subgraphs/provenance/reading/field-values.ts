import {
  type Allergen,
  factEntries,
  type Facts,
  type Field,
  type FieldValue,
  readAllergenTerm,
} from "../../../lib/food/index.ts";
import { byFieldOrder, isNutrientValue, fieldRuleOf } from "../../../lib/resolve/index.ts";
import { changesIn, type FieldChanges } from "../writing/history-rows.ts";

export interface ShownValue {
  field: Field;
  value: FieldValue;
}

export interface ShownChange {
  field: Field;
  before: ShownValue | null;
  after: ShownValue | null;
  sourceKey: string | null;
}

export function shownValue(field: Field, value: FieldValue | null | undefined): ShownValue | null {
  return value == null ? null : { field, value };
}

export function shownValues(facts: Facts): ShownValue[] {
  return factEntries(facts)
    .sort(([a], [b]) => byFieldOrder(a, b))
    .map(([field, value]) => ({ field, value }));
}

export function shownChanges(fields: FieldChanges): ShownChange[] {
  return changesIn(fields)
    .sort(([a], [b]) => byFieldOrder(a, b))
    .map(([field, [before, after, sourceKey]]) => ({
      field,
      before: shownValue(field, before),
      after: shownValue(field, after),
      sourceKey,
    }));
}

export function nutrientIn({
  value,
}: ShownValue): Extract<FieldValue, { amount: number }> | undefined {
  return isNutrientValue(value) ? value : undefined;
}

export function allergensIn({ field, value }: ShownValue): Allergen[] | undefined {
  return fieldRuleOf(field).group === "ALLERGENS" && Array.isArray(value)
    ? [...new Set(value.flatMap(readAllergenTerm))]
    : undefined;
}
