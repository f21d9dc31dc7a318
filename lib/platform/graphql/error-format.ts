import { randomUUID } from "node:crypto";
import { GraphQLError, type GraphQLFormattedError } from "graphql";
import { AccessError, InputError } from "../../base/index.ts";
import type { Logger } from "../telemetry/log.ts";
import { faultsReported } from "../telemetry/metrics.ts";

/** Logs a fault in full, and gives the client only an id to find it by. */
export function reportFault(
  log: Logger,
  fault: unknown,
  message = "Something went wrong on the server.",
): GraphQLFormattedError {
  const errorId = randomUUID();
  faultsReported.inc();
  log.error({ errorId, err: fault }, message);
  return { message, extensions: { code: "INTERNAL_SERVER_ERROR", errorId } };
}

/** Gives every error an `extensions.code`, and hides internal details. */
export function formatError(log: Logger, error: unknown): GraphQLFormattedError {
  const graphqlError = error instanceof GraphQLError ? error : undefined;
  const cause = graphqlError?.originalError ?? error;
  const path = graphqlError?.path;

  if (cause instanceof AccessError) {
    return { message: cause.message, path, extensions: { code: cause.code } };
  }
  if (cause instanceof InputError) {
    const code = cause.code === "RATE_LIMITED" ? cause.code : "BAD_USER_INPUT";
    return { message: cause.message, path, extensions: { code, field: cause.field } };
  }
  // Without a path, execution never began: a variable had the wrong type.
  if (graphqlError && !path) {
    return { message: graphqlError.message, extensions: { code: "BAD_USER_INPUT" } };
  }
  return { ...reportFault(log, cause), path };
}
