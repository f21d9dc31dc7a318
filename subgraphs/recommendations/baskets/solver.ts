import highsPackage, { type Highs, type Model, type ModelData } from "highs";
import { type Bounds, boundsByRelaxation, type Relaxation } from "./bounds.ts";
import { boundsByDecomposition, isWorthDecomposing } from "./decomposition.ts";
import { expandChoices, type Programme, relax, restrictTo } from "./programme.ts";

interface Solution {
  /** One for each column. */
  values: Float64Array;
  objective: number;
  /** No solution is below this. */
  bound: number;
}

type SolveFailure = "INFEASIBLE" | "GAVE_UP";

type SolveResult = Solution | SolveFailure;

export interface SearchLimits {
  /** The relative gap at which to stop. */
  gap: number;
  /** The maximum number of branch-and-bound nodes in each search. */
  nodes: number;
  /** On the clock of `performance.now()`. */
  deadline: number;
}

interface RunOptions extends SearchLimits {
  /** An objective that is low enough to stop at. */
  target?: number;
  /** A solution to improve on. */
  start?: number[];
}

export interface Solver {
  solve: (programme: Programme, limits: SearchLimits) => SolveResult;
  /** A value that no solution is below. It is much quicker to find than a solution. */
  bound: (programme: Programme, limits: SearchLimits) => number | SolveFailure;
  /** A higher such value, which takes longer. */
  tightBound: Solver["bound"];
}

/**
 * How many columns each search adds. On thousands of them HiGHS finds nothing better, and runs for
 * seconds without looking at the clock.
 */
const SEARCH_STEPS = [20, 100, 500];
const SKETCH_NODES = 50;

/** The share of a solve's time after which no further round of decomposition starts. */
const DECOMPOSITION_SHARE = 0.3;

/**
 * The features switched off here cost more time than they save on baskets. Searches are limited by
 * nodes because that, unlike a time limit, is repeatable.
 */
const OPTIONS = {
  output_flag: false,
  presolve: "off",
  mip_detect_symmetry: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pscost_minreliable: 0,
  // Small enough that rounding a quantity cannot add a cent at any usual price.
  mip_feasibility_tolerance: 1e-9,
};

/** HiGHS's code for a feasible primal solution. */
const FEASIBLE = 2;

/** HiGHS stops at an absolute gap of a millionth. */
const OBJECTIVE_TOLERANCE = 2e-6;

function modelDataOf({ offset, columns, rows }: Programme): ModelData {
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const { terms } of rows) {
    for (const [column, coefficient] of terms) {
      indices.push(column);
      values.push(coefficient);
    }
    starts.push(indices.length);
  }

  const integrality = columns.map(({ isInteger }) => (isInteger ? 1 : 0));
  const size = { numCols: columns.length, numRows: rows.length };
  return {
    ...size,
    offset,
    colCost: columns.map(({ cost }) => cost),
    colLower: columns.map(({ lower }) => lower),
    colUpper: columns.map(({ upper }) => upper),
    rowLower: rows.map(({ lower = -Infinity }) => lower),
    rowUpper: rows.map(({ upper = Infinity }) => upper),
    matrix: { ...size, format: "csr", starts, indices, values },
    integrality: integrality.includes(1) ? integrality : undefined,
  };
}

function run<Result>(
  highs: Highs,
  programme: Programme,
  { gap, nodes, deadline, target = -Number.MAX_VALUE, start }: RunOptions,
  read: (model: Model) => Result,
): Result | SolveFailure {
  if (performance.now() >= deadline) {
    return "GAVE_UP";
  }
  const data = modelDataOf(programme);
  return highs.withModel(data, (model) => {
    model.options.set({
      ...OPTIONS,
      mip_rel_gap: gap,
      mip_max_nodes: nodes,
      objective_target: target,
      time_limit: Math.max(0, deadline - performance.now()) / 1000,
    });
    if (start) {
      model.setSolution({ colValue: start });
    }
    const { modelStatus } = model.run();
    const { infeasible, optimal } = highs.constants.modelStatus;
    if (modelStatus === infeasible) {
      return "INFEASIBLE";
    }
    const isUsable = data.integrality
      ? Number(model.info.get("primal_solution_status")) === FEASIBLE
      : modelStatus === optimal;
    return isUsable ? read(model) : "GAVE_UP";
  });
}

function solveRelaxation(
  highs: Highs,
  programme: Programme,
  limits: SearchLimits,
): Relaxation | SolveFailure {
  return run(highs, relax(programme), limits, (model) => {
    const { colValue, colDual, rowDual } = model.getSolution();
    const objective = model.getObjectiveValue();
    return { objective, values: colValue, reducedCosts: colDual, duals: rowDual };
  });
}

function boundsOf(highs: Highs, programme: Programme, limits: SearchLimits): Bounds | SolveFailure {
  const start = performance.now();
  const relaxation = solveRelaxation(highs, programme, limits);
  if (typeof relaxation === "string") {
    return relaxation;
  }
  // When time is short, a basket matters more than its bound.
  const deadline = start + DECOMPOSITION_SHARE * (limits.deadline - start);
  if (!isWorthDecomposing(programme) || performance.now() >= deadline) {
    return boundsByRelaxation(programme, relaxation);
  }
  return boundsByDecomposition(programme, relaxation, (master) =>
    solveRelaxation(highs, master, { ...limits, deadline }),
  );
}

/** Searches with only these columns. The bound holds for them alone. */
function searchAmong(
  highs: Highs,
  programme: Programme,
  included: readonly number[],
  options: RunOptions,
  known?: Solution,
): SolveResult {
  const expanded = expandChoices(restrictTo(programme, included));
  const knownValues = known && included.map((column) => known.values[column] ?? 0);
  const start = knownValues?.concat(
    expanded.members.map((column) => Math.sign(Math.round(knownValues[column] ?? 0))),
  );
  return run(highs, expanded, { ...options, start }, (model) => {
    const values = new Float64Array(programme.columns.length);
    const { colValue } = model.getSolution();
    included.forEach((column, index) => (values[column] = colValue[index] ?? 0));
    const bound = Number(model.info.get("mip_dual_bound"));
    return { values, objective: model.getObjectiveValue(), bound };
  });
}

/** A first solution, which is often good enough. */
function solveSketch(
  highs: Highs,
  { sketch, lowest }: Bounds,
  options: RunOptions,
): Solution | undefined {
  if (!sketch) {
    return undefined;
  }
  const found = run(highs, sketch.programme, { ...options, nodes: SKETCH_NODES }, (model) => ({
    values: sketch.expand(model.getSolution().colValue),
    objective: model.getObjectiveValue(),
    bound: lowest,
  }));
  return typeof found === "string" ? undefined : found;
}

/** Two results for one programme: the lower objective, with the higher bound. */
function combine(known: Solution | undefined, found: Solution): Solution {
  const better = known && known.objective < found.objective ? known : found;
  return { ...better, bound: Math.max(found.bound, known?.bound ?? -Infinity) };
}

/**
 * Only a few of thousands of products can be in a good basket. So this searches the most promising
 * columns first. Until the gap is closed, it adds more of those whose bound says that they could
 * still improve the solution.
 */
function solve(highs: Highs, programme: Programme, limits: SearchLimits): SolveResult {
  const bounds = boundsOf(highs, programme, limits);
  if (typeof bounds === "string") {
    return bounds;
  }
  const { lowest, shortlist, others } = bounds;
  const target = lowest / (1 - Math.sign(lowest) * limits.gap);
  const included = new Set(shortlist);
  let worthTrying = others;
  let best = solveSketch(highs, bounds, { ...limits, gap: limits.gap / 4 });
  if (best && best.objective <= target) {
    return best;
  }

  for (const step of SEARCH_STEPS) {
    worthTrying.slice(0, step).forEach(({ column }) => included.add(column));
    worthTrying = worthTrying.slice(step);
    // A search that leaves out good columns has too high a bound, so it must come closer to it.
    const gap = worthTrying.length > 0 ? limits.gap / 2 : limits.gap;
    const found = searchAmong(highs, programme, [...included], { ...limits, gap, target }, best);
    if (typeof found !== "string") {
      const bound = others
        .filter(({ column }) => !included.has(column))
        .reduce((least, { ifUsed }) => Math.min(least, ifUsed), Math.max(lowest, found.bound));
      best = combine(best, { ...found, bound });
      const cutoff = best.objective - limits.gap * Math.abs(best.objective);
      worthTrying = best.bound < cutoff ? worthTrying.filter(({ ifUsed }) => ifUsed < cutoff) : [];
    }
    if (worthTrying.length === 0) {
      return best ?? found;
    }
  }
  const all = [...included, ...worthTrying.map(({ column }) => column)];
  return best ?? searchAmong(highs, programme, all, limits);
}

/** The share of the objective by which a better solution could differ; 0 when there is none. */
export function gapOf({ objective, bound }: Omit<Solution, "values">): number {
  const distance = objective - bound;
  return distance <= OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(objective) / 1000)
    ? 0
    : distance / Math.abs(objective);
}

export async function loadSolver(): Promise<Solver> {
  // The package's types describe its CommonJS build; the ES one exports the loader itself.
  const highs = await (highsPackage as unknown as typeof highsPackage.default)();
  return {
    solve: (programme, limits) => solve(highs, programme, limits),
    bound: (programme, limits) =>
      run(highs, relax(programme), limits, (model) => model.getObjectiveValue()),
    tightBound(programme, limits) {
      const bounds = boundsOf(highs, programme, limits);
      return typeof bounds === "string" ? bounds : bounds.lowest;
    },
  };
}
