import type { Facts } from "../facts.ts";
import { BUILT_IN_LEXICON } from "../ingredients/lexicon/lexicon.ts";
import { deriveProfile } from "../profile.ts";

/** The profile of a product with this ingredient list, which may be empty. */
export function profileOf(list: string, more: Facts = {}, lexicon = BUILT_IN_LEXICON) {
  return deriveProfile({ ...(list && { "ingredients.text": list }), ...more }, [], lexicon);
}

/** Facts with these source categories, which spaces separate. */
export function tagged(tags: string, more: Facts = {}): Facts {
  return tags ? { sourceCategories: tags.split(" ").map((tag) => `en:${tag}`), ...more } : more;
}
