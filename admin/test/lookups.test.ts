/* oxlint-disable no-empty-pattern -- Vitest reads a fixture's needs from its first parameter. */
import { expect } from "vitest";
import { startApp } from "../../test/support/app.ts";
import { scan } from "../../test/support/lookups.ts";
import { productNamed, replyWith, startOpenFoodFacts } from "../../test/support/open-food-facts.ts";
import { newBarcode } from "../../test/support/sources.ts";
import { expectText, test as base } from "./support/fixtures.ts";

const test = base.extend<{ openFoodFacts: Awaited<ReturnType<typeof startOpenFoodFacts>> }>({
  openFoodFacts: [
    async ({}, use) => {
      await using server = await startOpenFoodFacts();
      await use(server);
    },
    { scope: "file" },
  ],
});

test.override("app", { scope: "file" }, async ({ openFoodFacts }, { onCleanup }) => {
  const app = await startApp(
    { ...openFoodFacts.environment, LOOKUP_TIMEOUT_MS: "60000" },
    { worker: "queued" },
  );
  onCleanup(() => app[Symbol.asyncDispose]());
  return app;
});

test.for(["moderator", "shopper"] as const)(
  "a row of the %s's feed changes in place when its look-up is answered",
  async (viewer, { openFoodFacts, moderator, shopper, open }) => {
    const [found, unknown, failing] = [newBarcode(), newBarcode(), newBarcode()];
    const mayAnswer = Promise.withResolvers<void>();
    const answer = productNamed("Peanut puffs", { brands: "Wren" });
    openFoodFacts.replies.set(found, (response, barcode) => {
      void mayAnswer.promise.then(() => answer(response, barcode));
    });
    openFoodFacts.replies.set(failing, replyWith(500, "<html>Error</html>"));
    const page = await open("/scans/", { moderator, shopper }[viewer]);
    const rowOf = (barcode: string) => page.locator("tbody tr", { hasText: barcode });

    await scan(shopper, found);
    await expectText(rowOf(found)).toMatch(/Unknown barcode \d+ \d+ Looking it up…/);
    mayAnswer.resolve();
    await expectText(rowOf(found)).toMatch(/Peanut puffs Wren .*Found by look-up/);
    expect(await rowOf(found).count()).toBe(1);

    await scan(shopper, unknown);
    await expectText(rowOf(unknown)).toContain("Not found Open Food Facts lacks it too");
    await scan(shopper, failing);
    await expectText(rowOf(failing)).toMatch(/The look-up failed.*Next try at/);
  },
);
