import {
  type AllergenPresence,
  ALLERGENS,
  amountsPerHundred,
  checkedTable,
  EVERYWHERE,
  HEALTH_CONDITIONS,
  kindsOf,
  NUTRI_SCORE_GRADES,
  portionOf,
  presencesOf,
  type ScoreSummary,
  translationsOf,
  unmetLimits,
} from "../../../lib/food/index.ts";
import type { Product } from "../products.ts";
import { documentOf, searchKeyOf } from "../search/document.ts";
import { groupsOf } from "./groups.ts";

/** The columns of `catalog.listing`. */
export type ListingRow = Record<string, unknown> & { product_id: number };

/** One bit for each of `all` that is among `members`. */
export function bitsOf<Item>(all: readonly Item[], members: readonly Item[]): number {
  return all.reduce(
    (bits, item, index) => (members.includes(item) ? bits | (1 << index) : bits),
    0,
  );
}

/** Grades first, as points mean different things in different food groups. Water has no points. */
function nutriScoreOrder({ nutriScore, nutriScorePoints }: ScoreSummary): number | null {
  return nutriScore && NUTRI_SCORE_GRADES.indexOf(nutriScore) * 100 + (nutriScorePoints ?? -20);
}

export function listingOf(product: Product, keys: ScoreSummary): ListingRow {
  const { facts, profile } = product;
  const table = checkedTable(product);
  const amounts = amountsPerHundred(table);
  const { portion } = portionOf(table, facts.servingSize);
  const met = HEALTH_CONDITIONS.filter((each) => unmetLimits(each, portion).length === 0);

  const presences = presencesOf(profile);
  const allergenBits = (presence: AllergenPresence): number =>
    bitsOf(
      ALLERGENS,
      ALLERGENS.filter((allergen) => presences[allergen] === presence),
    );

  const translations = translationsOf(facts, "names.").map(({ text }) => text);
  const names = [...new Set([facts.name ?? "", ...translations].map(searchKeyOf))].filter(Boolean);

  return {
    product_id: product.id,
    countries: facts.countries?.length ? facts.countries : [EVERYWHERE],
    category: profile.category,
    tags: profile.tags,
    groups: groupsOf(profile, names[0]),
    brand: facts.brand,
    brand_key: searchKeyOf(facts.brand ?? "") || null,
    name_key: names[0],
    name_keys: names.map((name) => `\n${name} `).join(""),
    document: documentOf([facts.name ?? "", ...translations], facts.brand ?? "", kindsOf(profile)),
    is_demo: facts.isDemo ?? false,
    allergens_present: allergenBits("CONTAINS"),
    allergens_traced: allergenBits("MAY_CONTAIN"),
    allergens_unknown: allergenBits("UNKNOWN"),
    conditions_met: bitsOf(HEALTH_CONDITIONS, met),
    vegan: profile.vegan,
    vegetarian: profile.vegetarian,
    nutri_score: keys.nutriScore,
    nutri_score_order: nutriScoreOrder(keys),
    unhealthiness: keys.unhealthiness,
    ingredient_penalty: keys.ingredientPenalty,
    nova_group: facts["scores.novaGroup"],
    confidence: keys.confidence,
    energy_kj: amounts.energyKj,
    energy_kcal: amounts.energyKcal,
    fat: amounts.fat,
    saturated_fat: amounts.saturatedFat,
    carbohydrates: amounts.carbohydrates,
    sugars: amounts.sugars,
    fibre: amounts.fibre,
    protein: amounts.protein,
    salt: amounts.salt,
  };
}
