import { expect, onTestFinished, test, vi } from "vitest";
import { createFeedBuffer } from "./feed-buffer.ts";

function scanOf(serial: number, status?: string) {
  return { id: String(serial).padStart(6, "0"), lookup: status ? { status } : null };
}

function start() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const feed = createFeedBuffer();
  const onChange = vi.fn<() => void>();
  feed.subscribe(onChange);
  return { feed, onChange };
}

test("a minute at 200 scans a second makes 240 updates, and leaves the newest hundred", () => {
  const { feed, onChange } = start();
  for (let serial = 1; serial <= 12_000; serial++) {
    feed.add([scanOf(serial)]);
    vi.advanceTimersByTime(5);
  }
  expect(onChange).toHaveBeenCalledTimes(240);
  expect(feed.read()).toEqual(Array.from({ length: 100 }, (_, index) => scanOf(12_000 - index)));
});

test("a gap is filled in order and without repeats, and an outcome is not lost to older news", () => {
  const { feed } = start();
  feed.add([scanOf(1, "PENDING"), scanOf(4, "FOUND")]);
  feed.add([scanOf(4, "PENDING"), scanOf(3), scanOf(2), scanOf(1, "NOT_FOUND")]);
  vi.runAllTimers();
  expect(feed.read()).toEqual([scanOf(4, "FOUND"), scanOf(3), scanOf(2), scanOf(1, "NOT_FOUND")]);
});
