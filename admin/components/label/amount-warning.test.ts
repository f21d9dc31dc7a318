import { expect, test } from "vitest";
import { amountWarning } from "./amount-warning.ts";

test.for([
  [{ salt: "500" }, "salt", "No food has this much per 100 g."],
  [{ salt: ">500", basis: "PER_100ML" }, "salt", "No food has this much per 100 ml."],
  [{ fat: "-1" }, "fat", "An amount cannot be negative."],
  [
    { sugars: "12,5", carbohydrates: "<1" },
    "sugars",
    "This is more than the carbohydrates that it is part of.",
  ],
] as const)("%j gets a warning", ([values, name, warning]) => {
  expect(amountWarning(values, name)).toBe(warning);
});

test.for([
  [{ salt: "1,200" }, "salt"],
  [{ salt: "<500" }, "salt"],
  [{ salt: "traces" }, "salt"],
  [{ carbohydrates: "150", basis: "PER_SERVING" }, "carbohydrates"],
  [{ carbohydrates: "115", basis: "PER_100ML" }, "carbohydrates"],
  [{ sugars: "10.4", carbohydrates: "10" }, "sugars"],
  [{ sugars: "10" }, "sugars"],
] as const)("%j gets none", ([values, name]) => {
  expect(amountWarning(values, name)).toBeUndefined();
});
