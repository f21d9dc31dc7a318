import type { ReactNode } from "react";
import { create } from "zustand";
import { formatAge, formatDateTime } from "./format.ts";

const useNow = create(() => Date.now());

if (typeof window !== "undefined") {
  setInterval(() => useNow.setState(Date.now()), 30_000);
}

/** A relative time, kept up to date. */
export function TimeAgo({ time }: { time: string }): ReactNode {
  const now = useNow();
  return (
    <time dateTime={time} title={formatDateTime(time)}>
      {formatAge(time, now)}
    </time>
  );
}
