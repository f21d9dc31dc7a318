import type { ClaimWords } from "../language.ts";

export const claims: ClaimWords = {
  vegan: "vegan",
  vegetarian: "vegetarian",
  denial: "nao, improprio",
  doubt: "talvez, desconhecido",
  noAllergens: `nenhum, nenhuma, nada, nao contem, nao tem, sem alergenios, sem alergenos,
    nao contem alergenicos, nao se aplica`,
};
