import type { Grammar } from "../language.ts";

export const grammar: Grammar = {
  endings: new Set(["", "s", "x", "e", "es"]),
  lastLetterChanges: [
    { words: /(?:[rnu]|[ct]i)el$/, endings: new Set(["l", "ls", "lle", "lles"]) },
    { words: /(?:r|et|im|ic|in|an|ci)al$/, endings: new Set(["l", "ls", "le", "les", "ux"]) },
    { words: /[ie]en$/, endings: new Set(["n", "ns", "nne", "nnes"]) },
    { words: /[^c]..eux$/, endings: new Set(["x", "se", "ses"]) },
    { words: /tif$/, endings: new Set(["f", "fs", "ve", "ves"]) },
  ],
  // Not "-é", "-aise" or "-ienne", which also end "sablé", "béarnaise" and "julienne".
  adjectives: /....(?:ement|ique|able|ible|ifiee?|[lnrt]isee?|tif|tive)s?$/,
  betweenAdditiveNumbers: "et",
  abbreviations: "ste, env",
};
