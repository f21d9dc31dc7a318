import { destination, type DestinationStream, type Logger, pino } from "pino";
import { errorCodeOf, errorMessageOf } from "../../base/index.ts";

export type { Logger };

/** Passwords in URLs, bearer tokens, Provender's own tokens, and password hashes. */
const SECRETS =
  /(?<=:\/\/[^\s/:@]{0,99}:)[^\s/]+(?=@)|(?<=Bearer )\S+|pvd_[\w-]+|scrypt\$[\w$+/=-]+/g;

const MOST_CAUSES = 3;

function scrub(text: string): string {
  return text.replace(SECRETS, "[secret]");
}

/**
 * Only these properties, because libraries hang more on their errors: a database client with its
 * credentials, the row that broke a constraint, or the arguments of Redis's `AUTH`.
 */
function describeError(error: unknown, causesLeft = MOST_CAUSES): object {
  const message = scrub(errorMessageOf(error));
  if (!(error instanceof Error)) {
    return { message };
  }
  const { name: type, stack = "", cause } = error;
  return {
    type,
    code: errorCodeOf(error),
    message,
    stack: scrub(stack),
    cause: cause && causesLeft > 0 ? describeError(cause, causesLeft - 1) : undefined,
  };
}

/** JSON lines on standard error, which leaves standard output to a command's result. */
export function createLogger(
  level: string,
  stream: DestinationStream = destination({ fd: 2, sync: true }),
): Logger {
  return pino({ level, serializers: { err: (error: unknown) => describeError(error) } }, stream);
}

/** A log whose lines name the request. Making one has a cost, so do it only when there is a line. */
export function requestLogger(log: Logger, { requestId }: { requestId?: string }): Logger {
  return log.child({ requestId });
}
