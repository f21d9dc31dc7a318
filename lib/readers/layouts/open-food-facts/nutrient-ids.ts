import { numberOf } from "../../../base/index.ts";
import { GRAMS_PER_UNIT, type Nutrient, NUTRIENT_NAMES, NUTRIENTS } from "../../../food/index.ts";
import {
  type Amount,
  needsUnit,
  qualifierOf,
  splitAmount,
  unitFactorOf,
  unitProblemOf,
} from "../../values/amounts.ts";
import { describeValue, textOf } from "../../values/text.ts";

function idOf(nutrient: Nutrient): string {
  return (
    NUTRIENTS[nutrient].openFoodFactsIds?.[0] ?? nutrient.replace(/[A-Z]/g, "-$&").toLowerCase()
  );
}

/** The main id of each nutrient. */
export const NUTRIENT_IDS = Object.fromEntries(
  NUTRIENT_NAMES.map((nutrient) => [nutrient, idOf(nutrient)]),
) as Record<Nutrient, string>;

/** All of a nutrient's ids, best first. */
export function idsOf(nutrient: Nutrient): readonly string[] {
  return NUTRIENTS[nutrient].openFoodFactsIds ?? [NUTRIENT_IDS[nutrient]];
}

export const NUTRIENTS_BY_ID = new Map(
  NUTRIENT_NAMES.flatMap((nutrient) => idsOf(nutrient).map((id) => [id, nutrient] as const)),
);

/** The carbohydrates of North American labels, which include the fibre. */
export const TOTAL_CARBOHYDRATES_ID = "carbohydrates-total";

export const FRUIT_ID = "fruits-vegetables-legumes";
export const FRUIT_ESTIMATE_ID = "fruits-vegetables-legumes-estimate-from-ingredients";

/** The share of fruit, vegetables and legumes, as it stands in a record. */
export interface RawFruitShare {
  stated: unknown;
  estimate: unknown;
}

export interface RawAmount {
  value: unknown;
  unit: unknown;
  modifier: unknown;
  /** The figure is as someone typed it, in a unit of their choice. */
  isAsEntered?: boolean;
}

/** The figure in the nutrient's own unit. One that cannot be read gives a warning. */
export function amountOf(
  nutrient: Nutrient,
  { value, unit, modifier, isAsEntered }: RawAmount,
  warnings: string[],
): Amount | undefined {
  const text = textOf(value);
  // The modifier "-" records that the label leaves the nutrient out.
  if (modifier === "-" || (text === undefined && (value == null || typeof value === "string"))) {
    return undefined;
  }

  // An energy such as "3,058" or "1.600" comes from a spreadsheet that groups thousands.
  if (nutrient.startsWith("energy") && /^[1-9](?:,\d{3}|\.\d\d0)$/.test(text ?? "")) {
    warnings.push(
      `${NUTRIENT_IDS[nutrient]} is left out: ${describeValue(value)} may be in thousands.`,
    );
    return undefined;
  }

  const plain = numberOf(value);
  const written = plain === undefined ? splitAmount(text ?? "") : undefined;
  const number = plain ?? numberOf(written?.number);
  if (isAsEntered && needsUnit(nutrient) && !written?.unit && textOf(unit) === undefined) {
    warnings.push(`${NUTRIENT_IDS[nutrient]} is left out: ${describeValue(value)} has no unit.`);
    return undefined;
  }
  // Open Food Facts gives every weight in grams, unless it names another unit.
  const defaultUnit = NUTRIENTS[nutrient].unit in GRAMS_PER_UNIT ? "g" : "";
  const unitName = written?.unit || (textOf(unit) ?? defaultUnit);
  const factor = unitFactorOf(nutrient, unitName);
  if (number === undefined || factor === undefined || !Number.isFinite(number * factor)) {
    const cause =
      factor === undefined ? unitProblemOf(nutrient, unitName) : `it is ${describeValue(value)}`;
    warnings.push(`${NUTRIENT_IDS[nutrient]} is left out: ${cause}.`);
    return undefined;
  }
  const modifierQualifier = typeof modifier === "string" ? qualifierOf(modifier) : undefined;
  return { amount: number * factor, qualifier: written?.qualifier ?? modifierQualifier };
}
