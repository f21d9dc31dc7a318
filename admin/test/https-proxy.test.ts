import type { Page } from "playwright-core";
import { expect } from "vitest";
import { scan } from "../../test/support/lookups.ts";
import { newBarcode } from "../../test/support/sources.ts";
import { button, expectText, field, test } from "./support/fixtures.ts";
import { startHttpsProxy } from "./support/https-proxy.ts";

const SIGN_UP = `mutation ($email: String!, $password: String!) {
  signUp(email: $email, password: $password) { token }
}`;
const PASSWORD = "a long enough password";

/** Asks over a WebSocket who is signed in, as a script of this page would. */
function viewerOverSocket(page: Page, origin: string) {
  return page.evaluate(`new Promise((resolve) => {
    const socket = new WebSocket("${origin.replace("https", "wss")}/graphql", "graphql-transport-ws");
    const send = (message) => socket.send(JSON.stringify(message));
    socket.onopen = () => send({ type: "connection_init" });
    socket.onclose = ({ code }) => resolve(code);
    socket.onmessage = ({ data }) => {
      const { type, payload } = JSON.parse(data);
      if (type === "connection_ack") {
        send({ id: "1", type: "subscribe", payload: { query: "{ viewer { email } }" } });
      } else if (type === "next") {
        resolve(payload.data.viewer);
      }
    };
  })`);
}

test.for([
  { proxy: "passes on Host", keepsHost: true },
  { proxy: "sets X-Forwarded-Host", keepsHost: false },
])(
  "behind an HTTPS proxy that $proxy, the sign-in is secure and serves the console alone",
  async ({ keepsHost }, { app, anonymous, open }) => {
    await using proxy = await startHttpsProxy(app.url, { keepsHost });
    const email = `${crypto.randomUUID()}@example.com`;
    const { token } = await anonymous.get(SIGN_UP, { email, password: PASSWORD });
    const page = await open("/scans/", undefined, {
      baseURL: proxy.url,
      ignoreHTTPSErrors: true,
      expectedErrors: /status of 40[34]/,
    });
    const sockets: string[] = [];
    page.on("websocket", (socket) => sockets.push(socket.url()));

    await field(page, "Email").fill(email);
    await field(page, "Password").fill(PASSWORD);
    await button(page, "Sign in").click();
    await page.getByText("No scans yet").waitFor();
    expect(await page.context().cookies()).toMatchObject([
      { name: "__Host-provender_session", secure: true, httpOnly: true, sameSite: "Strict" },
    ]);

    for (const barcode of [newBarcode(), newBarcode()]) {
      await scan(app.clientFor(token), barcode);
      await expectText(page.locator("tbody")).toContain(barcode);
    }
    expect(sockets).toEqual([`${proxy.url.replace("https", "wss")}/graphql`]);
    expect(await viewerOverSocket(page, proxy.url)).toEqual({ email });

    // Another port is the same site, so the browser sends the cookie, and the server must ignore it.
    await using neighbour = await startHttpsProxy(app.url, { keepsHost });
    const otherPage = await page.context().newPage();
    await otherPage.route(`${neighbour.url}/**`, (route) => route.continue());
    await otherPage.goto(`${neighbour.url}/healthz`);
    expect(await viewerOverSocket(otherPage, proxy.url)).toBeNull();
    const refusal = otherPage.waitForResponse(`${proxy.url}/admin/session`);
    await otherPage.evaluate(
      `fetch("${proxy.url}/admin/session", { method: "POST", mode: "no-cors", credentials: "include" }).then(() => null, () => null)`,
    );
    expect((await refusal).status()).toBe(403);
    await otherPage.close();

    await button(page, "Sign out").click();
    await expectText(page.locator("h1")).toBe("Sign in");
    expect(await page.context().cookies()).toEqual([]);
    await page.close();
  },
);
