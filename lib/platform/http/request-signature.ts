import { createHmac, randomBytes } from "node:crypto";
import type { Queryable } from "../database/database.ts";
import { equalsInConstantTime } from "./constant-time.ts";

export const SIGNATURE_HEADER = "provender-signature";

/** Allows for clocks that differ, and bounds how long a captured request can be replayed. */
const MAX_SIGNATURE_AGE_MS = 60_000;

/** The key that the gateway and remote subgraphs share. The first process to ask makes it. */
export async function loadSigningKey(db: Queryable): Promise<string> {
  const name = "subgraph-signing-key";
  const value = randomBytes(32).toString("base64url");
  await db.secret.createMany({ data: [{ name, value }], skipDuplicates: true });
  return (await db.secret.findUniqueOrThrow({ where: { name } })).value;
}

/** Signs the body, which names the caller, together with the subgraph's name and the time. */
export function sign(key: string, subgraphName: string, body: string, at = Date.now()): string {
  const digest = createHmac("sha256", key).update(`${subgraphName}\n${at}\n${body}`).digest("hex");
  return `${at}.${digest}`;
}

export function hasValidSignature(
  key: string,
  subgraphName: string,
  body: string,
  header: string,
): boolean {
  const at = Number.parseInt(header);
  const isFresh = Math.abs(Date.now() - at) <= MAX_SIGNATURE_AGE_MS;
  return isFresh && equalsInConstantTime(header, sign(key, subgraphName, body, at));
}
