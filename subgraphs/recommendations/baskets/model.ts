import {
  type BasketRequest,
  type Item,
  keptPacksOf,
  type Line,
  type Objective,
} from "./problem.ts";
import { addColumn, type Programme, type Row, type Term, termsOf } from "./programme.ts";

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/**
 * Prices are divided by their greatest common divisor, because the solver cannot resolve one cent
 * in a hundred million.
 */
function budgetRow(candidates: readonly Item[], budget: number): Row {
  const unit = candidates.reduce((divisor, { price }) => commonDivisor(price, divisor), 0);
  return {
    terms: termsOf(candidates, ({ price }) => price / unit),
    upper: Math.floor(budget / unit),
  };
}

/** Requires packs from at least `minCategories` categories. */
function addVariety(
  programme: Programme,
  candidates: readonly Item[],
  minCategories: number,
): void {
  const byCategory = Map.groupBy(candidates.entries(), ([, item]) => item.category);
  const present = [...byCategory.values()].map((entries): Term => {
    // It need not be an integer: it can rise above 0 only with a whole pack.
    const isPresent = addColumn(programme, 0, 1);
    const packs = entries.map(([index]): Term => [index, 1]);
    programme.rows.push({ terms: [...packs, [isPresent, -1]], lower: 0 });
    return [isPresent, 1];
  });
  programme.rows.push({ terms: present, lower: minCategories });
}

/** The programme of a request. Column `n` is the number of packs of candidate `n`. */
export function programmeFor(
  request: BasketRequest,
  candidates: readonly Item[],
  objective: Objective,
  budget = request.budget,
): Programme {
  const columns = candidates.map((item) => {
    const kept = request.keep.find(({ productId }) => productId === item.productId);
    const lower = keptPacksOf(request, item);
    const maxPacks = Math.min(objective.maxPacksOf(item), Math.floor(budget / item.price));
    return { cost: 0, lower, upper: kept?.quantity ?? Math.max(lower, maxPacks), isInteger: true };
  });
  const programme: Programme = {
    offset: 0,
    columns,
    rows: [budgetRow(candidates, budget)],
    choices: [],
    groups: [],
  };

  if (request.minCategories > 1) {
    addVariety(programme, candidates, request.minCategories);
  } else {
    programme.rows.push({ terms: termsOf(candidates, () => 1), lower: 1 });
  }
  objective.addToProgramme(programme, candidates);
  return programme;
}

/** The same rules with no budget, and the price as the only cost. */
export function cheapestProgrammeFor(
  request: BasketRequest,
  candidates: readonly Item[],
  objective: Objective,
): Programme {
  const { columns, rows, choices } = programmeFor(request, candidates, objective, Infinity);
  return {
    offset: 0,
    columns: columns.map((column, index) => ({ ...column, cost: candidates[index]?.price ?? 0 })),
    rows,
    choices,
    groups: [],
  };
}

export function linesOf(candidates: readonly Item[], values: ArrayLike<number>): Line[] {
  return candidates
    .map((item, index) => ({ item, quantity: Math.round(values[index] ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
}
