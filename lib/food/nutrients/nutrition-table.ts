import { round } from "../../base/index.ts";
import type { Facts, NutrientValue } from "../facts.ts";
import { type Measure, readServingSize } from "../quantity.ts";
import {
  type Amounts,
  CORE_NUTRIENT_NAMES,
  EQUIVALENT_NUTRIENTS,
  EXTRA_NUTRIENT_NAMES,
  isPercentage,
  type Nutrient,
  NUTRIENT_NAMES,
  type NutritionBasis,
} from "./nutrients.ts";

export const TABLE_NAMES = ["nutrition", "preparedNutrition"] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export interface NutritionTable {
  basis: NutritionBasis;
  values: Partial<Record<Nutrient, NutrientValue>>;
}

export type NutrientField = `${TableName}.${Nutrient}`;

function fieldsOf(nutrients: readonly Nutrient[]): Record<TableName, Map<NutrientField, Nutrient>> {
  const fieldsIn = (table: TableName): Map<NutrientField, Nutrient> =>
    new Map(nutrients.map((nutrient) => [`${table}.${nutrient}`, nutrient]));
  return { nutrition: fieldsIn("nutrition"), preparedNutrition: fieldsIn("preparedNutrition") };
}

const ALL_FIELDS = fieldsOf(NUTRIENT_NAMES);

/** By table, the fields of its core nutrients, and those of its extra ones. */
export const CORE_FIELDS = fieldsOf(CORE_NUTRIENT_NAMES);
export const EXTRA_FIELDS = fieldsOf(EXTRA_NUTRIENT_NAMES);

/** Each field that holds a nutrient, such as `nutrition.sugars`, with that nutrient. */
export const NUTRIENT_FIELDS = new Map(TABLE_NAMES.flatMap((name) => [...ALL_FIELDS[name]]));

/** Enough decimals that rounding changes no printed figure and moves none across a threshold. */
const DECIMALS = 7;

const PER_HUNDRED = { GRAM: "PER_100G", MILLILITRE: "PER_100ML" } as const;

export function nutrientEntries({ values }: NutritionTable): [Nutrient, NutrientValue][] {
  return Object.entries(values) as [Nutrient, NutrientValue][];
}

export function amountsOf(table: NutritionTable): Amounts {
  return Object.fromEntries(
    nutrientEntries(table).map(([nutrient, { amount }]) => [nutrient, amount]),
  );
}

/** One of a product's tables. Values with different bases are never served together. */
export function nutritionTableOf(
  facts: Facts,
  name: TableName,
  fields = ALL_FIELDS,
): NutritionTable | null {
  const values: NutritionTable["values"] = {};
  let basis: NutritionBasis | undefined;
  for (const [field, nutrient] of fields[name]) {
    const value = facts[field];
    if (value) {
      values[nutrient] = value;
      basis = value.basis;
    }
  }
  return basis ? { basis, values } : null;
}

function scaleValue(value: NutrientValue, factor: number): NutrientValue {
  return { ...value, amount: round(value.amount * factor, DECIMALS) };
}

/** Adds sodium where only salt is stated, kilojoules where only kilocalories are, and the reverse. */
export function withEquivalents(facts: Facts): Facts {
  const completed = { ...facts };
  for (const table of [...TABLE_NAMES, "estimatedNutrition"] as const) {
    for (const [first, second, factor] of EQUIVALENT_NUTRIENTS) {
      const [one, other] = [facts[`${table}.${first}`], facts[`${table}.${second}`]];
      if (one && !other) {
        completed[`${table}.${second}`] = { ...scaleValue(one, 1 / factor), isDerived: true };
      } else if (other && !one) {
        completed[`${table}.${first}`] = { ...scaleValue(other, factor), isDerived: true };
      }
    }
  }
  return completed;
}

/** A value per 100 g or ml, if it is per serving and the serving's weight or volume is known. */
export function perHundred(value: NutrientValue, nutrient: Nutrient): NutrientValue {
  const serving = value.basis === "PER_SERVING" ? readServingSize(value.serving) : null;
  if (!serving) {
    return value;
  }
  const factor = isPercentage(nutrient) ? 1 : 100 / serving.amount;
  return { ...scaleValue(value, factor), basis: PER_HUNDRED[serving.unit] };
}

/** The table for an amount of the food. Null when one is by weight and the other by volume. */
export function tableFor(table: NutritionTable, portion: Measure | null): NutritionTable | null {
  if (!portion || table.basis !== PER_HUNDRED[portion.unit]) {
    return null;
  }
  const values = nutrientEntries(table).map(([nutrient, value]) => {
    const factor = isPercentage(nutrient) ? 1 : portion.amount / 100;
    // Rounded further, so that a label's own figure comes back from its conversion unchanged.
    const amount = round(value.amount * factor, DECIMALS - 2);
    return [nutrient, { ...value, amount, basis: "PER_SERVING" }] as const;
  });
  return { basis: "PER_SERVING", values: Object.fromEntries(values) };
}

export function perServing(table: NutritionTable, servingSize?: string): NutritionTable | null {
  return table.basis === "PER_SERVING" ? table : tableFor(table, readServingSize(servingSize));
}

export const BASIS_NAMES: Record<NutritionBasis, string> = {
  PER_100G: "100 g",
  PER_100ML: "100 ml",
  PER_SERVING: "serving",
};

/** Marks each value per serving with the serving that the same facts name, unless it has one. */
export function withServings(facts: Facts): Facts {
  return mapNutrients(facts, (value) =>
    value.basis === "PER_SERVING" && facts.servingSize
      ? { serving: facts.servingSize, ...value }
      : value,
  );
}

/** One source's facts, with every value that can be converted given per 100 g or ml. */
export function perHundredFacts(facts: Facts): Facts {
  return mapNutrients(withServings(facts), perHundred);
}

function mapNutrients(
  facts: Facts,
  change: (value: NutrientValue, nutrient: Nutrient) => NutrientValue,
): Facts {
  const changed = { ...facts };
  for (const field of Object.keys(facts) as NutrientField[]) {
    const nutrient = NUTRIENT_FIELDS.get(field);
    const value = facts[field];
    if (nutrient && value) {
      changed[field] = change(value, nutrient);
    }
  }
  return changed;
}
