import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { InputError } from "../../common/index.ts";

export interface PoolLimits {
  workers: number;
  /** How many tasks may wait for a worker, and for how long. */
  queueLength: number;
  longestWaitMs: number;
  /** A worker that has not answered by then is taken to hang, and is ended. */
  longestRunMs: number;
}

/** `prepare` runs only once a worker is free, so a waiting task holds no data and no connection. */
export type RunInWorker<Task> = (prepare: () => Promise<Task>) => Promise<unknown>;

function busy(): InputError {
  return new InputError("RATE_LIMITED", "Too many baskets are being planned. Try again shortly.");
}

/** Workers answer each message with one message. They start on demand and keep no process alive. */
export function createWorkerPool<Task>(script: URL, limits: PoolLimits): RunInWorker<Task> {
  const idle = new Set<Worker>();
  const waiting = new Set<() => void>();
  let running = 0;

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
      }, limits.longestWaitMs);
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
    const [rested] = idle;
    if (rested) {
      idle.delete(rested);
      return rested;
    }
    const worker = new Worker(script, { execArgv: [] });
    const forget = (): void => void idle.delete(worker);
    return worker.on("error", forget).on("exit", forget);
  }

  async function ask(task: Task): Promise<unknown> {
    const worker = takeWorker();
    const stopped = new AbortController();
    const onExit = (code: number): void => stopped.abort(new Error(`It exited with code ${code}.`));
    const signal = AbortSignal.any([stopped.signal, AbortSignal.timeout(limits.longestRunMs)]);
    worker.once("exit", onExit).ref();
    try {
      worker.postMessage(task);
      const [answer] = (await once(worker, "message", { signal })) as unknown[];
      worker.off("exit", onExit).unref();
      idle.add(worker);
      return answer;
    } catch (cause) {
      void worker.terminate();
      throw new Error("A basket worker failed.", { cause });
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
