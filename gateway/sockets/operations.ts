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
import { formatError, requestLogger, type Logger } from "../../lib/platform/index.ts";
import type { Caller } from "../../subgraphs/contracts/index.ts";
import { type Apollo, runOperation } from "../apollo.ts";
import { findExcess } from "../limits/check-operation.ts";
import { refuse } from "../limits/limits.ts";
import { parseWithinLimits } from "../limits/parsing.ts";
import { type Admit, RateLimited } from "../limits/rate.ts";
import type { Listen, Subscribe } from "../subscriptions.ts";

export interface OperationOptions {
  apollo: Apollo;
  subscribe: Subscribe;
  admit: Admit;
  log: Logger;
}

/** An accepted operation. graphql-ws carries it from `onSubscribe` as the context value. */
type Start = () => Promise<FormattedExecutionResult> | AsyncIterable<never>;

function withCode(error: GraphQLError, code: string): GraphQLError {
  error.extensions["code"] ??= code;
  return error;
}

function toRefusal(log: Logger, error: unknown): GraphQLError {
  if (error instanceof GraphQLError) {
    return withCode(error, "GRAPHQL_PARSE_FAILED");
  }
  if (error instanceof RateLimited) {
    const { message, code, retryAfterSeconds } = error;
    return new GraphQLError(message, { extensions: { code, retryAfterSeconds } });
  }
  const { message, extensions } = formatError(log, error);
  return new GraphQLError(message, { extensions });
}

/** Checks an operation as HTTP would, and gives what `run` needs or the errors that refuse it. */
export async function accept(
  payload: SubscribePayload,
  caller: Caller,
  feed: (listen: Listen) => AsyncIterable<never>,
  { apollo, subscribe, admit, log }: OperationOptions,
): Promise<ExecutionArgs | GraphQLError[]> {
  const { query } = payload;
  const variables = payload.variables ?? undefined;
  const operationName = payload.operationName ?? undefined;
  try {
    await admit(caller);
    const document = parseWithinLimits(query);
    const execution = { schema: apollo.schema, document, operationName, variableValues: variables };
    const excess = findExcess(execution);
    if (excess) {
      return [refuse(excess)];
    }
    if (getOperationAST(document, operationName)?.operation !== OperationTypeNode.SUBSCRIPTION) {
      const start: Start = () => runOperation(apollo, { query, variables, operationName }, caller);
      return { ...execution, contextValue: start };
    }
    const errors = validate(apollo.schema, document);
    if (errors.length > 0) {
      return errors.map((error) => withCode(error, "GRAPHQL_VALIDATION_FAILED"));
    }
    const listen = subscribe(execution, caller);
    const start: Start = () => feed(listen);
    return { ...execution, contextValue: start };
  } catch (error) {
    return [toRefusal(requestLogger(log, caller), error)];
  }
}

/** Results are formatted already, and `onNext` sends them on as they are. */
export function run({ contextValue }: ExecutionArgs): Promise<ExecutionResult> {
  return (contextValue as Start)() as Promise<ExecutionResult>;
}
