import { errorCodeOf, errorMessageOf } from "../lib/base/index.ts";

/** Error codes for a database server that is down, stopping or starting. */
const CODES = /^(P1001|P1002|P1017|57P0[123]|08\w{3}|ECONNREFUSED|ECONNRESET)$/;

/** Messages of errors that have no code in `pg`, or that Prisma only quotes in its own message. */
const MESSAGES =
  /Connection terminated|terminating connection|connection error and is not queryable|database system is|reach database server|Server has closed the connection/;

/** Whether a command failed because it lost its connection to the database. */
export function isDatabaseConnectionError(error: unknown): boolean {
  if (error instanceof SuppressedError) {
    return isDatabaseConnectionError(error.suppressed);
  }
  return CODES.test(errorCodeOf(error) ?? "") || MESSAGES.test(errorMessageOf(error));
}
