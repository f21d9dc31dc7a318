import type { BulkErrors } from "../../api/index.ts";
import { announce, formatCount } from "../ui/index.ts";
import type { DecidedItem } from "./last-decision.ts";
import type { HasId } from "./queue-state.ts";
import type { Queue } from "./use-queue.ts";

interface BulkResult {
  /** The items that were sent. The revisions of those that failed are not used. */
  items: readonly DecidedItem[];
  errors: BulkErrors;
  notices?: readonly string[] | null;
  /** Other rows that the action has closed. */
  alsoClosedIds?: readonly string[];
  /** The action in the past tense, such as `Approved`. */
  verb: string;
  /** The action as a noun, such as `approval`. */
  kind: string;
  noun: string;
}

/** Says which of the named items failed, with one sentence for each reason. */
export function describeLeft(names: readonly string[], errors: BulkErrors, noun: string): string[] {
  return [...Map.groupBy(errors, ([, reason]) => reason)].map(([reason, group]) => {
    const [first] = group.map(([index]) => names[index]);
    return `Left ${group.length === 1 ? first : formatCount(group.length, noun)}: ${reason}`;
  });
}

/** Removes the decided rows from the queue, and announces which were left and why. */
export function finishBulkAction<Row extends HasId>(queue: Queue<Row>, result: BulkResult): void {
  const { items, errors, notices, alsoClosedIds, verb, kind, noun } = result;
  const decided = items.filter((_, index) => !errors.has(index));
  const subject = formatCount(decided.length, noun);
  const left = describeLeft(
    items.map(({ name }) => name),
    errors,
    noun,
  );

  queue.select([]);
  if (decided.length > 0) {
    queue.finish({ kind, subject, items: decided, alsoClosedIds });
  }
  announce(`${verb} ${subject}.`, ...left, ...new Set(notices));
}
