// Dantzig-Wolfe decomposition. A linear relaxation meets each food group's aim exactly, with parts
// of packs, which puts it several percent below any real basket. The master programme here may only
// blend mixes of whole packs. Its duals lead to further mixes, and to an ever higher bound.
import { type Bounds, boundsByRelaxation, type Relaxation } from "./bounds.ts";
import {
  boundsIfUsed,
  evaluate,
  type Lagrangian,
  lagrangianOf,
  type Purchase,
} from "./lagrangian.ts";
import { addColumn, type Programme, restrictTo } from "./programme.ts";

/** With more packs of each product, the knapsacks are slow and the relaxation is close anyway. */
const MAX_MEAN_PACKS = 10;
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

/** The shared rows, and then a row for each group that makes its mixes add up to one. */
function emptyMaster({ programme, sharedRows, ungrouped }: Lagrangian): Programme {
  const master = restrictTo({ ...programme, rows: sharedRows, choices: [] }, ungrouped);
  master.rows.push(...programme.groups.map(() => ({ terms: [], lower: 1, upper: 1 })));
  return master;
}

function addMix(
  master: Programme,
  { programme, sharedRows, entries, shares, knapsacks }: Lagrangian,
  group: number,
  mix: readonly Purchase[],
  surcharge = 0,
): void {
  const totals = new Map([[sharedRows.length + group, 1]]);
  let [cost, share] = [surcharge, 0];
  for (const { column, quantity } of mix) {
    cost += quantity * (programme.columns[column]?.cost ?? 0);
    share += quantity * (shares[column] ?? 0);
    for (const { row, coefficient, cap } of entries[column] ?? []) {
      totals.set(row, (totals.get(row) ?? 0) + Math.min(cap, quantity * coefficient));
    }
  }
  const penalty = (knapsacks[group]?.penalty ?? 0) * Math.max(0, 1 - share);
  const added = addColumn(master, cost + penalty);
  totals.forEach((total, row) => master.rows[row]?.terms.push([added, total]));
}

/** The relaxation's own purchases make the master feasible until real mixes replace them. */
function firstMaster(lagrangian: Lagrangian, { objective, values }: Relaxation): Programme {
  const master = emptyMaster(lagrangian);
  lagrangian.programme.groups.forEach(({ columns }, group) => {
    const purchases = columns
      .map((column) => ({ column, quantity: values[column] ?? 0 }))
      .filter(({ quantity }) => quantity > 0);
    addMix(master, lagrangian, group, purchases, RELAXATION_SURCHARGE * Math.abs(objective));
  });
  return master;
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
  const master = firstMaster(lagrangian, relaxation);
  let best = evaluate(lagrangian, relaxation.duals);
  let latest = best;

  for (let round = 0; round < MAX_ROUNDS; round++) {
    latest.mixes.forEach((mix, group) => addMix(master, lagrangian, group, mix));
    latest.mixes.flat().forEach(({ column }) => shortlist.add(column));
    const blend = solveMaster(master);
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
  return { lowest: Math.max(relaxed.lowest, best.bound), shortlist: [...shortlist], others };
}
