import { ADDITIVES } from "./additives/index.ts";
import { CEREALS } from "./cereals.ts";
import { DAIRY_AND_EGGS } from "./dairy-and-eggs.ts";
import { DESCRIPTORS } from "./descriptors.ts";
import { FRUIT } from "./fruit.ts";
import { GRAMMAR } from "./grammar.ts";
import { MEAT } from "./meat.ts";
import { NUTS_AND_SEEDS } from "./nuts-and-seeds.ts";
import { OTHER_LANGUAGES } from "./other-languages.ts";
import { PANTRY } from "./pantry.ts";
import { SEAFOOD } from "./seafood.ts";
import type { Row } from "./table.ts";
import { VEGETABLES_AND_HERBS } from "./vegetables-and-herbs.ts";

/** Where two rows of a language share a term, the earlier one has it. */
export const LEXICON: Row[] = [
  ...CEREALS,
  ...DAIRY_AND_EGGS,
  ...SEAFOOD,
  ...NUTS_AND_SEEDS,
  ...MEAT,
  ...ADDITIVES,
  ...FRUIT,
  ...VEGETABLES_AND_HERBS,
  ...PANTRY,
  ...GRAMMAR,
  ...DESCRIPTORS,
  ...OTHER_LANGUAGES,
];
