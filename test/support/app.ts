import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { inject } from "vitest";
import { startApplication } from "../../cli/application.ts";
import { openServices } from "../../cli/services.ts";
import { JOBS, SUBGRAPHS } from "../../cli/subgraphs.ts";
import {
  isScheduled,
  listen,
  OPERATOR,
  readSettings,
  startWorker,
  transact,
} from "../../lib/platform/index.ts";
import { authenticate, createApiToken } from "../../subgraphs/accounts/index.ts";
import { publish, type Role, type Services } from "../../subgraphs/contracts/index.ts";
import { fileSource, type ImportOptions, runImport } from "../../subgraphs/provenance/index.ts";
import { createSubgraphService } from "../../subgraphs/runtime/index.ts";
import { createApiClient } from "./client.ts";
import { cloneDatabase } from "./database.ts";

/** A well-formed hash that is quick to check, and that no password has. */
const NO_PASSWORD = `scrypt$1024$1$1$00$${"0".repeat(64)}`;

export async function serveSubgraphs(services: Services, running: AsyncDisposableStack) {
  const urls = new Map<string, string>();
  for (const subgraph of SUBGRAPHS) {
    const listener = await listen("127.0.0.1", 0, services.log);
    running.defer(listener.close);
    listener.serve(
      await createSubgraphService(subgraph, services, (token) => authenticate(services.db, token)),
    );
    urls.set(subgraph.name, `${listener.url}/graphql`);
  }
  return urls;
}

interface AppOptions {
  /** Which jobs to run: those that writes queue, or the scheduled ones too. By default, none. */
  worker?: "queued" | "all";
}

/** The whole product on a free port, with a database of its own unless `DATABASE_URL` is given. */
export async function startApp(
  environment: Record<string, string> = {},
  { worker }: AppOptions = {},
) {
  const running = new AsyncDisposableStack();
  const databaseUrl = environment["DATABASE_URL"] ?? running.use(await cloneDatabase()).url;
  const settings = readSettings({ LOG_LEVEL: "error", ...environment, DATABASE_URL: databaseUrl });
  const services = running.use(await openServices(settings));

  if (inject("topology") === "over-http") {
    const served = await serveSubgraphs(services, running);
    settings.SUBGRAPH_URLS = new Map([...served, ...settings.SUBGRAPH_URLS]);
  }
  const listener = await listen("127.0.0.1", 0, services.log);
  running.use(await startApplication(services, listener));
  if (worker) {
    const jobs = JOBS.filter((job) => worker === "all" || !isScheduled(job));
    running.use(await startWorker(services, jobs));
  }

  function clientFor(token?: string) {
    const announceFlag = (key: string) =>
      transact(services.db, (tx) => publish(tx, "flags.changed", { key }));
    return createApiClient(listener.url, token, announceFlag);
  }

  /** A client for a new user. It has no password, as hashing one for every test would be slow. */
  async function userWith(...roles: Role[]) {
    const { id, email } = await services.db.user.create({
      data: {
        email: `${randomUUID()}@example.com`,
        passwordHash: NO_PASSWORD,
        roles: ["USER", ...roles],
      },
    });
    const { token } = await createApiToken(services.db, id, { name: "Test" });
    return { ...clientFor(token), id, email };
  }

  /** Imports a file with this content, as `provender import` would, and returns its report. */
  async function importText(content: string, options?: ImportOptions, name = "test.csv") {
    const bytes = Readable.from([Buffer.from(content)]);
    return (await runImport(services, OPERATOR, { name, bytes }, options)).report;
  }

  async function importFile(file: string, options?: ImportOptions) {
    return (await runImport(services, OPERATOR, await fileSource(file), options)).report;
  }

  return {
    url: listener.url,
    databaseUrl,
    services,
    clientFor,
    userWith,
    importText,
    importFile,
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}

export type App = Awaited<ReturnType<typeof startApp>>;
export type SignedIn = Awaited<ReturnType<App["userWith"]>>;
