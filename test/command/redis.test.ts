import { expect, test } from "vitest";
import { createApiClient } from "../support/client.ts";
import { cloneDatabase } from "../support/database.ts";
import { freePorts } from "../support/ports.ts";
import { lacksRedis, startRedis } from "../support/redis.ts";
import { CEREAL, csvOf, newBarcode } from "../support/sources.ts";
import { signInAsFirstAdmin } from "./support/first-admin.ts";
import { newInstallation } from "./support/installation.ts";
import { readMetric, statusOf } from "./support/monitoring.ts";

const BURST = 30;
const FEED = "subscription { scanRecorded { barcode } }";
const SCAN = `mutation ($barcode: String!) { scanRecord(barcode: $barcode) { userErrors { code } } }`;

let addresses = 0;

/** Sends requests to each gateway in turn from one new address, and counts those let through. */
async function countAllowed(gateways: { url: string }[]) {
  const headers = { "x-forwarded-for": `192.0.2.${(addresses += 1)}` };
  const startedAt = Date.now();
  const requests = gateways.flatMap(({ url }) =>
    Array.from({ length: BURST }, () => statusOf(`${url}/graphql?query={__typename}`, headers)),
  );
  const statuses = await Promise.all(requests);
  expect(statuses.filter((status) => status !== 200 && status !== 429)).toEqual([]);
  const count = statuses.filter((status) => status === 200).length;
  return { count, beyondRefill: count - Math.ceil((Date.now() - startedAt) / 1000) };
}

test.skipIf(lacksRedis)(
  "two gateways share events, writes and rate limits, and survive the loss of Redis or of each other",
  { timeout: 240_000 },
  async () => {
    const [port = 0] = await freePorts(1);
    await using servers = new AsyncDisposableStack();
    let redis = servers.use(await startRedis(port));
    const database = servers.use(await cloneDatabase());
    const provender = newInstallation({
      DATABASE_URL: database.url,
      REDIS_URL: `redis://127.0.0.1:${port}`,
      RATE_LIMIT_PER_SECOND: "1",
      RATE_LIMIT_BURST: `${BURST}`,
      TRUSTED_PROXIES: "127.0.0.1",
    });
    const barcode = newBarcode();
    const serve = () => provender.listen(["serve", "--no-worker"]);
    const [one, two] = await Promise.all([
      serve(),
      serve(),
      provender.run(["import", "-"], { input: csvOf({ barcode, ...CEREAL }) }),
    ]);
    const gateways = [one, two];
    await expect.poll(() => one.output.stdout + two.output.stdout).toMatch(/Password +\S+\n/);
    const { token } = await signInAsFirstAdmin(one.output.stdout.includes("Password") ? one : two);
    const clientOf = ({ url }: { url: string }) => createApiClient(url, token);

    /** New users for each use, so that the test's own requests stay within the rate. */
    async function newShopper() {
      const signUp = `mutation ($email: String!) { signUp(email: $email, password: "long enough to do") { token } }`;
      return (await createApiClient(one.url).get(signUp, { email: `${newBarcode()}@example.com` }))
        .token;
    }

    /** Waits until both gateways are connected to Redis, which their shared limit shows. */
    async function expectSharedBucket() {
      await expect.poll(async () => (await countAllowed(gateways)).count).toBeLessThan(1.5 * BURST);
      const { count, beyondRefill } = await countAllowed(gateways);
      expect(count).toBeGreaterThanOrEqual(BURST);
      expect(beyondRefill).toBeLessThanOrEqual(BURST);
    }

    await expectSharedBucket();
    const name = `{ productByBarcode(barcode: "${barcode}") { id name } }`;
    const { id } = await createApiClient(two.url).get(name);
    await clientOf(one).query(
      `mutation { productEdit(id: ${id}, input: { name: "Oat hoops" }) { userErrors { code } } }`,
    );
    expect(await createApiClient(two.url).get(name)).toEqual({ id, name: "Oat hoops" });

    // Scans continue while Redis dies, returns and hangs. Each subscriber gets each exactly once.
    const shopper = await newShopper();
    const listeners = await Promise.all(gateways.map((each) => clientOf(each).subscribe(FEED)));
    const scanned: string[] = [];
    async function scan() {
      const code = newBarcode();
      await createApiClient(gateways[scanned.length % 2]?.url ?? "", shopper).query(SCAN, {
        barcode: code,
      });
      scanned.push(code);
    }
    await scan();
    await redis.kill();
    await scan();
    expect((await countAllowed(gateways)).count).toBe(2 * BURST);

    redis = servers.use(await startRedis(port));
    await scan();
    await expectSharedBucket();

    redis.signal("SIGSTOP");
    expect((await countAllowed(gateways)).count).toBe(2 * BURST);
    await scan();
    redis.signal("SIGCONT");
    await expectSharedBucket();

    await scan();
    for (const { results } of listeners) {
      await expect
        .poll(() => results.map(({ data }) => data.scanRecorded.barcode))
        .toEqual(scanned);
    }
    expect(listeners.map(({ closeCode }) => closeCode)).toEqual([0, 0]);

    // One gateway is killed, and the other's subscribers notice nothing.
    const received = await clientOf(two).subscribe(FEED);
    await one.stop("SIGKILL");
    await clientOf(two).query(SCAN, { barcode });
    await expect.poll(() => received.results).toEqual([{ data: { scanRecorded: { barcode } } }]);
    expect(await readMetric(two.url, "provender_faults_total")).toBe(0);
    expect((await two.stop("SIGTERM")).code).toBe(0);
  },
);
