import {
  type AllergenPresence,
  ALLERGENS,
  amountsPerHundred,
  checkedTableWithExtras,
  errorsOf,
  EVERYWHERE,
  extraAmountsIn,
  HEALTH_CONDITIONS,
  kindsOf,
  NUTRI_SCORE_GRADES,
  portionOf,
  presencesOf,
  type ScoreSummary,
  servedValueOf,
  translationsOf,
  unmetLimits,
} from "../../../lib/food/index.ts";
import type { Product } from "../products.ts";
import { searchDocumentOf, searchKeyOf } from "../search/document.ts";
import { groupsOf } from "./groups.ts";

/** The columns of `catalog.listing`. */
export type ListingRow = Record<string, unknown> & { product_id: number };

/** A bitmask in which bit `n` is set if `all[n]` is among `members`. */
export function bitmaskOf<Item>(all: readonly Item[], members: readonly Item[]): number {
  return all.reduce(
    (bits, item, index) => (members.includes(item) ? bits | (1 << index) : bits),
    0,
  );
}

/**
 * Sorts by grade before points, because points differ in meaning between food groups. Water has no
 * points.
 */
function nutriScoreOrder({ nutriScore, nutriScorePoints }: ScoreSummary): number | null {
  return nutriScore && NUTRI_SCORE_GRADES.indexOf(nutriScore) * 100 + (nutriScorePoints ?? -20);
}

function namesOf({ facts }: Product): string[] {
  return [facts.name ?? "", ...translationsOf(facts, "names.").map(({ text }) => text)];
}

/** The columns of `catalog.retired_listing`, which a listing has too. */
export function searchColumnsOf(product: Product): ListingRow {
  const { facts, profile } = product;
  return {
    product_id: product.id,
    countries: facts.countries?.length ? facts.countries : [EVERYWHERE],
    document: searchDocumentOf(namesOf(product), facts.brand ?? "", kindsOf(profile)),
  };
}

export function listingOf(product: Product, scores: ScoreSummary): ListingRow {
  const { facts, profile } = product;
  const table = checkedTableWithExtras(product);
  const amounts = amountsPerHundred(table);
  const extras = extraAmountsIn(amounts);
  const { portion } = portionOf(table, facts.servingSize);
  const conditionsMet = HEALTH_CONDITIONS.filter((each) => unmetLimits(each, portion).length === 0);

  const presences = presencesOf(profile);
  const allergenBits = (presence: AllergenPresence): number =>
    bitmaskOf(
      ALLERGENS,
      ALLERGENS.filter((allergen) => presences[allergen] === presence),
    );

  const names = [...new Set(namesOf(product).map(searchKeyOf))].filter(Boolean);

  return {
    ...searchColumnsOf(product),
    category: profile.category,
    tags: profile.tags,
    groups: groupsOf(profile, names[0]),
    brand: facts.brand,
    brand_key: searchKeyOf(facts.brand ?? "") || null,
    name_key: names[0],
    name_keys: names.map((name) => `\n${name} `).join(""),
    is_demo: facts.isDemo ?? false,
    allergens_present: allergenBits("CONTAINS"),
    allergens_traced: allergenBits("MAY_CONTAIN"),
    allergens_unknown: allergenBits("UNKNOWN"),
    conditions_met: bitmaskOf(HEALTH_CONDITIONS, conditionsMet),
    vegan: profile.vegan,
    vegetarian: profile.vegetarian,
    nutri_score: scores.nutriScore,
    nutri_score_order: nutriScoreOrder(scores),
    unhealthiness: scores.unhealthiness,
    ingredient_penalty: scores.ingredientPenalty,
    nova_group: servedValueOf(product, "scores.novaGroup"),
    confidence: scores.confidence,
    is_doubtful: errorsOf(table).length > 0,
    failed_checks: [...new Set(table?.checks.map(({ code }) => code))],
    energy_kj: amounts.energyKj,
    energy_kcal: amounts.energyKcal,
    fat: amounts.fat,
    saturated_fat: amounts.saturatedFat,
    carbohydrates: amounts.carbohydrates,
    sugars: amounts.sugars,
    fibre: amounts.fibre,
    protein: amounts.protein,
    salt: amounts.salt,
    extra_nutrients: Object.keys(extras).length > 0 ? extras : undefined,
  };
}
