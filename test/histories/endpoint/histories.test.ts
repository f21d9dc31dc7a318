import { expect, onTestFinished, test, vi } from "vitest";
import { startApp } from "../../support/app.ts";
import { newBarcode } from "../../support/sources.ts";
import type { History } from "../history.ts";
import { checkRandomHistories, EXPECTED_SITUATIONS } from "../play.ts";
import { openEndpointCatalog } from "./driver.ts";

const HISTORY_COUNT = 20;
/** Shrinking a failure plays many more histories. */
const TIMEOUT_MS = 30 * 60_000;

async function checkHistories(
  count: number,
  newCodeOfB: () => string,
  adapt?: (history: History) => History,
) {
  // The rate limit counts by the clock, which these histories stop.
  await using app = await startApp({ RATE_LIMIT_PER_SECOND: "0" });
  const staff = await app.userWith("CURATOR", "MODERATOR");
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const openCatalog = () => openEndpointCatalog(app, staff, newCodeOfB());
  return [...(await checkRandomHistories(openCatalog, count, adapt)).keys()];
}

/** Only Open Food Facts' records are complete, and those all have barcodes. */
function withPlainFiles(history: History): History {
  return history.map((step) => (step.kind === "import" ? { ...step, isComplete: false } : step));
}

test(
  "random histories through the endpoint keep allergens, serve possible tables and undo exactly",
  { timeout: TIMEOUT_MS },
  async () => {
    const situations = await checkHistories(HISTORY_COUNT, newBarcode);
    expect(situations).toEqual(expect.arrayContaining(EXPECTED_SITUATIONS));
  },
);

test("so do those in which a food has no barcode", { timeout: TIMEOUT_MS }, async () => {
  const newKey = () => `manual:${newBarcode()}`;
  expect(await checkHistories(HISTORY_COUNT / 2, newKey, withPlainFiles)).toEqual(
    expect.arrayContaining(["merge", "undo compared", "allergen required by import"]),
  );
});
