import { setTimeout as delay } from "node:timers/promises";

type Found<Value> = Value | false | undefined;

/** Gives the first value that `check` finds. */
export async function waitFor<Value>(
  what: string,
  check: () => Found<Value> | Promise<Found<Value>>,
  timeoutSeconds = 50,
): Promise<Value> {
  const deadline = Date.now() + timeoutSeconds * 1000;
  while (Date.now() < deadline) {
    const value = await check();
    if (value) {
      return value;
    }
    await delay(100);
  }
  throw new Error(`Waited ${timeoutSeconds} s for ${what}.`);
}
