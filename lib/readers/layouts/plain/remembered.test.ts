import { expect, test } from "vitest";
import { recall } from "./remembered.ts";

const DAIRY = {
  headers: ["EAN", "Ware", "Na", "F"],
  choices: [null, "name", "sodium:mg", "fat"],
  basis: "serving",
};

test("choices follow their columns when the next file moves, drops or adds some", () => {
  expect(recall([DAIRY], ["na", "EAN", "Ware", "Zucker"])).toEqual({
    choices: ["sodium:mg", null, "name", null],
  });
});

test("a basis holds only for the same columns", () => {
  expect(recall([DAIRY], DAIRY.headers).basis).toBe("serving");
  expect(recall([DAIRY], [...DAIRY.headers, "Zucker"]).basis).toBeUndefined();
});

test("a file of another layout takes nothing, though it shares a header", () => {
  expect(recall([DAIRY], ["EAN", "Name", "F", "Preis"]).choices).toEqual([null, null, null, null]);
});

test("the most similar of a source's layouts counts", () => {
  const bakery = { headers: ["EAN", "Ware", "F"], choices: [null, "name", "fibre"] };
  expect(recall([DAIRY, bakery], bakery.headers).choices).toEqual(bakery.choices);
  expect(recall([bakery, DAIRY], DAIRY.headers).choices).toEqual(DAIRY.choices);
});

test("equal headers keep their own choices", () => {
  const twice = { headers: ["EAN", "Fat", "Fat"], choices: [null, "fat:100g", "ignore"] };
  expect(recall([twice], ["Fat", "Fat", "EAN"]).choices).toEqual(["fat:100g", "ignore", null]);
});
