import { execFile } from "node:child_process";
import { setImmediate } from "node:timers/promises";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";
import { createWorkerPool, type PoolLimits } from "./worker-pool.ts";

/** A worker that replies with its thread id. Given a gate, it first waits for the gate to open. */
const SCRIPT = new URL(
  `data:text/javascript,${encodeURIComponent(`
    import { parentPort, threadId } from "node:worker_threads";
    parentPort.on("message", (task) => {
      if (task === "throw") throw new Error("Out of memory");
      if (task === "exit") process.exit(3);
      if (task instanceof Int32Array) Atomics.wait(task, 0, 0);
      parentPort.postMessage(threadId);
    });`)}`,
);

const LIMITS = {
  workers: 1,
  queueLength: 2,
  maxWaitMs: 30_000,
  maxRunMs: 30_000,
  busyMessage: "Busy.",
};

function poolWith(limits: Partial<PoolLimits> = {}) {
  const run = createWorkerPool(SCRIPT, { ...LIMITS, ...limits });
  return (task: unknown = "answer") => run(async () => task);
}

function closedGate() {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  return { cell, open: () => void (Atomics.store(cell, 0, 1), Atomics.notify(cell, 0)) };
}

test("a task beyond the queue is refused at once, and those in it are served by one worker", async () => {
  const [run, gate] = [poolWith(), closedGate()];
  const admitted = [run(gate.cell), run(), run()];
  await expect(run()).rejects.toMatchObject({ code: "RATE_LIMITED" });
  gate.open();
  expect(new Set(await Promise.all(admitted)).size).toBe(1);
});

test("a task that waits too long is refused, and frees its place", async () => {
  const [run, gate] = [poolWith({ queueLength: 1, maxWaitMs: 20 }), closedGate()];
  const first = run(gate.cell);
  await expect(run()).rejects.toMatchObject({ code: "RATE_LIMITED" });
  gate.open();
  const thread = await first;
  expect(await run()).toBe(thread);
});

test("a second worker answers while the first is busy", async () => {
  const [run, gate] = [poolWith({ workers: 2 }), closedGate()];
  const slow = run(gate.cell);
  const quick = await run();
  gate.open();
  expect(await slow).not.toBe(quick);
});

test.for(["throw", "exit"])(
  "a worker that is made to %s costs one task, and is replaced",
  async (crash) => {
    const run = poolWith();
    const [before, crashed, after] = [run(), run(crash), run()];
    await expect(crashed).rejects.toThrow("A worker thread failed.");
    expect(await after).toBeGreaterThan(Number(await before));
  },
);

test("a script that cannot load fails its task, and gives the cause", async () => {
  const run = createWorkerPool(
    new URL('data:text/javascript,throw new Error("No solver")'),
    LIMITS,
  );
  await expect(run(async () => "answer")).rejects.toMatchObject({
    cause: { message: "No solver" },
  });
});

test("a worker that hangs is ended", async () => {
  await expect(poolWith({ maxRunMs: 50 })(closedGate().cell)).rejects.toThrow("thread failed");
});

test("a worker that is idle for too long is ended, and a new one takes the next task", async () => {
  const run = poolWith({ maxIdleMs: 1 });
  const first = await run();
  await expect.poll(run).not.toBe(first);
});

test("a task is prepared only once a worker is free", async () => {
  const [run, gate] = [createWorkerPool(SCRIPT, LIMITS), closedGate()];
  const prepare = vi.fn<() => Promise<string>>(async () => "answer");
  const tasks = [run(async () => gate.cell), run(prepare)];
  await setImmediate();
  expect(prepare).not.toHaveBeenCalled();
  gate.open();
  await Promise.all(tasks);
  expect(prepare).toHaveBeenCalledOnce();
});

test("a task that cannot be prepared frees its slot", async () => {
  const run = createWorkerPool(SCRIPT, { ...LIMITS, queueLength: 0 });
  await expect(run(() => Promise.reject(new Error("No database")))).rejects.toThrow("No database");
  expect(await run(async () => "answer")).toBeGreaterThan(0);
});

test("a process waits for a busy worker, and not for an idle one", async () => {
  const program = `
    const { createWorkerPool } = await import(${JSON.stringify(import.meta.resolve("./worker-pool.ts"))});
    const run = createWorkerPool(new URL(${JSON.stringify(SCRIPT)}), ${JSON.stringify(LIMITS)});
    console.log(await run(async () => 0), await run(async () => 0));`;
  const { stdout } = await promisify(execFile)(process.execPath, [
    "--input-type=module",
    "-e",
    program,
  ]);
  expect(stdout).toBe("1 1\n");
});
