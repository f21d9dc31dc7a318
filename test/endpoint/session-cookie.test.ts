import { randomUUID } from "node:crypto";
import { createClient } from "graphql-ws";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import type { App } from "../support/app.ts";
import type { Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";

type Headers = Record<string, string>;

const PASSWORD = "a long enough password";
const OTHER_PORT = "http://127.0.0.1:1";
const VIEWER = "{ viewer { email } }";

function post(app: App, path: string, headers: Headers, body: object) {
  return fetch(app.url + path, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
}

async function emailSeenBy(app: App, headers: Headers) {
  const reply: Json = await (await post(app, "/graphql", headers, { query: VIEWER })).json();
  return reply.data.viewer?.email;
}

async function emailSeenOnSocket(app: App, headers: Headers, authorization?: string) {
  const socket = createClient({
    url: `${app.url.replace("http", "ws")}/graphql`,
    connectionParams: { authorization },
    webSocketImpl: class extends WebSocket {
      constructor(url: string, protocol: string) {
        super(url, protocol, { headers });
      }
    },
  });
  onTestFinished(() => socket.dispose());
  const { value } = await socket.iterate<Json>({ query: VIEWER }).next();
  return value.data.viewer?.email;
}

function cookieOf({ token }: { token?: string }) {
  return `theme=dark; provender_session=${token}`;
}

test("signing in sets a cookie that scripts cannot read, and signing out revokes it", async ({
  app,
  anonymous,
}) => {
  const account = { email: `${randomUUID()}@example.com`, password: PASSWORD };
  await anonymous.get(
    `mutation ($email: String!, $password: String!) { signUp(email: $email, password: $password) { token } }`,
    account,
  );
  const origin = app.url;

  const signedIn = await post(app, "/admin/session", { origin }, account);
  const [cookie = "", ...attributes] = signedIn.headers.get("set-cookie")?.split("; ") ?? [];
  expect(await signedIn.text()).toBe("");
  expect(attributes).toEqual([
    "Path=/",
    expect.stringMatching(/^Expires=/),
    "HttpOnly",
    "SameSite=Strict",
  ]);
  expect(await emailSeenBy(app, { cookie, origin })).toBe(account.email);

  const signedOut = await fetch(`${app.url}/admin/session`, {
    method: "DELETE",
    headers: { cookie, origin },
  });
  expect(signedOut.headers.get("set-cookie")).toMatch(/^provender_session=;.*1970/);
  expect(await emailSeenBy(app, { cookie, origin })).toBeUndefined();

  const proxied = { origin: "https://food.example", "x-forwarded-host": "food.example" };
  const secure = (await post(app, "/admin/session", proxied, account)).headers.get("set-cookie");
  expect(secure).toMatch(/^__Host-provender_session=.*; Secure/);
  expect(await emailSeenBy(app, { ...proxied, cookie: secure?.split(";")[0] ?? "" })).toBe(
    account.email,
  );
});

test("a sign-in is refused from another page, without a password or with a wrong one", async ({
  app,
}) => {
  const wrong = { email: "nobody@example.com", password: PASSWORD };
  const answers = [
    await post(app, "/admin/session", { origin: OTHER_PORT }, wrong),
    await post(app, "/admin/session", { origin: app.url }, { email: wrong.email }),
    await post(app, "/admin/session", { origin: app.url }, wrong),
  ];
  expect(answers.map(({ status }) => status)).toEqual([403, 400, 401]);
  expect(answers.flatMap(({ headers }) => headers.getSetCookie())).toEqual([]);
});

test("the cookie counts only on requests from the server's own pages", async ({ app, shopper }) => {
  const cookie = cookieOf(shopper);
  const foreign: Headers[] = [
    {},
    { origin: OTHER_PORT },
    { origin: "null" },
    { origin: app.url, "sec-fetch-site": "same-site" },
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "none" },
  ];
  for (const headers of foreign) {
    expect(await emailSeenBy(app, { cookie, ...headers })).toBeUndefined();
  }
  expect(await emailSeenBy(app, { cookie, origin: app.url })).toBe(shopper.email);
  expect(await emailSeenBy(app, { cookie, "sec-fetch-site": "same-origin" })).toBe(shopper.email);
});

test("the cookie signs in a WebSocket only from the server's own origin", async ({
  app,
  shopper,
}) => {
  const cookie = cookieOf(shopper);
  expect(await emailSeenOnSocket(app, { cookie, origin: app.url })).toBe(shopper.email);
  expect(await emailSeenOnSocket(app, { cookie, origin: OTHER_PORT })).toBeUndefined();
  expect(await emailSeenOnSocket(app, { cookie })).toBeUndefined();
});

test("a bearer token works from any origin, and wins over a cookie", async ({
  app,
  shopper,
  admin,
}) => {
  const authorization = `Bearer ${shopper.token}`;
  for (const origin of [OTHER_PORT, app.url]) {
    const headers = { cookie: cookieOf(admin), origin };
    expect(await emailSeenBy(app, { ...headers, authorization })).toBe(shopper.email);
    expect(await emailSeenOnSocket(app, headers, authorization)).toBe(shopper.email);
  }
});

test("the plain routes take the cookie on the same terms", async ({ app, curator }) => {
  const upload = (origin: string) =>
    fetch(`${app.url}/imports?dryRun=true`, {
      method: "POST",
      headers: { cookie: cookieOf(curator), origin },
      body: "barcode,name\n9520000000004,Oat flakes\n",
    });
  expect((await upload(app.url)).status).toBe(200);
  expect((await upload(OTHER_PORT)).status).toBe(401);
});
