import type { ReactNode } from "react";
import { type BulkErrors, Failure, usePendingWrites } from "../../api/index.ts";
import { announce, Button, FailureNotice, StatusBarAction, useTask } from "../ui/index.ts";
import { describeLeft } from "./bulk.ts";
import { type DecidedItem, type LastDecision, useLastDecision } from "./last-decision.ts";
import type { HasId } from "./queue-state.ts";
import { MAX_BULK_ITEMS, type Queue } from "./use-queue.ts";

export interface UndoResult {
  errors: BulkErrors;
  notices?: readonly string[] | null;
}

/** How a queue takes decisions back on the server. */
export interface UndoCalls {
  /** Gets no more than one mutation takes, the latest first. */
  items: (items: readonly DecidedItem[]) => Promise<UndoResult>;
  batch?: (batch: string) => Promise<unknown>;
}

async function undoItems(items: readonly DecidedItem[], calls: UndoCalls): Promise<UndoResult> {
  const errors: BulkErrors = new Map();
  const notices: string[] = [];
  for (let start = 0; start < items.length; start += MAX_BULK_ITEMS) {
    const result = await calls.items(items.slice(start, start + MAX_BULK_ITEMS));
    result.errors.forEach((message, index) => errors.set(start + index, message));
    notices.push(...(result.notices ?? []));
  }
  return { errors, notices };
}

interface UndoProps<Row> {
  queue: Queue<Row>;
  noun: string;
  calls: UndoCalls;
}

function UndoButton<Row extends HasId>(
  props: UndoProps<Row> & { decision: LastDecision },
): ReactNode {
  const { queue, noun, calls, decision } = props;
  const { kind, subject, items, alsoClosedIds = [], batch } = decision;
  const [, setDecision] = useLastDecision();
  const task = useTask();
  // While a decision is on its way, an undo would take back the one before it.
  const isWriting = usePendingWrites() > 0;

  async function undo(): Promise<void> {
    if (batch) {
      await calls.batch?.(batch);
    }
    const latestFirst = items.toReversed();
    const { errors, notices } = await undoItems(latestFirst, calls);
    const undone = latestFirst.filter((_, index) => !errors.has(index)).toReversed();
    if (errors.size > 0 && undone.length === 0) {
      const reasons = [...new Set(errors.values())].join(" ");
      throw new Failure([{ message: `The ${kind} of ${subject} was not undone. ${reasons}` }]);
    }
    setDecision(null);
    queue.restore([...undone.map(({ id }) => id), ...alsoClosedIds]);
    const left = describeLeft(
      latestFirst.map(({ name }) => name),
      errors,
      noun,
    );
    announce(`Undid the ${kind} of ${subject}.`, ...left, ...new Set(notices));
  }

  return (
    <>
      <FailureNotice failure={task.failure} />
      <StatusBarAction>
        <Button
          variant="quiet"
          isBusy={task.isBusy || isWriting}
          title={subject}
          shortcut={{ key: "u", description: `Undo the ${kind} of ${subject}` }}
          onClick={() => task.run(undo)}
        >
          Undo {kind}
        </Button>
      </StatusBarAction>
    </>
  );
}

/** Offers to take back the last decision, beside its announcement, and then returns to its item. */
export function Undo<Row extends HasId>(props: UndoProps<Row>): ReactNode {
  const [decision] = useLastDecision();
  return decision && <UndoButton key={JSON.stringify(decision)} {...props} decision={decision} />;
}
