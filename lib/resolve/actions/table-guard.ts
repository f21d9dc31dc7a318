import { InputError } from "../../base/index.ts";
import {
  factEntries,
  type Facts,
  type FailedCheck,
  type Field,
  type FieldValue,
  type NutrientField,
  type NutrientValue,
  TABLE_NAMES,
  type TableName,
  withEquivalents,
} from "../../food/index.ts";
import { isNutrientField, isNutrientValue, tableNameOf } from "../fields.ts";
import { basisKeyOf } from "../tables/basis.ts";
import { createTableChecker, errorsOfCombining } from "../tables/combine.ts";
import type { Choices } from "./decide.ts";

type Table = Map<NutrientField, { value: NutrientValue }>;

function tableIn(name: TableName, entries: Iterable<[Field, FieldValue | null]>): Table {
  const table: Table = new Map();
  for (const [field, value] of entries) {
    if (!isNutrientField(field) || tableNameOf(field) !== name) {
      continue;
    }
    if (isNutrientValue(value)) {
      table.set(field, { value });
    } else {
      table.delete(field);
    }
  }
  return table;
}

/**
 * Returns the checks that the served table would newly fail with the chosen values in it. Those that
 * the `given` values fail on their own are left out: a label can be wrong, and still be recorded.
 */
export function errorsFromChoices(served: Facts, choices: Choices, given: Facts): FailedCheck[] {
  const chosen = [...choices].map(([field, { value }]): [Field, FieldValue | null] => [
    field,
    value,
  ]);
  return TABLE_NAMES.flatMap((name) => {
    const [first] = tableIn(name, chosen).values();
    if (!first) {
      return [];
    }
    const onSameBasis = factEntries(served).filter(
      ([, value]) => isNutrientValue(value) && basisKeyOf(value) === basisKeyOf(first.value),
    );
    const parts = [tableIn(name, onSameBasis), tableIn(name, factEntries(withEquivalents(given)))];
    return errorsOfCombining(
      tableIn(name, [...onSameBasis, ...chosen]),
      parts,
      createTableChecker(served, name),
    );
  });
}

/** Refuses entered values that would turn a possible table into an impossible one. */
export function requirePossibleTables(
  served: Facts,
  choices: Choices,
  given: Facts,
  path: string[],
): void {
  const [error] = errorsFromChoices(served, choices, given);
  if (error) {
    const advice = "Change the values that go with it too, or give the whole table.";
    throw new InputError(
      "INVALID_INPUT",
      `That does not fit the product's table. ${error.message} ${advice}`,
      path,
    );
  }
}
