import type { IncomingMessage, Server } from "node:http";
import { handleProtocols } from "graphql-ws";
import { WebSocketServer } from "ws";
import { limitRefusals, openSockets } from "../../lib/platform/index.ts";
import { MAX_REQUEST_BYTES } from "../graphql-endpoint.ts";
import { callerKey } from "../limits/rate-limit.ts";
import { createSocketCounter } from "../limits/socket-counter.ts";
import { createProtocol, type ProtocolOptions } from "./protocol.ts";
import { createTransport, GOING_AWAY } from "./transport.ts";

interface SocketOptions extends ProtocolOptions {
  addressOf: (request: IncomingMessage) => string;
}

const CLOSE_GRACE_MS = 1000;
const RETRY_AFTER = { "Retry-After": "5" };

/** Serves graphql-ws on `/graphql`. Returns the function that closes every socket. */
export function serveSockets(server: Server, options: SocketOptions): () => Promise<void> {
  const { addressOf, events, settings, log } = options;
  const socketCounter = createSocketCounter(settings.SOCKET_LIMIT_PER_CALLER);
  const protocol = createProtocol(socketCounter, options);
  const anonymousKey = (request: IncomingMessage): string =>
    callerKey({ identity: null, address: addressOf(request) });

  const sockets: WebSocketServer = new WebSocketServer({
    server,
    path: "/graphql",
    maxPayload: MAX_REQUEST_BYTES,
    handleProtocols,
    verifyClient({ req: request }, decide) {
      const isServerFull = sockets.clients.size >= settings.SOCKET_LIMIT;
      if (isServerFull || socketCounter.isFull(anonymousKey(request))) {
        limitRefusals.inc({ limit: "sockets" });
        decide(false, isServerFull ? 503 : 429, "Too many sockets are open.", RETRY_AFTER);
      } else {
        decide(true);
      }
    },
  });
  sockets.on("error", (error) => log.error({ err: error }, "The server met an error."));

  sockets.on("connection", (socket, request) => {
    socketCounter.assign(socket, anonymousKey(request));
    openSockets.inc();
    const transport = createTransport(socket, log);
    const closed = protocol.opened(transport, { socket, request, transport });
    socket.once("close", (code, reason) => {
      socketCounter.release(socket);
      openSockets.dec();
      void closed(code, String(reason));
    });
  });

  // Revocations and events may have been missed, so clients must reconnect and catch up.
  events.onInterruption(() => {
    sockets.clients.forEach((socket) => socket.close(GOING_AWAY, "Events were interrupted."));
  });

  return async () => {
    const deadline = setTimeout(() => {
      sockets.clients.forEach((socket) => socket.terminate());
    }, CLOSE_GRACE_MS);
    sockets.clients.forEach((socket) => socket.close(GOING_AWAY, "The server is stopping."));
    await new Promise((resolve) => sockets.close(resolve));
    clearTimeout(deadline);
  };
}
