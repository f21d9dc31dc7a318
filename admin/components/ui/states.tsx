import type { ReactNode } from "react";
import type { Failure, Load } from "../../api/index.ts";
import type { Tone } from "./badge.tsx";
import { Button } from "./button.tsx";
import { formatNumber } from "./format.ts";

interface NoticeProps {
  tone?: Tone;
  /** Screen readers announce an urgent notice when it appears. */
  isUrgent?: boolean;
  children: ReactNode;
}

export function Notice({ tone = "neutral", isUrgent, children }: NoticeProps): ReactNode {
  return (
    <div className={`notice tone-${tone}`} role={isUrgent ? "alert" : undefined}>
      {children}
    </div>
  );
}

/** The `notices` of an answer from the API. */
export function Warnings({ of }: { of: readonly string[] | null | undefined }): ReactNode {
  return [...new Set(of)].map((sentence) => (
    <Notice key={sentence} tone="warning">
      {sentence}
    </Notice>
  ));
}

interface FailureNoticeProps {
  failure: Failure | undefined;
  onRetry?: () => void;
  /** Set when what was loaded earlier is still on the page. */
  isOverOldData?: boolean;
}

export function FailureNotice({ failure, onRetry, isOverOldData }: FailureNoticeProps): ReactNode {
  if (!failure) {
    return null;
  }
  return (
    <Notice tone="danger" isUrgent>
      <span>
        {failure.message}
        {isOverOldData && " What is shown may be out of date."}
      </span>
      {onRetry && <Button onClick={onRetry}>Try again</Button>}
    </Notice>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

/** Goes under a list that may be cut, and says how much of it is not shown. */
export function LeftOut({ shown, total }: { shown: number; total: number }): ReactNode {
  return (
    total > shown && (
      <p className="muted">
        {formatNumber(shown)} of {formatNumber(total)} are shown.
      </p>
    )
  );
}

export function Loading(): ReactNode {
  return <p className="empty loading">Loading…</p>;
}

interface LoadedProps<Data> {
  load: Load<Data>;
  children: (data: Data) => ReactNode;
}

/** The loading and error states of anything that is read from the API. */
export function Loaded<Data>({ load, children }: LoadedProps<Data>): ReactNode {
  const { data, failure, refresh } = load;
  return (
    <>
      <FailureNotice failure={failure} onRetry={refresh} isOverOldData={!!data} />
      {data ? children(data) : !failure && <Loading />}
    </>
  );
}
