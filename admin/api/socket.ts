import { type Client, createClient } from "graphql-ws";
import { useIsDisconnected } from "./state.ts";

const PING_EVERY_MS = 10_000;
const PONG_WITHIN_MS = 10_000;
const MAX_RETRY_WAIT_MS = 5000;
const NORMAL_CLOSURE = 1000;

let pongDeadline: ReturnType<typeof setTimeout> | undefined;

/**
 * The WebSocket client, connected only while something subscribes. Its handshake carries the sign-
 * in cookie.
 */
export const socket: Client = createClient({
  url: () => `${location.origin.replace("http", "ws")}/graphql`,
  keepAlive: PING_EVERY_MS,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  retryWait: (retries) =>
    new Promise((resolve) => {
      const wait = Math.min(250 * 2 ** retries, MAX_RETRY_WAIT_MS);
      setTimeout(resolve, wait * (1 + Math.random() / 2));
    }),
  on: {
    connected: () => useIsDisconnected.setState(false),
    closed(event) {
      clearTimeout(pongDeadline);
      useIsDisconnected.setState((event as CloseEvent).code !== NORMAL_CLOSURE);
    },
    // A connection can drop with no close event, as when a laptop wakes on another network.
    ping(isReceived) {
      if (!isReceived) {
        pongDeadline = setTimeout(() => socket.terminate(), PONG_WITHIN_MS);
      }
    },
    pong: () => clearTimeout(pongDeadline),
  },
});

/**
 * Calls back once the server has handled all earlier messages. It handles them in order, so the
 * response to one more query shows that.
 */
export function afterEarlierMessages(callback: () => void): () => void {
  return socket.subscribe(
    { query: "{ isSignUpEnabled }" },
    { next: callback, error() {}, complete() {} },
  );
}
