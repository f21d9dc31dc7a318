import { numberOf, quote, round } from "../../../base/index.ts";
import { readMeasure } from "../../../food/index.ts";
import { type JsonObject, objectOf, objectsIn, textOf } from "../../values/text.ts";

const UNIT_CODES = new Map([
  ["grm", "g"],
  ["gm", "g"],
  ["mlt", "ml"],
  ["onz", "oz"],
  ["oza", "fl oz"],
]);

/** Servings are filed in milligrams, micrograms or international units by mistake for grams. */
const MISTAKEN_UNITS = new Set(["mg", "mgm", "mc", "mcg", "iu"]);

/** Stand-ins for a portion that has no name. RACC is the labelling rules' reference amount. */
const NO_PORTION_NAME = /^(?:undetermined|quantity not specified|racc|\d+)$/i;

/** The weight or volume of a branded food's serving, such as `28.35 g`. */
export function servingMeasureOf(food: JsonObject, warnings: string[]): string | undefined {
  // Two decimals drop the noise of 32-bit floats, and cannot be taken for a thousands group.
  const amount = round(numberOf(food["servingSize"]) ?? 0, 2);
  const written = textOf(food["servingSizeUnit"]);
  if (amount <= 0 || !written) {
    return undefined;
  }
  const unit = written.toLowerCase();
  if (MISTAKEN_UNITS.has(unit)) {
    warnings.push(
      `The serving's weight is left out: its unit ${quote(written)} is often a mistake for grams.`,
    );
    return undefined;
  }
  return `${amount} ${UNIT_CODES.get(unit) ?? unit}`;
}

/** A branded food's serving size, such as `2 cookies (28 g)`. */
export function labelServingOf(food: JsonObject, measure: string | undefined): string | undefined {
  const household = textOf(food["householdServingFullText"]);
  // The figures are based on `servingSize`, so a household text with its own weight is dropped.
  const showsBoth = household && measure && !readMeasure(household);
  return showsBoth ? `${household} (${measure})` : (measure ?? household);
}

function portionNameOf(portion: JsonObject): string | undefined {
  const nameIn = (value: unknown): string | undefined => {
    const text = textOf(value);
    return text && !NO_PORTION_NAME.test(text) ? text : undefined;
  };
  const amount = numberOf(portion["amount"]);
  const unit = nameIn(objectOf(portion["measureUnit"])["name"]);
  const description = nameIn(portion["portionDescription"]);
  const words = [unit, description, nameIn(portion["modifier"])].filter(Boolean).join(", ");
  // A survey's description has its own number, as in "1 cup".
  return amount && words && !/^\d/.test(words) ? `${amount} ${words}` : description;
}

/** A generic food's first portion, such as `1 cup, sliced (133 g)`. */
export function firstPortionOf(food: JsonObject): string | undefined {
  const orderOf = (portion: JsonObject): number => numberOf(portion["sequenceNumber"]) ?? 0;
  const gramsOf = (portion: JsonObject): number => round(numberOf(portion["gramWeight"]) ?? 0, 2);
  const [first] = objectsIn(food["foodPortions"])
    .filter((portion) => gramsOf(portion) > 0)
    .sort((a, b) => orderOf(a) - orderOf(b));
  if (!first) {
    return undefined;
  }
  const [name, weight] = [portionNameOf(first), `${gramsOf(first)} g`];
  const text = `${name} (${weight})`;
  // A size within the name must not be read in place of the weight.
  const measure = readMeasure(text);
  return name && measure?.unit === "GRAM" && measure.amount === gramsOf(first) ? text : weight;
}
