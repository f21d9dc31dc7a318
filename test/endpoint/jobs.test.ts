import { expect, onTestFinished } from "vitest";
import { UserFacingError } from "../../lib/base/index.ts";
import {
  type Job,
  openJobQueue,
  type QueuedJob,
  startWorker,
  transact,
} from "../../lib/platform/index.ts";
import type { Services } from "../../subgraphs/contracts/index.ts";
import type { App } from "../support/app.ts";
import { test } from "../support/fixtures.ts";

const FAILED = `query ($first: Int, $after: String) {
  failedJobs(first: $first, after: $after) {
    totalCount nodes { id name attempts reason } pageInfo { hasNextPage endCursor }
  }
}`;
const RETRY = `mutation ($id: ID!) { jobRetry(id: $id) { job { name } userErrors { code } } }`;
const DISCARD = `mutation ($id: ID!) { jobDiscard(id: $id) { job { name } userErrors { code } } }`;

const IMMEDIATE_RETRIES = { limit: 2, delaySeconds: 0 };

/** Makes a job known to the app, as a subgraph's would be, but runs it only when asked to. */
async function install({ services }: App, job: Job<Services>) {
  const originalQueue = services.jobs;
  services.jobs = await openJobQueue(services.pool, services.log, [job]);
  services.log.level = "silent";
  onTestFinished(async () => {
    await services.jobs.close();
    services.jobs = originalQueue;
    await services.db.failedJob.deleteMany();
  });
  return {
    add: (data: object) =>
      transact(services.db, (tx) =>
        services.jobs.add(tx, job as QueuedJob<Services, object>, data),
      ),
    startWorking: () => startWorker(services, [job]),
  };
}

test("a job runs if its transaction commits, even when a worker comes only later", async ({
  app,
}) => {
  const done: number[] = [];
  const job: QueuedJob<Services, { n: number }> = {
    name: "count",
    run: async (_, { n }) => void done.push(n),
  };
  const { add, startWorking } = await install(app, job);

  const rolledBack = transact(app.services.db, async (tx) => {
    await app.services.jobs.add(tx, job, { n: 0 });
    throw new Error("rolled back");
  });
  await expect(rolledBack).rejects.toThrow("rolled back");
  // More at once than the pool has connections.
  const numbers = Array.from({ length: 30 }, (_, index) => index + 1);
  await Promise.all(numbers.map((n) => add({ n })));

  await using _one = await startWorking();
  await using _other = await startWorking();
  await expect.poll(() => done.toSorted((a, b) => a - b)).toEqual(numbers);
});

test("a job that keeps failing is listed, and an admin can run it again", async ({
  app,
  admin,
}) => {
  const runs: object[] = [];
  const { add, startWorking } = await install(app, {
    name: "flaky",
    retries: IMMEDIATE_RETRIES,
    async run(_, data) {
      if (runs.push(data) <= 3) {
        throw new UserFacingError("The oven is cold.");
      }
    },
  } satisfies QueuedJob<Services, object>);
  await using _worker = await startWorking();
  await add({ tray: 7 });

  await expect.poll(async () => (await admin.get(FAILED)).totalCount).toBe(1);
  const [failed] = (await admin.get(FAILED)).nodes;
  expect(failed).toMatchObject({ name: "flaky", attempts: 3, reason: "The oven is cold." });

  expect(await admin.get(RETRY, failed)).toEqual({ job: { name: "flaky" }, userErrors: [] });
  await expect.poll(() => runs).toEqual(Array.from({ length: 4 }, () => ({ tray: 7 })));
  expect((await admin.get(RETRY, failed)).userErrors).toEqual([{ code: "NOT_FOUND" }]);
  expect((await admin.get(FAILED)).nodes).toEqual([]);

  const trail = await admin.get(
    `{ auditTrail(action: "jobRetry") { nodes { actorId subjectId } } }`,
  );
  expect(trail.nodes).toEqual([{ actorId: admin.id, subjectId: failed.id }]);
});

test("failed jobs come in pages, show nothing personal, and can be discarded", async ({
  app,
  admin,
}) => {
  const { add, startWorking } = await install(app, {
    name: "nosy",
    retries: { limit: 0, delaySeconds: 0 },
    run: () => Promise.reject(new Error("No row for someone@example.com")),
  } satisfies QueuedJob<Services, object>);
  await Promise.all([1, 2, 3].map((user) => add({ user })));
  await using _worker = await startWorking();
  await expect.poll(async () => (await admin.get(FAILED)).totalCount).toBe(3);

  const first = await admin.get(FAILED, { first: 2 });
  const second = await admin.get(FAILED, { first: 2, after: first.pageInfo.endCursor });
  expect([first.nodes.length, second.nodes.length]).toEqual([2, 1]);
  expect(second.nodes[0].reason).toBe("An unexpected error. The log has it under this job's id.");

  expect((await admin.get(DISCARD, second.nodes[0])).job).toEqual({ name: "nosy" });
  expect((await admin.get(FAILED)).nodes).toEqual(first.nodes);
});

test("a scheduled job is removed from the failed jobs by its next successful run", async ({
  app,
  admin,
}) => {
  let isBroken = true;
  const { startWorking } = await install(app, {
    name: "sweep",
    cron: "0 0 1 1 *",
    retries: IMMEDIATE_RETRIES,
    run: () => (isBroken ? Promise.reject(new UserFacingError("No broom.")) : Promise.resolve()),
  });
  await using _before = await startWorking();
  await expect.poll(async () => (await admin.get(FAILED)).totalCount).toBe(1);

  isBroken = false;
  await using _after = await startWorking();
  await expect.poll(async () => (await admin.get(FAILED)).totalCount).toBe(0);
});

test("only admins see and retry failed jobs", async ({ curator, admin }) => {
  expect((await curator.failure(FAILED)).code).toBe("FORBIDDEN");
  expect((await curator.failure(RETRY, { id: "1" })).code).toBe("FORBIDDEN");
  expect((await curator.failure(DISCARD, { id: "1" })).code).toBe("FORBIDDEN");
  expect((await admin.get(RETRY, { id: "1" })).userErrors).toEqual([{ code: "NOT_FOUND" }]);
});
