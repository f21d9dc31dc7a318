import { PgBoss } from "pg-boss";
import type { Services } from "./services.ts";

/** Upkeep that one process at a time runs. It may be cut short or repeated, so it is idempotent. */
export interface Job {
  name: string;
  /** In UTC. The job also runs at every start, to catch up on downtime and upgrades. */
  cron: string;
  run: (services: Services, signal: AbortSignal) => Promise<void>;
}

export interface Worker {
  stop: () => Promise<void>;
}

const LONGEST_RUN_SECONDS = 12 * 3600;

export async function startWorker(services: Services, jobs: readonly Job[]): Promise<Worker> {
  const { pool, log } = services;
  const boss = new PgBoss({ db: { executeSql: (text, values) => pool.query(text, values) } });
  boss.on("error", (error) => log.warn({ err: error }, "The job queue met an error."));
  await boss.start();

  const stopping = new AbortController();
  for (const job of jobs) {
    await boss.createQueue(job.name, {
      // At most one run waits and one is active, however many processes ask for it.
      policy: "stately",
      retryLimit: 5,
      retryDelay: 30,
      retryBackoff: true,
      expireInSeconds: LONGEST_RUN_SECONDS,
      // A run whose process was killed is handed on when its heartbeat stops.
      heartbeatSeconds: 30,
    });
    await boss.schedule(job.name, job.cron);
    await boss.send(job.name);
    await boss.work(job.name, async () => {
      try {
        await job.run(services, stopping.signal);
      } catch (error) {
        log.error({ err: error, job: job.name }, "A job failed.");
        throw error;
      }
    });
  }

  return {
    async stop() {
      stopping.abort();
      await boss.stop({ timeout: 5000 });
    },
  };
}
