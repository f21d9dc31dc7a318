import { globSync } from "node:fs";
import type { Page } from "playwright-core";
import { afterAll, expect } from "vitest";
import { loadDemo } from "../../cli/demo/load.ts";
import { button, closeDialogs, test } from "./support/fixtures.ts";
import { listsIn } from "./support/lists.ts";
import { type AxeResult, checkAccessibility, writeScorecard } from "./support/scorecard.ts";
import type { View } from "./support/views.ts";

const VIEWS = await listsIn<View>("views", "views");

const visited = new Set<string>();
const results: AxeResult[] = [];
afterAll(() => writeScorecard(results));

async function check(name: string, page: Page) {
  await page.locator(".loading").first().waitFor({ state: "detached" });
  const result = await checkAccessibility(name, page);
  results.push(result);
  expect.soft(result.violations, `${name}`).toEqual({ light: [], dark: [], narrow: [] });
}

test.for(VIEWS)("$name meets WCAG 2.2 AA", async (view, { app, admin, open }) => {
  await loadDemo(app.services);
  const context = { app, admin };
  const path = typeof view.path === "string" ? view.path : await view.path(context);
  const page = await open(path, view.isSignedOut ? undefined : admin, {
    expectedErrors: view.expectedErrors,
  });
  await page.getByRole("main").getByText(view.shows).filter({ visible: true }).first().waitFor();
  expect(await page.title()).toContain("Provender");
  visited.add(new URL(page.url()).pathname);
  await check(view.name, page);

  const dialog = page.getByRole("dialog");
  for (const [name, openState] of Object.entries(view.states ?? {})) {
    if (typeof openState === "function") {
      await openState(page, context);
    } else {
      await button(page, openState).first().click();
      await dialog.waitFor();
    }
    await check(`${view.name}: ${name}`, page);
    await closeDialogs(page);
  }
});

test("the run has visited every page, and the navigation leads nowhere else", async ({
  admin,
  open,
}) => {
  const routes = globSync("**/page.tsx", { cwd: `${import.meta.dirname}/../app` }).map(
    (file) => `/admin/${file.replaceAll("\\", "/").replace(/\(\w+\)\/|page\.tsx$/g, "")}`,
  );
  const page = await open("/account/", admin);
  await page.getByRole("navigation", { name: "Pages" }).waitFor();
  const linked = await page.evaluate<string[]>(
    `[...document.querySelectorAll("nav a")].map((link) => link.pathname)`,
  );

  expect(linked).toContain("/admin/flags/");
  expect([...routes, ...linked].filter((route) => !visited.has(route))).toEqual([]);
});
