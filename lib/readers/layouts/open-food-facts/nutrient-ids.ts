import { GRAMS_PER_UNIT, type Nutrient, NUTRIENT_NAMES, NUTRIENTS } from "../../../food/index.ts";
import { type Amount, unitFactorOf, qualifierOf, splitAmount } from "../../values/amounts.ts";
import { numberOf } from "../../values/numbers.ts";
import { describeValue, textOf } from "../../values/text.ts";

function idOf(nutrient: Nutrient): string {
  return NUTRIENTS[nutrient].openFoodFactsId ?? nutrient.replace(/[A-Z]/g, "-$&").toLowerCase();
}

export const NUTRIENT_IDS = Object.fromEntries(
  NUTRIENT_NAMES.map((nutrient) => [nutrient, idOf(nutrient)]),
) as Record<Nutrient, string>;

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
}

/** The figure in the nutrient's own unit. One that cannot be read gives a warning. */
export function amountOf(
  nutrient: Nutrient,
  { value, unit, modifier }: RawAmount,
  warnings: string[],
): Amount | undefined {
  const text = textOf(value);
  // The modifier "-" records that the label leaves the nutrient out.
  if (modifier === "-" || (text === undefined && (value == null || typeof value === "string"))) {
    return undefined;
  }

  // An energy such as "3,058" comes from a spreadsheet that groups thousands.
  if (nutrient.startsWith("energy") && /^[1-9],\d{3}$/.test(text ?? "")) {
    warnings.push(
      `${NUTRIENT_IDS[nutrient]} is left out: ${describeValue(value)} may be in thousands.`,
    );
    return undefined;
  }

  const plain = numberOf(value);
  const written = plain === undefined ? splitAmount(text ?? "") : undefined;
  const number = plain ?? numberOf(written?.number);
  // Open Food Facts gives every weight in grams, unless it names another unit.
  const defaultUnit = NUTRIENTS[nutrient].unit in GRAMS_PER_UNIT ? "g" : "";
  const unitName = written?.unit || (textOf(unit) ?? defaultUnit);
  const factor = unitFactorOf(nutrient, unitName);
  if (number === undefined || factor === undefined || !Number.isFinite(number * factor)) {
    const cause =
      factor === undefined
        ? `its unit ${describeValue(unitName)} is not known`
        : `it is ${describeValue(value)}`;
    warnings.push(`${NUTRIENT_IDS[nutrient]} is left out: ${cause}.`);
    return undefined;
  }
  const modifierQualifier = typeof modifier === "string" ? qualifierOf(modifier) : undefined;
  return { amount: number * factor, qualifier: written?.qualifier ?? modifierQualifier };
}
