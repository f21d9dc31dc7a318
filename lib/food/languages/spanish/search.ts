import type { SearchWords } from "../language.ts";

export const search: SearchWords = {
  stopWords: "de, la, y, con",
  endings: { add: "a, o, s, es", remove: "a, o, s", removeFromLongWords: "es" },
  avoidedIngredientEndings: { add: "a, o, s, es", remove: "a, o, s, es" },
};
