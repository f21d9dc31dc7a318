import * as fc from "fast-check";
import { expect, test } from "vitest";
import { sum } from "../../../lib/base/index.ts";
import { cheapestMix, type Knapsack, type Option, reportCostsIfTaken } from "./mixes.ts";

const options = fc
  .array(
    fc.record({
      cost: fc.integer({ min: -5, max: 20 }),
      share: fc.integer({ min: 0, max: 8 }).map((eighths) => eighths / 8),
    }),
    { minLength: 1, maxLength: 4 },
  )
  .map((list) => list.toSorted((a, b) => b.share - a.share));

const knapsacks = fc.record({
  lists: fc.array(options, { minLength: 1, maxLength: 5 }),
  penalty: fc.constantFrom(0, 16, 300),
});

function allMixes({ lists }: Knapsack<Option>) {
  return lists.reduce<Option[][]>(
    (mixes, list) => mixes.flatMap((mix) => list.map((option) => [...mix, option])),
    [[]],
  );
}

function lowestCost({ penalty }: Knapsack<Option>, mixes: Option[][]) {
  const costOf = (mix: Option[]) =>
    sum(mix.map(({ cost }) => cost)) +
    penalty * Math.max(0, 1 - sum(mix.map(({ share }) => share)));
  return Math.min(...mixes.map(costOf));
}

test("the cheapest mix is the one that exhaustive search finds", async () => {
  await fc.assert(
    fc.property(knapsacks, (knapsack) => {
      const { cost, options: taken } = cheapestMix(knapsack);
      expect(cost).toBe(lowestCost(knapsack, allMixes(knapsack)));
      expect(cost).toBe(lowestCost(knapsack, [taken]));
      expect(taken).toHaveLength(knapsack.lists.length);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test("each option is reported with the cheapest mix that takes it", async () => {
  await fc.assert(
    fc.property(knapsacks, (knapsack) => {
      const reported = new Map<Option, number>();
      reportCostsIfTaken(knapsack, (option, cost) => reported.set(option, cost));
      const mixes = allMixes(knapsack);
      for (const option of knapsack.lists.flat()) {
        const taking = mixes.filter((mix) => mix.includes(option));
        expect(reported.get(option)).toBe(lowestCost(knapsack, taking));
      }
    }),
    { seed: 6, numRuns: 500 },
  );
});
