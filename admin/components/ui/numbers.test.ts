import { expect, test } from "vitest";
import { type NumberKind, requireNumber } from "./numbers.ts";

test.for<[string, NumberKind, number | null]>([
  ["", "any", null],
  ["1,5", "any", 1.5],
  [" 0.125 ", "any", 0.125],
  ["1 200", "any", 1200],
  ["1,200.5", "any", 1200.5],
  ["1.200,5", "any", 1200.5],
  ["1.1250", "any", 1.125],
  ["10,000", "whole", 10_000],
  ["10.000", "whole", 10_000],
  ["1,125", "belowThousand", 1.125],
])("“%s” in a field for %s numbers is %s", ([text, kind, number]) => {
  expect(requireNumber(text, "amount", { kind })).toBe(number);
});

test.for<[string, NumberKind, string]>([
  ["1,200", "any", "amount “1,200” may be 1.2 or 1200. Say which."],
  ["1.200", "any", "amount “1.200” may be 1.2 or 1200. Say which."],
  ["1,2,3", "any", "amount “1,2,3” is not a number."],
  ["2.5", "whole", "amount “2.5” is not a whole number."],
])("“%s” in a field for %s numbers is refused", ([text, kind, message]) => {
  expect(() => requireNumber(text, "amount", { kind })).toThrow(message);
});
