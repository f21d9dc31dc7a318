export interface Column {
  cost: number;
  lower: number;
  upper: number;
  isInteger: boolean;
}

export type Term = [column: number, coefficient: number];

export interface Row {
  terms: Term[];
  lower?: number;
  upper?: number;
}

/** A mixed integer programme, to be minimised. It is all numbers: no text reaches the solver. */
export interface Programme {
  offset: number;
  columns: Column[];
  rows: Row[];
}

/** Adds a continuous column with a lower bound of 0, and returns its index. */
export function addColumn(programme: Programme, cost: number, upper = Infinity): number {
  return programme.columns.push({ cost, lower: 0, upper, isInteger: false }) - 1;
}

/** A coefficient for each of the first columns. Zeros are left out. */
export function termsOf<Item>(
  items: readonly Item[],
  coefficientOf: (item: Item) => number,
): Term[] {
  const terms: Term[] = [];
  items.forEach((item, column) => {
    const coefficient = coefficientOf(item);
    if (coefficient !== 0) {
      terms.push([column, coefficient]);
    }
  });
  return terms;
}

export function addCosts({ columns }: Programme, terms: readonly Term[]): void {
  for (const [index, cost] of terms) {
    const column = columns[index];
    if (column) {
      column.cost += cost;
    }
  }
}

/**
 * Limits a sum. If the columns' lower bounds already exceed the limit, it is raised to their sum.
 */
export function addUpperLimit(programme: Programme, terms: Term[], limit: number): void {
  const totalAt = (bound: "lower" | "upper"): number =>
    terms.reduce(
      (total, [index, coefficient]) =>
        total + coefficient * (programme.columns[index]?.[bound] ?? 0),
      0,
    );
  if (totalAt("upper") > limit) {
    programme.rows.push({ terms, upper: Math.max(limit, totalAt("lower")) });
  }
}
