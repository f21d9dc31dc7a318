import type { Programme } from "./programme.ts";

/** The solution of a linear relaxation. */
export interface Relaxation {
  objective: number;
  values: ArrayLike<number>;
  reducedCosts: ArrayLike<number>;
  /** One for each row. */
  duals: ArrayLike<number>;
}

interface RatedColumn {
  column: number;
  /** No solution that uses the column is below this. */
  ifUsed: number;
}

/** A much smaller programme, whose solutions stand for some of the full one's. */
export interface Sketch {
  programme: Programme;
  /** The full programme's values. They use only shortlisted columns. */
  expand: (values: ArrayLike<number>) => Float64Array;
}

/** What is known of a programme before any search. */
export interface Bounds {
  /** No solution is below this. */
  lowest: number;
  /** The columns that every search includes. */
  shortlist: number[];
  /** The rest that can be used, with the most promising first. */
  others: RatedColumn[];
  sketch?: Sketch;
}

/** Shortlists the columns that the relaxation uses, and rates the rest by their reduced costs. */
export function boundsByRelaxation(
  { columns }: Programme,
  { objective, values, reducedCosts }: Relaxation,
): Bounds {
  const shortlist: number[] = [];
  const others: (RatedColumn & { costInFull: number })[] = [];
  columns.forEach(({ isInteger, upper }, column) => {
    const cost = reducedCosts[column] ?? 0;
    if (!isInteger || (values[column] ?? 0) > 0) {
      shortlist.push(column);
    } else if (upper > 0) {
      others.push({ column, ifUsed: objective + cost, costInFull: cost * upper });
    }
  });
  // By the cost of one pack, the smallest packs would come first, however poor their value.
  others.sort((a, b) => a.costInFull - b.costInFull);
  return { lowest: objective, shortlist, others };
}
