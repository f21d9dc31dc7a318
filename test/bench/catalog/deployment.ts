import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { openServices, type OpenServices } from "../../../cli/services.ts";
import { readSettings } from "../../../lib/platform/index.ts";
import { createApiToken } from "../../../subgraphs/accounts/index.ts";
import type { Role } from "../../../subgraphs/contracts/index.ts";
import type { Target } from "../harness/benchmark.ts";
import { openConnection } from "../harness/connection.ts";
import {
  type Environment,
  PROVENDER_SCRIPT,
  queryData,
  type Service,
  startService,
} from "../harness/processes.ts";
import type { Operation } from "./operations.ts";
import { type Random, seededRandom } from "./vocabulary.ts";

/** A database with a generated catalog, and Provender serving it with the response cache off. */
export interface Deployment extends AsyncDisposable {
  size: number;
  folder: string;
  services: OpenServices;
  databasePid: number;
  /** What any process needs to work on this database. */
  environment: Environment;
  server: Service;
  /** The tokens of a shopper who avoids peanuts, and of an admin. */
  shopper: string;
  admin: string;
}

const PREFERENCES = `mutation { preferencesUpdate(input: { country: "US", avoidAllergens: [PEANUTS] }) { userErrors { code } } }`;

export async function createUserToken({ db }: OpenServices, role: Role): Promise<string> {
  const { id } = await db.user.create({
    data: {
      email: `${randomUUID()}@example.com`,
      passwordHash: "",
      roles: [...new Set<Role>(["USER", role])],
    },
  });
  return (await createApiToken(db, id, { name: "Benchmark" })).token;
}

export function serve(environment: Environment): Promise<Service> {
  return startService([PROVENDER_SCRIPT, "serve", "--port", "0", "--no-worker"], environment);
}

export async function startDeployment(folder: string, size: number): Promise<Deployment> {
  await using opened = new AsyncDisposableStack();
  const services = opened.use(await openServices(readSettings({ PROVENDER_DATA_DIR: folder })));
  const environment = {
    DATABASE_URL: services.databaseUrl,
    SUBGRAPH_SECRET: randomUUID(),
    RATE_LIMIT_PER_SECOND: "0",
    SCAN_LIMIT_PER_DAY: "1000000",
    SUBMISSION_LIMIT_PER_DAY: "1000000",
  };
  const server = opened.use(await serve({ ...environment, RESPONSE_CACHE_MB: "0" }));
  const shopper = await createUserToken(services, "USER");
  await queryData(server.url, PREFERENCES, {}, shopper);
  const admin = await createUserToken(services, "ADMIN");

  const databasePid = Number.parseInt(
    readFileSync(path.join(folder, "postgres", "postmaster.pid"), "utf8"),
  );
  const resources = opened.move();
  const parts = { size, folder, services, databasePid, environment, server, shopper, admin };
  return { ...parts, [Symbol.asyncDispose]: () => resources.disposeAsync() };
}

interface TargetOptions {
  name: string;
  /** The processes to measure. The first one receives the requests. */
  servers?: Service[];
  token?: string;
}

/** Creates a benchmark target. All targets get the same operations in the same order. */
export function createTarget(
  deployment: Deployment,
  { name, servers = [deployment.server], token = deployment.shopper }: TargetOptions,
  operation: (random: Random) => Operation,
): Target {
  const random = seededRandom(-2);
  return {
    name,
    pids: servers.map(({ pid }) => pid),
    databasePid: deployment.databasePid,
    async connect() {
      const connection = await openConnection(servers[0]?.url ?? "", token);
      return {
        ...connection,
        sendRequest: () => connection.post(JSON.stringify(operation(random))),
      };
    },
  };
}
