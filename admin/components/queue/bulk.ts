import type { BulkErrors } from "../../api/index.ts";
import { announce, formatCount } from "../ui/index.ts";
import type { HasId } from "./queue-state.ts";
import type { Queue } from "./use-queue.ts";

interface BulkResult<Row> {
  rows: readonly Row[];
  errors: BulkErrors;
  notices?: readonly string[] | null;
  /** Other rows that the action has closed. */
  alsoClosedIds?: readonly string[];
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
  const { rows, errors, notices, alsoClosedIds = [], verb, noun, nameOf } = result;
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
  queue.remove(...decided.map(({ id }) => id), ...alsoClosedIds);
  announce(`${verb} ${formatCount(decided.length, noun)}.`, ...reasons, ...new Set(notices));
}
