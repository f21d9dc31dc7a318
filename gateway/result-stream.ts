import { EventEmitter, on } from "node:events";

/** How far a subscriber may fall behind before its subscription is ended. */
const LONGEST_BACKLOG = 5000;

/**
 * Results in the order that they were pushed, though they are computed side by side. One that
 * comes to nothing is passed over. Unlike a generator, it can be closed while it waits.
 */
export function createResultStream<Result>(
  listen: (push: (result: Promise<Result | undefined>) => void) => () => void,
): AsyncIterableIterator<Result> {
  const emitter = new EventEmitter();
  const queue = on(emitter, "result") as AsyncIterableIterator<[Promise<Result | undefined>]>;
  let backlog = 0;

  const stopListening = listen((result) => {
    backlog += 1;
    if (backlog <= LONGEST_BACKLOG) {
      emitter.emit("result", result);
    } else {
      stopListening();
      emitter.emit("error", new Error("The subscriber fell too far behind."));
    }
  });

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      for (let item = await queue.next(); !item.done; item = await queue.next()) {
        backlog -= 1;
        const value = await item.value[0];
        if (value !== undefined) {
          return { done: false, value };
        }
      }
      return { done: true, value: undefined };
    },
    async return() {
      stopListening();
      await queue.return?.();
      return { done: true, value: undefined };
    },
  };
}
