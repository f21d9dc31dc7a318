import type { WebSocket as Transport } from "graphql-ws";
import type { WebSocket } from "ws";
import { type Logger, limitRefusals, reportFault } from "../../lib/platform/index.ts";

/** Standard WebSocket close codes. Clients reconnect after either. */
export const GOING_AWAY = 1001;
export const TRY_AGAIN_LATER = 1013;

/** How much data may wait for a client to read it, beyond the operating system's buffer. */
const MAX_UNREAD_BYTES = 4 * 1024 * 1024;

const PING_INTERVAL_MS = 12_000;

/** Ends a socket that does not answer one ping before the next is due. */
function startHeartbeat(socket: WebSocket): void {
  let hasAnswered = true;
  const heartbeat = setInterval(() => {
    if (hasAnswered) {
      hasAnswered = false;
      socket.ping();
    } else {
      socket.terminate();
    }
  }, PING_INTERVAL_MS);
  socket.on("pong", () => (hasAnswered = true));
  socket.once("close", () => clearInterval(heartbeat));
}

/**
 * Adapts a socket for graphql-ws. The library's own adapter waits for each write, so a slow
 * client's results would pile up unnoticed. This one never waits, and ends a socket that falls
 * behind.
 */
export function createTransport(socket: WebSocket, log: Logger): Transport {
  startHeartbeat(socket);
  // The client caused the error, as with an oversized message. `ws` closes with the matching code.
  socket.on("error", (error) => log.debug({ err: error }, "A socket broke."));

  return {
    protocol: socket.protocol,
    send(data) {
      if (socket.readyState !== socket.OPEN) {
        return;
      }
      if (socket.bufferedAmount > MAX_UNREAD_BYTES) {
        limitRefusals.inc({ limit: "unread" });
        // A closing handshake would wait behind all that is unread.
        socket.terminate();
      } else {
        socket.send(data);
      }
    },
    close: (code, reason) => socket.close(code, reason),
    onMessage(handle) {
      socket.on("message", (data: Buffer) => {
        handle(data.toString()).catch((fault: unknown) => {
          socket.close(GOING_AWAY, reportFault(log, fault).message);
        });
      });
    },
  };
}
