import type { Grammar } from "../language.ts";

export const grammar: Grammar = {
  endings: new Set(["", "s", "es"]),
  lastLetterChanges: [{ words: /[^aeiou]y$/, endings: new Set(["y", "ys", "ies"]) }],
  isNounLast: true,
  // Not "-ese": "milanese" and "caprese" name dishes.
  adjectives: /...(?:[^e]ed|ly|ian|ean|ic|ous|ful|less|able)$/,
  inflectsOnlyLastWord: true,
  joinsShortAllergens: true,
  milkAtPhraseEnd: "milk",
  betweenAdditiveNumbers: "and",
  abbreviations: `min, max, in, st, sp, spp, ssp, subsp, var, vit, no, inc, incl, approx, org, conc,
    veg, nat, alc`,
  etCetera: "etc",
};
