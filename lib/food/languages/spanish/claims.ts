import type { ClaimWords } from "../language.ts";

export const claims: ClaimWords = {
  denial: "no",
  noAllergens: `ninguno, ninguna, nada, sin alergenos, no contiene, no contiene alergenos,
    no tiene, no aplica`,
};
