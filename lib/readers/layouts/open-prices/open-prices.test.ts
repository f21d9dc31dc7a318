import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { BUTTER, fileErrorOf, jsonLines, read } from "../../test/read-file.ts";

const PRICE = { product_code: BUTTER, price: 2.35, currency: "EUR", date: "2026-03-14" };
const LOCATION = { id: 7, osm_name: "Épicerie du Port", osm_address_country_code: "FR" };
const STORED = [BUTTER, "Épicerie du Port", "FR", "2.35", "EUR", "2026-03-14"];

test("its columns are read from CSV", async () => {
  const { prices, problems, defaultSource } = await read(
    readFileSync("test/cases/files/open-prices.csv"),
  );
  expect(defaultSource).toBe("open_prices");
  expect(prices).toEqual([STORED.with(0, "9521300000633")]);
  expect(problems).toEqual([expect.stringMatching(/^3: .*"en:carrots", which has no barcode/)]);
});

test("headers that someone spelt out are still its columns", async () => {
  const { prices } = await read(
    `Product Code,Price,Currency,Date,Location Osm Name\n${BUTTER},2.35,EUR,2026-03-14,Shop`,
  );
  expect(prices).toEqual([[BUTTER, "Shop", null, "2.35", "EUR", "2026-03-14"]]);
});

test("its columns are read from Parquet", async () => {
  const columns = {
    ...PRICE,
    price: 1.99,
    price_is_discounted: true,
    price_without_discount: 2.35,
    location_id: 7,
    location_osm_display_name: "Épicerie du Port, Nantes",
    location_osm_address_country_code: "FR",
  };
  const columnData = Object.entries(columns).map(([name, value]) => ({ name, data: [value] }));
  const { prices } = await read(new Uint8Array(parquetWriteBuffer({ columnData })));
  expect(prices).toEqual([STORED]);
});

test("a discount gives its regular price or none, and a price per kilogram none", async () => {
  const { prices, problems } = await read(
    `product_code,price,price_is_discounted,price_without_discount,price_per,currency,location_osm_name
${BUTTER},1.99,True,2.49,,EUR,Shop
${BUTTER},1.99,True,,,EUR,Shop
${BUTTER},1.99,t,,UNIT,EUR,Shop
${BUTTER},9.90,False,,KILOGRAM,EUR,Shop`,
  );
  expect(prices.map((price) => price[3])).toEqual(["2.49"]);
  expect(problems).toEqual([
    expect.stringMatching(/^3: The price is a discount/),
    expect.stringMatching(/^4: The price is a discount/),
    expect.stringMatching(/^5: .*only prices of packs/),
  ]);
});

test.for([
  ["2.350", "EUR", "2.35", 0],
  [1.005, "EUR", "1.01", 1],
  ["1.255", "TND", "1.255", 0],
  [198.5, "JPY", "199", 1],
] as const)("%j %s is paid as %s", async ([price, currency, amount, warningCount]) => {
  const { rows } = await read(jsonLines({ ...PRICE, price, currency, location: LOCATION }));
  expect(rows).toMatchObject([{ amount, warnings: { length: warningCount } }]);
});

test("the official export is joined with its locations, and refused without them", async () => {
  const prices = gzipSync(jsonLines({ ...PRICE, location_id: 7 }, { ...PRICE, location_id: 8 }));
  expect(await fileErrorOf(prices)).toMatch(/Put Open Prices' locations\.jsonl\.gz beside/);

  const file = await read(
    zipSync({
      "data/locations.jsonl.gz": gzipSync(jsonLines(LOCATION)),
      "data/prices.jsonl.gz": prices,
      "data/proofs.jsonl.gz": gzipSync("{}"),
    }),
  );
  expect(file.prices).toEqual([STORED]);
  expect(file.problems).toEqual([expect.stringMatching(/^2: .*lacks the location_id "8"/)]);
});
