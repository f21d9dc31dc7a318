import type { IncomingMessage } from "node:http";
import { GraphQLError } from "graphql";
import { CloseCode, makeServer, type Server, type WebSocket as Transport } from "graphql-ws";
import type { WebSocket } from "ws";
import {
  type EventBus,
  HttpError,
  refusals,
  reportFault,
  type Settings,
} from "../../lib/platform/index.ts";
import type { Caller, Events } from "../../subgraphs/contracts/index.ts";
import type { Identify } from "../callers.ts";
import { accountOf, RateLimited } from "../limits/rate.ts";
import type { SocketSlots } from "../limits/socket-slots.ts";
import { watchAccess } from "./access.ts";
import { startFeed } from "./feed.ts";
import { accept, type OperationOptions, run } from "./operations.ts";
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
    if (error instanceof RateLimited) {
      socket.close(TRY_AGAIN_LATER, error.message);
    } else if (!(error instanceof HttpError)) {
      socket.close(GOING_AWAY, reportFault(log, error).message);
    }
    return undefined;
  }
}

/** A socket counts against its address until it signs in, and from then on against its user. */
function moveSlot(slots: SocketSlots, socket: WebSocket, caller: Caller): boolean {
  const account = accountOf(caller);
  slots.release(socket);
  if (slots.isFull(account)) {
    refusals.inc({ limit: "sockets" });
    socket.close(TRY_AGAIN_LATER, "You have too many sockets open.");
    return false;
  }
  slots.assign(socket, account);
  return true;
}

/** The graphql-ws protocol, with signing in and the limits of one socket. */
export function createProtocol(slots: SocketSlots, options: ProtocolOptions): Server<Connection> {
  const most = options.settings.SUBSCRIPTION_LIMIT_PER_SOCKET;

  return makeServer<Record<string, unknown>, Connection>({
    async onConnect({ connectionParams: given, extra: connection }) {
      const { socket, request } = connection;
      if (!options.events.isConnected()) {
        socket.close(GOING_AWAY, "Events are interrupted.");
        return false;
      }
      const authorization =
        given?.["authorization"] ?? given?.["Authorization"] ?? request.headers.authorization;
      const caller = await signIn(connection, authorization, options);
      if (!caller || socket.readyState !== socket.OPEN || !moveSlot(slots, socket, caller)) {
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
      // This one is among them already.
      if (Object.keys(subscriptions).length > most) {
        refusals.inc({ limit: "subscriptions" });
        const extensions = { code: "RATE_LIMITED", limit: "subscriptions" };
        return [new GraphQLError(`A socket may have ${most} operations open.`, { extensions })];
      }
      const send = (message: string): void => void transport.send(message);
      return accept(payload, caller, (listen) => startFeed(id, listen, send), options);
    },
    execute: run,
    subscribe: run,
    onNext: (_context, _id, _payload, _args, result) => result,
  });
}
