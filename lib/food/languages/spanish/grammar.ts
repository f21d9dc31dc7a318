import type { Grammar } from "../language.ts";

export const grammar: Grammar = {
  endings: new Set(["", "s", "es"]),
  lastLetterChanges: [
    {
      words: /(d|ic|iv|s|ec|ter|gr|nc|j|ll|nt|[aei]n|[adu]r|it|sc|rg|ari|pe|im|lt|pi)o$/,
      endings: new Set(["o", "a", "os", "as"]),
    },
  ],
  // Not every "-ado", which also ends "lenguado", "mantecado" and "empanada".
  adjectives: /....(?:mente|able|ible|ense|(?:izad|ificad|ic|iv)[oa])s?$/,
  betweenAdditiveNumbers: "y",
  abbreviations: "aprox",
};
