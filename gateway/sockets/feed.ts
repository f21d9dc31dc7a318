import type { StartSubscription } from "../subscriptions.ts";

/** How many results may wait to be sent before the subscription is ended. */
export const MAX_BACKLOG = 5000;

const DONE = { done: true, value: undefined } as const;

/**
 * Sends a subscription's results in order, though they are computed concurrently. The iterator only
 * tells graphql-ws how long the subscription lasts. If graphql-ws got the results, it would
 * serialise each of them again for every subscriber.
 */
export function startFeed(
  id: string,
  startSubscription: StartSubscription,
  send: (message: string) => void,
): AsyncIterableIterator<never> {
  const messagePrefix = `{"id":${JSON.stringify(id)},"type":"next","payload":`;
  const finished = Promise.withResolvers<typeof DONE>();
  let isOpen = true;
  let backlog = 0;
  let sending = Promise.resolve();

  function sendResult(json: string | undefined): void {
    backlog -= 1;
    if (isOpen && json !== undefined) {
      send(`${messagePrefix}${json}}`);
    }
  }

  const unsubscribe = startSubscription((result) => {
    backlog += 1;
    if (backlog <= MAX_BACKLOG) {
      sending = sending.then(async () => sendResult(await result));
    } else {
      unsubscribe();
      void sending.then(() => finished.reject(new Error("The subscriber fell too far behind.")));
    }
  });

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () => finished.promise,
    async return() {
      isOpen = false;
      unsubscribe();
      finished.resolve(DONE);
      return DONE;
    },
  };
}
