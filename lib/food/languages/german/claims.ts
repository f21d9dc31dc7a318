import type { ClaimWords } from "../language.ts";

export const claims: ClaimWords = {
  denial: "nicht",
  noAllergens: "keine, kein, nein, nichts, keine allergene, keine angabe",
};
