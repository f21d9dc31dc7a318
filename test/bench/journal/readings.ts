import { randomUUID } from "node:crypto";
import type { Server } from "../harness/server.ts";

export const SYNC = `mutation ($readings: [ReadingInput!]!) {
  readingsSync(device: "watch", readings: $readings) { stored } }`;

/** The token of a new user. */
export async function signUp(server: Server): Promise<string> {
  const { signUp: payload } = await server.query<{ signUp: { token: string } }>(
    "mutation ($email: String!, $password: String!) { signUp(email: $email, password: $password) { token } }",
    { email: `${randomUUID()}@example.com`, password: randomUUID() },
  );
  return payload.token;
}

/**
 * Generates readings. A tenth are steps. For three minutes an hour the heart rate raises an alert.
 */
export function readingsFrom(start: number, count: number, everyMs: number): object[] {
  return Array.from({ length: count }, (_, index) => {
    const at = new Date(start + index * everyMs);
    const heartRate = (at.getUTCMinutes() < 3 ? 172 : 60) + (index % 23);
    return index % 10 === 9
      ? { type: "STEPS", value: index % 40, at }
      : { type: "HEART_RATE", value: heartRate, at };
  });
}

/** Throws unless every reading was new, so that no repeat is counted as work. */
export function requireStored(response: Buffer, count: number): void {
  if (!response.includes(`"stored":${count}}`)) {
    throw new Error(`Not all of ${count} readings were stored: ${response.toString()}`);
  }
}
