import type { Grammar } from "../language.ts";

export const grammar: Grammar = {
  endings: new Set([""]),
  // The first rule that matches counts. A short word in -o is taken for a noun, or "grano" would
  // give "grana" and "lino" would give "line". Short adjectives list their feminine forms.
  lastLetterChanges: [
    { words: /.{4}io$/, endings: new Set(["o", "", "a", "e"]) },
    { words: /io$/, endings: new Set(["o", ""]) },
    { words: /.{4}[cg]o$/, endings: new Set(["o", "i", "hi", "a", "he"]) },
    { words: /[cg]o$/, endings: new Set(["o", "hi"]) },
    { words: /.{5}o$/, endings: new Set(["o", "i", "a", "e"]) },
    { words: /o$/, endings: new Set(["o", "i"]) },
    { words: /[cg]a$/, endings: new Set(["a", "he"]) },
    { words: /a$/, endings: new Set(["a", "e"]) },
    { words: /e$/, endings: new Set(["e", "i"]) },
  ],
  // Plain participles are left out, since many name foods: "frittata", "crostata", "bollito".
  adjectives: /...(?:mente|[ai]bil[ei]|(?:izzat|ificat|issim)[oaie])$/,
  betweenAdditiveNumbers: /e /,
  abbreviations: "ca, cat, gr, ingr, conc, vol",
  etCetera: "ecc, eccetera",
};
