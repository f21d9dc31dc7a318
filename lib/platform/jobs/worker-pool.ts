import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { InputError } from "../../base/index.ts";

export interface PoolLimits {
  workers: number;
  /** How many tasks may wait for a worker, and for how long. */
  queueLength: number;
  maxWaitMs: number;
  /** A worker that has not answered by then is taken to hang, and is ended. */
  maxRunMs: number;
  /** A worker that has had nothing to do for this long is ended, which frees its memory. */
  maxIdleMs?: number;
  /** What to tell someone who is turned away. */
  busyMessage: string;
}

/** `prepare` runs only once a worker is free, so a waiting task holds no data and no connection. */
export type RunInWorker<Task> = (prepare: () => Promise<Task>) => Promise<unknown>;

/** Workers answer each message with one message. They start on demand and keep no process alive. */
export function createWorkerPool<Task>(script: URL, limits: PoolLimits): RunInWorker<Task> {
  const idle = new Map<Worker, NodeJS.Timeout | undefined>();
  const waiting = new Set<() => void>();
  let running = 0;
  const busy = (): InputError => new InputError("RATE_LIMITED", limits.busyMessage);

  function takeTurn(): Promise<void> {
    if (running < limits.workers) {
      running++;
      return Promise.resolve();
    }
    if (waiting.size >= limits.queueLength) {
      return Promise.reject(busy());
    }
    return new Promise((resolve, reject) => {
      const admit = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        waiting.delete(admit);
        reject(busy());
      }, limits.maxWaitMs);
      waiting.add(admit);
    });
  }

  function passTurn(): void {
    const [next] = waiting;
    if (next) {
      waiting.delete(next);
      next();
    } else {
      running--;
    }
  }

  function takeWorker(): Worker {
    const [rested] = idle.keys();
    if (rested) {
      clearTimeout(idle.get(rested));
      idle.delete(rested);
      return rested;
    }
    const worker = new Worker(script, { execArgv: [] });
    const forget = (): void => void idle.delete(worker);
    return worker.on("error", forget).on("exit", forget);
  }

  function rest(worker: Worker): void {
    const dismiss = (): void => {
      idle.delete(worker);
      void worker.terminate();
    };
    const { maxIdleMs: maxIdleMs } = limits;
    idle.set(worker, maxIdleMs ? setTimeout(dismiss, maxIdleMs).unref() : undefined);
  }

  async function ask(task: Task): Promise<unknown> {
    const worker = takeWorker();
    const stopped = new AbortController();
    const onExit = (code: number): void => stopped.abort(new Error(`It exited with code ${code}.`));
    const signal = AbortSignal.any([stopped.signal, AbortSignal.timeout(limits.maxRunMs)]);
    worker.once("exit", onExit).ref();
    try {
      worker.postMessage(task);
      const [answer] = (await once(worker, "message", { signal })) as unknown[];
      worker.off("exit", onExit).unref();
      rest(worker);
      return answer;
    } catch (cause) {
      void worker.terminate();
      throw new Error("A worker thread failed.", { cause });
    }
  }

  return async (prepare) => {
    await takeTurn();
    try {
      return await ask(await prepare());
    } finally {
      passTurn();
    }
  };
}

const pools = new Map<string, RunInWorker<unknown>>();

/** One pool for each script serves the process, unless its applications have different limits. */
export function sharedWorkerPool<Task>(script: URL, limits: PoolLimits): RunInWorker<Task> {
  const key = JSON.stringify([script, limits]);
  const pool = pools.get(key) ?? createWorkerPool(script, limits);
  pools.set(key, pool);
  return pool;
}
