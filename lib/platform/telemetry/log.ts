import { destination, type DestinationStream, type Logger, pino } from "pino";
import { errorCodeOf, errorMessageOf } from "../../base/index.ts";

export type { Logger };

/** Passwords in URLs, bearer tokens, Provender's own tokens, and password hashes. */
const SECRETS =
  /(?<=:\/\/[^\s/:@]{0,99}:)[^\s/]+(?=@)|(?<=Bearer )\S+|pvd_[\w-]+|scrypt\$[\w$+/=-]+/g;

const MAX_CAUSE_DEPTH = 3;

function redactSecrets(text: string): string {
  return text.replace(SECRETS, "[secret]");
}

/**
 * Logs only these properties, because libraries attach sensitive data to their errors: a database
 * client with its credentials, the row that broke a constraint, or the arguments of Redis's `AUTH`.
 */
function serialiseError(error: unknown, causesLeft = MAX_CAUSE_DEPTH): object {
  const message = redactSecrets(errorMessageOf(error));
  if (!(error instanceof Error)) {
    return { message };
  }
  const { name: type, stack = "", cause } = error;
  return {
    type,
    code: errorCodeOf(error),
    message,
    stack: redactSecrets(stack),
    cause: cause && causesLeft > 0 ? serialiseError(cause, causesLeft - 1) : undefined,
  };
}

/** JSON lines on standard error, which leaves standard output to a command's result. */
export function createLogger(
  level: string,
  stream: DestinationStream = destination({ fd: 2, sync: true }),
): Logger {
  return pino({ level, serializers: { err: (error: unknown) => serialiseError(error) } }, stream);
}

/** A logger that adds the request id. Creating one has a cost, so do it only to write a line. */
export function requestLogger(log: Logger, { requestId }: { requestId?: string }): Logger {
  return log.child({ requestId });
}
