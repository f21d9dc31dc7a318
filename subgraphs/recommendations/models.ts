export type { Alternative } from "./alternatives.ts";
export type { Comparison } from "./comparison.ts";
export type { Basket, BasketLine } from "./baskets/results.ts";
export type { Obstacle as BasketObstacle } from "./baskets/obstacles.ts";
export type { Money } from "../../lib/base/index.ts";
