// The entry point of a label worker thread. A task that throws ends the thread, and the pool starts
// another.
import { parentPort } from "node:worker_threads";
import { type Raster, readLabel } from "../../../lib/readers/index.ts";

export interface Task {
  photo: Raster;
  timeLimitMs: number;
}

parentPort?.on("message", ({ photo, timeLimitMs }: Task) => {
  void readLabel(photo, timeLimitMs).then((label) => parentPort?.postMessage(label));
});
