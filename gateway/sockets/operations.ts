import {
  type ExecutionArgs,
  type ExecutionResult,
  type FormattedExecutionResult,
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  validate,
} from "graphql";
import type { SubscribePayload } from "graphql-ws";
import { formatError, type Logger, requestLogger } from "../../lib/platform/index.ts";
import type { Caller } from "../../subgraphs/contracts/index.ts";
import { type Apollo, runOperation } from "../apollo.ts";
import { findExceededLimit } from "../limits/check-operation.ts";
import { reportExceededLimit } from "../limits/limits.ts";
import { parseWithinLimits } from "../limits/parsing.ts";
import { type CheckRateLimit, RateLimitError } from "../limits/rate-limit.ts";
import type { PrepareSubscription, StartSubscription } from "../subscriptions.ts";

export interface OperationOptions {
  apollo: Apollo;
  prepareSubscription: PrepareSubscription;
  checkRateLimit: CheckRateLimit;
  log: Logger;
}

/** An accepted operation. graphql-ws carries it from `onSubscribe` as the context value. */
type StartOperation = () => Promise<FormattedExecutionResult> | AsyncIterable<never>;

function withCode(error: GraphQLError, code: string): GraphQLError {
  error.extensions["code"] ??= code;
  return error;
}

function toGraphqlError(log: Logger, error: unknown): GraphQLError {
  if (error instanceof GraphQLError) {
    return withCode(error, "GRAPHQL_PARSE_FAILED");
  }
  if (error instanceof RateLimitError) {
    const { message, code, retryAfterSeconds } = error;
    return new GraphQLError(message, { extensions: { code, retryAfterSeconds } });
  }
  const { message, extensions } = formatError(log, error);
  return new GraphQLError(message, { extensions });
}

/** Checks an operation as HTTP does. Returns the arguments of `startOperation`, or the errors. */
export async function prepareOperation(
  payload: SubscribePayload,
  caller: Caller,
  startFeed: (startSubscription: StartSubscription) => AsyncIterable<never>,
  { apollo, prepareSubscription, checkRateLimit, log }: OperationOptions,
): Promise<ExecutionArgs | GraphQLError[]> {
  const { query } = payload;
  const variables = payload.variables ?? undefined;
  const operationName = payload.operationName ?? undefined;
  try {
    await checkRateLimit(caller);
    const document = parseWithinLimits(query);
    const execution = { schema: apollo.schema, document, operationName, variableValues: variables };
    const exceeded = findExceededLimit(execution);
    if (exceeded) {
      return [reportExceededLimit(exceeded)];
    }
    if (getOperationAST(document, operationName)?.operation !== OperationTypeNode.SUBSCRIPTION) {
      const start: StartOperation = () =>
        runOperation(apollo, { query, variables, operationName }, caller);
      return { ...execution, contextValue: start };
    }
    const errors = validate(apollo.schema, document);
    if (errors.length > 0) {
      return errors.map((error) => withCode(error, "GRAPHQL_VALIDATION_FAILED"));
    }
    const startSubscription = prepareSubscription(execution, caller);
    const start: StartOperation = () => startFeed(startSubscription);
    return { ...execution, contextValue: start };
  } catch (error) {
    return [toGraphqlError(requestLogger(log, caller), error)];
  }
}

/** Starts an accepted operation. Its results are already formatted, so `onNext` passes them on. */
export function startOperation({ contextValue }: ExecutionArgs): Promise<ExecutionResult> {
  return (contextValue as StartOperation)() as Promise<ExecutionResult>;
}
