import { type Amounts, computedKjOf, KJ_PER_KCAL } from "../../../food/index.ts";

/** Below this, rounding outweighs what an energy could show. */
export const MIN_TELLING_KJ = 40;

export function statedKjOf({ energyKj, energyKcal }: Amounts): number | undefined {
  return energyKj ?? (energyKcal === undefined ? undefined : energyKcal * KJ_PER_KCAL);
}

/** The kilojoules that the nutrients supply. It is only a least figure unless all three main ones are stated. */
export function suppliedKjOf(amounts: Amounts): { kj: number; isComplete: boolean } {
  const { fat, carbohydrates, protein, sugars } = amounts;
  return {
    kj: computedKjOf({ ...amounts, carbohydrates: carbohydrates ?? sugars ?? 0 }),
    isComplete: [fat, carbohydrates, protein].every((grams) => grams !== undefined),
  };
}

/** Whether two energies are as near as a label's and the one that its nutrients supply. */
export function isSimilarEnergy(one: number, other: number): boolean {
  return one > 0.7 * other && other > 0.7 * one;
}
