import { InputError, requireInRange } from "../../base/index.ts";
import type { Facts, NutrientValue, Qualifier } from "../facts.ts";
import {
  type Nutrient,
  NUTRIENT_NAMES,
  type NutrientEnum,
  nutrientFromEnum,
  type NutritionBasis,
} from "./nutrients.ts";
import type { TableName } from "./nutrition-table.ts";

export type NutritionInput = Partial<Record<Nutrient, number | null>> & {
  basis?: NutritionBasis | null;
  qualifiers?: readonly { nutrient: NutrientEnum; qualifier: Qualifier }[] | null;
};

/** Far above any label. Values that are merely implausible are kept, with their failed check. */
export const AMOUNT_RANGE = [0, 1_000_000] as const;

/** The amounts that someone typed in. `assumed` is the basis of a table that names none. */
export function readNutritionInput(
  input: NutritionInput,
  table: TableName,
  assumed: Pick<NutrientValue, "basis" | "isUnitAssumed">,
  path: string[],
): Facts {
  const facts: Facts = {};
  const basis = input.basis ? { basis: input.basis } : assumed;
  for (const nutrient of NUTRIENT_NAMES) {
    const amount = input[nutrient];
    if (amount != null) {
      requireInRange(amount, AMOUNT_RANGE, [...path, nutrient]);
      facts[`${table}.${nutrient}`] = { amount, ...basis };
    }
  }

  for (const { nutrient, qualifier } of input.qualifiers ?? []) {
    const value = facts[`${table}.${nutrientFromEnum(nutrient)}`];
    if (!value) {
      const message = `${nutrientFromEnum(nutrient)} has a qualifier and no amount.`;
      throw new InputError("INVALID_INPUT", message, [...path, "qualifiers"]);
    }
    value.qualifier = qualifier;
  }
  return facts;
}
