import { numberOf, withoutFloatError } from "../../../base/index.ts";
import {
  CORE_NUTRIENT_NAMES,
  equivalentOf,
  EXTRA_NUTRIENT_NAMES,
  type Facts,
  type Measure,
  type Nutrient,
  NUTRIENT_NAMES,
  type NutritionBasis,
  readMeasure,
} from "../../../food/index.ts";
import { nutrientValue } from "../../values/amounts.ts";
import { removeFibreFromCarbohydrates } from "../../values/carbohydrates.ts";
import {
  describeValue,
  isObject,
  type JsonObject,
  objectOf,
  objectsIn,
  textOf,
} from "../../values/text.ts";
import {
  amountOf,
  FRUIT_ID,
  idsOf,
  type RawFruitShare,
  TOTAL_CARBOHYDRATES_ID,
} from "./nutrient-ids.ts";

const BASES = new Map<unknown, NutritionBasis>([
  ["100g", "PER_100G"],
  ["100ml", "PER_100ML"],
  ["serving", "PER_SERVING"],
]);

/** Best first. Any other source ranks after these. */
const SOURCE_ORDER: unknown[] = ["manufacturer", "packaging"];

function rankOf({ per, source }: JsonObject): number {
  const bySource = SOURCE_ORDER.includes(source)
    ? SOURCE_ORDER.indexOf(source)
    : SOURCE_ORDER.length;
  return (source === "estimate" ? 20 : 0) + (per === "serving" ? 10 : 0) + bySource;
}

/** The sets of the 2026 structure, best first. The aggregate is used only if there is no other. */
export function nutritionSetsOf(product: JsonObject): JsonObject[] {
  const { input_sets: inputs, aggregated_set: aggregate } = objectOf(product["nutrition"]);
  const sets = objectsIn(inputs).sort((a, b) => rankOf(a) - rankOf(b));
  return sets.length === 0 && isObject(aggregate) ? [aggregate] : sets;
}

function servingOf(set: JsonObject): string | undefined {
  const size = `${numberOf(set["per_quantity"])} ${textOf(set["per_unit"])}`;
  return set["per"] === "serving" && readMeasure(size) ? size : undefined;
}

/** Gives the serving size a weight or volume, where only a set states one. */
function completeServingSize(facts: Facts, sets: JsonObject[]): void {
  const asSold = sets.filter((set) => set["preparation"] !== "prepared");
  const size = [...asSold, ...sets].map(servingOf).find(Boolean);
  if (size && !readMeasure(facts.servingSize)) {
    facts.servingSize = facts.servingSize ? `${facts.servingSize} (${size})` : size;
  }
}

/** The set's serving, if it is not the product's, as when 30 g of powder make 250 ml. */
function ownServing(facts: Facts, set: JsonObject): Measure | undefined {
  const [own, product] = [readMeasure(servingOf(set)), readMeasure(facts.servingSize)];
  return own && (own.unit !== product?.unit || own.amount !== product.amount) ? own : undefined;
}

function entryIn(set: JsonObject, nutrient: Nutrient): JsonObject {
  const entries = objectOf(set["nutrients"]);
  const given = idsOf(nutrient).map((id) => objectOf(entries[id]));
  return given.find(({ value, source }) => value != null && source !== "computed") ?? {};
}

/** Whether the set's carbohydrates are its total, alone or repeated under the other id. */
function countsFibreAsCarbohydrate(set: JsonObject): boolean {
  const total = numberOf(objectOf(objectOf(set["nutrients"])[TOTAL_CARBOHYDRATES_ID])["value"]);
  return total !== undefined && total === numberOf(entryIn(set, "carbohydrates")["value"]);
}

function addSet(
  facts: Facts,
  set: JsonObject,
  nutrients: readonly Nutrient[],
  warnings: string[],
): void {
  const prefix = set["preparation"] === "prepared" ? "preparedNutrition" : "nutrition";
  const basis = BASES.get(set["per"]);
  if (!basis) {
    return;
  }

  // A lower-ranked set only fills gaps, and only if it has the same basis as the values so far.
  const stated = NUTRIENT_NAMES.filter((nutrient) => facts[`${prefix}.${nutrient}`]);
  const statedBasis = stated[0] && facts[`${prefix}.${stated[0]}`]?.basis;
  const serving = ownServing(facts, set);
  const unit = (serving ?? readMeasure(facts.servingSize))?.unit;
  const converted = unit && (unit === "GRAM" ? "PER_100G" : "PER_100ML");
  const fits = statedBasis === basis || (basis === "PER_SERVING" && statedBasis === converted);
  if (statedBasis && !fits) {
    return;
  }

  for (const nutrient of nutrients) {
    const { value, unit: unitName, modifier, source } = entryIn(set, nutrient);
    const isAlreadyStated =
      stated.includes(nutrient) || stated.includes(equivalentOf(nutrient) ?? nutrient);
    if (isAlreadyStated || source === "estimate" || source === "computed") {
      continue;
    }
    const amount = amountOf(nutrient, { value, unit: unitName, modifier }, warnings);
    if (!amount) {
      continue;
    }
    const printed = nutrientValue(nutrient, amount, { basis });
    // The product has one serving size, so figures for another serving are converted here.
    facts[`${prefix}.${nutrient}`] =
      serving && converted && printed.basis === "PER_SERVING"
        ? {
            ...printed,
            amount: withoutFloatError((printed.amount * 100) / serving.amount),
            basis: converted,
            serving: servingOf(set),
          }
        : printed;
  }
  const isCarbohydrateSource =
    nutrients.includes("carbohydrates") && !stated.includes("carbohydrates");
  if (isCarbohydrateSource && countsFibreAsCarbohydrate(set)) {
    removeFibreFromCarbohydrates(facts, prefix);
  }
}

/** An aggregate names the source of each nutrient, and any other set has one source for all. */
function isEstimate(set: JsonObject, nutrient: JsonObject): boolean {
  return set["source"] === "estimate" || nutrient["source"] === "estimate";
}

function addEstimates(facts: Facts, set: JsonObject, warnings: string[]): void {
  const basis = BASES.get(set["per"]);
  if (!basis || set["preparation"] === "prepared") {
    return;
  }
  for (const nutrient of CORE_NUTRIENT_NAMES) {
    const given = entryIn(set, nutrient);
    const { value, unit, modifier } = given;
    const amount =
      isEstimate(set, given) && amountOf(nutrient, { value, unit, modifier }, warnings);
    if (amount) {
      facts[`estimatedNutrition.${nutrient}`] ??= nutrientValue(nutrient, amount, { basis });
    }
  }
}

export function addNutritionSets(facts: Facts, sets: JsonObject[], warnings: string[]): void {
  const printed = sets.filter((set) => set["source"] !== "estimate");
  completeServingSize(facts, printed);
  for (const { per } of printed.filter((set) => !BASES.has(set["per"]))) {
    warnings.push(`Nutrients per ${describeValue(per)} are left out: that basis is not known.`);
  }
  // The core nutrients come first, so that a set of vitamins alone does not fix the basis.
  for (const nutrients of [CORE_NUTRIENT_NAMES, EXTRA_NUTRIENT_NAMES]) {
    printed.forEach((set) => addSet(facts, set, nutrients, warnings));
  }
  for (const set of sets) {
    addEstimates(facts, set, warnings);
  }
}

export function fruitInSets(sets: JsonObject[]): RawFruitShare {
  const share: RawFruitShare = { stated: undefined, estimate: undefined };
  for (const set of sets.filter(({ preparation }) => preparation !== "prepared")) {
    const given = objectOf(objectOf(set["nutrients"])[FRUIT_ID]);
    share[isEstimate(set, given) ? "estimate" : "stated"] ??= given["value"] ?? undefined;
  }
  return share;
}
