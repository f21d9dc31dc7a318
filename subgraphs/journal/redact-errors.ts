import { errorCodeOf, UserFacingError } from "../../lib/base/index.ts";
import { Prisma } from "../../lib/platform/index.ts";

/** PostgreSQL's own code, which Prisma wraps. */
function sqlStateOf(error: Error): string | undefined {
  const meta = error instanceof Prisma.PrismaClientKnownRequestError ? error.meta : undefined;
  return /"originalCode":"(\w{5})"/.exec(JSON.stringify(meta ?? {}))?.[1];
}

/** A fault's message and details may quote a row, so only its name, code and stack are kept. */
function redact(fault: unknown): Error {
  if (fault instanceof UserFacingError) {
    return fault;
  }
  const error = fault instanceof Error ? fault : new Error();
  const code = sqlStateOf(error) ?? errorCodeOf(error);
  const redacted = new Error(`${error.name} in the journal; its details are private.`);
  const afterMessage = error.stack?.replace(error.message, "") ?? "";
  redacted.stack = [String(redacted), ...(afterMessage.match(/^ +at .*$/gm) ?? [])].join("\n");
  return Object.assign(redacted, code && { code });
}

/** Wraps a function so that the errors it throws hold no personal data and can be logged. */
export function redactErrors<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  function rethrow(fault: unknown): never {
    throw redact(fault);
  }
  return (...args) => {
    try {
      const result = work(...args);
      return result instanceof Promise ? (result.catch(rethrow) as Result) : result;
    } catch (fault) {
      return rethrow(fault);
    }
  };
}

export function redactResolverErrors(resolvers: object): object {
  const types = Object.entries(resolvers) as [string, Record<string, () => unknown>][];
  return Object.fromEntries(
    types.map(([type, fields]) => [
      type,
      Object.fromEntries(
        Object.entries(fields).map(([name, field]) => [name, redactErrors(field)]),
      ),
    ]),
  );
}
