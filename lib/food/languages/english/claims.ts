import type { ClaimWords } from "../language.ts";

export const claims: ClaimWords = {
  vegan: "vegan",
  vegetarian: "vegetari",
  denial: "no, non, not, unsuitable",
  doubt: "maybe, unknown, possibly",
  // The union certifies both diets, and its vegan mark has a tag of its own.
  certifiers: "european vegetarian union",
  noAllergens: `none, no, nil, null, n a, na, nothing, unknown, not specified, not applicable,
    no allergens, no known allergens, none known, none declared, allergen free`,
};
