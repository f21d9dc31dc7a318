import "./queue.css";
import { Fragment, type ReactNode } from "react";
import { Button, capitalise, FailureNotice, Loading } from "../ui/index.ts";
import { FocusContext, type ItemProps, useItemFocus } from "./queue-item.tsx";
import { QueueList, type QueueListProps } from "./queue-list.tsx";
import { type HasId, neighbourOf } from "./queue-state.ts";
import { Undo, type UndoCalls } from "./undo.tsx";

interface QueuePanesProps<Row> extends QueueListProps<Row> {
  /** The message for a list with no rows. */
  empty: string;
  /** For a queue whose items are decided. */
  undo?: UndoCalls;
  children: (slot: ItemProps) => ReactNode;
}

function EmptyQueue({ children }: { children: string }): ReactNode {
  return (
    <p className="empty queue-empty" ref={useItemFocus<HTMLParagraphElement>()} tabIndex={-1}>
      {children}
    </p>
  );
}

type NeighbourButtonProps<Row> = QueueListProps<Row> & { direction: "next" | "previous" };

function NeighbourButton<Row extends HasId>({
  queue,
  noun,
  direction,
}: NeighbourButtonProps<Row>): ReactNode {
  const id = neighbourOf(queue, direction);
  return (
    <Button
      variant="quiet"
      isBusy={!id}
      shortcut={{
        key: direction === "next" ? "j" : "k",
        description: `${capitalise(direction)} ${noun}`,
      }}
      // A real click leaves the focus on the button. The shortcut's click moves it to the item.
      onClick={({ isTrusted }) => queue.open(id, isTrusted ? "nothing" : "item")}
    >
      {capitalise(direction)}
    </Button>
  );
}

/** A list beside its open item, as in a mail client. */
export function QueuePanes<Row extends HasId>(props: QueuePanesProps<Row>): ReactNode {
  const { queue, noun, empty, undo, children } = props;
  const { currentId, entries, load } = queue;
  const next = neighbourOf(queue, "next");
  const isEmpty = entries.length === 0 && currentId === undefined;

  const panes = (
    <div className="queue" data-item-open={queue.isItemOpen}>
      <QueueList {...props} />
      <section className="queue-item" aria-label={capitalise(noun)}>
        <div className="pane-bar">
          <span>
            <Button variant="quiet" onClick={queue.showList}>
              Back to the list
            </Button>
          </span>
          <NeighbourButton {...props} direction="previous" />
          <NeighbourButton {...props} direction="next" />
        </div>
        {currentId === undefined && <EmptyQueue>Nothing else is waiting.</EmptyQueue>}
        {[currentId, next].map(
          (id) => id && <Fragment key={id}>{children({ id, isShown: id === currentId })}</Fragment>,
        )}
      </section>
    </div>
  );

  return (
    <FocusContext value={queue.focus}>
      <FailureNotice failure={load.failure} onRetry={load.refresh} />
      {undo && <Undo queue={queue} noun={noun} calls={undo} />}
      {!queue.isReady && !load.failure && <Loading />}
      {queue.isReady && (isEmpty ? <EmptyQueue>{empty}</EmptyQueue> : panes)}
    </FocusContext>
  );
}
