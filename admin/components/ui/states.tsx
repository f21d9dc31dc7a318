import type { ReactNode } from "react";
import type { Failure, Load } from "../../api/index.ts";
import type { Tone } from "./badge.tsx";
import { Button } from "./button.tsx";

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
}

export function FailureNotice({ failure, onRetry }: FailureNoticeProps): ReactNode {
  if (!failure) {
    return null;
  }
  return (
    <Notice tone="danger" isUrgent>
      <span>{failure.message}</span>
      {onRetry && <Button onClick={onRetry}>Try again</Button>}
    </Notice>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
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
      <FailureNotice failure={failure} onRetry={refresh} />
      {data ? children(data) : !failure && <Loading />}
    </>
  );
}
