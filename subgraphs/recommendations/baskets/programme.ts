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

/** Adds a continuous column that starts at 0, and gives its place. */
export function addColumn(programme: Programme, cost: number, upper = Infinity): number {
  return programme.columns.push({ cost, lower: 0, upper, isInteger: false }) - 1;
}

/** A coefficient for each of the first columns. Zeros are left out. */
export function termsOf<Thing>(things: readonly Thing[], weigh: (thing: Thing) => number): Term[] {
  const terms: Term[] = [];
  things.forEach((thing, column) => {
    const coefficient = weigh(thing);
    if (coefficient !== 0) {
      terms.push([column, coefficient]);
    }
  });
  return terms;
}

export function addCosts({ columns }: Programme, terms: readonly Term[]): void {
  for (const [place, cost] of terms) {
    const column = columns[place];
    if (column) {
      column.cost += cost;
    }
  }
}

/** A ceiling that gives way to whatever the columns' lower bounds already take. */
export function addCeiling(programme: Programme, terms: Term[], ceiling: number): void {
  const totalAt = (bound: "lower" | "upper"): number =>
    terms.reduce(
      (total, [place, each]) => total + each * (programme.columns[place]?.[bound] ?? 0),
      0,
    );
  if (totalAt("upper") > ceiling) {
    programme.rows.push({ terms, upper: Math.max(ceiling, totalAt("lower")) });
  }
}
