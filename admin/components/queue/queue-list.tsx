import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import {
  Badge,
  Button,
  Checkbox,
  FailureNotice,
  formatCount,
  formatNumber,
  useShortcut,
  useTask,
} from "../ui/index.ts";
import { type Entry, type HasId, neighbourOf } from "./queue-state.ts";
import type { Queue } from "./use-queue.ts";

export interface RowText {
  title: string;
  detail: ReactNode;
  badge?: ReactNode;
  aside?: ReactNode;
}

export interface QueueListProps<Row> {
  queue: Queue<Row>;
  /** What one item is called. */
  noun: string;
  describe: (row: Row) => RowText;
  /** The actions on the selected rows. Without any, rows cannot be selected. */
  bulkActions?: ReactNode;
}

const ARROWS: Record<string, "next" | "previous"> = { ArrowDown: "next", ArrowUp: "previous" };

function toggle<Row extends HasId>({ selected, select }: Queue<Row>, id: string): void {
  const ids = selected.map((row) => row.id);
  select(ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]);
}

interface RowProps<Row> extends QueueListProps<Row> {
  entry: Entry<Row>;
  /** The list is one stop for the Tab key, and the arrow keys move within it. */
  isTabStop: boolean;
}

function QueueRow<Row extends HasId>(props: RowProps<Row>): ReactNode {
  const { queue, entry, isTabStop, describe, bulkActions } = props;
  const { row, mark } = entry;
  const { title, detail, badge, aside } = describe(row);
  const tabIndex = isTabStop ? 0 : -1;

  function followArrow(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (direction) {
      event.preventDefault();
      queue.open(neighbourOf(queue, direction), "row");
    }
  }

  return (
    <li data-mark={mark}>
      {bulkActions && (
        <Checkbox
          label={`Select ${title}`}
          isLabelHidden
          tabIndex={tabIndex}
          checked={queue.selected.some(({ id }) => id === row.id)}
          onValue={() => toggle(queue, row.id)}
        />
      )}
      <button
        type="button"
        tabIndex={tabIndex}
        aria-current={row.id === queue.currentId}
        onClick={() => queue.open(row.id)}
        onKeyDown={followArrow}
      >
        <span>
          <span className="truncated queue-title">{title}</span>
          {mark === "new" && <Badge tone="accent">New</Badge>}
          {mark === "gone" ? <Badge>Gone</Badge> : badge}
        </span>
        <small>
          <span className="truncated">{detail}</span>
          {aside}
        </small>
      </button>
    </li>
  );
}

function ListHeader<Row extends HasId>(props: QueueListProps<Row>): ReactNode {
  const { queue, noun, bulkActions } = props;
  const { entries, selected, load } = queue;
  const waiting = entries.filter(({ mark }) => mark !== "gone").map(({ row }) => row.id);
  const total = load.data?.totalCount ?? waiting.length;

  return (
    <div className="pane-bar">
      {bulkActions && (
        <Checkbox
          label="Select all"
          isLabelHidden
          checked={selected.length > 0}
          onValue={(isOn) => queue.select(isOn ? waiting : [])}
        />
      )}
      <span className="muted truncated">
        {selected.length > 0
          ? `${selected.length} of ${formatNumber(total)} selected`
          : formatCount(total, noun)}
      </span>
      {selected.length === 0 && entries.some(({ mark }) => mark) && (
        <Button variant="quiet" onClick={queue.tidy}>
          Tidy up
        </Button>
      )}
    </div>
  );
}

export function QueueList<Row extends HasId>(props: QueueListProps<Row>): ReactNode {
  const { queue, noun, bulkActions } = props;
  const { entries, currentId, focus, showMore } = queue;
  const list = useRef<HTMLUListElement>(null);
  const more = useTask();
  const tabStop = entries.find(({ row }) => row.id === currentId) ?? entries[0];

  useShortcut(bulkActions ? "x" : undefined, `Select this ${noun}`, () =>
    toggle(queue, currentId ?? ""),
  );

  useEffect(() => {
    const row = list.current?.querySelector<HTMLElement>("button[tabindex='0']");
    row?.scrollIntoView({ block: "nearest" });
    const isItemHidden = !document.querySelector(".queue-item")?.checkVisibility();
    if (focus.on === "row" || (focus.on === "item" && isItemHidden)) {
      row?.focus();
    }
  }, [focus]);

  const isAtTheEnd = neighbourOf(queue, "next") === undefined;
  const loadMore = useEffectEvent(() => showMore && more.run(showMore));
  useEffect(() => (isAtTheEnd ? loadMore() : undefined), [isAtTheEnd]);
  const isCatchingUp = queue.isShortOfPlace && !more.isBusy && !more.failure;
  useEffect(() => (isCatchingUp ? loadMore() : undefined), [isCatchingUp]);

  return (
    <section className="queue-list" aria-label={`List of ${noun}s`}>
      <ListHeader {...props} />
      <div className="pane">
        <ul ref={list}>
          {entries.map((entry) => (
            <QueueRow key={entry.row.id} {...props} entry={entry} isTabStop={entry === tabStop} />
          ))}
        </ul>
        <FailureNotice failure={more.failure} />
        {showMore && (
          <Button variant="quiet" isBusy={more.isBusy} onClick={() => more.run(showMore)}>
            Show more
          </Button>
        )}
      </div>
      {queue.selected.length > 0 && <div className="bulk-bar">{bulkActions}</div>}
    </section>
  );
}
