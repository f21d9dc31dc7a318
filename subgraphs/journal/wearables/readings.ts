import { faultInTime, MINUTE_MS } from "../calendar.ts";

export interface WearableReading {
  type: "HEART_RATE" | "STEPS";
  value: number;
  at: Date;
}

export const MAX_READINGS_PER_SYNC = 10_000;

/** A reading that is older when it arrives is history, and is sent to no subscriber. */
const LIVE_MS = 5 * MINUTE_MS;

export function isLive(time: Date): boolean {
  return time.getTime() > Date.now() - LIVE_MS;
}

function faultInValue({ type, value }: WearableReading): string | undefined {
  if (type === "HEART_RATE") {
    return value >= 20 && value <= 280
      ? undefined
      : `A heart rate must be from 20 to 280, not ${value}.`;
  }
  return Number.isInteger(value) && value >= 0 && value <= 100_000
    ? undefined
    : `Steps must be a whole number from 0 to 100000, not ${value}.`;
}

/** What makes a reading impossible, if anything does. */
export function readingProblem(
  reading: WearableReading,
): { field: "value" | "at"; message: string } | undefined {
  const inValue = faultInValue(reading);
  const message = inValue ?? faultInTime(reading.at);
  return message === undefined ? undefined : { field: inValue ? "value" : "at", message };
}
