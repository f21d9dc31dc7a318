import type { PublishedLayout } from "../published-layout.ts";
import { isUsdaFood, readUsdaFood } from "./food.ts";

export const usda: PublishedLayout = {
  name: "USDA FoodData Central",
  defaultSource: "usda",
  matchesRecord: isUsdaFood,
  readRecord: readUsdaFood,
};
