import type { AdditiveTerms } from "../language.ts";

export const additives: AdditiveTerms = {
  // E200 to E399: preservatives and acids
  E270: "acido lattico, melkzuur, kyselina mléčná",
  E220: "anidride solforosa, zwaveldioxide",
};
