import { existsSync, readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { realFile } from "../../../test/support/real-data.ts";
import { checkedTable, type CheckedTable } from "./checked-table.ts";

function check(amounts: object, { basis = "PER_100G", category = "other", ...more } = {}) {
  const entries = Object.entries(amounts).map(([name, amount]) => [
    `nutrition.${name}`,
    { basis, ...(typeof amount === "number" ? { amount } : amount) },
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
  [{ fat: 60, protein: 47 }, "TOTAL_TOO_HIGH ERROR"],
  [{ energyKj: 3912 }, "ENERGY_TOO_HIGH ERROR"],
  [{ sugars: 6, starch: 6, carbohydrates: 10 }, "SUGARS_OVER_CARBOHYDRATES ERROR"],
  [{ sugars: 0.1, starch: 0.2, carbohydrates: 0.3 }, ""],
  [{ lactose: 3, sucrose: 4, sugars: 5 }, "NAMED_SUGARS_OVER_SUGARS ERROR"],
  [{ saturatedFat: 24, fat: 3.5 }, "SATURATES_OVER_FAT ERROR"],
  [{ energyKj: 100, energyKcal: 418 }, "ENERGY_UNITS_REVERSED ERROR"],
  [{ energyKj: 600, energyKcal: 100 }, "ENERGY_UNITS_DISAGREE ERROR"],
  [{ ...MACROS, energyKcal: 100 }, "ENERGY_UNLIKE_NUTRIENTS ERROR"],
  [{ ...MACROS, energyKcal: 160 }, "ENERGY_UNLIKE_NUTRIENTS WARNING"],
  [{ fat: 0, carbohydrates: 100, polyols: 100, protein: 0, energyKcal: 240 }, ""],
  [{ energyKcal: 0, fat: 0, salt: 0 }, "ALL_ZERO ERROR"],
  [{ fat: 7, sugars: 7, protein: 7 }, "REPEATED_VALUE WARNING"],
  [{ salt: 0.004 }, "TINY_SALT WARNING"],
  [{ salt: 1, sodium: 1 }, "SALT_UNLIKE_SODIUM WARNING"],
] as const)("%j fails %j", ([amounts, expected]) => {
  expect(failures(amounts)).toBe(expected);
});

const below = (amount: number) => ({ amount, qualifier: "LESS_THAN" });
const PASTA = { fat: 2, carbohydrates: 68, sugars: 3.5, fibre: 3, protein: 12 };
const DRINK = { fat: 0, carbohydrates: 2.6, sugars: 2.6, protein: 0 };
const BY_VOLUME = { basis: "PER_100ML" };

test.for([
  ["a part below a bound", { sugars: below(0.5), carbohydrates: 0.2 }],
  ["a whole above a bound", { sugars: 85, carbohydrates: { amount: 80, qualifier: "MORE_THAN" } }],
  ["an approximate whole", { saturatedFat: 11, fat: { amount: 10, qualifier: "ABOUT" } }],
  ["traces", { saturatedFat: 0.1, fat: { amount: 0, qualifier: "TRACES" } }],
  ["parts that were each rounded up", { sugars: 6, starch: 5, carbohydrates: 10 }],
  ["a whole that was rounded to 0", { sugars: 0.2, carbohydrates: 0 }],
  [
    "lettuce with every figure below a bound",
    { energyKcal: 4, fat: below(1), carbohydrates: below(2), protein: below(1) },
  ],
  ["oil from a spoonful", { energyKcal: { amount: 962.96, serving: "13.5 g" } }],
  [
    "a pickle that its source converted from an ounce",
    { energyKcal: 0, fat: 0, carbohydrates: 7.14, protein: 0 },
    { servingSize: "28 g" },
  ],
  ["US bran", { energyKcal: 200, fat: 3, carbohydrates: 80, sugars: 1, fibre: 46, protein: 7 }],
  [
    "cocoa with no fibre line",
    { energyKcal: 310, fat: 11, carbohydrates: 13, sugars: 1, protein: 22 },
  ],
  ["erythritol", { energyKcal: 0, fat: 0, carbohydrates: 100, sugars: 0, protein: 0 }],
  [
    "a sweet with unstated polyols",
    { energyKcal: 240, fat: 0, carbohydrates: 85, sugars: 2, protein: 5 },
    { category: "sweets" },
  ],
  ["wine", { ...DRINK, energyKcal: 83 }, { ...BY_VOLUME, category: "alcohol" }],
  ["wine with no category", { ...DRINK, energyKcal: 83, energyKj: 347 }, BY_VOLUME],
  ["a sour sauce", { ...DRINK, energyKcal: 40 }, { category: "condiments" }],
  ["honey by volume", { fat: 0, carbohydrates: 117, sugars: 116 }, BY_VOLUME],
  ["a few zeros", { fat: 0, salt: 0 }],
  ["the salt in plain pasta", { salt: 0.005 }, { category: "pasta-rice" }],
  ["curd whose carbohydrate is all sugar", { fat: 4, carbohydrates: 4, sugars: 4 }],
] as [string, object, object?][])("a true label passes: %s", ([, amounts, more]) => {
  expect(failures(amounts, more)).toBe("");
});

test.for([
  ["pasta without energy", { ...PASTA, energyKcal: 0 }, { servingSize: "50 g" }],
  ["2,500 kcal", { ...PASTA, energyKcal: 2500 }],
  ["kJ as kcal in a light drink", { ...DRINK, energyKcal: 45 }, BY_VOLUME],
  [
    "kJ as kcal beside a small serving",
    { energyKcal: 420, fat: 4.3, carbohydrates: 11, sugars: 6, protein: 4.4 },
    { servingSize: "5 g" },
  ],
  ["a part above a bound", { saturatedFat: 3, fat: below(0.5) }],
  ["too much fat for 100 ml", { fat: 117 }, BY_VOLUME],
] as [string, object, object?][])("an error stays one: %s", ([, amounts, more]) => {
  expect(failures(amounts, more)).toContain("ERROR");
});

test("zeros from a tiny serving are only a warning", () => {
  const zeros = { energyKcal: 0, fat: 0, carbohydrates: 0, protein: 0 };
  expect(failures(zeros, { servingSize: "0.5 g" })).toBe("ALL_ZERO WARNING");
  expect(failures(zeros, { servingSize: "30 g" })).toBe("ALL_ZERO ERROR");
});

test.for([
  ["PER_100G", "a slice", "WARNING"],
  ["PER_SERVING", "a slice", "ERROR"],
  ["PER_SERVING", "0 g", "ERROR"],
  ["PER_SERVING", "1 bar", "WARNING"],
])("a table %s with the serving %j gets a %s", ([basis, servingSize, level]) => {
  expect(failures({ fat: 3 }, { basis, servingSize })).toBe(`SERVING_SIZE_UNUSABLE ${level}`);
});

const SUPPLIER = realFile("..", "cases", "supplier");

test.skipIf(!existsSync(SUPPLIER))("a supplier's rows with kJ as kcal are its only errors", () => {
  const rowsOf = (name: string) =>
    parse<Record<string, string>>(readFileSync(`${SUPPLIER}/${name}`), { columns: true });
  const inError = rowsOf("supplier.csv").filter((row) => {
    const { energy_kcal: energyKcal, fat, carbohydrates, sugars, fibre, protein } = row;
    const cells = Object.entries({ energyKcal, fat, carbohydrates, sugars, fibre, protein });
    const amounts = cells.filter(([, cell]) => cell).map(([name, cell]) => [name, Number(cell)]);
    const servingSize = row.serving_size || undefined;
    return failures(Object.fromEntries(amounts), { servingSize }).includes("ERROR");
  });
  const planted = rowsOf("truth.csv").filter(({ fault }) => fault === "KJ_AS_KCAL");
  expect(planted).toHaveLength(40);
  expect(inError.map(({ barcode }) => barcode)).toEqual(planted.map(({ barcode }) => barcode));
});

test("water may be all zero", () => {
  expect(failures({ energyKcal: 0, fat: 0, salt: 0 }, { category: "drinks" })).toBe("");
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
