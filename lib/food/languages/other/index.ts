import type { Language } from "../language.ts";
import { additives } from "./additives.ts";
import { descriptors } from "./descriptors.ts";
import { grammar } from "./grammar.ts";
import { ingredients } from "./ingredients.ts";
import { sentenceWords } from "./sentence-words.ts";
import { units } from "./units.ts";

/**
 * Stray words of the languages that are not supported: Czech, Romanian, Swedish and more. An
 * allergen among them is found, but a list that is written in them never counts as read. When one
 * of these languages gets a folder of its own, move its words there.
 */
export const OTHER_LANGUAGES: Language = {
  code: "other",
  ingredients,
  additives,
  sentenceWords,
  descriptors,
  grammar,
  units,
};
