import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { createApiClient } from "../support/client.ts";
import { lacksRealData, realFile } from "../support/real-data.ts";
import { SIGN_IN, signInAsFirstAdmin } from "./support/first-admin.ts";
import { isAlive, newInstallation } from "./support/installation.ts";

const SCAN = `mutation ($barcode: String!) { scanRecord(barcode: $barcode) { userErrors { code } } }`;
const FEED =
  "subscription { scanRecorded { product { brand scores { nutriScore { grade } } provenance { trustScore } } } }";

async function takePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return { server, port: String((server.address() as AddressInfo).port) };
}

test.skipIf(lacksRealData)(
  "real products are imported while the server runs, scanned, and sent to subscribers",
  async () => {
    const provender = newInstallation();
    const server = await provender.listen(["serve", "--no-demo"]);
    const admin = await signInAsFirstAdmin(server);
    const imported = await provender.run([
      "import",
      realFile("off", "search_poland_2022.tsv"),
      "--json",
    ]);
    expect(JSON.parse(imported.stdout)).toMatchObject({ read: 2593, created: 2593, rejected: 0 });

    const card = await admin.get(`{ productByBarcode(barcode: "5900259087942") {
    brand nutrition { fat } allergens { allergen presence } provenance { fields { field source { key } } } } }`);
    expect(card).toMatchObject({ brand: "Hyper", nutrition: { fat: 21 } });
    expect(card.allergens).toContainEqual({ allergen: "PEANUTS", presence: "CONTAINS" });
    expect(card.provenance.fields).toContainEqual({
      field: "allergens",
      source: { key: "open_food_facts" },
    });

    const received = await admin.subscribe(FEED);
    await admin.query(SCAN, { barcode: "5900259087942" });
    const product = { brand: "Hyper", scores: { nutriScore: { grade: "D" } } };
    await expect
      .poll(() => received.results)
      .toMatchObject([{ data: { scanRecorded: { product } } }]);
    expect(provender.contactedHosts()).toEqual(["127.0.0.1"]);
  },
);

test("a first start loads the demo; kill -9 loses nothing; Ctrl-C leaves nothing running", async () => {
  const provender = newInstallation();
  const first = await provender.listen(["serve"]);
  const admin = await signInAsFirstAdmin(first);
  const catalog =
    "{ products(first: 1) { totalCount nodes { barcode isDemo } } viewer { scans { nodes { barcode } } } }";
  const [demo] = (await admin.query(catalog)).products.nodes;
  expect(demo.isDemo).toBe(true);
  await admin.query(SCAN, demo);
  const before = await admin.query(catalog);
  expect(before.viewer.scans.nodes).toEqual([{ barcode: demo.barcode }]);

  const killed = provender.postgresPid();
  await first.stop("SIGKILL");
  process.kill(killed, "SIGKILL");
  const second = await provender.listen(["serve"]);
  expect(second.output.stdout).not.toMatch(/Password|demo/);
  const again = createApiClient(second.url, admin.token);
  expect(await again.query(catalog)).toEqual(before);

  expect((await provender.run(["demo", "remove"])).stdout).toMatch(/^Removed the demo/);
  expect((await again.query(catalog)).products.totalCount).toBe(0);

  const postgres = provender.postgresPid();
  expect(await second.stop("SIGINT")).toMatchObject({ code: 0, stderr: "" });
  await expect.poll(() => isAlive(postgres)).toBe(false);
  expect(provender.contactedHosts()).toEqual(["127.0.0.1"]);
});

test("a failure to start is explained in one line", async () => {
  const provender = newInstallation();
  const [taken, closed] = [await takePort(), await takePort()];
  await once(closed.server.close(), "close");
  const DATABASE_URL = `postgresql://user:secret@127.0.0.1:${closed.port}/provender`;
  const cases = [
    [["serve", "--port", taken.port], {}, `port ${taken.port} on 127.0.0.1 is already in use`],
    [
      ["serve", "--port", "0"],
      { DATABASE_URL },
      `cannot connect to DATABASE_URL at 127.0.0.1:${closed.port}`,
    ],
    [["serve"], { DEFAULT_COUNTRY: "Poland" }, "DEFAULT_COUNTRY must be"],
    [["subgraph", "kitchen"], {}, "there is no subgraph"],
  ] as const;
  for (const [args, env, cause] of cases) {
    const { code, stdout, stderr } = await provender.run([...args], { env });
    expect({ code, stdout, lines: stderr.trim().split("\n") }).toEqual({
      code: 1,
      stdout: "",
      lines: [expect.stringContaining(cause)],
    });
    expect(stderr).not.toContain("secret");
  }
});

test("users and tokens are made with no server running", async () => {
  const provender = newInstallation();
  const add = () =>
    provender.run(["user", "add", "Cook@Example.com", "--role", "curator"], {
      input: "long enough\n",
    });
  expect((await add()).code).toBe(0);
  expect(await add()).toMatchObject({
    code: 1,
    stderr: "provender: cook@example.com already has an account.\n",
  });
  const { stdout } = await provender.run(["token", "create", "cook@example.com"]);
  expect(stdout).toMatch(/^\S+\n$/);

  const { url } = await provender.listen(["serve", "--no-demo"]);
  expect(await createApiClient(url, stdout.trim()).get("{ viewer { roles } }")).toEqual({
    roles: ["USER", "CURATOR"],
  });
  const signIn = { email: "cook@example.com", password: "long enough" };
  expect((await createApiClient(url).get(SIGN_IN, signIn)).token).toMatch(/^pvd_/);

  await provender.run(["user", "password", "cook@example.com"], { input: "longer still\n" });
  const admin = await provender.run(["token", "create", "admin@provender.local"]);
  const { nodes } = await createApiClient(url, admin.stdout.trim()).get(
    "{ auditTrail { nodes { action actorId } } }",
  );
  expect(nodes).toEqual(
    ["apiTokenCreate", "userPasswordReset", "apiTokenCreate", "userCreate"].map((action) => ({
      action,
      actorId: null,
    })),
  );
});
