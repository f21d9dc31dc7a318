import * as fc from "fast-check";
import type { History, Row, Step } from "./history.ts";

/** Each way to leave out one property. */
function withoutOneProperty<Value extends object>(value: Value): Value[] {
  return Object.keys(value).map((key) => {
    const { [key as keyof Value]: _, ...rest } = value;
    return rest as Value;
  });
}

function simplerRows(row: Row): Row[] {
  const { daysOld, ...undated } = row;
  return [
    ...withoutOneProperty(row.facts).map((facts) => ({ ...row, facts })),
    ...(daysOld === undefined ? [] : [undated]),
    ...row.countries.map((_, index) => ({ ...row, countries: row.countries.toSpliced(index, 1) })),
  ];
}

function simplerSteps(step: Step): Step[] {
  const steps: Step[] = [];
  if ((step.kind === "import" || step.kind === "repeat") && step.delay !== undefined) {
    steps.push({ ...step, delay: undefined });
  }
  if (step.kind === "import") {
    const { rows, isComplete } = step;
    const fewerRows = rows.length > 1 ? rows.map((_, index) => rows.toSpliced(index, 1)) : [];
    const otherRows = rows.flatMap((row, index) =>
      simplerRows(row).map((each) => rows.with(index, each)),
    );
    steps.push(...[...fewerRows, ...otherRows].map((each) => ({ ...step, rows: each })));
    steps.push(...(isComplete ? [{ ...step, isComplete: false }] : []));
  } else if (step.kind === "submit") {
    steps.push(...simplerRows(step.row).map((row) => ({ ...step, row })));
  } else if (step.kind === "edit" || step.kind === "correct") {
    steps.push(...withoutOneProperty(step.change).map((change) => ({ ...step, change })));
  }
  return steps;
}

/** Drops a step, and shortens the delays that spanned it, so that the rest keep their order. */
function withoutStep(history: History, dropped: number): History {
  return history.toSpliced(dropped, 1).map((step, index) => {
    const delay = "delay" in step ? (step.delay ?? 0) : 0;
    return index < dropped && index + delay >= dropped ? { ...step, delay: delay - 1 } : step;
  });
}

function simplerHistories(history: History): History[] {
  return [
    ...history.map((_, index) => withoutStep(history, index)).reverse(),
    ...history.flatMap((step, index) =>
      simplerSteps(step).map((each) => history.with(index, each)),
    ),
  ];
}

/**
 * Shrinks a history by dropping steps, and only then rows and values. fast-check's own order
 * simplifies steps that it later drops, which takes too long when each try needs a database.
 */
export class ShrinkingHistories extends fc.Arbitrary<History> {
  readonly #histories: fc.Arbitrary<History>;

  constructor(histories: fc.Arbitrary<History>) {
    super();
    this.#histories = histories;
  }

  /** It takes no bias, which would make the first histories very short. */
  generate(random: fc.Random): fc.Value<History> {
    return new fc.Value(this.#histories.generate(random, undefined).value, 0);
  }

  canShrinkWithoutContext(value: unknown): value is History {
    return Array.isArray(value);
  }

  /** The context is the place of the last try that still failed. Those before it come last. */
  shrink(history: History, context: unknown): IteratorObject<fc.Value<History>> {
    const tries = simplerHistories(history).map((each, index) => new fc.Value(each, index));
    const start = Number(context ?? 0);
    return [...tries.slice(start), ...tries.slice(0, start)].values();
  }
}
