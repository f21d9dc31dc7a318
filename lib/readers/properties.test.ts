import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { UserFacingError } from "../base/index.ts";
import { csvLine } from "./formats/csv/row-parser.ts";
import { escapeCell, unescapeCell } from "./layouts/plain/cell-escaping.ts";
import { BUTTER, jsonLines, JUICE, productsIn, read } from "./test/read-file.ts";
import { workbook } from "./test/workbook.ts";
import { cleanText } from "./values/text.ts";

const RUNS = { seed: 952, numRuns: 200 };

/** Expects either rows that can be stored, or a user-facing error with a one-line message. */
async function expectNoCrash(content: string | Uint8Array) {
  const outcome = await read(content, { country: "PL" }).catch((error: unknown) => {
    if (error instanceof UserFacingError) {
      return { rows: [], products: [], problems: [error.message] };
    }
    throw error;
  });
  expect(outcome.problems.join()).not.toContain("\n");
  outcome.rows.forEach((row) => expect(row.asText()).toBeTypeOf("string"));
  // PostgreSQL stores neither a zero character nor half a surrogate pair, and JSON has no NaN.
  expect(JSON.stringify(outcome.products)).not.toMatch(/(?<!\\)\\u(?:0000|d[89a-f])|"amount":null/);
}

const PLAIN = `barcode,name,fat,date\n${BUTTER},"Masło, ""extra""",82.5,2026-03-14\n${JUICE},Sok,0,\n`;
const OFF = { code: BUTTER, product_name: "Masło", countries_tags: ["en:poland"], nutriments: {} };
const SAMPLES: Record<string, string | Uint8Array> = {
  CSV: PLAIN,
  "UTF-16": Buffer.from(`\ufeff${PLAIN}`, "utf16le"),
  "the full export": `code\tproduct_name\tcountries_tags\tfat_100g\n${BUTTER}\t"A\ten:poland\t1\n`,
  "JSON lines": jsonLines(OFF, OFF, OFF),
  JSON: JSON.stringify({ products: [OFF, OFF] }, null, 1),
  gzip: gzipSync(PLAIN),
  xlsx: workbook(
    {
      A: [
        ["barcode", "fat"],
        [BUTTER, 1],
      ],
    },
    { level: 0 },
  ),
  Parquet: new Uint8Array(
    parquetWriteBuffer({
      columnData: [
        { name: "barcode", data: [BUTTER, JUICE, JUICE] },
        { name: "fat", data: [1.5, null, 2] },
      ],
    }),
  ),
};

const damage = fc.array(
  fc.record({ at: fc.nat(), removed: fc.nat(2), added: fc.uint8Array({ maxLength: 2 }) }),
  { minLength: 1, maxLength: 3 },
);

test.for(Object.keys(SAMPLES))("damaged %s never crashes the reader", async (name) => {
  const property = fc.asyncProperty(damage, fc.boolean(), (edits, keepsLength) => {
    let bytes = [...Buffer.from(SAMPLES[name])];
    for (const { at, removed, added } of edits) {
      bytes = bytes.toSpliced(at % bytes.length, keepsLength ? added.length : removed, ...added);
    }
    return expectNoCrash(Uint8Array.from(bytes));
  });
  await expect(fc.assert(property, RUNS)).resolves.toBeUndefined();
});

const awkwardText = fc.oneof(
  fc.string({ unit: "binary", maxLength: 12 }),
  fc.string({ unit: fc.constantFrom(..."019.,-+eE<~ /:\"'\n\t;=@[]%#g\0\ud800".split("")) }),
  fc.constantFrom("1e999", "__proto__", "n/a", "#REF!", "100g", "serving", "en:poland", BUTTER),
);

const KEYS = {
  plain: "name country basis energy fat allergens language date retired image derived_nutrients",
  prices: "store country price currency date",
  off: "lang product_name countries_tags nutriments nutrition input_sets nutrients per fat value unit fat_100g images last_modified_t serving_quantity product status",
  usda: "foodNutrients nutrient number amount labelNutrients fat value servingSize servingSizeUnit modifiedDate",
  openPrices: "price currency date location osm_name website_url product price_per",
};
const REQUIRED_FIELDS = {
  plain: { barcode: BUTTER },
  prices: { barcode: BUTTER, store: "Shop", price: 1 },
  off: { code: BUTTER, _id: BUTTER },
  usda: { gtinUpc: BUTTER },
  openPrices: { product_code: BUTTER, location_id: 1, price: 1 },
};

test.for(Object.keys(KEYS))("%s records of any shape never crash the reader", async (kind) => {
  const key = fc.constantFrom(...KEYS[kind].split(" "));
  const values = [awkwardText, fc.double(), fc.boolean(), fc.constant(null)];
  const records = fc.array(fc.object({ key, values, maxDepth: 4 }), { maxLength: 4 });
  const property = fc.asyncProperty(records, (all) =>
    expectNoCrash(jsonLines(...all.map((record) => ({ ...REQUIRED_FIELDS[kind], ...record })))),
  );
  await expect(fc.assert(property, RUNS)).resolves.toBeUndefined();
});

test("a quoted table gives one row for each that was written, however its bytes arrive", async () => {
  const rows = fc.array(fc.tuple(awkwardText, awkwardText, awkwardText), { maxLength: 6 });
  const property = fc.asyncProperty(rows, fc.integer({ min: 1, max: 9 }), async (all, size) => {
    const lines = all.map((cells) => csvLine([BUTTER, ...cells.map(cleanText)]));
    const bytes = Buffer.from(["barcode,name,fat,date", ...lines].join("\n"));
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
      bytes.subarray(index * size, (index + 1) * size),
    );
    expect((await read(chunks)).rows.map((row) => row.asText())).toEqual(lines);
  });
  await fc.assert(property, RUNS);
});

test("an escaped text starts no formula, and is read back unchanged", async () => {
  const property = fc.asyncProperty(awkwardText.map(cleanText).filter(Boolean), async (name) => {
    const cell = escapeCell(name, true);
    expect(cell).not.toMatch(/(?:^|[;\t\n])[ "]*[=+\-@]/);
    expect(unescapeCell(escapeCell(name, false))).toBe(name);
    expect(await productsIn(`barcode,name\n${csvLine([BUTTER, cell])}`)).toMatchObject([{ name }]);
  });
  await fc.assert(property, { ...RUNS, numRuns: 500 });
});

test.for(["1", " ", ",", "(", "_", "'", "[", "<", "é", "\r", ";'", "['"])(
  "a long run of %j in every cell is read without hanging",
  async (unit) => {
    const run = `${unit.repeat(100_000)}x`;
    for (const key of `${KEYS.plain} ${KEYS.prices} quantity nova`.split(" ")) {
      const base = KEYS.prices.includes(key) ? REQUIRED_FIELDS.prices : REQUIRED_FIELDS.plain;
      await expectNoCrash(jsonLines({ ...base, [key]: `x${run}` }, { ...base, [key]: run }));
    }
    const fields = ["ingredients_text", "brands", "countries", "quantity", "nova_group"];
    const product = {
      ...REQUIRED_FIELDS.off,
      ...Object.fromEntries(fields.map((field) => [field, run])),
    };
    await expectNoCrash(jsonLines(product));
    await expectNoCrash(`barcode,${run}\n${run},${run}`);
    expect((await read(`barcode,name\n${BUTTER},"${run}"\n`)).rows).toHaveLength(1);
  },
);
