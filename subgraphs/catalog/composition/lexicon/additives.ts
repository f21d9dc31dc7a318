import { COLOURS_AND_PRESERVATIVES } from "./additives-colours-and-preservatives.ts";
import { TEXTURE_AND_TASTE } from "./additives-texture-and-taste.ts";
import type { Row } from "./table.ts";

export const ADDITIVES: Row[] = [...COLOURS_AND_PRESERVATIVES, ...TEXTURE_AND_TASTE];
