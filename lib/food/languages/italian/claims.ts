import type { ClaimWords } from "../language.ts";

export const claims: ClaimWords = {
  vegan: "vegan",
  vegetarian: "vegetarian",
  denial: "non, inadatto",
  doubt: "forse, sconosciuto",
  noAllergens: `nessuno, nessuna, niente, assenti, nessun allergene, senza allergeni, non presenti,
    non specificato`,
};
