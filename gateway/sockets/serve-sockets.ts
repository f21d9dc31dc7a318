import type { IncomingMessage, Server } from "node:http";
import { handleProtocols } from "graphql-ws";
import { WebSocketServer } from "ws";
import { openSockets, refusals } from "../../lib/platform/index.ts";
import { REQUEST_LIMIT_BYTES } from "../graphql-endpoint.ts";
import { accountOf } from "../limits/rate.ts";
import { createSocketSlots } from "../limits/socket-slots.ts";
import { createProtocol, type ProtocolOptions } from "./protocol.ts";
import { GOING_AWAY, transportOf } from "./transport.ts";

interface SocketOptions extends ProtocolOptions {
  addressOf: (request: IncomingMessage) => string;
}

const CLOSE_GRACE_MS = 1000;
const RETRY_AFTER = { "Retry-After": "5" };

/** Serves graphql-ws on `/graphql`. Returns the function that closes every socket. */
export function serveSockets(server: Server, options: SocketOptions): () => Promise<void> {
  const { addressOf, events, settings, log } = options;
  const slots = createSocketSlots(settings.SOCKET_LIMIT_PER_CALLER);
  const protocol = createProtocol(slots, options);
  const anonymous = (request: IncomingMessage): string =>
    accountOf({ identity: null, address: addressOf(request) });

  const sockets: WebSocketServer = new WebSocketServer({
    server,
    path: "/graphql",
    maxPayload: REQUEST_LIMIT_BYTES,
    handleProtocols,
    verifyClient({ req: request }, decide) {
      const isCrowded = sockets.clients.size >= settings.SOCKET_LIMIT;
      if (isCrowded || slots.isFull(anonymous(request))) {
        refusals.inc({ limit: "sockets" });
        decide(false, isCrowded ? 503 : 429, "Too many sockets are open.", RETRY_AFTER);
      } else {
        decide(true);
      }
    },
  });
  sockets.on("error", (error) => log.error({ err: error }, "The server met an error."));

  sockets.on("connection", (socket, request) => {
    slots.assign(socket, anonymous(request));
    openSockets.inc();
    const transport = transportOf(socket, log);
    const closed = protocol.opened(transport, { socket, request, transport });
    socket.once("close", (code, reason) => {
      slots.release(socket);
      openSockets.dec();
      void closed(code, String(reason));
    });
  });

  // Revocations and events may be missed now, so clients must connect afresh and catch up.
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
