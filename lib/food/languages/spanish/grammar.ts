import type { Grammar } from "../language.ts";

export const grammar: Grammar = {
  endings: new Set(["", "s", "es"]),
  lastLetterChanges: [
    { words: /(d|ic|iv|s|ec|ter|gr|nc|j|ll|nt)o$/, endings: new Set(["o", "a", "os", "as"]) },
  ],
  abbreviations: "aprox",
};
