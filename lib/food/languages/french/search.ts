import type { SearchWords } from "../language.ts";

export const search: SearchWords = {
  stopWords: "de, du, la, le, et",
  endings: { add: "e, s, es", remove: "e, s", removeFromLongWords: "es" },
  avoidedIngredientEndings: { add: "e, s, x, es", remove: "e, s, es" },
};
