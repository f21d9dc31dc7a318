import type { PublishedLayout } from "../published-layout.ts";
import { isOpenPrice, readOpenPrice } from "./price.ts";

export const openPrices: PublishedLayout = {
  name: "Open Prices",
  defaultSource: "open_prices",
  matchesRecord: isOpenPrice,
  readRecord: readOpenPrice,
};
