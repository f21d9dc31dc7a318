import { expect, test } from "vitest";
import { effectLines } from "./effect-lines.ts";

function effect(subject: string, label: string, change: string) {
  return { subject, label, message: `${label}: ${change}` };
}

test("allergens that change alike share a line, after the one that differs", () => {
  expect(
    effectLines([
      effect("allergens.GLUTEN", "Gluten", "unknown to not detected"),
      effect("allergens.EGGS", "Eggs", "unknown to not detected"),
      effect("allergens.MILK", "Milk", "unknown to contains"),
      effect("ingredients.vegan", "Vegan", "unknown to no"),
      effect("ingredients.vegetarian", "Vegetarian", "unknown to no"),
    ]),
  ).toEqual([
    "Milk: unknown to contains",
    "Gluten, Eggs: unknown to not detected",
    "Vegan: unknown to no",
    "Vegetarian: unknown to no",
  ]);
});
