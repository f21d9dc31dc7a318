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

/** A tenth are steps. Three minutes of each hour have a heart rate that raises an alert. */
export function readingsFrom(start: number, count: number, everyMs: number): object[] {
  return Array.from({ length: count }, (_, place) => {
    const at = new Date(start + place * everyMs);
    const pulse = (at.getUTCMinutes() < 3 ? 172 : 60) + (place % 23);
    return place % 10 === 9
      ? { type: "STEPS", value: place % 40, at }
      : { type: "HEART_RATE", value: pulse, at };
  });
}

/** Throws unless every reading was new, so that no repeat is counted as work. */
export function requireStored(answer: Buffer, count: number): void {
  if (!answer.includes(`"stored":${count}}`)) {
    throw new Error(`Not all of ${count} readings were stored: ${answer.toString()}`);
  }
}
