import type { IncomingMessage } from "node:http";
import { GraphQLError } from "graphql";
import { CloseCode, makeServer, type Server, type WebSocket as Transport } from "graphql-ws";
import type { WebSocket } from "ws";
import {
  type EventBus,
  HttpError,
  limitRefusals,
  reportFault,
  type Settings,
} from "../../lib/platform/index.ts";
import type { Caller, Events } from "../../subgraphs/contracts/index.ts";
import type { Identify } from "../identify-caller.ts";
import { callerKey, RateLimitError } from "../limits/rate-limit.ts";
import type { SocketCounter } from "../limits/socket-counter.ts";
import { watchAccess } from "./access.ts";
import { startFeed } from "./feed.ts";
import { type OperationOptions, prepareOperation, startOperation } from "./operations.ts";
import { GOING_AWAY, TRY_AGAIN_LATER } from "./transport.ts";

export interface ProtocolOptions extends OperationOptions {
  identify: Identify;
  events: EventBus<Events>;
  settings: Settings;
}

interface Connection {
  socket: WebSocket;
  request: IncomingMessage;
  transport: Transport;
  /** Absent before the client has signed in, and once its access has ended. */
  caller?: Caller;
}

async function signIn(
  connection: Connection,
  authorization: unknown,
  { identify, events, log }: ProtocolOptions,
): Promise<Caller | undefined> {
  const { socket, request } = connection;
  const closed = new AbortController();
  socket.once("close", () => closed.abort());
  try {
    return await watchAccess(
      () => identify(request, authorization),
      events,
      closed.signal,
      () => {
        connection.caller = undefined;
        socket.close(CloseCode.Forbidden, "Access has ended or changed.");
      },
    );
  } catch (error) {
    if (error instanceof RateLimitError) {
      socket.close(TRY_AGAIN_LATER, error.message);
    } else if (!(error instanceof HttpError)) {
      socket.close(GOING_AWAY, reportFault(log, error).message);
    }
    return undefined;
  }
}

/** A socket counts against its address until it signs in, and from then on against its user. */
function reassignSocket(socketCounter: SocketCounter, socket: WebSocket, caller: Caller): boolean {
  const key = callerKey(caller);
  socketCounter.release(socket);
  if (socketCounter.isFull(key)) {
    limitRefusals.inc({ limit: "sockets" });
    socket.close(TRY_AGAIN_LATER, "You have too many sockets open.");
    return false;
  }
  socketCounter.assign(socket, key);
  return true;
}

/** The graphql-ws protocol, with signing in and the limits of one socket. */
export function createProtocol(
  socketCounter: SocketCounter,
  options: ProtocolOptions,
): Server<Connection> {
  const maxOperations = options.settings.SUBSCRIPTION_LIMIT_PER_SOCKET;

  return makeServer<Record<string, unknown>, Connection>({
    async onConnect({ connectionParams: params, extra: connection }) {
      const { socket, request } = connection;
      if (!options.events.isConnected()) {
        socket.close(GOING_AWAY, "Events are interrupted.");
        return false;
      }
      const authorization =
        params?.["authorization"] ?? params?.["Authorization"] ?? request.headers.authorization;
      const caller = await signIn(connection, authorization, options);
      if (
        !caller ||
        socket.readyState !== socket.OPEN ||
        !reassignSocket(socketCounter, socket, caller)
      ) {
        return false;
      }
      connection.caller = caller;
      return true;
    },
    onSubscribe({ extra: { caller, transport }, subscriptions }, id, payload) {
      if (!caller) {
        const extensions = { code: "UNAUTHENTICATED" };
        return [new GraphQLError("Access has ended or changed.", { extensions })];
      }
      // `subscriptions` already includes this operation.
      if (Object.keys(subscriptions).length > maxOperations) {
        limitRefusals.inc({ limit: "subscriptions" });
        const extensions = { code: "RATE_LIMITED", limit: "subscriptions" };
        return [
          new GraphQLError(`A socket may have ${maxOperations} operations open.`, { extensions }),
        ];
      }
      const send = (message: string): void => void transport.send(message);
      return prepareOperation(
        payload,
        caller,
        (startSubscription) => startFeed(id, startSubscription, send),
        options,
      );
    },
    execute: startOperation,
    subscribe: startOperation,
    onNext: (_context, _id, _payload, _args, result) => result,
  });
}
