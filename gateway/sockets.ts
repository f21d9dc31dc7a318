import type { Server } from "node:http";
import {
  type ExecutionArgs,
  type ExecutionResult,
  type FormattedExecutionResult,
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  parse,
  validate,
} from "graphql";
import { CloseCode, type SubscribePayload } from "graphql-ws";
import { useServer } from "graphql-ws/use/ws";
import { WebSocketServer } from "ws";
import {
  type Caller,
  type EventBus,
  formatError,
  HttpError,
  type Logger,
  reportFault,
} from "../subgraphs/common/index.ts";
import { type Apollo, runOperation } from "./apollo.ts";
import type { Identify } from "./callers.ts";
import { REQUEST_LIMIT_BYTES } from "./graphql-endpoint.ts";
import { watchAccess } from "./socket-access.ts";
import type { Subscribe } from "./subscriptions.ts";

interface SocketOptions {
  apollo: Apollo;
  subscribe: Subscribe;
  identify: Identify;
  events: EventBus;
  log: Logger;
}

/** WebSocket's own close code, on which clients reconnect. */
const GOING_AWAY = 1001;
const CLOSE_GRACE_MS = 1000;

/** An accepted operation. graphql-ws carries it from `onSubscribe` as the context value. */
type Start = () => Promise<FormattedExecutionResult> | AsyncIterable<FormattedExecutionResult>;

function withCode(error: GraphQLError, code: string): GraphQLError {
  error.extensions["code"] ??= code;
  return error;
}

function accept(
  payload: SubscribePayload,
  caller: Caller,
  { apollo, subscribe, log }: SocketOptions,
): ExecutionArgs | GraphQLError[] {
  const { query } = payload;
  const variables = payload.variables ?? undefined;
  const operationName = payload.operationName ?? undefined;
  try {
    const document = parse(query);
    const execution = { schema: apollo.schema, document, operationName, variableValues: variables };
    if (getOperationAST(document, operationName)?.operation !== OperationTypeNode.SUBSCRIPTION) {
      const start: Start = () => runOperation(apollo, { query, variables, operationName }, caller);
      return { ...execution, contextValue: start };
    }
    const errors = validate(apollo.schema, document);
    if (errors.length > 0) {
      return errors.map((error) => withCode(error, "GRAPHQL_VALIDATION_FAILED"));
    }
    return { ...execution, contextValue: subscribe(execution, caller) satisfies Start };
  } catch (error) {
    if (error instanceof GraphQLError) {
      return [withCode(error, "GRAPHQL_PARSE_FAILED")];
    }
    const { message, extensions } = formatError(log, error);
    return [new GraphQLError(message, { extensions })];
  }
}

/** Results are formatted already, and `onNext` sends them on as they are. */
function run({ contextValue }: ExecutionArgs): Promise<ExecutionResult> {
  return (contextValue as Start)() as Promise<ExecutionResult>;
}

/** Serves graphql-ws on `/graphql`. Returns the function that closes every socket. */
export function serveSockets(server: Server, options: SocketOptions): () => Promise<void> {
  const { identify, events, log } = options;
  const sockets = new WebSocketServer({
    server,
    path: "/graphql",
    maxPayload: REQUEST_LIMIT_BYTES,
  });

  // Revocations and events may be missed now, so clients must connect afresh and catch up.
  events.onInterruption(() => {
    sockets.clients.forEach((socket) => socket.close(GOING_AWAY, "Events were interrupted."));
  });

  const served = useServer<Record<string, unknown>, { caller: Caller }>(
    {
      async onConnect({ connectionParams: given, extra }) {
        const { socket, request } = extra;
        if (!events.isConnected()) {
          socket.close(GOING_AWAY, "Events are interrupted.");
          return false;
        }
        const authorization =
          given?.["authorization"] ?? given?.["Authorization"] ?? request.headers.authorization;
        const closed = new AbortController();
        socket.once("close", () => closed.abort());
        try {
          extra.caller = await watchAccess(
            () => identify(request, authorization),
            events,
            closed.signal,
            () => {
              extra.caller = undefined;
              socket.close(CloseCode.Forbidden, "Access has ended or changed.");
            },
          );
        } catch (error) {
          if (!(error instanceof HttpError)) {
            socket.close(GOING_AWAY, reportFault(log, error).message);
          }
        }
        return extra.caller !== undefined;
      },
      onSubscribe({ extra: { caller } }, _id, payload) {
        const extensions = { code: "UNAUTHENTICATED" };
        return caller
          ? accept(payload, caller, options)
          : [new GraphQLError("Access has ended or changed.", { extensions })];
      },
      execute: run,
      subscribe: run,
      onNext: (_context, _id, _payload, _args, result) => result,
    },
    sockets,
  );

  return async () => {
    const deadline = setTimeout(() => {
      sockets.clients.forEach((socket) => socket.terminate());
    }, CLOSE_GRACE_MS);
    await served.dispose();
    clearTimeout(deadline);
  };
}
