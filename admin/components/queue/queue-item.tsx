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

const handledRequests = new WeakSet<FocusRequest>();

/** Returns the ref for the element that takes the focus when the user moves to another item. */
export function useItemFocus<Target extends HTMLElement>(): RefObject<Target | null> {
  const target = useRef<Target>(null);
  const request = use(FocusContext);
  useEffect(() => {
    // An item that arrives in an empty queue must not steal the focus.
    const isFocusLost = document.activeElement === document.body;
    if (request.on === "item" && (!handledRequests.has(request) || isFocusLost)) {
      handledRequests.add(request);
      target.current?.focus();
    }
  }, [request]);
  return target;
}

interface QueueItemProps {
  title: ReactNode;
  summary: ReactNode;
  /** Shown beside the title. */
  aside?: ReactNode;
  /** The footer is always in view. Messages go here, where they shift nothing above them. */
  footer?: ReactNode;
  children: ReactNode;
}

/** The open item of a queue. Esc leaves a field, so that single-key shortcuts work again. */
export function QueueItem({ title, summary, aside, footer, children }: QueueItemProps): ReactNode {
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

/** Shown in place of an item that is loading, failed to load or does not exist. */
export function ItemPlaceholder({ load, noun }: { load: Load<unknown>; noun: string }): ReactNode {
  if (load.failure) {
    return <FailureNotice failure={load.failure} onRetry={load.refresh} />;
  }
  return load.data ? <Empty>There is no such {noun}.</Empty> : <Loading />;
}

interface AlreadyDecidedProps {
  /** Who decided. Null when the item closed automatically. */
  by: { id: string } | null;
  children: string;
}

/** Says that the open item has been closed, as a warning unless the viewer closed it. */
export function AlreadyDecidedNotice({ by, children }: AlreadyDecidedProps): ReactNode {
  if (useViewer()?.id === by?.id) {
    return <Notice>{children}</Notice>;
  }
  return (
    <Notice tone="warning" isUrgent>
      {by ? "Someone else decided first." : "This needs no decision any more."} {children}
    </Notice>
  );
}

export interface ItemProps {
  id: string;
  /** False for the next item, which is mounted only to prefetch its data. */
  isShown: boolean;
}
