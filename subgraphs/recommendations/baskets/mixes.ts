export interface Option {
  cost: number;
  /** How much of the aim it meets. */
  share: number;
}

/** The problem of taking one option from each list at the lowest cost, penalty included. */
export interface Knapsack<Taken extends Option> {
  /** Each is in order of falling share. */
  lists: Taken[][];
  /** For meeting none of the aim. */
  penalty: number;
}

/** A chain of options with their totals. The share stops at 1. */
interface Mix<Taken> extends Option {
  last?: Taken;
  rest?: Mix<Taken>;
}

/** A Pareto front: each entry meets less of the aim than the one before, and is cheaper. */
type Front<Entry> = readonly Entry[];

const NOTHING = [{ cost: 0, share: 0 }];

function frontOf<Entry extends Option>(options: readonly Entry[]): Front<Entry> {
  const front: Entry[] = [];
  let lowest = Infinity;
  for (const option of options) {
    if (option.cost < lowest) {
      lowest = option.cost;
      if (front.at(-1)?.share === option.share) {
        front.pop();
      }
      front.push(option);
    }
  }
  return front;
}

/** The front of `found` and of the mixes that `option` makes with each of `mixes`. */
function merge<Taken extends Option>(
  found: Front<Mix<Taken>>,
  mixes: Front<Mix<Taken>>,
  option: Taken,
): Front<Mix<Taken>> {
  const merged: Mix<Taken>[] = [];
  let next = 0;
  let lowest = Infinity;
  for (const rest of mixes) {
    const share = Math.min(1, rest.share + option.share);
    for (let old = found[next]; old && old.share >= share; old = found[++next]) {
      if (old.cost < lowest) {
        lowest = old.cost;
        merged.push(old);
      }
    }
    const cost = rest.cost + option.cost;
    if (cost < lowest) {
      lowest = cost;
      if (merged.at(-1)?.share === share) {
        merged.pop();
      }
      merged.push({ cost, share, last: option, rest });
    }
  }
  return merged.concat(found.slice(next).filter(({ cost }) => cost < lowest));
}

function extend<Taken extends Option>(
  start: Front<Mix<Taken>>,
  lists: readonly Taken[][],
): Front<Mix<Taken>> {
  return lists.reduce(
    (mixes, options) =>
      frontOf(options).reduce<Front<Mix<Taken>>>(
        (found, option) => merge(found, mixes, option),
        [],
      ),
    start,
  );
}

function costWithPenalty({ cost, share }: Option, penalty: number): number {
  return cost + penalty * Math.max(0, 1 - share);
}

export function cheapestMix<Taken extends Option>({
  lists,
  penalty,
}: Knapsack<Taken>): { cost: number; options: Taken[] } {
  const best = extend<Taken>(NOTHING, lists).reduce((a, b) =>
    costWithPenalty(b, penalty) < costWithPenalty(a, penalty) ? b : a,
  );
  const options: Taken[] = [];
  for (let mix: Mix<Taken> | undefined = best; mix?.last; mix = mix.rest) {
    options.push(mix.last);
  }
  return { cost: costWithPenalty(best, penalty), options };
}

/** Reports the cost of the cheapest of `others` together with each option. */
function reportCosts<Taken extends Option>(
  options: readonly Taken[],
  others: Front<Option>,
  penalty: number,
  report: (option: Taken, cost: number) => void,
): void {
  const lowestFrom = others.map((mix) => costWithPenalty(mix, penalty));
  for (let index = others.length - 2; index >= 0; index--) {
    lowestFrom[index] = Math.min(lowestFrom[index] ?? 0, lowestFrom[index + 1] ?? 0);
  }
  // The first `enough` of the others meet the aim with the option's help, and the rest fall short.
  let enough = others.length;
  for (const option of options) {
    while (enough > 0 && (others[enough - 1]?.share ?? 0) + option.share < 1) {
      enough--;
    }
    const ifMet = others[enough - 1]?.cost ?? Infinity;
    const ifShort = (lowestFrom[enough] ?? Infinity) - penalty * option.share;
    report(option, option.cost + Math.min(ifMet, ifShort));
  }
}

/** Reports, for each option, the cost of the cheapest mix that takes it. */
export function reportCostsIfTaken<Taken extends Option>(
  { lists, penalty }: Knapsack<Taken>,
  report: (option: Taken, cost: number) => void,
): void {
  // Halving lets the lists share the work of mixing all the others.
  function visit(some: readonly Taken[][], others: Front<Mix<Taken>>): void {
    if (some.length <= 1) {
      reportCosts(some[0] ?? [], others, penalty, report);
      return;
    }
    const middle = Math.floor(some.length / 2);
    const [left, right] = [some.slice(0, middle), some.slice(middle)];
    visit(left, extend(others, right));
    visit(right, extend(others, left));
  }
  visit(lists, NOTHING);
}
