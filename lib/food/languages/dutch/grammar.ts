import type { Grammar } from "../language.ts";

/** Such as "gezeefde", but not "gehaktrollade". */
const PARTICIPLE = /(?:on|voor|af|uit|in)?ge[a-z]{2,}[^a]de?/;
const ADJECTIVE = /[a-z]{3,}(?:eerde?|lijke?|ische?)/;

export const grammar: Grammar = {
  // Diminutives are endings too: "worstjes", "boontjes".
  endings: new Set(["", "e", "n", "s", "en", "je", "jes", "tje", "tjes"]),
  compounds: { linkingLetters: ["", "s", "e", "n", "en"] },
  isNounLast: true,
  adjectives: new RegExp(`^(?:${PARTICIPLE.source}|${ADJECTIVE.source})$`),
  betweenAdditiveNumbers: "en",
  abbreviations: "bijv, bv, ca, evt, incl, gem, geconc, resp",
  etCetera: "enz, enzovoort",
};
