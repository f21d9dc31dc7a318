import { failureOf } from "../../api/index.ts";
import { announce, countOf } from "../ui/index.ts";
import type { Identified } from "./queue-state.ts";
import type { Queue } from "./use-queue.ts";

/** Why each row that could not be decided was refused, by its place among those that were sent. */
export type Refusals = Map<number, string>;

/** Waits for a bulk mutation. A failure of the whole is thrown. */
export async function refusalsOf(mutation: Promise<unknown> | false): Promise<Refusals> {
  try {
    await mutation;
    return new Map();
  } catch (error) {
    const { problems } = failureOf(error);
    if (!problems.every(({ field }) => field?.[0] === "ids" && field.length > 1)) {
      throw error;
    }
    return new Map(problems.map(({ field, message }) => [Number(field?.[1]), message]));
  }
}

interface Outcome<Row> {
  rows: readonly Row[];
  refusals: Refusals;
  /** Such as `Approved`. */
  verb: string;
  noun: string;
  nameOf: (row: Row) => string;
}

/** Takes the decided rows off the queue, and says which were left and why. */
export function settleAll<Row extends Identified>(queue: Queue<Row>, outcome: Outcome<Row>): void {
  const { rows, refusals, verb, noun, nameOf } = outcome;
  const decided = rows.filter((_, place) => !refusals.has(place));
  const refused = rows.flatMap((row, place) => {
    const reason = refusals.get(place);
    return reason ? { name: nameOf(row), reason } : [];
  });
  const reasons = [...Map.groupBy(refused, ({ reason }) => reason)].map(([reason, alike]) => {
    const which = alike.length === 1 ? alike[0]?.name : countOf(alike.length, noun);
    return `Left ${which}: ${reason}`;
  });

  queue.select([]);
  queue.settle(...decided.map(({ id }) => id));
  announce(`${verb} ${countOf(decided.length, noun)}.`, ...reasons);
}
