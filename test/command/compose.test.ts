import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { SUBGRAPHS } from "../../cli/subgraphs.ts";
import { CARD } from "../support/card.ts";
import type { Json } from "../support/client.ts";
import { cloneDatabase } from "../support/database.ts";
import { freePorts } from "../support/ports.ts";
import { lacksRedis, startRedis } from "../support/redis.ts";
import { CEREAL, csvOf } from "../support/sources.ts";
import { onLoopback, readCompose } from "./support/compose.ts";
import { signInAsFirstAdmin } from "./support/first-admin.ts";
import { newInstallation } from "./support/installation.ts";
import { logLinesOf, readMetric, startCollector, statusOf } from "./support/monitoring.ts";

const SECRETS = { POSTGRES_PASSWORD: "postgres-secret", REDIS_PASSWORD: "redis-secret" };
const NAMES = SUBGRAPHS.map(({ name }) => name);
const PROCESSES = ["gateway", "worker", ...NAMES];
const TRACE_ID = "0af7651916cd43dd8448eb211c80319c";
const barcode = "9520000000004";
const PRODUCT = `productByBarcode(barcode: "${barcode}")`;

test("the compose file has every subgraph, health checks, no default secret and one open port", () => {
  const services = readCompose(SECRETS);
  const having = (key: string) => Object.keys(services).filter((name) => services[name][key]);
  expect(having("healthcheck").sort()).toEqual([...PROCESSES, "postgres", "redis"].sort());
  expect(having("ports")).toEqual(["gateway"]);
  expect(services["gateway"].environment.SUBGRAPH_URLS.match(/\w+(?==)/g)).toEqual(NAMES);
  expect(() => readCompose({ ...SECRETS, POSTGRES_PASSWORD: "" })).toThrow("POSTGRES_PASSWORD");
  expect(() => readCompose({ ...SECRETS, REDIS_PASSWORD: "" })).toThrow("REDIS_PASSWORD");
  const connections = /max_connections=(\d+)/.exec(services["postgres"].command.join())?.[1];
  expect(Number(connections)).toBeGreaterThan(PROCESSES.length * 25);
});

/** Starts every command of the compose file at once, on an empty database. */
async function startCompose(dotEnv: Record<string, string>) {
  const services = readCompose(SECRETS);
  const free = await freePorts(Object.keys(services).length);
  const ports = Object.fromEntries(Object.keys(services).map((name, at) => [name, free[at] ?? 0]));
  const serviceNamed = (name: string) => onLoopback(name, services[name], ports);

  const database = await cloneDatabase("template0");
  onTestFinished(() => database[Symbol.asyncDispose]());
  if (!lacksRedis) {
    const redis = await startRedis(ports["redis"] ?? 0, services["redis"].command.slice(1));
    onTestFinished(redis.kill);
  }
  const provender = newInstallation({ DATABASE_URL: database.url });

  async function startService(name: string) {
    const { command, environment, healthcheck } = serviceNamed(name);
    const env = { ...dotEnv, ...environment, DATABASE_URL: database.url };
    const running = provender.start(command, { env });
    const outputText = () => running.output.stdout + running.output.stderr;
    await expect.poll(outputText, { timeout: 200_000 }).toMatch(/is ready|^provender:/m);
    expect(outputText()).toContain("is ready");
    const checkHealth = () => promisify(execFile)(process.execPath, healthcheck.test.slice(2));
    await expect.poll(checkHealth, { timeout: 60_000, interval: 500 }).toBeDefined();
    return { ...running, url: `http://127.0.0.1:${ports[name]}` };
  }
  const started = await Promise.all(
    PROCESSES.map(async (name) => [name, await startService(name)]),
  );
  const processes: Record<string, Awaited<ReturnType<typeof startService>>> = Object.fromEntries(
    started,
  );
  return { provender, startService, processes: processes as Json };
}

test(
  "the compose commands work together, are traced, survive a failing subgraph and stop cleanly",
  { timeout: 300_000 },
  async () => {
    await using collector = await startCollector();
    const { provender, startService, processes } = await startCompose({
      OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
      SUBGRAPH_TIMEOUT_MS: "5000",
      LOG_LEVEL: "debug",
    });
    const { gateway, worker, catalog } = processes;
    const admin = await signInAsFirstAdmin(gateway);
    const importCereal = async (sugars: number) =>
      (await provender.run(["import", "-"], { input: csvOf({ barcode, ...CEREAL, sugars }) })).code;
    expect(await importCereal(12)).toBe(0);
    expect(await statusOf(`${gateway.url}/admin`)).toBe(200);
    expect(await statusOf(`${worker.url}/graphql`)).toBe(404);
    expect((await fetch(`${catalog.url}/graphql`, { method: "POST", body: "{}" })).status).toBe(
      401,
    );

    const graded = (grade: string) => ({ brand: "Wren", scores: { nutriScore: { grade } } });
    const received = await admin.subscribe(
      "subscription { scanRecorded { product { brand scores { nutriScore { grade } } } } }",
    );
    await admin.query(`mutation { scanRecord(barcode: "${barcode}") { userErrors { code } } }`);
    await expect
      .poll(() => received.results)
      .toEqual([{ data: { scanRecorded: { product: graded("C") } } }]);

    // One id and one trace follow a request into the subgraphs.
    const search = new URLSearchParams({ query: `{ ${PRODUCT} { ...Card } } ${CARD}` });
    const response = await fetch(`${gateway.url}/graphql?${search}`, {
      headers: { traceparent: `00-${TRACE_ID}-b7ad6b7169203331-01` },
    });
    expect(await response.json()).toMatchObject({ data: { productByBarcode: graded("C") } });
    const line = {
      requestId: response.headers.get("x-request-id"),
      route: "/graphql",
      status: 200,
    };
    for (const process of [gateway, catalog]) {
      await expect.poll(() => logLinesOf(process)).toContainEqual(expect.objectContaining(line));
    }

    // A subgraph hangs, resumes, is killed and restarts. A write made meanwhile is then served.
    const queryProduct = () =>
      admin.send(`{ ${PRODUCT} { brand scores { nutriScore { grade } } } }`);
    async function expectPartialAnswer() {
      const reply = await queryProduct();
      expect(reply.data.productByBarcode).toEqual({ brand: "Wren", scores: null });
      expect(reply.errors).toMatchObject([{ message: "The scoring service is unavailable." }]);
      expect(JSON.stringify(reply)).not.toMatch(/127\.0|ECONN|imeout|stack/);
      const fault = { errorId: reply.errors[0].extensions.errorId, requestId: expect.any(String) };
      await expect.poll(() => logLinesOf(gateway)).toContainEqual(expect.objectContaining(fault));
    }
    const { scoring } = processes;
    onTestFinished(() => scoring.stop("SIGKILL"));
    void scoring.stop("SIGSTOP");
    await expectPartialAnswer();
    await expectPartialAnswer();
    void scoring.stop("SIGCONT");
    await expect.poll(queryProduct).toEqual({ data: { productByBarcode: graded("C") } });
    await scoring.stop("SIGKILL");
    expect(await importCereal(30)).toBe(0);
    await expectPartialAnswer();
    processes.scoring = await startService("scoring");
    expect(await queryProduct()).toEqual({ data: { productByBarcode: graded("D") } });

    const failures =
      'provender_subgraph_request_duration_seconds_count{subgraph="scoring",outcome="failed"}';
    expect(await readMetric(gateway.url, failures)).toBeGreaterThanOrEqual(3);
    expect(await (await fetch(`${worker.url}/metrics`)).text()).toMatch(
      /^provender_job_runs_total\{/m,
    );
    expect(await readMetric(gateway.url, 'provender_event_source{role="direct"}')).toBe(
      Number(!lacksRedis),
    );

    const exits: Json[] = await Promise.all(
      PROCESSES.map((name) => processes[name].stop("SIGTERM")),
    );
    expect(exits.map(({ code }) => code)).toEqual(PROCESSES.map(() => 0));
    expect(received.closeCode).toBe(1001);
    const traced = collector.spans.filter(({ traceId }) => traceId === TRACE_ID);
    expect(traced.map(({ service, name }) => `${service} ${name}`)).toEqual(
      expect.arrayContaining([
        "provender-gateway GET /graphql",
        "provender-gateway gateway.fetch",
        "provender-catalog POST /graphql",
      ]),
    );
    const recorded = JSON.stringify([exits.map(({ stderr }) => stderr), collector.spans]);
    const secrets = [admin.password, admin.token ?? "", SECRETS.REDIS_PASSWORD, barcode];
    expect(secrets.filter((secret) => recorded.includes(secret))).toEqual([]);
    expect(provender.contactedHosts()).toEqual(["127.0.0.1"]);
  },
);
