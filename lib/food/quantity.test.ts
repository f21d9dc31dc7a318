import { expect, test } from "vitest";
import { readMeasure } from "./quantity.ts";

test.for([
  ["250g", 250, "GRAM"],
  ["1,5 L", 1500, "MILLILITRE"],
  ["33 cl", 330, "MILLILITRE"],
  ["3 x 80 g", 240, "GRAM"],
  ["80 g × 3", 240, "GRAM"],
  ["2 biscuits (25 g)", 25, "GRAM"],
  ["1 oz (28 g)", 28, "GRAM"],
  ["12 fl oz", 354.882, "MILLILITRE"],
  ["1/2 kg", 500, "GRAM"],
  ["1 000 g", 1000, "GRAM"],
  ["1.500 g", 1500, "GRAM"],
  ["1.500 kg", 1500, "GRAM"],
  ["56.699g", 56.699, "GRAM"],
  ["28.350 g", 28.35, "GRAM"],
  ["2.835 g", 2.835, "GRAM"],
  ["236.588 ml", 236.588, "MILLILITRE"],
] as const)("%s is %d %s", ([text, amount, unit]) => {
  expect(readMeasure(text)).toEqual({ amount, unit });
});

test.for(["1 cup", "a slice", "0 g", "6", ""])("%j is no measure", (text) => {
  expect(readMeasure(text)).toBeNull();
});
