import type { ClaimWords } from "../language.ts";

export const claims: ClaimWords = {
  denial: "niet, geen, ongeschikt",
  doubt: "misschien, mogelijk, onbekend",
  certifiers: "vegetariersbond",
  noAllergens: "geen, nee, niets, geen allergenen, niet van toepassing, nvt, n v t, onbekend",
};
