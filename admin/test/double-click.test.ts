import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { loadDemo } from "../../cli/demo/load.ts";
import { closeDialogs, test } from "./support/fixtures.ts";
import { listsIn } from "./support/lists.ts";
import { type Requests, watchRequests } from "./support/requests.ts";
import type { View } from "./support/views.ts";

const VIEWS = (await listsIn<View>("views", "views")).filter(({ isSignedOut }) => !isSignedOut);

/** What may write: not the rows of a queue, the buttons of a chart or a field's badge. */
const CONTROLS = ":is(button.button, [role=switch]):not([data-repeatable], figure *):visible";

/** Refusals are expected, as forms are filled in with nonsense. */
const REFUSALS = /status of 4\d\d/;

const pressed = new Set<string>();
const writes = new Set<string>();

/** Gives each required field that is empty some value, so that the form can be sent. */
async function fillRequired(form: Locator) {
  for (const control of await form
    .locator(":is(input, select, textarea):invalid:visible")
    .all()
    .then((all) => all.reverse())) {
    const type = await control.evaluate((element: HTMLInputElement) => element.type);
    if (type === "select-one") {
      await control.selectOption({ index: 1 }, { timeout: 2000 }).catch(() => {});
    } else if (!["file", "radio", "checkbox"].includes(type)) {
      await control.fill(type === "email" ? "someone@example.com" : "12345678");
    }
  }
}

/** A queue's buttons are disabled for a moment, and others until something is typed. */
function becomesEnabled(control: Locator): Promise<boolean> {
  return control.click({ trial: true, timeout: 5000 }).then(
    () => true,
    () => false,
  );
}

/**
 * Double-clicks as slowly as can be: the second click comes once the first has had its whole
 * effect, when another item's button or a dialog may be under the pointer.
 */
async function doubleClick(page: Page, control: Locator, requests: Requests, name: string) {
  await control.hover();
  const countBefore = requests.writes.length;
  await page.mouse.down();
  await page.mouse.up();
  await requests.settled();
  const afterFirst = [...requests.writes];
  if (afterFirst.length > countBefore || (await page.getByRole("dialog").count()) > 0) {
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await requests.settled();
    expect.soft(requests.writes, name).toEqual(afterFirst);
  }
}

test.for(VIEWS)(
  "$name acts once on a double click",
  { timeout: 600_000 },
  async (view, { app, admin, open }) => {
    await loadDemo(app.services);
    const pathOf = async () =>
      typeof view.path === "string" ? view.path : view.path({ app, admin });
    const page = await open("/account/", admin, { expectedErrors: REFUSALS });
    const requests = watchRequests(page);
    const controls = page.getByRole("main").locator(CONTROLS);
    const path = await pathOf();
    async function visit(at: string) {
      await page.goto(`${app.url}/admin${at}`);
      await page.getByRole("heading", { level: 1 }).waitFor();
      await requests.settled();
    }

    await visit(path);
    const route = new URL(page.url()).pathname;
    const textsOf = () =>
      controls.evaluateAll((all) => all.map((each) => each.firstChild?.textContent ?? "switch"));
    for (const text of new Set(await textsOf())) {
      const name = `${route} ${text}`;
      const index = (await textsOf()).indexOf(text);
      if (index < 0 || pressed.has(name) || !(await becomesEnabled(controls.nth(index)))) {
        continue;
      }
      pressed.add(name);
      const countBefore = requests.writes.length;
      await fillRequired(page.getByRole("main"));
      await doubleClick(page, controls.nth(index), requests, name);

      const dialog = page.getByRole("dialog").last();
      const submit = dialog.locator("button[type=submit]").first();
      if (await submit.isVisible()) {
        await fillRequired(dialog);
        await doubleClick(page, submit, requests, `${name}, in its dialog`);
      }
      await closeDialogs(page);
      if (requests.writes.length > countBefore) {
        await visit(await pathOf());
      }
    }
    requests.writes.forEach((write) => writes.add(write));
    expect(await page.title()).toContain("Provender");
  },
);

test("the run has pressed the buttons that decide", () => {
  expect([...writes]).toEqual(
    expect.arrayContaining([
      "submissionApprove",
      "submissionReject",
      "submissionsUndo",
      "conflictsReopen",
      "productMerge",
      "productRetire",
      "conflictResolve",
      "conflictDismiss",
      "scanRecord",
      "flagUpdate",
      "jobRetry",
    ]),
  );
});
