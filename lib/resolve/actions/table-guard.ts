import { InputError } from "../../base/index.ts";
import {
  BASIS_NAMES,
  CORE_FIELDS,
  factEntries,
  type Facts,
  type FailedCheck,
  type Field,
  type FieldValue,
  type NutrientField,
  type NutrientValue,
  nutritionTableOf,
  TABLE_NAMES,
  type TableName,
  withEquivalents,
} from "../../food/index.ts";
import {
  fieldRuleOf,
  isExtraNutrientField,
  isNutrientField,
  isNutrientValue,
  tableNameOf,
} from "../fields.ts";
import { basisKeyOf } from "../tables/basis.ts";
import { createExtrasChecker, createTableChecker, errorsOfCombining } from "../tables/combine.ts";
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
    const combined = tableIn(name, [...onSameBasis, ...chosen]);
    const errors = errorsOfCombining(combined, parts, createTableChecker(served, name));
    if (!choices.keys().some(isExtraNutrientField)) {
      return errors;
    }
    // A chosen extra nutrient must fit the table. Any other never holds up a change to it.
    const extraErrors = errorsOfCombining(combined, parts, createExtrasChecker(served, name));
    const isChosen = ({ nutrients }: FailedCheck): boolean =>
      nutrients.some((nutrient) => choices.has(`${name}.${nutrient}`));
    return [...errors, ...extraErrors.filter(isChosen)];
  });
}

/** Extra nutrients follow the basis of a table, and cannot move it to another on their own. */
function requireBasisOfTable(served: Facts, choices: Choices, path: string[]): void {
  for (const name of TABLE_NAMES) {
    const chosen = [...choices].filter(([field]) => tableNameOf(field) === name);
    const [kept] = Object.values(nutritionTableOf(served, name, CORE_FIELDS)?.values ?? {});
    const setsCore = chosen.some(([field, { value }]) => value && !isExtraNutrientField(field));
    if (!kept || setsCore) {
      continue;
    }
    for (const [field, { value }] of chosen) {
      if (isNutrientValue(value) && basisKeyOf(value) !== basisKeyOf(kept)) {
        const problem = `${fieldRuleOf(field).label} is not on the basis of the product's table`;
        const advice = `Give it per ${BASIS_NAMES[kept.basis]}, or give the whole table.`;
        throw new InputError("INVALID_INPUT", `${problem}. ${advice}`, path);
      }
    }
  }
}

/** Refuses entered values that would turn a possible table into an impossible one. */
export function requirePossibleTables(
  served: Facts,
  choices: Choices,
  given: Facts,
  path: string[],
): void {
  requireBasisOfTable(served, choices, path);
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
