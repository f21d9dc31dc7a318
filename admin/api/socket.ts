import { type Client, createClient } from "graphql-ws";
import { useIsDisconnected } from "./state.ts";

const PING_EVERY_MS = 10_000;
const PONG_WITHIN_MS = 10_000;
const LONGEST_RETRY_WAIT_MS = 5000;
const NORMAL_CLOSURE = 1000;

let pongDeadline: ReturnType<typeof setTimeout> | undefined;

/** Open only while something subscribes. The handshake carries the sign-in cookie. */
export const socket: Client = createClient({
  url: () => `${location.origin.replace("http", "ws")}/graphql`,
  keepAlive: PING_EVERY_MS,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  retryWait: (retries) =>
    new Promise((resolve) => {
      const wait = Math.min(250 * 2 ** retries, LONGEST_RETRY_WAIT_MS);
      setTimeout(resolve, wait * (1 + Math.random() / 2));
    }),
  on: {
    connected: () => useIsDisconnected.setState(false),
    closed(event) {
      clearTimeout(pongDeadline);
      useIsDisconnected.setState((event as CloseEvent).code !== NORMAL_CLOSURE);
    },
    // A connection can die without a word, as when a laptop wakes on another network.
    ping(isReceived) {
      if (!isReceived) {
        pongDeadline = setTimeout(() => socket.terminate(), PONG_WITHIN_MS);
      }
    },
    pong: () => clearTimeout(pongDeadline),
  },
});

/** The server handles messages in order, so this answer means that earlier ones took effect. */
export function afterEarlierMessages(then: () => void): () => void {
  return socket.subscribe(
    { query: "{ isSignUpEnabled }" },
    { next: then, error() {}, complete() {} },
  );
}
