import { type JobResult, type JobWithMetadata, PgBoss } from "pg-boss";
import { errorCodeOf, UserFacingError } from "../../base/index.ts";
import { CONNECT_TIMEOUT_MS, type Database } from "../database/database.ts";
import type { Logger } from "../telemetry/log.ts";
import { jobRuns } from "../telemetry/metrics.ts";
import { deleteFailures, recordFailure } from "./failed-jobs.ts";
import { DEAD_LETTER_QUEUE, isScheduled, type Job, queueOptionsOf } from "./job-queue.ts";

interface WorkerServices {
  db: Database;
  log: Logger;
  databaseUrl: string;
}

/** Polling finds retries and postponed jobs that come due. A new job wakes the workers at once. */
const POLL_SECONDS = 2;
const STOP_TIMEOUT_MS = 5000;

/** The reason that an admin sees. Only a `UserFacingError` is sure to hold no personal data. */
function failureReason(error: unknown): string {
  if (error instanceof UserFacingError) {
    return error.message;
  }
  const code = errorCodeOf(error);
  return `An unexpected error${code ? ` (${code})` : ""}. The log has it under this job's id.`;
}

async function runJob<Services extends WorkerServices>(
  services: Services,
  job: Job<Services>,
  { id, data }: JobWithMetadata,
  signal: AbortSignal,
): Promise<JobResult> {
  try {
    if (isScheduled(job)) {
      await job.run(services, signal);
      await deleteFailures(services.db, job.name);
    } else {
      await job.run(services, data, signal);
    }
    jobRuns.inc({ name: job.name, outcome: "completed" });
    return { id, status: "completed" };
  } catch (error) {
    jobRuns.inc({ name: job.name, outcome: "failed" });
    const level = signal.aborted ? "debug" : "error";
    services.log[level]({ err: error, job: job.name, jobId: id }, "A job failed.");
    return { id, status: "failed", output: { reason: failureReason(error) } };
  }
}

async function recordDeadLetter(
  { db }: WorkerServices,
  deadLetter: JobWithMetadata,
): Promise<JobResult> {
  const { reason } = (deadLetter.sourceOutput ?? {}) as { reason?: string };
  await recordFailure(db, {
    id: deadLetter.sourceId ?? deadLetter.id,
    name: deadLetter.sourceName ?? deadLetter.name,
    data: deadLetter.data ?? {},
    attempts: (deadLetter.sourceRetryCount ?? 0) + 1,
    reason: reason ?? "It ran for too long, or its process was stopped.",
    failedAt: deadLetter.createdOn,
  });
  return { id: deadLetter.id, status: "completed" };
}

/** Works through a queue, one job at a time and with no pause between two. */
async function processQueue(
  boss: PgBoss,
  queue: string,
  handle: (job: JobWithMetadata) => Promise<JobResult>,
): Promise<void> {
  const options = {
    includeMetadata: true,
    perJobResults: true,
    pollingIntervalSeconds: POLL_SECONDS,
    notifyPollingIntervalSeconds: POLL_SECONDS,
  } as const;
  const workerId: string = await boss.work(queue, options, async (batch: JobWithMetadata[]) => {
    const results = await Promise.all(batch.map(handle));
    boss.notifyWorker(workerId);
    return results;
  });
}

/** Runs these jobs in this process until it is disposed of. Any number of processes may. */
export async function startWorker<Services extends WorkerServices>(
  services: Services,
  jobs: readonly Job<Services>[],
): Promise<AsyncDisposable> {
  await using started = new AsyncDisposableStack();
  // The worker has its own connections, so heartbeats work while requests fill the shared pool.
  const boss = new PgBoss({
    connectionString: services.databaseUrl,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    max: 2,
    useListenNotify: true,
    schedule: jobs.some(isScheduled),
  });
  boss.on("error", (error) => services.log.warn({ err: error }, "The job queue met an error."));

  const stopping = new AbortController();
  started.defer(async () => {
    stopping.abort();
    await boss.stop({ timeout: STOP_TIMEOUT_MS });
  });
  await boss.start();

  await processQueue(boss, DEAD_LETTER_QUEUE, (deadLetter) =>
    recordDeadLetter(services, deadLetter),
  );
  for (const job of jobs) {
    await boss.updateQueue(job.name, queueOptionsOf(job));
    if (isScheduled(job)) {
      await boss.schedule(job.name, job.cron);
      await boss.send(job.name);
    }
    await processQueue(boss, job.name, (run) =>
      runJob(services, job, run, AbortSignal.any([stopping.signal, run.signal])),
    );
  }
  return started.move();
}
