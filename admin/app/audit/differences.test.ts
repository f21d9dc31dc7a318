import { expect, test } from "vitest";
import { differencesOf } from "./differences.ts";

function linesOf(before: unknown, after: unknown) {
  return differencesOf(before, after, {
    sources: [["open_food_facts", "Open Food Facts"]],
    categories: [["pasta-rice", "Pasta & Rice"]],
  }).map((each) => `${each.name}: ${[each.before, each.after].filter(Boolean).join(" → ")}`);
}

test.for([
  [null, { sourceKey: "open_food_facts" }, "Source: Open Food Facts"],
  [null, { category: "pasta-rice" }, "Category: Pasta & Rice"],
  [null, { date: "2026-03-05T00:00:00.000Z" }, "Date: 5 Mar 2026"],
  [{ criticalDays: 75 }, { criticalDays: 40 }, "Very stale after (days): 75 → 40"],
  [{ baseConfidence: 0.8 }, { baseConfidence: 0.75 }, "Confidence: 80% → 75%"],
  [
    { allergens: ["en:gluten", "en:milk", "gluten"] },
    { allergens: ["gluten"] },
    "Allergens: gluten, milk → gluten",
  ],
] as const)("%j to %j reads as %s", ([before, after, line]) => {
  expect(linesOf(before, after)).toEqual([line]);
});
