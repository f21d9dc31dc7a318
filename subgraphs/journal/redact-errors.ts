import { errorCodeOf, UserFacingError } from "../../lib/base/index.ts";
import { Prisma } from "../../lib/platform/index.ts";

/** PostgreSQL's own code, which Prisma wraps. */
function sqlStateOf(error: Error): string | undefined {
  const meta = error instanceof Prisma.PrismaClientKnownRequestError ? error.meta : undefined;
  return /"originalCode":"(\w{5})"/.exec(JSON.stringify(meta ?? {}))?.[1];
}

/** A fault's message and details may quote a row, so only its kind, codes and stack go on. */
function withoutDetails(fault: unknown): Error {
  if (fault instanceof UserFacingError) {
    return fault;
  }
  const error = fault instanceof Error ? fault : new Error();
  const code = sqlStateOf(error) ?? errorCodeOf(error);
  const bare = new Error(`${error.name} in the journal; its details are private.`);
  const afterMessage = error.stack?.replace(error.message, "") ?? "";
  bare.stack = [String(bare), ...(afterMessage.match(/^ +at .*$/gm) ?? [])].join("\n");
  return Object.assign(bare, code && { code });
}

/** The same function, whose faults are fit for the log. */
export function discreet<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  function rethrow(fault: unknown): never {
    throw withoutDetails(fault);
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

export function discreetResolvers(resolvers: object): object {
  const types = Object.entries(resolvers) as [string, Record<string, () => unknown>][];
  return Object.fromEntries(
    types.map(([type, fields]) => [
      type,
      Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, discreet(field)])),
    ]),
  );
}
