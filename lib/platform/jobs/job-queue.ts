import type pg from "pg";
import { fromPrisma, PgBoss, type Queue } from "pg-boss";
import type { Transaction } from "../database/database.ts";
import type { Logger } from "../telemetry/log.ts";

/** A run may be cut short or repeated, so every job is idempotent. */
interface BaseJob {
  /** The name is stored with waiting jobs, so it must never change. */
  name: string;
  /** How often a run that throws is repeated, and the first wait, which then doubles. */
  retries?: { limit: number; delaySeconds: number };
}

/** Periodic maintenance, which one process at a time runs. */
interface ScheduledJob<Services> extends BaseJob {
  /**
   * The schedule, in UTC. The job also runs at every start, to catch up on downtime and upgrades.
   */
  cron: string;
  run: (services: Services, signal: AbortSignal) => Promise<void>;
}

/**
 * Work that a write asks for. `Data` is JSON that holds ids and nothing personal, as it outlives
 * a deleted account. A later release must still be able to run it.
 */
export interface QueuedJob<Services, Data extends object> extends BaseJob {
  cron?: never;
  run(services: Services, data: Data, signal: AbortSignal): Promise<void>;
}

/** `Services` is whatever the worker hands to each run. */
export type Job<Services> = ScheduledJob<Services> | QueuedJob<Services, object>;

/** A job of any kind, for the queue, which never runs it and so needs no services. */
type AnyJob = Job<never>;

interface JobOptions {
  notBefore?: Date;
  /** Among waiting jobs of one name, the higher runs first. The default is 0. */
  priority?: number;
}

export interface JobQueue {
  /** Adds a job in a transaction. A worker runs it only if the transaction commits. */
  add: <Data extends object>(
    tx: Transaction,
    job: QueuedJob<never, Data>,
    data: NoInfer<Data>,
    options?: JobOptions,
  ) => Promise<void>;
  /** Adds a job that is known only by name. False when this release has no such job. */
  addByName: (tx: Transaction, name: string, data: object) => Promise<boolean>;
  close: () => Promise<void>;
}

/** Where pg-boss puts a job that has used up its retries, even if its process was killed. */
export const DEAD_LETTER_QUEUE = "dead-letters";

const DEFAULT_RETRIES = { limit: 5, delaySeconds: 30 };
const HOUR_SECONDS = 3600;

export function isScheduled<Services>(job: Job<Services>): job is ScheduledJob<Services> {
  return job.cron !== undefined;
}

/** The options of a job's queue that a new release may change. */
export function queueOptionsOf(job: AnyJob): Omit<Queue, "name" | "policy" | "partition"> {
  const { limit, delaySeconds } = job.retries ?? DEFAULT_RETRIES;
  return {
    notify: true,
    retryLimit: limit,
    retryDelay: delaySeconds,
    retryBackoff: delaySeconds > 0,
    deadLetter: DEAD_LETTER_QUEUE,
    expireInSeconds: isScheduled(job) ? 12 * HOUR_SECONDS : HOUR_SECONDS,
    // A run whose process was killed is retried when its heartbeat stops.
    heartbeatSeconds: 30,
    retentionSeconds: 365 * 24 * HOUR_SECONDS,
    deleteAfterSeconds: HOUR_SECONDS,
  };
}

async function missingQueues(boss: PgBoss, jobs: readonly AnyJob[]): Promise<AnyJob[]> {
  const existing = new Set((await boss.getQueues()).map((queue) => queue.name));
  return jobs.filter(({ name }) => !existing.has(name));
}

async function createQueues(boss: PgBoss, jobs: readonly AnyJob[]): Promise<void> {
  await boss.createQueue(DEAD_LETTER_QUEUE, { notify: true, retryLimit: 20, retryBackoff: true });
  for (const job of jobs) {
    // The "stately" policy allows one waiting and one active run, however many processes add it.
    const policy = isScheduled(job) ? "stately" : "standard";
    await boss.createQueue(job.name, { ...queueOptionsOf(job), policy });
  }
}

/** Lets a process add jobs, whether or not it runs any. */
export async function openJobQueue(
  pool: pg.Pool,
  log: Logger,
  jobs: readonly AnyJob[],
): Promise<JobQueue> {
  const boss = new PgBoss({
    db: { executeSql: (text, values) => pool.query(text, values) },
    supervise: false,
    schedule: false,
    registerInstance: false,
  });
  boss.on("error", (error) => log.warn({ err: error }, "The job queue met an error."));
  const close = (): Promise<void> => boss.stop();

  try {
    await boss.start();
    const missing = await missingQueues(boss, jobs);
    if (missing.length > 0) {
      await createQueues(boss, missing);
      // pg-boss caches its queues when it starts. Reading one later, in `add`, would need a second
      // connection while the transaction holds the first, and a full pool would deadlock.
      await boss.stop();
      await boss.start();
    }
  } catch (error) {
    await close();
    throw error;
  }

  return {
    async add(tx, { name }, data, { notBefore, priority = 0 } = {}) {
      await boss.send(name, data, { db: fromPrisma(tx), startAfter: notBefore, priority });
    },
    async addByName(tx, name, data) {
      const isKnown = jobs.some((job) => job.name === name);
      if (isKnown) {
        await boss.send(name, data, { db: fromPrisma(tx) });
      }
      return isKnown;
    },
    close,
  };
}
