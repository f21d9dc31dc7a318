import type { Grammar } from "../language.ts";

export const grammar: Grammar = {
  endings: new Set(["", "s"]),
  // Plurals in -ões and -ães change more than the last letter, so they are terms of their own.
  lastLetterChanges: [
    {
      words: /(?:[aiu]d|ic|iv|os|[^h]eir|sec|sc|nc|gr|[ipn]t|ret|[ui]r|[ai]n|lh|el|rd|ss|x)o$/,
      endings: new Set(["o", "a", "os", "as"]),
    },
    { words: /[aeou]l$/, endings: new Set(["l", "is"]) },
    { words: /m$/, endings: new Set(["m", "ns"]) },
    { words: /r$/, endings: new Set(["r", "res"]) },
    { words: /z$/, endings: new Set(["z", "zes"]) },
  ],
  // Plain participles are left out, since many name foods: "pescada", "linguado", "queijada".
  adjectives: /...(?:mente|[ai]ve(?:l|is)|(?:izad|ificad)[oa]s?)$/,
  betweenAdditiveNumbers: /e /,
  abbreviations: "aprox, ingr",
  etCetera: "etc",
};
