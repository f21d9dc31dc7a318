import {
  createContext,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  use,
  useEffect,
  useRef,
} from "react";
import type { Load } from "../../api/index.ts";
import { Empty, FailureNotice, Loading, Notice, useShortcut, useViewer } from "../ui/index.ts";
import type { FocusRequest } from "./use-queue.ts";

export const FocusContext = createContext<FocusRequest>({ on: "nothing" });

const answered = new WeakSet<FocusRequest>();

/** For the element that takes the focus when the reader has turned to another item. */
export function useItemFocus<Target extends HTMLElement>(): RefObject<Target | null> {
  const target = useRef<Target>(null);
  const request = use(FocusContext);
  useEffect(() => {
    // An item that arrives by itself, in a queue that had been cleared, leaves the focus alone.
    const isLost = document.activeElement === document.body;
    if (request.on === "item" && (!answered.has(request) || isLost)) {
      answered.add(request);
      target.current?.focus();
    }
  }, [request]);
  return target;
}

interface ItemProps {
  title: ReactNode;
  summary: ReactNode;
  /** Beside the title. */
  aside?: ReactNode;
  /** Always in view. A message goes here, where it moves nothing above it. */
  footer?: ReactNode;
  children: ReactNode;
}

/** The reading pane's content. Esc leaves a field, so that single keys work again. */
export function Item({ title, summary, aside, footer, children }: ItemProps): ReactNode {
  const heading = useItemFocus<HTMLHeadingElement>();
  const article = useRef<HTMLElement>(null);

  useShortcut("e", "Go to the first field", () =>
    article.current?.querySelector<HTMLElement>(".field > :is(input, textarea, select)")?.focus(),
  );

  function leaveField({ key, target }: KeyboardEvent): void {
    if (key === "Escape" && !(target as Element).closest("dialog")) {
      heading.current?.focus();
    }
  }

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- Its fields' keys.
    <article ref={article} className="item" onKeyDown={leaveField}>
      <div className="pane item-body">
        <header className="item-header">
          <div>
            <h2 ref={heading} tabIndex={-1}>
              {title}
            </h2>
            <p className="muted">{summary}</p>
          </div>
          {aside && <div className="row">{aside}</div>}
        </header>
        {children}
      </div>
      {footer && <div className="item-footer">{footer}</div>}
    </article>
  );
}

/** What stands in for an item that has not been read yet, could not be, or does not exist. */
export function MissingItem({ load, noun }: { load: Load<unknown>; noun: string }): ReactNode {
  if (load.failure) {
    return <FailureNotice failure={load.failure} onRetry={load.refresh} />;
  }
  return load.data ? <Empty>There is no such {noun}.</Empty> : <Loading />;
}

interface DecidedFirstProps {
  /** Null when it closed by itself. */
  by: { id: string } | null;
  children: string;
}

/** Tells the reader that the item on screen has been closed, unless they have just done that. */
export function DecidedFirst({ by, children }: DecidedFirstProps): ReactNode {
  if (useViewer()?.id === by?.id) {
    return <Notice>{children}</Notice>;
  }
  return (
    <Notice tone="warning" isUrgent>
      {by ? "Someone else decided first." : "This needs no decision any more."} {children}
    </Notice>
  );
}

export interface ItemSlot {
  id: string;
  /** False for the next item, which only loads its data so as to be there at once. */
  isShown: boolean;
}
