import type { KindId } from "../../../lib/food/index.ts";

/** A food that a household expects in its shopping, whatever else would meet its goals. */
interface Staple {
  /** A later kind stands in only where no product of an earlier one suits. */
  kinds: KindId[];
  /** Grams or millilitres for one person and day at 2,000 kcal. */
  amounts: [target: number, max: number];
}

export const STAPLES: Staple[] = [
  { kinds: ["bread", "crispbread"], amounts: [60, 150] },
  { kinds: ["milk", "plant-milk"], amounts: [140, 300] },
  { kinds: ["eggs"], amounts: [25, 90] },
  { kinds: ["fish"], amounts: [15, 50] },
  { kinds: ["oil"], amounts: [10, 20] },
];

/** A bottle of oil outlasts a plan, so only what the plan can use of it is counted. */
export const LASTING_KINDS: KindId[] = ["oil"];

/** The most that a person should have of a kind in a day, if it is a staple's first choice. */
export function maxDailyGramsOf(kind: KindId): number | undefined {
  return STAPLES.find(({ kinds }) => kinds[0] === kind)?.amounts[1];
}
