import "./queue.css";
import { Fragment, type ReactNode } from "react";
import { Button, capitalise, FailureNotice, Loading } from "../ui/index.ts";
import { FocusContext, type ItemSlot, useItemFocus } from "./queue-item.tsx";
import { QueueList, type QueueListProps } from "./queue-list.tsx";
import { type Identified, neighbourOf } from "./queue-state.ts";

interface QueuePanesProps<Row> extends QueueListProps<Row> {
  /** Said when the list has no rows. */
  empty: string;
  children: (slot: ItemSlot) => ReactNode;
}

function Nothing({ children }: { children: string }): ReactNode {
  return (
    <p className="empty queue-empty" ref={useItemFocus<HTMLParagraphElement>()} tabIndex={-1}>
      {children}
    </p>
  );
}

type TurnProps<Row> = QueueListProps<Row> & { side: "next" | "previous" };

function TurnButton<Row extends Identified>({ queue, noun, side }: TurnProps<Row>): ReactNode {
  const id = neighbourOf(queue, side);
  return (
    <Button
      variant="quiet"
      isBusy={!id}
      shortcut={{ key: side === "next" ? "j" : "k", description: `${capitalise(side)} ${noun}` }}
      // A real press keeps the focus, for another. The shortcut's click sends it to the item.
      onClick={({ isTrusted }) => queue.open(id, isTrusted ? "nothing" : "item")}
    >
      {capitalise(side)}
    </Button>
  );
}

/** A list beside the item that is being read, as in a mail client. */
export function QueuePanes<Row extends Identified>(props: QueuePanesProps<Row>): ReactNode {
  const { queue, noun, empty, children } = props;
  const { currentId, entries, load } = queue;
  const next = neighbourOf(queue, "next");
  const isEmpty = entries.length === 0 && currentId === undefined;

  const panes = (
    <div className="queue" data-reading={queue.isReading}>
      <QueueList {...props} />
      <section className="queue-item" aria-label={capitalise(noun)}>
        <div className="pane-bar">
          <span>
            <Button variant="quiet" onClick={queue.showList}>
              Back to the list
            </Button>
          </span>
          <TurnButton {...props} side="previous" />
          <TurnButton {...props} side="next" />
        </div>
        {currentId === undefined && <Nothing>Nothing else is waiting.</Nothing>}
        {[currentId, next].map(
          (id) => id && <Fragment key={id}>{children({ id, isShown: id === currentId })}</Fragment>,
        )}
      </section>
    </div>
  );

  return (
    <FocusContext value={queue.focus}>
      <FailureNotice failure={load.failure} onRetry={load.refresh} />
      {!queue.isReady && !load.failure && <Loading />}
      {queue.isReady && (isEmpty ? <Nothing>{empty}</Nothing> : panes)}
    </FocusContext>
  );
}
