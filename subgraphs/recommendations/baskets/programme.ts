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

/** Integer columns of which only one may be above 0. */
export type Choice = number[];

/** A row that must sum to at least 1, and the column that makes up what it lacks. */
export interface Aim {
  row: number;
  shortfall: number;
}

/**
 * Integer columns that are alone in their aim's row. A choice lies wholly within one group. Groups
 * add no rule: they tell the solver which parts it can solve separately.
 */
export interface Group {
  columns: number[];
  aim?: Aim;
}

/** A mixed integer programme, to be minimised. It is all numbers: no text reaches the solver. */
export interface Programme {
  offset: number;
  columns: Column[];
  rows: Row[];
  choices: Choice[];
  groups: Group[];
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

/** Lets only one of the columns be used. Those that must be used shut out the others. */
export function addChoice(programme: Programme, indexes: readonly number[]): void {
  const columns = indexes.flatMap((index) => programme.columns[index] ?? []);
  if (columns.some(({ lower }) => lower > 0)) {
    columns.filter(({ lower }) => lower === 0).forEach((column) => (column.upper = 0));
    return;
  }
  const upperOf = (index: number): number => programme.columns[index]?.upper ?? 0;
  const open = indexes.filter((index) => upperOf(index) > 0);
  if (open.length > 1) {
    programme.choices.push(open);
  }
}

/** The linear relaxation. A further row for each choice holds all that it can know of that. */
export function relax({ offset, columns, rows, choices }: Programme): Programme {
  const choiceRows = choices.map((choice): Row => ({
    terms: choice.map((column) => [column, 1 / (columns[column]?.upper ?? 1)]),
    upper: 1,
  }));
  return {
    offset,
    columns: columns.map((column) => ({ ...column, isInteger: false })),
    rows: [...rows, ...choiceRows],
    choices: [],
    groups: [],
  };
}

/** The programme with only these columns, in this order. The others are 0. */
export function restrictTo(programme: Programme, included: readonly number[]): Programme {
  const newIndexes = new Int32Array(programme.columns.length).fill(-1);
  included.forEach((column, index) => (newIndexes[column] = index));
  const moved = (column: number): number => newIndexes[column] ?? -1;
  return {
    offset: programme.offset,
    columns: included.flatMap((column) => programme.columns[column] ?? []),
    rows: programme.rows.map((row) => ({
      ...row,
      terms: row.terms
        .filter(([column]) => moved(column) >= 0)
        .map(([column, coefficient]) => [moved(column), coefficient]),
    })),
    choices: programme.choices.map((choice) => choice.map(moved).filter((column) => column >= 0)),
    groups: [],
  };
}

/**
 * Turns the choices into rows, with a further column that says whether a member is used, if that
 * can be above 1. `members` are the columns that the further ones stand for, in order.
 */
export function expandChoices(programme: Programme): Programme & { members: number[] } {
  const [columns, rows] = [[...programme.columns], [...programme.rows]];
  const upperOf = (column: number): number => columns[column]?.upper ?? 0;
  const members: number[] = [];
  for (const choice of programme.choices.filter(({ length }) => length > 1)) {
    const terms = choice.map((column): Term => {
      if (upperOf(column) === 1) {
        return [column, 1];
      }
      members.push(column);
      const isUsed = columns.push({ cost: 0, lower: 0, upper: 1, isInteger: true }) - 1;
      rows.push({
        terms: [
          [column, 1],
          [isUsed, -upperOf(column)],
        ],
        upper: 0,
      });
      return [isUsed, 1];
    });
    rows.push({ terms, upper: 1 });
  }
  return { offset: programme.offset, columns, rows, choices: [], groups: [], members };
}
