import { expect, test } from "vitest";
import { withoutFlags } from "./without-flags.ts";

test.each([
  [
    'The column "Na" is not read. To read it, give --map "Na=sodium".',
    'The column "Na" is not read.',
  ],
  [
    "The row has no store. Add a store column, or give --store NAME.",
    "The row has no store. Add a store column.",
  ],
  ["They are read per serving. --basis 100g overrides that.", "They are read per serving."],
  ['The fat is "a --lot". Correct it.', 'The fat is "a --lot". Correct it.'],
  ["--basis is no size.", "--basis is no size."],
])("%s", (message, shown) => {
  expect(withoutFlags(message)).toBe(shown);
});
