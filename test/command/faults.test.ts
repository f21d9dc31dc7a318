import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { type ApiClient, createApiClient } from "../support/client.ts";
import { CEREAL, csvOf, newBarcode } from "../support/sources.ts";
import { signInAsFirstAdmin } from "./support/first-admin.ts";
import { isAlive, newInstallation } from "./support/installation.ts";
import { statusOf } from "./support/monitoring.ts";

const SERVE = ["serve", "--no-demo", "--no-worker"];
const FEED = "subscription { scanRecorded { barcode } }";
const SCAN = `mutation ($barcode: String!) {
  scanRecord(barcode: $barcode, idempotencyKey: $barcode) { scan { id } } }`;
const SUBMIT = `mutation ($barcode: String!) {
  submissionCreate(input: { barcode: $barcode, name: "Rye crisps" }) { submission { id } } }`;
const APPROVE = `mutation ($id: ID!) { submissionApprove(id: $id) { userErrors { code } } }`;
const OUTCOME = `query ($id: ID!, $barcode: String!) {
  submission(id: $id) { status } productByBarcode(barcode: $barcode) { history { nodes { cause } } } }`;

type Installation = ReturnType<typeof newInstallation>;

async function connect(provender: Installation) {
  const client = new pg.Client(provender.databaseUrl()).on("error", () => {});
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

/** Blocks the next write to products halfway: its facts are written, and its history is not. */
async function blockWrites(provender: Installation) {
  const client = await connect(provender);
  await client.query("BEGIN; LOCK TABLE provenance.change IN SHARE MODE");
  const waiting = "SELECT FROM pg_locks WHERE NOT granted AND relation IS NOT NULL";
  return {
    untilWriterWaits: () =>
      expect.poll(async () => (await client.query(waiting)).rowCount, { timeout: 60_000 }).toBe(1),
    release: () => client.query("ROLLBACK"),
  };
}

/** Scans from four clients until the server fails. */
function keepScanning(client: ApiClient) {
  const sent: string[] = [];
  const acknowledged = new Map<string, string>();
  async function scanForever() {
    for (;;) {
      const barcode = newBarcode();
      sent.push(barcode);
      acknowledged.set(barcode, (await client.get(SCAN, { barcode })).scan.id);
    }
  }
  return { sent, acknowledged, ended: Promise.allSettled([1, 2, 3, 4].map(scanForever)) };
}

/** Checks that acknowledged scans are stored, and that resending all stores each exactly once. */
async function expectEachScanOnce(
  provender: Installation,
  client: ApiClient,
  { sent, acknowledged }: ReturnType<typeof keepScanning>,
) {
  const database = await connect(provender);
  const stored = async () =>
    (await database.query("SELECT id::text FROM catalog.scan")).rows.map(({ id }) => id);
  expect(await stored()).toEqual(expect.arrayContaining([...acknowledged.values()]));
  const again = await Promise.all(sent.map((barcode) => client.get(SCAN, { barcode })));
  expect(new Set(await stored())).toEqual(new Set(again.map(({ scan }) => scan.id)));
}

test("kill -9 during scans and an approval loses nothing acknowledged, and SIGTERM lets one finish", async () => {
  const provender = newInstallation({ SCAN_LIMIT_PER_DAY: "100000", RATE_LIMIT_PER_SECOND: "0" });
  const first = await provender.listen(SERVE);
  const admin = await signInAsFirstAdmin(first);
  const barcode = newBarcode();
  const { id } = (await admin.get(SUBMIT, { barcode })).submission;

  let blocked = await blockWrites(provender);
  const interrupted = admin.send(APPROVE, { id }).catch(() => "no answer");
  await blocked.untilWriterWaits();
  const scans = keepScanning(admin);
  await expect.poll(() => scans.acknowledged.size).toBeGreaterThan(20);
  await first.stop("SIGKILL");
  await Promise.all([scans.ended, blocked.release()]);
  expect(await interrupted).toBe("no answer");

  const second = await provender.listen(SERVE);
  const client = createApiClient(second.url, admin.token);
  await expectEachScanOnce(provender, client, scans);
  expect(await client.query(OUTCOME, { id, barcode })).toEqual({
    submission: { status: "PENDING" },
    productByBarcode: null,
  });

  blocked = await blockWrites(provender);
  const approval = client.get(APPROVE, { id });
  await blocked.untilWriterWaits();
  const stopped = second.stop("SIGTERM");
  await expect.poll(() => statusOf(`${second.url}/readyz`)).toBe("down");
  await blocked.release();
  expect(await approval).toEqual({ userErrors: [] });
  expect(await stopped).toMatchObject({ code: 0, stderr: "" });

  const third = createApiClient((await provender.listen(SERVE)).url, admin.token);
  expect(await third.get(APPROVE, { id })).toEqual({ userErrors: [{ code: "ALREADY_DECIDED" }] });
  expect(await third.query(OUTCOME, { id, barcode })).toEqual({
    submission: { status: "APPROVED" },
    productByBarcode: { history: { nodes: [{ cause: "SUBMISSION" }] } },
  });
});

test("PostgreSQL is killed during scans and an import, and everything recovers with nothing stale", async () => {
  const provender = newInstallation({ SCAN_LIMIT_PER_DAY: "100000", RATE_LIMIT_PER_SECOND: "0" });
  const server = await provender.listen(["serve", "--no-demo"]);
  const admin = await signInAsFirstAdmin(server);
  const file = path.join(provender.folder, "products.csv");
  writeFileSync(
    file,
    csvOf(...Array.from({ length: 30 }, () => ({ barcode: newBarcode(), ...CEREAL }))),
  );
  const count = "{ products(first: 1) { totalCount } }";
  const anonymous = createApiClient(server.url);
  expect(await anonymous.get(count)).toEqual({ totalCount: 0 });
  const subscription = await admin.subscribe(FEED);

  const blocked = await blockWrites(provender);
  const interrupted = provender.run(["import", file]);
  await blocked.untilWriterWaits();
  const scans = keepScanning(admin);
  await expect.poll(() => scans.acknowledged.size).toBeGreaterThan(20);

  // PostgreSQL cannot start with a broken settings file, so the outage lasts until that is fixed.
  const settingsFile = path.join(provender.dataFolder, "postgres", "postgresql.auto.conf");
  const settings = readFileSync(settingsFile);
  writeFileSync(settingsFile, "not a setting");
  process.kill(provender.postgresPid(), "SIGKILL");
  await scans.ended;
  await expect.poll(() => statusOf(`${server.url}/readyz`)).toBe(503);
  expect(await statusOf(`${server.url}/healthz`)).toBe(200);
  await expect.poll(() => subscription.closeCode).toBe(1001);
  const fault = {
    message: "Something went wrong on the server.",
    extensions: { code: "INTERNAL_SERVER_ERROR", errorId: expect.any(String) },
  };
  for (const client of [anonymous, admin]) {
    await expect
      .poll(async () => (await client.send(count)).errors)
      .toEqual([expect.objectContaining(fault)]);
  }

  writeFileSync(settingsFile, settings);
  await expect.poll(() => statusOf(`${server.url}/readyz`), { timeout: 60_000 }).toBe(200);
  const { code, stderr } = await interrupted;
  expect([code, stderr.trim().split("\n").at(-1)]).toEqual([
    1,
    expect.stringMatching(/^provender: .*database/),
  ]);
  expect(await anonymous.get(count)).toEqual({ totalCount: 0 });
  await expectEachScanOnce(provender, admin, scans);

  const imported = await provender.run(["import", file, "--json"]);
  expect(JSON.parse(imported.stdout)).toMatchObject({ read: 30, created: 30 });
  expect(await anonymous.get(count)).toEqual({ totalCount: 30 });
  const received = await admin.subscribe(FEED);
  await admin.query(SCAN, { barcode: newBarcode() });
  await expect.poll(() => received.results).toHaveLength(1);

  const postgres = provender.postgresPid();
  const exit = await server.stop();
  expect(exit.code).toBe(0);
  expect(exit.stderr).not.toContain(URL.parse(provender.databaseUrl())?.password);
  await expect.poll(() => isAlive(postgres)).toBe(false);
});
