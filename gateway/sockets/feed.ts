import type { Listen } from "../subscriptions.ts";

/** How far a subscriber may fall behind before its subscription is ended. */
export const LONGEST_BACKLOG = 5000;

const DONE = { done: true, value: undefined } as const;

/**
 * Sends a subscription's results in order, though they are computed side by side. The iterator
 * only tells graphql-ws how long the subscription lasts: given the results, it would serialise
 * each of them again for every subscriber.
 */
export function startFeed(
  id: string,
  listen: Listen,
  send: (message: string) => void,
): AsyncIterableIterator<never> {
  const opening = `{"id":${JSON.stringify(id)},"type":"next","payload":`;
  const ending = Promise.withResolvers<typeof DONE>();
  let isOpen = true;
  let backlog = 0;
  let sending = Promise.resolve();

  function sendResult(json: string | undefined): void {
    backlog -= 1;
    if (isOpen && json !== undefined) {
      send(`${opening}${json}}`);
    }
  }

  const stopListening = listen((result) => {
    backlog += 1;
    if (backlog <= LONGEST_BACKLOG) {
      sending = sending.then(async () => sendResult(await result));
    } else {
      stopListening();
      void sending.then(() => ending.reject(new Error("The subscriber fell too far behind.")));
    }
  });

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () => ending.promise,
    async return() {
      isOpen = false;
      stopListening();
      ending.resolve(DONE);
      return DONE;
    },
  };
}
