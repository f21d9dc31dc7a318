import { expect, test } from "vitest";
import { findDifferences } from "./differences.ts";

const salt = { field: "salt", claims: [1, 2] };
const fat = { field: "fat", claims: [3] };

test("order and new keys make no difference", () => {
  const current = { fields: [fat, { ...salt, claims: [2, 1], unit: "g" }] };
  expect(findDifferences({ fields: [salt, fat] }, current)).toEqual([]);
});

test("a changed value and a lost item are named, even in a list that may grow", () => {
  expect(findDifferences({ fat }, { fat: { ...fat, field: null } })).toEqual([
    'fat.field was "fat", and is now null',
  ]);
  expect(findDifferences({ claims: [1, 1] }, { claims: [1] }, ["claims"])).toEqual([
    "claims has lost 1",
  ]);
});

test("only the named lists may grow", () => {
  expect(findDifferences({ fields: [fat] }, { fields: [salt, fat] }, ["fields"])).toEqual([]);
  expect(
    findDifferences({ fields: [fat] }, { fields: [{ ...fat, claims: [3, 4] }] }, ["fields"]),
  ).toEqual(["fields.claims has gained [4]"]);
});
