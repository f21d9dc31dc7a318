import highsPackage, { type Highs, type Model, type ModelData } from "highs";
import { expandChoices, type Programme, restrictTo } from "./programme.ts";

interface Solution {
  /** One for each column. */
  values: Float64Array;
  objective: number;
  /** No solution is below this. */
  bound: number;
}

type SolveFailure = "INFEASIBLE" | "GAVE_UP";

type SolveResult = Solution | SolveFailure;

interface Bounds {
  relaxed: number;
  ifUsed: number[];
}

export interface SearchLimits {
  /** The relative gap at which to stop. */
  gap: number;
  /** The maximum number of branch-and-bound nodes in each search. */
  nodes: number;
  /** On the clock of `performance.now()`. */
  deadline: number;
}

export interface Solver {
  solve: (programme: Programme, limits: SearchLimits) => SolveResult;
  /** A value that no solution is below. It is much quicker to find than a solution. */
  bound: (programme: Programme, limits: SearchLimits) => number | SolveFailure;
}

/** How many columns beyond those that the relaxation uses the first search takes. */
const SHORTLIST_SIZE = 80;

/**
 * The features switched off here cost more time than they save on baskets. Searches are limited by
 * nodes because that, unlike a time limit, is repeatable.
 */
const OPTIONS = {
  output_flag: false,
  presolve: "off",
  mip_detect_symmetry: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pscost_minreliable: 0,
  // Small enough that rounding a quantity cannot add a cent at any usual price.
  mip_feasibility_tolerance: 1e-9,
};

/** HiGHS's code for a feasible primal solution. */
const FEASIBLE = 2;

/** HiGHS stops at an absolute gap of a millionth. */
const OBJECTIVE_TOLERANCE = 2e-6;

function modelDataOf({ offset, columns, rows }: Programme, isRelaxed = false): ModelData {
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
    integrality: isRelaxed ? undefined : columns.map(({ isInteger }) => (isInteger ? 1 : 0)),
  };
}

function run<Result>(
  highs: Highs,
  data: ModelData,
  limits: SearchLimits,
  read: (model: Model) => Result,
  start?: number[],
): Result | SolveFailure {
  return highs.withModel(data, (model) => {
    model.options.set({
      ...OPTIONS,
      mip_rel_gap: limits.gap,
      mip_max_nodes: limits.nodes,
      time_limit: Math.max(0, limits.deadline - performance.now()) / 1000,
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

/** For each column, a bound on any solution that uses it: the relaxation plus its reduced cost. */
function boundsIfUsed(
  highs: Highs,
  programme: Programme,
  limits: SearchLimits,
): Bounds | SolveFailure {
  return run(highs, modelDataOf(programme, true), limits, (model) => {
    const { colValue, colDual } = model.getSolution();
    const relaxed = model.getObjectiveValue();
    const ifUsed = programme.columns.map(({ isInteger, upper }, column) => {
      if (!isInteger || (colValue[column] ?? 0) > 0) {
        return -Infinity;
      }
      return upper === 0 ? Infinity : relaxed + (colDual[column] ?? 0);
    });
    return { relaxed, ifUsed };
  });
}

/**
 * Only a few of thousands of products can be in a good basket. So this searches the most promising
 * columns first. Unless that closes the gap, it then searches all columns whose bound says that
 * they could still improve the solution.
 */
function solve(highs: Highs, programme: Programme, limits: SearchLimits): SolveResult {
  const bounds = boundsIfUsed(highs, programme, limits);
  if (typeof bounds === "string") {
    return bounds;
  }
  const { relaxed, ifUsed } = bounds;
  const ranked = ifUsed
    .map((bound, column) => ({ bound, column }))
    .filter(({ bound }) => bound < Infinity)
    .sort((a, b) => a.bound - b.bound || a.column - b.column);
  const countBelow = (limit: number): number => ranked.filter(({ bound }) => bound < limit).length;

  function searchAmong(count: number, start?: Solution): SolveResult {
    const includedColumns = ranked.slice(0, count).map(({ column }) => column);
    const read = (model: Model): Solution => {
      const values = new Float64Array(programme.columns.length);
      const { colValue } = model.getSolution();
      includedColumns.forEach((column, index) => (values[column] = colValue[index] ?? 0));
      const within = Math.max(relaxed, Number(model.info.get("mip_dual_bound")));
      const bound = Math.min(within, ranked[count]?.bound ?? Infinity);
      return { values, objective: model.getObjectiveValue(), bound };
    };
    const expanded = expandChoices(restrictTo(programme, includedColumns));
    const known = start && includedColumns.map((column) => start.values[column] ?? 0);
    const startValues = known?.concat(
      expanded.members.map((column) => Math.sign(Math.round(known[column] ?? 0))),
    );
    return run(highs, modelDataOf(expanded), limits, read, startValues);
  }

  const shortlisted = ranked.filter(({ bound }) => bound === -Infinity).length + SHORTLIST_SIZE;
  const first = searchAmong(shortlisted);
  if (typeof first === "string") {
    return shortlisted < ranked.length ? searchAmong(ranked.length) : first;
  }
  const worthTrying = countBelow(first.objective - limits.gap * Math.abs(first.objective));
  const second = worthTrying > shortlisted ? searchAmong(worthTrying, first) : first;
  if (typeof second === "string" || second.objective > first.objective + OBJECTIVE_TOLERANCE) {
    return first;
  }
  return { ...second, bound: Math.max(first.bound, second.bound) };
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
      run(highs, modelDataOf(programme, true), limits, (model) => model.getObjectiveValue()),
  };
}
