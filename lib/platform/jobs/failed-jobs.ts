import { InputError, isUuid } from "../../base/index.ts";
import { type Actor, audit } from "../database/audit.ts";
import {
  type Database,
  fromJson,
  type Prisma,
  type Queryable,
  toJson,
  transact,
  type Transaction,
} from "../database/database.ts";
import { type Page, type PageArguments, readPaging, CURSOR_INTEGER } from "../graphql/paging.ts";
import type { JobQueue } from "./job-queue.ts";

/** A job that has used up its retries, and waits for an admin. */
export type FailedJob = Prisma.FailedJobModel;

type Failure = Omit<FailedJob, "position" | "data"> & { data: object };

/**
 * Records a failed job. A job with the same name and data is listed once, with its last failure.
 */
export async function recordFailure(db: Database, failure: Failure): Promise<void> {
  const data = toJson(failure.data);
  await transact(db, async (tx) => {
    await tx.failedJob.deleteMany({ where: { name: failure.name, data: { equals: data } } });
    await tx.failedJob.create({ data: { ...failure, data } });
  });
}

/** Deletes a scheduled job's failures, which its next successful run makes irrelevant. */
export async function deleteFailures(db: Queryable, name: string): Promise<void> {
  await db.failedJob.deleteMany({ where: { name } });
}

export async function listFailedJobs(
  db: Queryable,
  page: PageArguments,
): Promise<Page<FailedJob> & { totalCount: number }> {
  const { after, take, pageOf } = readPaging(page, "failed jobs", CURSOR_INTEGER);
  const jobs = await db.failedJob.findMany({
    where: { position: { lt: after } },
    orderBy: { position: "desc" },
    take,
  });
  return { ...pageOf(jobs, (job) => job.position), totalCount: await db.failedJob.count() };
}

/** Removes a job from the list and audits it. If two admins act at once, only one succeeds. */
async function removeFailedJob(
  tx: Transaction,
  actor: Actor,
  action: "jobRetry" | "jobDiscard",
  id: string,
): Promise<FailedJob> {
  const job = isUuid(id) ? await tx.failedJob.findUnique({ where: { id } }) : null;
  if (!job || (await tx.failedJob.deleteMany({ where: { id } })).count === 0) {
    throw new InputError("NOT_FOUND", "There is no failed job with this id.", ["id"]);
  }
  await audit(tx, actor, action, ["job", id], { before: { name: job.name, reason: job.reason } });
  return job;
}

export function retryJob(
  { db, jobs }: { db: Database; jobs: JobQueue },
  actor: Actor,
  id: string,
): Promise<FailedJob> {
  return transact(db, async (tx) => {
    const job = await removeFailedJob(tx, actor, "jobRetry", id);
    if (!(await jobs.addByName(tx, job.name, fromJson<object>(job.data)))) {
      const message = `This version of Provender has no job named ${job.name}.`;
      throw new InputError("INVALID_INPUT", message, ["id"]);
    }
    return job;
  });
}

export function discardJob(db: Database, actor: Actor, id: string): Promise<FailedJob> {
  return transact(db, (tx) => removeFailedJob(tx, actor, "jobDiscard", id));
}
