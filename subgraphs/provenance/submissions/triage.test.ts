import { expect, test } from "vitest";
import { DAY_MS } from "../../../lib/base/index.ts";
import { isJunk, triage } from "./triage.ts";

const ORDINARY = {
  accountAgeMs: 30 * DAY_MS,
  submissionsInLastHour: 0,
  hasPhoto: false,
  name: "Oat rings",
  brand: undefined,
  trust: 50,
  rejectionCount: 0,
};

test.for([
  [{}, 50],
  [{ accountAgeMs: DAY_MS - 1 }, 30],
  [{ accountAgeMs: DAY_MS }, 40],
  [{ accountAgeMs: 7 * DAY_MS }, 50],
  [{ submissionsInLastHour: 2 }, 50],
  [{ submissionsInLastHour: 3 }, 35],
  [{ submissionsInLastHour: 5 }, 20],
  [{ hasPhoto: true }, 60],
  [{ name: "???", brand: "xxx" }, 0],
  [{ trust: 80 }, 65],
  [{ trust: 40 }, 50],
  [{ trust: 39 }, 35],
  [{ trust: 19 }, 20],
] as const)("%j scores %i", ([inputs, score]) => {
  expect(triage({ ...ORDINARY, ...inputs }).score).toBe(score);
});

test.for([
  [{ submissionsInLastHour: 3 }, false],
  [{ submissionsInLastHour: 9 }, false],
  [{ trust: 35, rejectionCount: 1 }, false],
  [{ trust: 35, rejectionCount: 2 }, true],
  [{ name: "asdfgh" }, true],
  [{ name: "asdfgh", accountAgeMs: 30 * DAY_MS }, false],
] as const)("a newcomer with %j is rejected: %s", ([inputs, isRejected]) => {
  expect(triage({ ...ORDINARY, accountAgeMs: 0, ...inputs }).isRejected).toBe(isRejected);
});

test.for([
  "Sok (100%)",
  "7UP",
  "1664",
  "Ei",
  "M&M's",
  "Żubr",
  "茶",
  "Test Valley cider",
  "Tea <3",
  "Schifffahrt [Bio]",
])("%s is a name", (name) => {
  expect(isJunk(name)).toBe(false);
});

test.for([
  "???",
  "test",
  "N/A",
  "asdfgh",
  "aaaaaaa",
  "<script>alert(1)</script>",
  "buy at https://example.com",
])("%s is junk", (name) => {
  expect(isJunk(name)).toBe(true);
});
