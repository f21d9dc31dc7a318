import type { ClaimWords } from "../language.ts";

export const claims: ClaimWords = {
  vegan: "vegetalien",
  denial: "non, pas",
  noAllergens: `aucun, aucune, non, neant, rien, non precise, non renseigne, sans allergene,
    sans allergenes, aucun allergene, pas d allergene, pas d allergenes, sans objet`,
};
