import { expect, test } from "vitest";
import {
  emptyQueue,
  neighbourOf,
  type QueueState,
  withFirstPage,
  withGone,
  withMore,
  withRemoved,
  withRestored,
} from "./queue-state.ts";

type State = QueueState<{ id: string }>;

const rows = (ids: string) => ids.split("").map((id) => ({ id }));
const read = (state: State, ids: string, hasNextPage = false) =>
  withFirstPage(state, { nodes: rows(ids), pageInfo: { endCursor: null, hasNextPage } });
const shown = ({ entries }: State) =>
  entries.map(({ row, mark }) => row.id + (mark ? `:${mark}` : "")).join(" ");

test("rows keep their places, whatever order the server has by now", () => {
  const state = read(read(emptyQueue(undefined), "abc"), "xca");
  expect(shown(state)).toBe("a b:gone c x:new");
  expect(state.currentId).toBe("a");
  expect(neighbourOf(state, "next")).toBe("c");
  expect(shown(read(state, "xcab"))).toBe("a b c x:new");
});

test("in a long queue, a row that leaves the first page is not gone, and one that moves up is not new", () => {
  const state = read(emptyQueue(undefined), "abc", true);
  expect(shown(read(state, "xab", true))).toBe("a b c x:new");
  expect(shown(read(withRemoved(state, ["a"]), "bcd", true))).toBe("b c d");
  expect(shown(withMore(state, rows("cde")))).toBe("a b c d e");
});

test("deciding turns to the next that waits, else the previous, and a late reading brings nothing back", () => {
  const state = withGone(read(emptyQueue("b"), "abcde"), "c");
  expect(withRemoved(state, ["b", "d"]).currentId).toBe("e");
  expect(withRemoved(state, ["b", "d", "e"]).currentId).toBe("a");
  expect(withRemoved(state, ["a"]).currentId).toBe("b");

  const late = read(withRemoved(state, ["b"]), "abde");
  expect(shown(late)).toBe("a c:gone d e");
  expect(shown(read(read(late, "ade"), "abde"))).toBe("a c:gone d e b:new");
});

test("an undo puts its rows back in their places, also if a reading has brought them first", () => {
  const decided = read(withRemoved(read(emptyQueue("b"), "abcde"), ["b", "d"]), "ace");
  for (const state of [decided, read(decided, "abcde")]) {
    expect(shown(withRestored(state, ["b", "d"]))).toBe("a b c d e");
  }
  expect(withRestored(decided, ["b", "d"]).currentId).toBe("b");
});
