export type { Alternative } from "./alternatives.ts";
export type { Comparison } from "./comparison.ts";
export type { Basket, BasketLine, Subtotal as BasketSubtotal } from "./baskets/results.ts";
export type { StoreQuote as BasketStoreQuote } from "./baskets/store-quotes.ts";
export type { Obstacle as BasketObstacle } from "./baskets/obstacles.ts";
export type { Money } from "../../lib/base/index.ts";
