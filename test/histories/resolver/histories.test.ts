import { expect, test } from "vitest";
import { checkRandomHistories, EXPECTED_SITUATIONS } from "../play.ts";
import { openResolverCatalog } from "./driver.ts";

const HISTORY_COUNT = 500;

/** Long enough for `PROVENDER_TEST_HISTORIES=100000`. */
const TIMEOUT_MS = 120 * 60_000;

test(
  "random histories on the resolver keep allergens, serve possible tables and undo exactly",
  { timeout: TIMEOUT_MS },
  async () => {
    const counts = await checkRandomHistories(openResolverCatalog, HISTORY_COUNT);
    expect([...counts.keys()]).toEqual(expect.arrayContaining([...EXPECTED_SITUATIONS, "rejoin"]));
  },
);
