import type { Row } from "../table.ts";
import { COLOURS } from "./colours.ts";
import { PRESERVATIVES_AND_ACIDS } from "./preservatives-and-acids.ts";
import { SALTS_SWEETENERS_AND_OTHERS } from "./salts-sweeteners-and-others.ts";
import { THICKENERS_AND_EMULSIFIERS } from "./thickeners-and-emulsifiers.ts";

export const ADDITIVES: Row[] = [
  ...COLOURS,
  ...PRESERVATIVES_AND_ACIDS,
  ...THICKENERS_AND_EMULSIFIERS,
  ...SALTS_SWEETENERS_AND_OTHERS,
];
