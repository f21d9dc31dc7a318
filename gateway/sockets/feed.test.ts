import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { LONGEST_BACKLOG, startFeed } from "./feed.ts";

function open(id = "1") {
  const state = { sent: [], hear: undefined };
  const listen = (hear) => {
    state.hear = hear;
    return () => (state.hear = undefined);
  };
  const feed = startFeed(id, listen, (message) => state.sent.push(JSON.parse(message)));
  return Object.assign(state, { feed });
}

test("results go out in the order of their events, and an empty one is passed over", async () => {
  const id = 'a","type":"error\\';
  const { sent, hear } = open(id);
  const slow = Promise.withResolvers();
  hear(slow.promise);
  hear(Promise.resolve(undefined));
  hear(Promise.resolve('{"data":2}'));
  await setImmediate();
  expect(sent).toEqual([]);

  slow.resolve('{"data":1}');
  await setImmediate();
  expect(sent).toEqual([1, 2].map((data) => ({ id, type: "next", payload: { data } })));
});

test("nothing is sent once the subscription is closed, not even a result under way", async () => {
  const subscriber = open();
  const waiting = subscriber.feed.next();
  const slow = Promise.withResolvers();
  subscriber.hear(slow.promise);
  await subscriber.feed.return();
  slow.resolve("{}");
  await setImmediate();

  expect(await waiting).toMatchObject({ done: true });
  expect(subscriber).toMatchObject({ sent: [], hear: undefined });
});

test("a subscriber that falls too far behind gets its backlog, and then an error", async () => {
  const subscriber = open();
  const waiting = subscriber.feed.next();
  for (let count = 0; count <= LONGEST_BACKLOG; count++) {
    subscriber.hear(Promise.resolve("{}"));
  }

  expect(subscriber.hear).toBeUndefined();
  await expect(waiting).rejects.toThrow("fell too far behind");
  expect(subscriber.sent).toHaveLength(LONGEST_BACKLOG);
});
