import { timeProblem, MINUTE_MS } from "../calendar.ts";

export interface WearableReading {
  type: "HEART_RATE" | "STEPS";
  value: number;
  at: Date;
}

export const MAX_READINGS_PER_SYNC = 10_000;

/** A reading older than this when it arrives is stored, but not sent to subscribers. */
const MAX_LIVE_AGE_MS = 5 * MINUTE_MS;

export function isLive(time: Date): boolean {
  return time.getTime() > Date.now() - MAX_LIVE_AGE_MS;
}

function valueProblem({ type, value }: WearableReading): string | undefined {
  if (type === "HEART_RATE") {
    return value >= 20 && value <= 280
      ? undefined
      : `A heart rate must be from 20 to 280, not ${value}.`;
  }
  return Number.isInteger(value) && value >= 0 && value <= 100_000
    ? undefined
    : `Steps must be a whole number from 0 to 100000, not ${value}.`;
}

/** Says why a reading is impossible, or returns undefined if it is possible. */
export function readingProblem(
  reading: WearableReading,
): { field: "value" | "at"; message: string } | undefined {
  const valueMessage = valueProblem(reading);
  if (valueMessage) {
    return { field: "value", message: valueMessage };
  }
  const timeMessage = timeProblem(reading.at);
  return timeMessage ? { field: "at", message: timeMessage } : undefined;
}
