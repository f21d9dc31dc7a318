import { getIntrospectionQuery } from "graphql";
import { auditServer } from "graphql-http";
import { expect } from "vitest";
import { transact } from "../../lib/platform/index.ts";
import { publish } from "../../subgraphs/contracts/index.ts";
import { startApp } from "../support/app.ts";
import { test } from "../support/fixtures.ts";
import { openSocket } from "../support/raw-socket.ts";

const PING = "{ isSignUpEnabled }";
const PONG = { data: { isSignUpEnabled: true } };
const FEED = "subscription { flagChanged { key } }";
const PAGES = `query ($n: Int) { products(first: $n) { nodes {
  alternatives(first: $n) { product { alternatives(first: $n) { improvement } } } } } }`;

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join(" ");
const variants = (depth: number) => `${"{ variants ".repeat(depth)}{ id }${"}".repeat(depth)}`;

function post(url: string, body: object, headers = {}) {
  return fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
}

test("HTTP and WebSockets refuse the same operations, and go on serving", async ({ app }) => {
  const over = (limit: string) => ({ extensions: { code: "BAD_USER_INPUT", limit } });
  const unparsed = (text: string) => ({ message: expect.stringContaining(text) });
  const cases: [string, object, object?][] = [
    [`{ product(id: 1) ${variants(15)} }`, over("depth")],
    [`subscription { scanRecorded { product ${variants(15)} } }`, over("depth")],
    [`{ ${times(201, (n) => `a${n}: isSignUpEnabled`)} }`, over("aliases")],
    [`{ ${times(2001, (n) => `unknown${n}`)} }`, over("fields")],
    [`{ ${times(1500, () => "isSignUpEnabled")} }`, over("repeats")],
    [PAGES, over("cost"), { n: 100 }],
    [PING, over("valueDepth"), JSON.parse(`${'{"a":'.repeat(500)}1${"}".repeat(500)}`)],
    [`{ a(b: [${"1 ".repeat(10_000)}]) }`, unparsed("10000 tokens")],
    [`{ a(b: ${"[".repeat(9900)}`, unparsed("nests too deeply")],
  ];
  const { request } = await openSocket(app.url);
  // Each case runs twice, because the second response uses the cached document.
  for (const [query, error, variables] of [...cases, ...cases]) {
    const response = await post(app.url, { query, variables });
    expect([response.status, await response.json()]).toMatchObject([400, { errors: [error] }]);
    expect(await request(query, variables)).toMatchObject({ errors: [error] });
  }

  for (const send of [app.clientFor().send, request]) {
    expect(await send(PAGES, { n: 2 })).toEqual({ data: { products: { nodes: [] } } });
    expect((await send(getIntrospectionQuery())).data.__schema.queryType.name).toBe("Query");
  }
});

test("a body or a message over 1 MiB is refused", async ({ app }) => {
  const query = PING.padEnd(2 ** 20);
  expect((await post(app.url, { query })).status).toBe(413);
  const { start, closed } = await openSocket(app.url);
  start(query);
  expect(await closed).toBe(1009);
});

test("one bucket covers a caller's requests, cached or not, and their sockets", async ({ app }) => {
  const limits = { RATE_LIMIT_PER_SECOND: "1", RATE_LIMIT_BURST: "3" };
  await using strict = await startApp({ DATABASE_URL: app.databaseUrl, ...limits });
  const [heavyUser, lightUser] = [await strict.userWith(), await strict.userWith()];
  const { request } = await openSocket(strict.url, heavyUser.token);
  const flood = (token = "") =>
    Promise.all(
      Array.from({ length: 20 }, () =>
        post(
          strict.url,
          { query: "{ categories { name } }" },
          { authorization: `Bearer ${token}` },
        ),
      ),
    );

  const responses = await flood(heavyUser.token);
  expect(new Set(responses.map(({ status }) => status))).toEqual(new Set([200, 429]));
  const refused = responses.find(({ status }) => status === 429);
  expect(refused?.headers.get("retry-after")).toBe("1");
  expect(await refused?.json()).toMatchObject({
    errors: [{ extensions: { code: "RATE_LIMITED" } }],
  });
  expect(await lightUser.send(PING)).toEqual(PONG);

  // The first may get a token that has been refilled since.
  const overSocket = await Promise.all([request(PING), request(PING), request(PING)]);
  expect(overSocket.at(-1).errors[0].extensions).toEqual({
    code: "RATE_LIMITED",
    retryAfterSeconds: 1,
  });
  await expect.poll(() => heavyUser.send(PING), { interval: 250 }).toEqual(PONG);

  expect(new Set((await flood("guess")).map(({ status }) => status))).toEqual(new Set([401, 429]));
  expect((await fetch(`${strict.url}/readyz`)).status).toBe(200);
});

test("sockets and subscriptions are capped, and closing one makes room", async ({ app }) => {
  await using strict = await startApp({
    DATABASE_URL: app.databaseUrl,
    SOCKET_LIMIT: "3",
    SOCKET_LIMIT_PER_CALLER: "1",
    SUBSCRIPTION_LIMIT_PER_SOCKET: "2",
  });
  const [ann, bob, cat] = [await app.userWith(), await app.userWith(), await app.userWith()];
  const first = await openSocket(strict.url, ann.token);
  expect(await (await openSocket(strict.url, ann.token)).closed).toBe(1013);
  const anonymous = await openSocket(strict.url);
  await expect(openSocket(strict.url)).rejects.toThrow("429");
  anonymous.socket.close();
  await expect.poll(() => openSocket(strict.url, bob.token)).toBeDefined();
  await openSocket(strict.url, cat.token);
  await expect(openSocket(strict.url)).rejects.toThrow("503");

  const [feed] = [first.start(FEED), first.start(FEED)];
  expect((await first.request(FEED)).errors[0].extensions.limit).toBe("subscriptions");
  first.stop(feed);
  expect(await first.request(PING)).toEqual(PONG);
});

test("a subscriber who stops reading is dropped, and one who reads is not", async ({
  app,
  admin,
}) => {
  await admin.query(`mutation { flagCreate(key: "bulky") { userErrors { code } } }`);
  // 50 results of 25 kB for each event.
  const bulky = `subscription { flagChanged(key: "bulky") { ${times(200, (n) => `${"a".repeat(110)}${n}: key`)} } }`;
  const [stalled, reading] = [await openSocket(app.url), await openSocket(app.url)];
  for (const { start, request } of [stalled, reading]) {
    times(50, () => start(bulky));
    await request(PING);
  }
  stalled.socket.pause();
  let received = 0;
  reading.socket.on("message", (data: Buffer) => (received += Number(data.length > 20_000)));

  const dropped = /provender_limit_refusals_total\{limit="unread"\} (\d+)/;
  const drops = async () => dropped.exec(await (await fetch(`${app.url}/metrics`)).text())?.[1];
  const before = await drops();
  let sent = 0;
  while (sent < 40 && (await drops()) === before) {
    await transact(app.services.db, (tx) => publish(tx, "flags.changed", { key: "bulky" }));
    sent += 1;
    await expect.poll(() => received, { interval: 1 }).toBe(sent * 50);
  }
  expect(sent).toBeLessThan(40);
  stalled.socket.resume();
  expect(await stalled.closed).toBe(1006);
  expect(await reading.request(PING)).toEqual(PONG);
});

test("graphql-http's audit finds no MUST broken", async ({ app }) => {
  const results = await auditServer({ url: `${app.url}/graphql` });
  expect(results.filter(({ name }) => name.startsWith("MUST")).length).toBeGreaterThan(10);
  expect(results.filter(({ status }) => status === "error").map(({ name }) => name)).toEqual([]);
});
