import { expect } from "vitest";
import { loadDemo } from "../../cli/demo/load.ts";
import { expectText, test } from "./support/fixtures.ts";
import { listsIn } from "./support/lists.ts";
import { watchRequests } from "./support/requests.ts";
import type { TwoPeopleCase } from "./support/two-people.ts";

const CASES = await listsIn<TwoPeopleCase>("two-people", "cases");

test.for(CASES)("$name", async (steps, { app, admin, open }) => {
  await loadDemo(app.services);
  const { path, check } = await steps.setUp({ app, admin });
  const first = await open(path, admin);
  const second = await open(path, steps.isSameUser ? admin : await app.userWith("ADMIN"));
  const [firstRequests, secondRequests] = [watchRequests(first), watchRequests(second)];

  await steps.begin(first);
  await steps.interfere(second);
  await secondRequests.settled();
  expect(secondRequests.writes).not.toEqual([]);

  // Returning to the window refreshes the page under the form, which must not hide the change.
  await first.evaluate(`dispatchEvent(new Event("focus"))`);
  await firstRequests.settled();
  await steps.finish(first);
  await firstRequests.settled();

  const refusal = expectText(first.locator(".notice[role=alert]"));
  await (steps.refusedWith ? refusal.toContain(steps.refusedWith) : refusal.toBe(""));
  await check();
});
