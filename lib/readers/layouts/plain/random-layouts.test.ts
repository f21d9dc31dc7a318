import { expect, test } from "vitest";
import { round } from "../../../base/index.ts";
import { perHundredFacts, readMeasure } from "../../../food/index.ts";
import { UnclearLayoutError } from "../../mapping.ts";
import type { ProductRow } from "../../rows.ts";
import { type Food, NUTRIENTS, randomLayout } from "../../test/random-layout.ts";
import { read } from "../../test/read-file.ts";

const LAYOUTS = Number(process.env.PROVENDER_TEST_LAYOUTS ?? 500);

type Layout = ReturnType<typeof randomLayout>;

function asWritten(food: Food, { nutrients, has }: Layout) {
  return {
    barcode: food.barcode,
    name: food.name,
    pack: has.pack ? food.pack : undefined,
    serving: has.serving ? food.serving : undefined,
    price: has.price ? food.price : undefined,
    allergens: has.allergens ? food.allergens.toSorted() : [],
    traces: has.allergens ? food.traces.toSorted() : [],
    nutrients: nutrients.map((name) => [name, round(food.per100g[name], 3), "PER_100G"]),
  };
}

function asRead({ barcode, facts, price }: ProductRow, { pack }: Food) {
  const converted = perHundredFacts(facts);
  return {
    barcode: barcode?.code,
    name: facts.name,
    pack: readMeasure(facts.quantity)?.amount,
    serving: readMeasure(facts.servingSize)?.amount,
    price: price && round(Number(price.amount) * (price.per ? pack / price.per.amount : 1), 2),
    allergens: facts.allergens?.toSorted() ?? [],
    traces: facts.traces?.toSorted() ?? [],
    nutrients: NUTRIENTS.flatMap((name) => {
      const value = converted[`nutrition.${name}`];
      return value ? [[name, round(value.amount, 3), value.basis]] : [];
    }),
  };
}

/** Expects the catalog's own values, or a refusal that names an option. Says if every row loaded. */
async function isReadWhole(seed: number) {
  const layout = randomLayout(seed);
  const context = `seed ${seed}\n${layout.text}\n`;
  const { rows, problems } = await read(layout.content).catch((error) => {
    if (!(error instanceof UnclearLayoutError)) {
      throw new Error(context, { cause: error });
    }
    return { rows: layout.foods.map(() => undefined), problems: [error.message] };
  });
  const loaded = rows.flatMap((row, index) =>
    row?.kind === "product" ? [{ row, food: layout.foods[index] }] : [],
  );
  expect({
    context,
    rowCount: rows.length,
    foods: loaded.map(({ row, food }) => asRead(row, food)),
    problemsWithNoOption: problems.filter((problem) => !/--(?:map|basis|decimal)/.test(problem)),
  }).toEqual({
    context,
    rowCount: layout.foods.length,
    foods: loaded.map(({ food }) => asWritten(food, layout)),
    problemsWithNoOption: [],
  });
  return loaded.length === layout.foods.length;
}

test(
  "a catalog in any layout is read back with its own values, or refused",
  { timeout: LAYOUTS * 200 },
  async () => {
    let readWhole = 0;
    for (let seed = 1; seed <= LAYOUTS; seed++) {
      readWhole += Number(await isReadWhole(seed));
    }
    expect(readWhole / LAYOUTS).toBeGreaterThan(0.9);
  },
);
