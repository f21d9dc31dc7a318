export type { Alternative } from "./alternatives.ts";
export type { Comparison } from "./comparison.ts";
