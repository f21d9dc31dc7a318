import { type Client, createClient } from "graphql-ws";
import { useIsDisconnected } from "./state.ts";

const PING_EVERY_MS = 10_000;
const PONG_WITHIN_MS = 10_000;
const MAX_RETRY_WAIT_MS = 5000;
const NORMAL_CLOSURE = 1000;

let subscriptionCount = 0;
let pongDeadline: ReturnType<typeof setTimeout> | undefined;

/**
 * The WebSocket client, connected only while something subscribes. Its handshake carries the sign-
 * in cookie.
 */
const client: Client = createClient({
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
      useIsDisconnected.setState(
        subscriptionCount > 0 && (event as CloseEvent).code !== NORMAL_CLOSURE,
      );
    },
    // A connection can drop with no close event, as when a laptop wakes on another network.
    ping(isReceived) {
      if (!isReceived) {
        pongDeadline = setTimeout(() => client.terminate(), PONG_WITHIN_MS);
      }
    },
    pong: () => clearTimeout(pongDeadline),
  },
});

/** Counts the subscriptions, because with none the client stops reconnecting, and nothing is amiss. */
const subscribe: Client["subscribe"] = (payload, sink) => {
  subscriptionCount += 1;
  let isCounted = true;
  function uncount(): void {
    subscriptionCount -= isCounted ? 1 : 0;
    isCounted = false;
    if (subscriptionCount === 0) {
      useIsDisconnected.setState(false);
    }
  }
  const unsubscribe = client.subscribe(payload, {
    next: (result) => sink.next(result as Parameters<typeof sink.next>[0]),
    error(error) {
      uncount();
      sink.error(error);
    },
    complete() {
      uncount();
      sink.complete();
    },
  });
  return () => {
    uncount();
    unsubscribe();
  };
};

export const socket: Client = { ...client, subscribe };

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
