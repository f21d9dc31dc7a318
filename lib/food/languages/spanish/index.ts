import type { Language } from "../language.ts";
import { additives } from "./additives.ts";
import { categories } from "./categories.ts";
import { cellValues } from "./cell-values.ts";
import { claims } from "./claims.ts";
import { columnHeaders } from "./column-headers.ts";
import { descriptors } from "./descriptors.ts";
import { grammar } from "./grammar.ts";
import { ingredients } from "./ingredients/index.ts";
import { search } from "./search.ts";
import { sentenceWords } from "./sentence-words.ts";
import { units } from "./units.ts";

export const SPANISH: Language = {
  code: "es",
  ingredients,
  additives,
  sentenceWords,
  descriptors,
  grammar,
  claims,
  categories,
  search,
  units,
  cellValues,
  columnHeaders,
};
