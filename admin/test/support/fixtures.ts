/* oxlint-disable no-empty-pattern -- Vitest reads a fixture's needs from its first parameter. */
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { test as base } from "../../../test/support/fixtures.ts";
import { launchChromium } from "./chromium.ts";

interface OpenOptions extends BrowserContextOptions {
  /** Console errors that the test causes on purpose. */
  expectedErrors?: RegExp;
}

interface Fixtures {
  browser: Browser;
  /** Opens a path below /admin, signed in as the user if there is one. `baseURL` names a proxy. */
  open: (path: string, user?: { token?: string }, options?: OpenOptions) => Promise<Page>;
}

const TIMEOUT_MS = 30_000;

/** Any request to another host, console error or breach of the content policy fails the test. */
export const test = base.extend<Fixtures>({
  browser: [
    async ({}, use) => {
      await using browser = await launchChromium();
      await use(browser);
    },
    { scope: "file" },
  ],

  async open({ app, browser }, use) {
    const faults: string[] = [];
    await using contexts = new AsyncDisposableStack();

    await use(async (path, user, { expectedErrors, ...options } = {}) => {
      const origin = options.baseURL ?? app.url;
      const viewport = { width: 1360, height: 860 };
      const context = contexts.use(await browser.newContext({ viewport, ...options }));
      context.setDefaultTimeout(TIMEOUT_MS);
      await context.route(new RegExp(`^(?!${RegExp.escape(origin)}/)`), (route) => {
        faults.push(`A request left for ${route.request().url()}`);
        return route.abort();
      });
      // Chromium reports each breach of the content policy as a console error.
      context.on("console", (message) => {
        if (message.type() === "error" && !expectedErrors?.test(message.text())) {
          faults.push(`${message.text()} (${message.location().url})`);
        }
      });
      context.on("weberror", (error) => faults.push(String(error.error().stack)));
      if (user?.token) {
        const cookie = { name: "provender_session", value: user.token, httpOnly: true };
        await context.addCookies([{ ...cookie, url: origin }]);
      }
      const page = await context.newPage();
      await page.goto(`${origin}/admin${path}`);
      return page;
    });

    expect(faults).toEqual([]);
  },
});

/** For `await expectText(locator).toContain("…")`, which waits until that is so. */
export function expectText(locator: Locator, message?: string) {
  const read = async () => (await locator.allInnerTexts()).join("\n").replace(/\s+/g, " ");
  // oxlint-disable-next-line vitest/valid-expect -- The caller adds the matcher.
  return expect.poll(read, { timeout: TIMEOUT_MS, interval: 50, message });
}

export function button(within: Page | Locator, name: string | RegExp) {
  return within.getByRole("button", { name, exact: true });
}

export function field(within: Page | Locator, label: string | RegExp) {
  return within.getByLabel(label, { exact: true });
}

/** What the status bar says of the last action. */
export function announcement(page: Page) {
  return page.getByRole("contentinfo").getByRole("status").first();
}

/** One Escape may not do: in a search field it only clears the text, and dialogs can be nested. */
export async function closeDialogs(page: Page) {
  await expect
    .poll(async () => {
      await page.keyboard.press("Escape");
      return page.locator("dialog[open]:not([closedby=none])").count();
    })
    .toBe(0);
}
