import {
  type Allergen,
  factEntries,
  type Facts,
  type Field,
  type FieldValue,
  readAllergenTerm,
} from "../../../lib/food/index.ts";
import { byFieldOrder, fieldRuleOf, isNutrientValue } from "../../../lib/resolve/index.ts";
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

export function listFieldChanges(fields: FieldChanges): FieldChange[] {
  return changeEntries(fields)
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
