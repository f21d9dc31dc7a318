import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { lacksRealData, realFile } from "../../test/support/real-data.ts";
import { removeFloatNoise } from "../base/index.ts";
import { readBarcode } from "../food/index.ts";
import { productsIn, read } from "./test/read-file.ts";

const bytesOf = (name: string) => readFileSync(realFile(name));

function recordsIn(bytes: Buffer) {
  return String(bytes)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Each file is also read by another parser, and every row is compared. */
describe.skipIf(lacksRealData)("real files", () => {
  test("the search export", async () => {
    const bytes = bytesOf("off/search_poland_2022.tsv");
    const raw = parse<Record<string, string>>(bytes, { columns: true, delimiter: "\t" });
    const products = await productsIn(bytes);
    expect(products).toHaveLength(2593);

    const gramsOf = ({ fat_value: value, fat_unit: unit }: Record<string, string>) =>
      value
        ? removeFloatNoise(Number(value.replace(/^[<>~]/, "")) * (unit === "mg" ? 0.001 : 1))
        : undefined;
    expect(products.map((each) => [each.barcode, each["nutrition.fat"]?.amount])).toEqual(
      raw.map((row) => [readBarcode(row.code).code, gramsOf(row)]),
    );
  });

  test("the full export agrees with its Parquet version", async () => {
    const table = await productsIn(bytesOf("off/dump_2026-03.tsv"));
    const parquet = await productsIn(bytesOf("off/dump_2026-03.parquet"));
    const essentials = ({ barcode, countries, observedAt }: (typeof table)[0]) => [
      barcode,
      countries,
      observedAt,
    ];
    expect(table).toHaveLength(1000);
    expect(parquet.map(essentials)).toEqual(table.map(essentials));

    const raw = parse<Record<string, string>>(bytesOf("off/dump_2026-03.tsv"), {
      columns: true,
      delimiter: "\t",
      quote: false,
    });
    expect(table.map((each) => each["nutrition.sugars"]?.amount)).toEqual(
      raw.map((row) => (row.sugars_100g ? removeFloatNoise(Number(row.sugars_100g)) : undefined)),
    );
  });

  test.for([
    ["off/products_2025-06.jsonl", 43],
    ["prices/open_prices_2025_products.jsonl.gz", 457],
  ] as const)("%s", async ([name, count]) => {
    const raw = recordsIn(name.endsWith(".gz") ? gunzipSync(bytesOf(name)) : bytesOf(name));
    const products = await productsIn(bytesOf(name));
    expect(products).toHaveLength(count);
    expect(products.map(({ observedAt }) => observedAt)).toEqual(
      raw.map(({ last_modified_t: seconds }) => new Date(seconds * 1000).toISOString()),
    );
    expect(products.map(({ barcode, allergens = [] }) => [barcode, allergens])).toEqual(
      raw.map(({ code, allergens_tags: tags }) => [
        readBarcode(code).code,
        [...new Set(tags)].filter((tag) => tag !== "en:none"),
      ]),
    );
  });

  test.for([
    ["off/api/product_3029330003533_v0_2015-05.json", 1],
    ["off/api/product_3029330003533_v2_2025-06.json", 1],
    ["off/api/product_737628064502.json", 1],
    ["off/api/product_7622210288257_2020.json", 1],
    ["off/api/search_coca_2025-06_p2.json", 20],
  ] as const)("%s", async ([name, count]) => {
    const reply = JSON.parse(String(bytesOf(name)));
    const products = await productsIn(bytesOf(name));
    expect(products).toHaveLength(count);
    for (const [index, { nutrition_data_per: per, nutriments }] of (
      reply.products ?? [reply.product]
    ).entries()) {
      const printed = nutriments[per === "serving" ? "sugars_serving" : "sugars_100g"];
      const amount = printed === undefined ? undefined : removeFloatNoise(Number(printed));
      expect(products[index]["nutrition.sugars"]?.amount).toBe(amount);
    }
  });

  test.for(["dump_line_2026-11_excerpt.jsonl", "v35-16256866.json", "v35-7613035530799.json"])(
    "the 2026 structure in %s",
    async (name) => {
      const bytes = bytesOf(`off/new-nutrition/${name}`);
      const record = JSON.parse(String(bytes));
      const [product] = await productsIn(bytes);
      const printed = (record.product ?? record).nutrition.input_sets.find(
        (set: { source: string }) => set.source !== "estimate",
      );
      const table = printed.preparation === "prepared" ? "preparedNutrition" : "nutrition";
      expect(product[`${table}.sugars`]).toEqual({
        amount: printed.nutrients.sugars.value,
        basis: `PER_${printed.per.toUpperCase()}`,
      });
    },
  );

  test("Open Prices", async () => {
    const bytes = bytesOf("prices/open_prices_2025.jsonl");
    const { prices, problems } = await read(bytes);
    const regular = recordsIn(bytes).flatMap((row) => {
      const price = row.price_is_discounted ? row.price_without_discount : row.price;
      return price === null ? [] : [[String(price), row.currency, row.date]];
    });
    expect(prices).toHaveLength(1017);
    expect(prices.map((price) => price.slice(3))).toEqual(regular);
    expect(problems).toEqual(Array(8).fill(expect.stringContaining("The price is a discount")));
  });

  test("a shop's list with no barcodes, basis or units is worked out from its values", async () => {
    const bytes = bytesOf("prices/nutrikart-products.csv");
    const { rows, products, problems } = await read(bytes);
    const written = parse<Record<string, string>>(bytes, { columns: true });
    expect(problems).toEqual([]);
    expect(products.map((each) => each["nutrition.sodium"])).toEqual(
      written.map(({ sodium }) =>
        sodium
          ? { amount: removeFloatNoise(Number(sodium) / 1000), basis: "PER_SERVING" }
          : undefined,
      ),
    );
    expect(rows.map((row) => row.kind === "product" && row.price?.amount)).toEqual(
      written.map(({ price_per_unit: price }) => String(Number(price))),
    );
    const sizesOf = (id: number) => [products[id - 1].quantity, products[id - 1].servingSize];
    expect([2, 35, 24, 30].map(sizesOf)).toEqual([
      ["225 g", "38 g"],
      ["5 x 500 g", "50 g"],
      ["600 ml", "200 ml"],
      [undefined, "50 g"],
    ]);
  });
});
