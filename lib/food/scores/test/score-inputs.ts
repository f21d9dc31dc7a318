import type { Facts } from "../../facts.ts";
import type { Amounts, NutritionBasis } from "../../nutrients/nutrients.ts";
import { withEquivalents } from "../../nutrients/nutrition-table.ts";
import { BUILT_IN_LEXICON } from "../../ingredients/lexicon/lexicon.ts";
import { deriveProfile, allergenStatementOf } from "../../profile.ts";
import { scoreInputsOf } from "../inputs.ts";

/** The inputs of a product whose one source gives these amounts and facts. */
export function inputsFor(amounts: Amounts, more: Facts = {}, basis: NutritionBasis = "PER_100G") {
  const nutrition = Object.entries(amounts)
    .filter(([, amount]) => amount !== undefined)
    .map(([name, amount]) => [`nutrition.${name}`, { amount, basis }]);
  const facts = withEquivalents({ ...Object.fromEntries(nutrition), ...more });
  const profile = deriveProfile(facts, [allergenStatementOf("label", facts)], BUILT_IN_LEXICON);
  return scoreInputsOf({ facts, profile, hasValidBarcode: true, sourceConfidence: 0.6 });
}

export function taggedFacts(tags: string, name?: string, ingredients?: string): Facts {
  const sourceCategories = tags ? tags.split(" ").map((tag) => `en:${tag}`) : undefined;
  return { sourceCategories, name, "ingredients.text": ingredients };
}

export const ZERO_VALUES = {
  energyKj: 0,
  sugars: 0,
  saturatedFat: 0,
  fat: 0,
  salt: 0,
  protein: 0,
  fibre: 0,
  fruitVegetablesLegumes: 0,
  hasSweetener: false,
};
