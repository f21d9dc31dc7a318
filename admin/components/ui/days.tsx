import { DateTime } from "luxon";
import { type ReactNode, useState } from "react";
import { TextField, type TextFieldProps } from "./fields.tsx";
import { formatAge } from "./format.ts";

/** Further back than this, a typed day is more often a slip than meant. */
const USUAL_AGE = { years: 2 };

export function browserTimeZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** The person's own day, which may not be the server's. */
export function todayIn(zone = browserTimeZone()): string {
  return DateTime.now().setZone(zone).toFormat("yyyy-MM-dd");
}

function doubtAbout(day: string, today: string): string | undefined {
  const oldestUsual = DateTime.fromISO(today).minus(USUAL_AGE).toFormat("yyyy-MM-dd");
  if (day.slice(0, 10) > today) {
    return "That is in the future.";
  }
  return day && day < oldestUsual
    ? `That was ${formatAge(day, Date.parse(today))}. Check the year.`
    : undefined;
}

interface PastDayFieldProps extends TextFieldProps {
  zone?: string;
}

/** The day, or with `type` the time, on which something happened. It starts as today. */
export function PastDayField({ zone, onValue, ...field }: PastDayFieldProps): ReactNode {
  const today = todayIn(zone);
  const [typed, setTyped] = useState("");
  function change(to: string): void {
    setTyped(to);
    onValue?.(to);
  }
  return (
    <TextField
      type="date"
      required
      defaultValue={field.value === undefined ? today : undefined}
      onValue={change}
      warning={doubtAbout(typed, today)}
      {...field}
    />
  );
}
