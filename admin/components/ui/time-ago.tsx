import type { ReactNode } from "react";
import { create } from "zustand";
import { formatAge, formatDateTime } from "./format.ts";

const useNow = create(() => Date.now());

if (typeof window !== "undefined") {
  setInterval(() => useNow.setState(Date.now()), 30_000);
}

/** How long ago, kept up to date. */
export function Ago({ time }: { time: string }): ReactNode {
  const now = useNow();
  return (
    <time dateTime={time} title={formatDateTime(time)}>
      {formatAge(time, now)}
    </time>
  );
}
