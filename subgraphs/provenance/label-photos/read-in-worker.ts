import path from "node:path";
import { type Settings, sharedWorkerPool } from "../../../lib/platform/index.ts";
import type { ParsedLabel } from "../../../lib/readers/index.ts";
import { decodeToGreyPixels } from "../photos/decode.ts";
// Importing a type from the worker is what makes the build compile it.
import type { Task } from "./worker.ts";

const WORKER_SCRIPT = new URL(`./worker${path.extname(import.meta.filename)}`, import.meta.url);

/** Extra time beyond the limit, for a worker to start and to finish its current OCR pass. */
const GRACE_MS = 30_000;
/** Idle workers are ended, because OCR engines hold much memory and photos come in bursts. */
const MAX_IDLE_MS = 120_000;

type LabelLimits = Pick<Settings, "LABEL_WORKERS" | "LABEL_QUEUE_LENGTH" | "LABEL_TIME_LIMIT_MS">;

/** Reads the nutrition table in a JPEG, PNG or WebP image, in a worker thread. */
export async function readLabelPhoto(image: Buffer, limits: LabelLimits): Promise<ParsedLabel> {
  const timeLimitMs = limits.LABEL_TIME_LIMIT_MS;
  const run = sharedWorkerPool<Task>(WORKER_SCRIPT, {
    workers: limits.LABEL_WORKERS,
    queueLength: limits.LABEL_QUEUE_LENGTH,
    maxWaitMs: timeLimitMs + GRACE_MS,
    maxRunMs: timeLimitMs + GRACE_MS,
    maxIdleMs: MAX_IDLE_MS,
    busyMessage: "Too many photos are being read. Try again shortly.",
  });
  return (await run(async () => ({
    photo: await decodeToGreyPixels(image),
    timeLimitMs,
  }))) as ParsedLabel;
}
