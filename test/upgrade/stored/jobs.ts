import { connectTo } from "../support/database.ts";
import type { Installation } from "../support/installation.ts";
import { waitFor } from "../support/wait-for.ts";

const TIMEOUT_SECONDS = 30;

interface Job {
  name: string;
  state: string;
}

/**
 * Runs a worker until the jobs that were waiting, and the scheduled ones that it adds as it starts,
 * have all completed. Gives their names.
 */
export async function runJobs(installation: Installation): Promise<string[]> {
  await using database = await connectTo(installation.dataFolder);
  const ended = await database.query("SELECT id FROM pgboss.job WHERE state >= 'completed'");
  const worker = installation.start(["worker"]);
  await waitFor("the worker to start", () => worker.output.stdout !== "" || worker.hasEnded());

  const jobs = await database.query<Job & { id: string }>(
    "SELECT id, name FROM pgboss.job WHERE id <> ALL($1) AND NOT starts_with(name, '__pgboss')",
    [ended.rows.map(({ id }) => id)],
  );
  async function unfinished(): Promise<Job[]> {
    const { rows } = await database.query<Job>(
      "SELECT name, state FROM pgboss.job WHERE id = ANY($1) AND state <> 'completed'",
      [jobs.rows.map(({ id }) => id)],
    );
    return rows;
  }

  try {
    await waitFor("jobs", async () => (await unfinished()).length === 0, TIMEOUT_SECONDS);
  } catch (cause) {
    const left = (await unfinished()).map(({ name, state }) => `${name} (${state})`).join(", ");
    throw new Error(`The worker did not complete ${left}. ${worker.output.stderr}`, { cause });
  }
  await worker.stop();
  return jobs.rows.map(({ name }) => name);
}
