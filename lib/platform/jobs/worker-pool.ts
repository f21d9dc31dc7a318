import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { InputError } from "../../base/index.ts";

export interface PoolLimits {
  workers: number;
  /** How many tasks may wait for a worker, and for how long. */
  queueLength: number;
  maxWaitMs: number;
  /** A worker that has not replied within this time is assumed to hang, and is ended. */
  maxRunMs: number;
  /** A worker that has had nothing to do for this long is ended, which frees its memory. */
  maxIdleMs?: number;
  /** The error message for a task that finds the queue full, or waits too long. */
  busyMessage: string;
}

/** `prepare` runs only once a worker is free, so a waiting task holds no data and no connection. */
export type RunInWorker<Task> = (prepare: () => Promise<Task>) => Promise<unknown>;

/**
 * Creates a pool of workers that reply to each message with one message. They start on demand, and
 * idle ones keep no process alive. piscina would replace little of this: its queue takes only
 * prepared input and has no limit on waiting, and it reuses a thread whose task threw.
 */
export function createWorkerPool<Task>(script: URL, limits: PoolLimits): RunInWorker<Task> {
  const idle = new Map<Worker, NodeJS.Timeout | undefined>();
  const waiting = new Set<() => void>();
  let running = 0;
  const busyError = (): InputError => new InputError("RATE_LIMITED", limits.busyMessage);

  function acquireSlot(): Promise<void> {
    if (running < limits.workers) {
      running++;
      return Promise.resolve();
    }
    if (waiting.size >= limits.queueLength) {
      return Promise.reject(busyError());
    }
    return new Promise((resolve, reject) => {
      const start = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        waiting.delete(start);
        reject(busyError());
      }, limits.maxWaitMs);
      waiting.add(start);
    });
  }

  function releaseSlot(): void {
    const [next] = waiting;
    if (next) {
      waiting.delete(next);
      next();
    } else {
      running--;
    }
  }

  function takeWorker(): Worker {
    const [idleWorker] = idle.keys();
    if (idleWorker) {
      clearTimeout(idle.get(idleWorker));
      idle.delete(idleWorker);
      return idleWorker;
    }
    const worker = new Worker(script, { execArgv: [] });
    const removeFromIdle = (): void => void idle.delete(worker);
    return worker.on("error", removeFromIdle).on("exit", removeFromIdle);
  }

  function markIdle(worker: Worker): void {
    const stop = (): void => {
      idle.delete(worker);
      void worker.terminate();
    };
    const { maxIdleMs } = limits;
    idle.set(worker, maxIdleMs ? setTimeout(stop, maxIdleMs).unref() : undefined);
  }

  async function runTask(task: Task): Promise<unknown> {
    const worker = takeWorker();
    const stopped = new AbortController();
    const onExit = (code: number): void => stopped.abort(new Error(`It exited with code ${code}.`));
    const signal = AbortSignal.any([stopped.signal, AbortSignal.timeout(limits.maxRunMs)]);
    worker.once("exit", onExit).ref();
    try {
      worker.postMessage(task);
      const [result] = (await once(worker, "message", { signal })) as unknown[];
      worker.off("exit", onExit).unref();
      markIdle(worker);
      return result;
    } catch (cause) {
      void worker.terminate();
      throw new Error("A worker thread failed.", { cause });
    }
  }

  return async (prepare) => {
    await acquireSlot();
    try {
      return await runTask(await prepare());
    } finally {
      releaseSlot();
    }
  };
}

const pools = new Map<string, RunInWorker<unknown>>();

/** Returns the process's pool for this script and these limits, and creates it on first use. */
export function sharedWorkerPool<Task>(script: URL, limits: PoolLimits): RunInWorker<Task> {
  const key = JSON.stringify([script, limits]);
  const pool = pools.get(key) ?? createWorkerPool(script, limits);
  pools.set(key, pool);
  return pool;
}
