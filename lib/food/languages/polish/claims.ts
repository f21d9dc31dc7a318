import type { ClaimWords } from "../language.ts";

export const claims: ClaimWords = {
  vegan: "wegan",
  vegetarian: "wegetari",
  denial: /nie|nieodpowiedni\w*/,
  noAllergens: `brak, nie, nie dotyczy, brak alergenow, brak danych, nie zawiera, bez alergenow,
    nie zawiera alergenow, nie wystepuja`,
};
