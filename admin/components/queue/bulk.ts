import { failureOf } from "../../api/index.ts";
import { announce, formatCount } from "../ui/index.ts";
import type { HasId } from "./queue-state.ts";
import type { Queue } from "./use-queue.ts";

/** The error message of each row that failed, by its index among those that were sent. */
export type BulkErrors = Map<number, string>;

/** Waits for a bulk mutation, and returns its errors by row. Any other error is thrown. */
export async function bulkErrorsOf(mutation: Promise<unknown> | false): Promise<BulkErrors> {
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

interface BulkResult<Row> {
  rows: readonly Row[];
  errors: BulkErrors;
  /** The action in the past tense, such as `Approved`. */
  verb: string;
  noun: string;
  nameOf: (row: Row) => string;
}

/** Removes the decided rows from the queue, and announces which were left and why. */
export function finishBulkAction<Row extends HasId>(
  queue: Queue<Row>,
  result: BulkResult<Row>,
): void {
  const { rows, errors, verb, noun, nameOf } = result;
  const decided = rows.filter((_, index) => !errors.has(index));
  const failed = rows.flatMap((row, index) => {
    const reason = errors.get(index);
    return reason ? { name: nameOf(row), reason } : [];
  });
  const reasons = [...Map.groupBy(failed, ({ reason }) => reason)].map(([reason, group]) => {
    const which = group.length === 1 ? group[0]?.name : formatCount(group.length, noun);
    return `Left ${which}: ${reason}`;
  });

  queue.select([]);
  queue.remove(...decided.map(({ id }) => id));
  announce(`${verb} ${formatCount(decided.length, noun)}.`, ...reasons);
}
