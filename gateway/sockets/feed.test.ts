import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { MAX_BACKLOG, startFeed } from "./feed.ts";

function open(id = "1") {
  const state = { sent: [], emit: undefined };
  const listen = (emit) => {
    state.emit = emit;
    return () => (state.emit = undefined);
  };
  const feed = startFeed(id, listen, (message) => state.sent.push(JSON.parse(message)));
  return Object.assign(state, { feed });
}

test("results go out in the order of their events, and an empty one is skipped", async () => {
  const id = 'a","type":"error\\';
  const { sent, emit } = open(id);
  const slow = Promise.withResolvers();
  emit(slow.promise);
  emit(Promise.resolve(undefined));
  emit(Promise.resolve('{"data":2}'));
  await setImmediate();
  expect(sent).toEqual([]);

  slow.resolve('{"data":1}');
  await setImmediate();
  expect(sent).toEqual([1, 2].map((data) => ({ id, type: "next", payload: { data } })));
});

test("nothing is sent once the subscription is closed, not even a result in progress", async () => {
  const subscriber = open();
  const waiting = subscriber.feed.next();
  const slow = Promise.withResolvers();
  subscriber.emit(slow.promise);
  await subscriber.feed.return();
  slow.resolve("{}");
  await setImmediate();

  expect(await waiting).toMatchObject({ done: true });
  expect(subscriber).toMatchObject({ sent: [], emit: undefined });
});

test("a subscriber that falls too far behind gets its backlog, and then an error", async () => {
  const subscriber = open();
  const waiting = subscriber.feed.next();
  for (let count = 0; count <= MAX_BACKLOG; count++) {
    subscriber.emit(Promise.resolve("{}"));
  }

  expect(subscriber.emit).toBeUndefined();
  await expect(waiting).rejects.toThrow("fell too far behind");
  expect(subscriber.sent).toHaveLength(MAX_BACKLOG);
});
