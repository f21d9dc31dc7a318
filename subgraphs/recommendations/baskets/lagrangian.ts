// The Lagrangian relaxation of a programme with groups. The rows that groups share are not enforced
// but charged for, at a dual value each. That leaves a small knapsack for each group, which is
// solved exactly and in whole packs. Whatever the duals, the total is a lower bound.
import { cheapestMix, type Knapsack, type Option, reportCostsIfTaken } from "./mixes.ts";
import type { Choice, Group, Programme, Row } from "./programme.ts";

export interface Purchase {
  column: number;
  quantity: number;
}

export interface Evaluation {
  duals: number[];
  bound: number;
  /** The best purchases of each group at these duals. */
  mixes: Purchase[][];
}

interface Entry {
  row: number;
  coefficient: number;
  /** The most that the column's packs count for in the row. */
  cap: number;
}

/** A programme by column. The aims' rows, which the knapsacks see to, are kept apart. */
export interface Lagrangian {
  programme: Programme;
  sharedRows: Row[];
  /** Each column's entries in the shared rows. */
  entries: Entry[][];
  /** Those of the entries whose cap can be reached. */
  cappedEntries: Entry[][];
  /** Each column's coefficient in its group's aim. */
  shares: Float64Array;
  knapsacks: Knapsack<Purchase & Option>[];
  ungrouped: number[];
}

/** HiGHS's duals may leave a reduced cost this far below 0. */
const DUAL_TOLERANCE = 1e-7;

/** Where a row only asks for a minimum, what one column gives beyond that counts for nothing. */
function capOf({ terms, lower = 0, upper }: Row): number {
  const isMinimum = lower > 0 && upper === undefined;
  return isMinimum && terms.every(([, coefficient]) => coefficient > 0) ? lower : Infinity;
}

/** Every quantity of every column, and buying nothing if that is allowed. */
function optionsOf(
  { columns }: Programme,
  choice: Choice,
  shares: Float64Array,
): (Purchase & Option)[] {
  const options: (Purchase & Option)[] = [];
  for (const column of choice) {
    const { lower = 0, upper = 0 } = columns[column] ?? {};
    const fewest = column === choice[0] ? lower : 1;
    for (let quantity = fewest; quantity <= upper; quantity++) {
      const share = Math.min(1, quantity * (shares[column] ?? 0));
      options.push({ column, quantity, share, cost: NaN });
    }
  }
  return options.sort((a, b) => b.share - a.share);
}

export function lagrangianOf(programme: Programme): Lagrangian {
  const { columns, rows, choices, groups } = programme;
  const aims = groups.flatMap(({ aim }) => aim ?? []);
  const shares = new Float64Array(columns.length);
  for (const [column, share] of aims.flatMap(({ row }) => rows[row]?.terms ?? [])) {
    shares[column] = share;
  }

  const sharedRows = rows.map((row, index): Row =>
    aims.some((aim) => aim.row === index) ? { terms: [] } : row,
  );
  const entries = columns.map((): Entry[] => []);
  sharedRows.forEach((shared, row) => {
    const cap = capOf(shared);
    shared.terms.forEach((term) => entries[term[0]]?.push({ row, coefficient: term[1], cap }));
  });
  const cappedEntries = columns.map(({ upper }, column) =>
    (entries[column] ?? []).filter(({ coefficient, cap }) => coefficient * upper > cap),
  );

  const choiceOf = new Map(choices.flatMap((choice) => choice.map((column) => [column, choice])));
  const knapsackOf = ({ columns: members, aim }: Group): Knapsack<Purchase & Option> => ({
    lists: [...new Set(members.map((column) => choiceOf.get(column) ?? [column]))].map((choice) =>
      optionsOf(programme, choice, shares),
    ),
    penalty: aim ? (columns[aim.shortfall]?.cost ?? 0) : 0,
  });
  const grouped = new Set([
    ...groups.flatMap((group) => group.columns),
    ...aims.map(({ shortfall }) => shortfall),
  ]);
  return {
    programme,
    sharedRows,
    entries,
    cappedEntries,
    shares,
    knapsacks: groups.map(knapsackOf),
    ungrouped: [...columns.keys()].filter((column) => !grouped.has(column)),
  };
}

/** Sets each option's cost to what it is at these duals. Returns the bound without the groups. */
function chargeAt(lagrangian: Lagrangian, duals: readonly number[]): number {
  const { programme, sharedRows, entries, cappedEntries, knapsacks, ungrouped } = lagrangian;
  const reducedCosts = programme.columns.map(({ cost }, column) =>
    (entries[column] ?? []).reduce(
      (rest, { row, coefficient }) => rest - (duals[row] ?? 0) * coefficient,
      cost,
    ),
  );
  for (const options of knapsacks.flatMap(({ lists }) => lists)) {
    for (const option of options) {
      const { column, quantity } = option;
      let cost = quantity * (reducedCosts[column] ?? 0);
      for (const { row, coefficient, cap } of cappedEntries[column] ?? []) {
        cost += (duals[row] ?? 0) * Math.max(0, quantity * coefficient - cap);
      }
      option.cost = cost;
    }
  }

  let bound = programme.offset;
  sharedRows.forEach(({ lower = 0, upper = 0 }, row) => {
    const dual = duals[row] ?? 0;
    bound += dual * (dual > 0 ? lower : upper);
  });
  for (const column of ungrouped) {
    const { lower = 0, upper = 0 } = programme.columns[column] ?? {};
    const cost = reducedCosts[column] ?? 0;
    bound += cost * (cost < -DUAL_TOLERANCE ? upper : lower);
  }
  return bound;
}

export function evaluate(lagrangian: Lagrangian, proposed: ArrayLike<number>): Evaluation {
  // A dual of the wrong sign would charge for a limit that the row does not have.
  const duals = lagrangian.sharedRows.map(({ lower, upper }, row) => {
    const dual = proposed[row] ?? 0;
    return (dual > 0 ? lower : upper) === undefined ? 0 : dual;
  });
  const base = chargeAt(lagrangian, duals);
  const cheapest = lagrangian.knapsacks.map(cheapestMix);
  return {
    duals,
    bound: cheapest.reduce((total, { cost }) => total + cost, base),
    mixes: cheapest.map(({ options }) => options.filter(({ quantity }) => quantity > 0)),
  };
}

/** For each column, a value that no solution which uses it is below. */
export function boundsIfUsed(lagrangian: Lagrangian, { duals, bound }: Evaluation): Float64Array {
  const bounds = new Float64Array(lagrangian.programme.columns.length).fill(Infinity);
  lagrangian.ungrouped.forEach((column) => (bounds[column] = bound));
  chargeAt(lagrangian, duals);
  for (const knapsack of lagrangian.knapsacks) {
    const withoutGroup = bound - cheapestMix(knapsack).cost;
    reportCostsIfTaken(knapsack, ({ column, quantity }, cost) => {
      if (quantity > 0) {
        bounds[column] = Math.min(bounds[column] ?? Infinity, withoutGroup + cost);
      }
    });
  }
  return bounds;
}
