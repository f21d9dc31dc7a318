// The entry point of a basket worker thread. A task that throws ends the thread, as the solver's
// memory can no longer be trusted, and the pool starts another.
import { parentPort } from "node:worker_threads";
import { loadSolver } from "./solver.ts";
import { runTask, type Task } from "./tasks.ts";

export type { Task };

const solver = await loadSolver();
parentPort?.on("message", (task: Task) => parentPort?.postMessage(runTask(task, solver)));
