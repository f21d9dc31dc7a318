import { expect, onTestFinished, test, vi } from "vitest";
import { startApp } from "../../support/app.ts";
import { checkRandomHistories, EXPECTED_SITUATIONS } from "../play.ts";
import { openEndpointCatalog } from "./driver.ts";

const HISTORY_COUNT = 20;
/** Shrinking a failure plays many more histories. */
const TIMEOUT_MS = 30 * 60_000;

test(
  "random histories through the endpoint keep allergens, serve possible tables and undo exactly",
  { timeout: TIMEOUT_MS },
  async () => {
    // The rate limit counts by the clock, which these histories stop.
    await using app = await startApp({ RATE_LIMIT_PER_SECOND: "0" });
    const staff = await app.userWith("CURATOR", "MODERATOR");
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());

    const counts = await checkRandomHistories(() => openEndpointCatalog(app, staff), HISTORY_COUNT);

    expect([...counts.keys()]).toEqual(expect.arrayContaining(EXPECTED_SITUATIONS));
  },
);
