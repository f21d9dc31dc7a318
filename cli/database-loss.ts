import { errorCodeOf, errorMessageOf } from "../lib/base/index.ts";

/** Prisma's codes for a server that is away, and PostgreSQL's for one that stops or starts. */
const CODES = /^(P1001|P1002|P1017|57P0[123]|08\w{3}|ECONNREFUSED|ECONNRESET)$/;

/** `pg` gives these no code, and Prisma passes some on only inside its own message. */
const MESSAGES =
  /Connection terminated|terminating connection|connection error and is not queryable|database system is|reach database server|Server has closed the connection/;

/** Whether a command failed because its database went away, and not through a fault of its own. */
export function isDatabaseLoss(error: unknown): boolean {
  if (error instanceof SuppressedError) {
    return isDatabaseLoss(error.suppressed);
  }
  return CODES.test(errorCodeOf(error) ?? "") || MESSAGES.test(errorMessageOf(error));
}
