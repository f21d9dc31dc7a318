// Dantzig-Wolfe decomposition. A linear relaxation meets each food group's aim exactly, with parts
// of packs, which puts it several percent below any real basket. The master programme here may only
// blend mixes of whole packs. Its duals lead to further mixes, and to an ever higher bound.
import { sum } from "../../../lib/base/index.ts";
import { type Bounds, boundsByRelaxation, type Relaxation, type Sketch } from "./bounds.ts";
import {
  boundsIfUsed,
  evaluate,
  type Lagrangian,
  lagrangianOf,
  type Purchase,
} from "./lagrangian.ts";
import { addColumn, type Programme, restrictTo } from "./programme.ts";

/** With more packs of each product, the knapsacks are slow and the relaxation is close anyway. */
const MAX_MEAN_PACKS = 20;
const MAX_ROUNDS = 30;
/** The rounds end when the bound can rise by no more than this share. */
const TOLERANCE = 0.001;
/** The master's duals swing widely, so each round stays this close to the best ones so far. */
const SMOOTHING = 0.7;
/** What the master pays for each part of the relaxation, as a share of that one's objective. */
const RELAXATION_SURCHARGE = 0.1;

export function isWorthDecomposing({ columns, groups }: Programme): boolean {
  const members = groups.flatMap((group) => group.columns);
  const packs = members.reduce((total, column) => total + (columns[column]?.upper ?? 0), 0);
  return members.length > 0 && packs <= MAX_MEAN_PACKS * members.length;
}

interface Master {
  lagrangian: Lagrangian;
  /** The shared rows, and then a row for each group that makes its mixes add up to one. */
  programme: Programme;
  /** The mixes of whole packs, each under a key that is the same for the same purchases. */
  mixes: Map<string, { column: number; group: number; purchases: Purchase[] }>;
}

function shortfallOf({ shares }: Lagrangian, purchases: readonly Purchase[]): number {
  const share = sum(purchases.map(({ column, quantity }) => quantity * (shares[column] ?? 0)));
  return Math.max(0, 1 - share);
}

/** Adds a column that stands for all of a group's purchases, and returns its index. */
function addPurchases(
  { lagrangian, programme }: Master,
  group: number,
  purchases: readonly Purchase[],
  surcharge = 0,
): number {
  const { sharedRows, entries, knapsacks } = lagrangian;
  const totals = new Map([[sharedRows.length + group, 1]]);
  let cost = surcharge + (knapsacks[group]?.penalty ?? 0) * shortfallOf(lagrangian, purchases);
  for (const { column, quantity } of purchases) {
    cost += quantity * (lagrangian.programme.columns[column]?.cost ?? 0);
    for (const { row, coefficient, cap } of entries[column] ?? []) {
      totals.set(row, (totals.get(row) ?? 0) + Math.min(cap, quantity * coefficient));
    }
  }
  const added = addColumn(programme, cost);
  totals.forEach((total, row) => programme.rows[row]?.terms.push([added, total]));
  return added;
}

function addMix(master: Master, group: number, purchases: Purchase[]): void {
  const key = [group, ...purchases.flatMap(({ column, quantity }) => [column, quantity])].join();
  if (!master.mixes.has(key)) {
    master.mixes.set(key, { column: addPurchases(master, group, purchases), group, purchases });
  }
}

/** The relaxation's own purchases make the master feasible until real mixes replace them. */
function masterOf(lagrangian: Lagrangian, { objective, values }: Relaxation): Master {
  const { programme: full, sharedRows, ungrouped } = lagrangian;
  const programme = restrictTo({ ...full, rows: sharedRows, choices: [] }, ungrouped);
  const master: Master = { lagrangian, programme, mixes: new Map() };
  full.groups.forEach(({ columns }, group) => {
    const purchases = columns
      .map((column) => ({ column, quantity: values[column] ?? 0 }))
      .filter(({ quantity }) => quantity > 0);
    programme.rows.push({ terms: [], lower: 1, upper: 1 });
    addPurchases(master, group, purchases, RELAXATION_SURCHARGE * Math.abs(objective));
  });
  return master;
}

/** The master, made to take exactly one of each group's mixes. */
function sketchOf({ lagrangian, programme, mixes }: Master): Sketch {
  const { programme: full, ungrouped } = lagrangian;
  const found = [...mixes.values()];
  const sketch = restrictTo(programme, [...ungrouped.keys(), ...found.map(({ column }) => column)]);
  const columns = sketch.columns.map((column, index) =>
    index < ungrouped.length ? column : { ...column, upper: 1, isInteger: true },
  );
  function expand(values: ArrayLike<number>): Float64Array {
    const expanded = new Float64Array(full.columns.length);
    ungrouped.forEach((column, index) => (expanded[column] = values[index] ?? 0));
    const taken = found.filter((_, index) => Math.round(values[ungrouped.length + index] ?? 0) > 0);
    for (const { group, purchases } of taken) {
      purchases.forEach(({ column, quantity }) => (expanded[column] = quantity));
      const aim = full.groups[group]?.aim;
      if (aim) {
        expanded[aim.shortfall] = shortfallOf(lagrangian, purchases);
      }
    }
    return expanded;
  }
  return { programme: { ...sketch, columns }, expand };
}

/**
 * Raises the relaxation's bounds, and adds the columns of every mix that it meets to the shortlist.
 * It makes do with what it has when `solveMaster` fails, as that does at the time limit.
 */
export function boundsByDecomposition(
  programme: Programme,
  relaxation: Relaxation,
  solveMaster: (master: Programme) => Relaxation | string,
): Bounds {
  const relaxed = boundsByRelaxation(programme, relaxation);
  const shortlist = new Set(relaxed.shortlist);
  const lagrangian = lagrangianOf(programme);
  const master = masterOf(lagrangian, relaxation);
  let best = evaluate(lagrangian, relaxation.duals);
  let latest = best;

  for (let round = 0; round < MAX_ROUNDS; round++) {
    latest.mixes.forEach((mix, group) => addMix(master, group, mix));
    latest.mixes.flat().forEach(({ column }) => shortlist.add(column));
    const blend = solveMaster(master.programme);
    if (
      typeof blend === "string" ||
      blend.objective - best.bound <= TOLERANCE * Math.abs(blend.objective)
    ) {
      break;
    }
    const duals = best.duals.map(
      (dual, row) => SMOOTHING * dual + (1 - SMOOTHING) * (blend.duals[row] ?? 0),
    );
    latest = evaluate(lagrangian, duals);
    best = latest.bound > best.bound ? latest : best;
  }

  const bounds = boundsIfUsed(lagrangian, best);
  const others = relaxed.others
    .filter(({ column }) => !shortlist.has(column))
    .map(({ column, ifUsed }) => ({ column, ifUsed: Math.max(ifUsed, bounds[column] ?? ifUsed) }))
    .sort((a, b) => a.ifUsed - b.ifUsed);
  return {
    lowest: Math.max(relaxed.lowest, best.bound),
    shortlist: [...shortlist],
    others,
    sketch: sketchOf(master),
  };
}
