import type { WebSocket as Transport } from "graphql-ws";
import type { WebSocket } from "ws";
import { type Logger, refusals, reportFault } from "../../lib/platform/index.ts";

/** WebSocket's own close codes, on both of which clients reconnect. */
export const GOING_AWAY = 1001;
export const TRY_AGAIN_LATER = 1013;

/** How much may wait for a client to read it, beyond what the operating system holds. */
export const UNREAD_LIMIT_BYTES = 4 * 1024 * 1024;

const PING_INTERVAL_MS = 12_000;

/** Ends a socket that does not answer one ping before the next is due. */
function watchPulse(socket: WebSocket): void {
  let hasAnswered = true;
  const pulse = setInterval(() => {
    if (hasAnswered) {
      hasAnswered = false;
      socket.ping();
    } else {
      socket.terminate();
    }
  }, PING_INTERVAL_MS);
  socket.on("pong", () => (hasAnswered = true));
  socket.once("close", () => clearInterval(pulse));
}

/**
 * A socket as graphql-ws wants it. Its own adapter waits for each write, which would leave a slow
 * client's results to pile up unseen. This one never waits, and ends a socket that falls behind.
 */
export function transportOf(socket: WebSocket, log: Logger): Transport {
  watchPulse(socket);
  // The client's fault, such as a message that is too large. `ws` closes with the code that says so.
  socket.on("error", (error) => log.debug({ err: error }, "A socket broke."));

  return {
    protocol: socket.protocol,
    send(data) {
      if (socket.readyState !== socket.OPEN) {
        return;
      }
      if (socket.bufferedAmount > UNREAD_LIMIT_BYTES) {
        refusals.inc({ limit: "unread" });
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
