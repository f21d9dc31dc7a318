import {
  equivalentOf,
  type Facts,
  isExtraNutrient,
  type Nutrient,
  NUTRIENT_NAMES,
  NUTRIENTS,
  perHundred,
} from "../../../food/index.ts";
import type { JsonObject } from "../../values/text.ts";
import { idsOf, NUTRIENT_IDS } from "./nutrient-ids.ts";

const TAG_PREFIX = "en:nutriscore-estimated-";
const HAS_ESTIMATES_TAG = "en:nutrients-estimated-from-ingredients";

/** Their estimate from the ingredients covers these too, and never tags them. */
const UNTAGGED_ESTIMATES = NUTRIENT_NAMES.filter(
  (nutrient) => !NUTRIENTS[nutrient].isMain && !["sodium", "transFat"].includes(nutrient),
);

const NAMED_SUGARS = NUTRIENT_NAMES.filter(
  (nutrient) => NUTRIENTS[nutrient].partCheck === "NAMED_SUGARS_OVER_SUGARS",
);

/** The nutrients that `misc_tags` marks as estimates, with their equivalents. */
export function taggedNutrients(miscTags: string[]): Nutrient[] {
  const ids = miscTags
    .filter((tag) => tag.startsWith(TAG_PREFIX))
    .map((tag) => tag.slice(TAG_PREFIX.length).replace(/^energy$/, NUTRIENT_IDS.energyKj));
  return NUTRIENT_NAMES.filter((nutrient) => ids.includes(NUTRIENT_IDS[nutrient])).flatMap(
    (nutrient) => [nutrient, equivalentOf(nutrient) ?? nutrient],
  );
}

function isEntered(nutrient: Nutrient, nutriments: JsonObject): boolean {
  return idsOf(nutrient).some((id) => nutriments[`${id}_value`] != null);
}

/**
 * Since 2026 the exports give added sugars for nearly every ingredient list, with no tag. A record
 * of theirs shows by its tags on estimation or, in the CSV, which has none, by its time of creation.
 */
export function hasEstimatedAddedSugars(
  product: JsonObject,
  miscTags: string[],
  nutriments: JsonObject,
): boolean {
  const isFromExport =
    miscTags.length > 0
      ? miscTags.some((tag) => /^en:nutrients-(?:not-)?estimated-/.test(tag))
      : product["created_t"] != null;
  return isFromExport && !isEntered("addedSugars", nutriments);
}

/**
 * The nutrients among `nutriments` that were worked out from the ingredients. Only those that
 * Nutri-Score uses are tagged. Where a product has estimates, the minor nutrients that nobody
 * entered are estimates too, and so are carbohydrates if energy and sugars are.
 */
export function estimatedNutrients(miscTags: string[], nutriments: JsonObject): Set<Nutrient> {
  const tagged = taggedNutrients(miscTags);
  // No label lists every named sugar. This shows estimates in the exports that have no tags.
  const hasEverySugar = NAMED_SUGARS.every(
    (sugar) => nutriments[`${NUTRIENT_IDS[sugar]}_100g`] != null,
  );
  if (tagged.length === 0 && !miscTags.includes(HAS_ESTIMATES_TAG) && !hasEverySugar) {
    return new Set();
  }
  const isWholeTable = tagged.includes("energyKj") && tagged.includes("sugars");
  const untagged = [...UNTAGGED_ESTIMATES, ...(isWholeTable ? (["carbohydrates"] as const) : [])];
  return new Set([...tagged, ...untagged.filter((nutrient) => !isEntered(nutrient, nutriments))]);
}

/**
 * Moves these nutrients from the label's table to the estimates, which are per 100 g or ml. Those
 * of extra nutrients are dropped: they would double a product's size, and many are absurd.
 */
export function moveToEstimates(facts: Facts, nutrients: Iterable<Nutrient>): void {
  for (const nutrient of nutrients) {
    const value = facts[`nutrition.${nutrient}`];
    if (value && !isExtraNutrient(nutrient)) {
      const withServing = { serving: facts.servingSize, ...value };
      const { amount, basis, qualifier } = perHundred(withServing, nutrient);
      facts[`estimatedNutrition.${nutrient}`] = { amount, basis, ...(qualifier && { qualifier }) };
    }
    delete facts[`nutrition.${nutrient}`];
  }
}
