import type { AdditiveTerms } from "../language.ts";

export const additives: AdditiveTerms = {
  // E200 to E399: preservatives and acids
  E270: "kyselina mléčná",
};
