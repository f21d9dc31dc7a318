import { ADDITIVES } from "./additives.ts";
import { CEREALS } from "./cereals.ts";
import { DAIRY_AND_EGGS } from "./dairy-and-eggs.ts";
import { GRAMMAR } from "./grammar.ts";
import { NUTS_AND_SEEDS } from "./nuts-and-seeds.ts";
import { SEAFOOD } from "./seafood.ts";
import type { Row } from "./table.ts";

/** Where two rows of a language share a term, the earlier one has it. */
export const LEXICON: Row[] = [
  ...CEREALS,
  ...DAIRY_AND_EGGS,
  ...SEAFOOD,
  ...NUTS_AND_SEEDS,
  ...ADDITIVES,
  ...GRAMMAR,
];
