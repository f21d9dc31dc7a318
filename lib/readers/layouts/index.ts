import { openFoodFacts } from "./open-food-facts/index.ts";
import { openPrices } from "./open-prices/index.ts";
import type { PublishedLayout } from "./published-layout.ts";
import { usda } from "./usda/index.ts";

/** The first layout that matches reads a file. If none does, it is read as a `plain` file. */
export const PUBLISHED_LAYOUTS: readonly PublishedLayout[] = [openPrices, usda, openFoodFacts];
