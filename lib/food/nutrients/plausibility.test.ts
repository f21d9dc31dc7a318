import { expect, test } from "vitest";
import { checkedTable, type CheckedTable } from "./checked-table.ts";

function check(amounts: object, { basis = "PER_100G", category = "other", ...more } = {}) {
  const entries = Object.entries(amounts).map(([name, amount]) => [
    `nutrition.${name}`,
    { amount, basis },
  ]);
  const facts = { ...Object.fromEntries(entries), ...more };
  return checkedTable({ facts, profile: { category, tags: [] } }) as CheckedTable;
}

const failures = (...given: Parameters<typeof check>) =>
  check(...given)
    .checks.map(({ code, level }) => `${code} ${level}`)
    .join();

/** These supply 210 kcal. */
const MACROS = { fat: 10, carbohydrates: 25, protein: 5 };

test.for([
  [{ ...MACROS, energyKcal: 210, energyKj: 880 }, ""],
  [{ fat: 105 }, ""],
  [{ fibre: 105.1 }, "OUT_OF_RANGE ERROR"],
  [{ fat: -1 }, "OUT_OF_RANGE ERROR"],
  [{ fat: 60, protein: 46 }, "TOTAL_TOO_HIGH ERROR"],
  [{ energyKj: 3912 }, "ENERGY_TOO_HIGH ERROR"],
  [{ sugars: 6, starch: 5, carbohydrates: 10 }, "SUGARS_OVER_CARBOHYDRATES ERROR"],
  [{ sugars: 0.1, starch: 0.2, carbohydrates: 0.3 }, ""],
  [{ lactose: 3, sucrose: 3, sugars: 5 }, "NAMED_SUGARS_OVER_SUGARS ERROR"],
  [{ saturatedFat: 24, fat: 3.5 }, "SATURATES_OVER_FAT ERROR"],
  [{ energyKj: 100, energyKcal: 418 }, "ENERGY_UNITS_REVERSED ERROR"],
  [{ energyKj: 600, energyKcal: 100 }, "ENERGY_UNITS_DISAGREE ERROR"],
  [{ ...MACROS, energyKcal: 100 }, "ENERGY_UNLIKE_NUTRIENTS ERROR"],
  [{ ...MACROS, energyKcal: 170 }, "ENERGY_UNLIKE_NUTRIENTS WARNING"],
  [{ fat: 0, carbohydrates: 100, polyols: 100, protein: 0, energyKcal: 240 }, ""],
  [{ fat: 0, salt: 0 }, "ALL_ZERO ERROR"],
  [{ fat: 7, sugars: 7, protein: 7 }, "REPEATED_VALUE WARNING"],
  [{ salt: 0.004 }, "TINY_SALT WARNING"],
  [{ salt: 1, sodium: 1 }, "SALT_UNLIKE_SODIUM WARNING"],
] as const)("%j fails %j", ([amounts, expected]) => {
  expect(failures(amounts)).toBe(expected);
});

test("water may be all zero", () => {
  expect(failures({ fat: 0, salt: 0 }, { category: "drinks" })).toBe("");
});

test("a serving has no ceiling, but needs a size", () => {
  expect(failures({ fat: 120 }, { basis: "PER_SERVING" })).toBe("SERVING_SIZE_UNUSABLE ERROR");
});

test("a part is impossible only when it passes its whole by more than label rounding", () => {
  const possible = (saturatedFat) => Object.keys(check({ fat: 3, saturatedFat }).possible.values);
  expect(possible(3.5)).toEqual(["fat", "saturatedFat"]);
  expect(possible(3.6)).toEqual(["fat"]);
});

test("an impossible value is worked out again from its stated equivalent", () => {
  expect(check({ salt: 1, sodium: 400 }).possible.values.sodium?.amount).toBe(0.4);
});
