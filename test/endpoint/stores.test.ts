import { describe, expect } from "vitest";
import type { App } from "../support/app.ts";
import type { Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { lacksRealData, realFile } from "../support/real-data.ts";
import {
  barcodeOf,
  changeSettings,
  dateDaysAgo,
  importPrices,
  plainFile,
  productId,
  storeId,
} from "../support/shopping.ts";

const LISTINGS = `query ($barcode: String!) { productByBarcode(barcode: $barcode) {
  stores { store { slug country } price { amount currency }
    latestPrice { date isOld source { key name } perUnit { unit value { amount } } } }
  priceHistory { nodes { id date value { amount currency } store { slug } } } } }`;
const OUTCOME = "userErrors { code field message }";
const CREATE = `mutation ($country: String!, $input: StoreInput!) {
  storeCreate(country: $country, input: $input) { store { id slug name type website } ${OUTCOME} } }`;
const UPDATE = `mutation ($id: ID!, $input: StoreInput!) {
  storeUpdate(id: $id, input: $input) { store { slug name type website isActive } ${OUTCOME} } }`;
const RECORD = `mutation ($input: PriceInput!) {
  priceRecord(input: $input) { price { id value { amount currency } } ${OUTCOME} } }`;

function addProducts(app: App, rows: string) {
  return app.importText(plainFile("name,country,quantity,stores", rows));
}

function listingsOf(app: App, serial: number) {
  return app.clientFor().get(LISTINGS, { barcode: barcodeOf(serial) });
}

async function storePrices(app: App, serial: number) {
  const { stores } = await listingsOf(app, serial);
  return stores.map(({ store, price }: Json) => `${store.slug} ${price?.amount ?? "unpriced"}`);
}

describe("the registry", () => {
  test("lists a country's stores in order, page by page", async ({ anonymous }) => {
    const query = `query ($after: String) { stores(country: "de", first: 2, after: $after) {
      nodes { name type country } pageInfo { endCursor } } }`;
    const first = await anonymous.get(query);
    const second = await anonymous.get(query, { after: first.pageInfo.endCursor });
    expect(first.nodes[0]).toEqual({ name: "Aldi", type: "DISCOUNTER", country: "DE" });
    expect(second.nodes.map(({ name }: Json) => name)).toEqual(["Edeka", "REWE"]);
  });

  test("shows a store's products healthiest first, within the viewer's diet", async ({
    app,
    anonymous,
    shopper,
  }) => {
    const rows = `1,Crisps,PL,ŻABKA,540,34,12,50,3,6,1.8,"potatoes, sunflower oil, salt"
      2,Ham,PL,zabka,110,3,1,1,1,19,1,"pork, salt"
      3,Peas,PL,Żabka,70,0.5,0.1,10,1,5,0.02,peas`;
    const columns =
      "name,country,stores,energy_kcal,fat,saturated_fat,carbohydrates,sugars,protein,salt,ingredients";
    await app.importText(plainFile(columns, rows));
    await shopper.query("mutation { preferencesUpdate(input: { diet: VEGAN }) { __typename } }");

    const query = `{ store(slug: "Żabka", country: "PL") { productCount products { totalCount nodes { name } } } }`;
    expect((await anonymous.get(query)).products.nodes).toEqual([
      { name: "Peas" },
      { name: "Ham" },
      { name: "Crisps" },
    ]);
    expect(await shopper.get(query)).toEqual({
      productCount: 3,
      products: { totalCount: 2, nodes: [{ name: "Peas" }, { name: "Crisps" }] },
    });
  });

  test("only curators change it", async ({ anonymous, moderator }) => {
    const variables = { country: "PL", input: { name: "Mine" } };
    expect((await anonymous.failure(CREATE, variables)).code).toBe("UNAUTHENTICATED");
    expect((await moderator.failure(CREATE, variables)).code).toBe("FORBIDDEN");
  });

  test("a curator adds, renames and closes a store", async ({ app, curator }) => {
    const input = { name: " Społem ", type: "SUPERMARKET", website: "https://example.com" };
    const { store } = await curator.get(CREATE, { country: "pl", input });
    expect(store).toMatchObject({
      slug: "spolem",
      name: "Społem",
      website: "https://example.com/",
    });
    await addProducts(app, "10,Tea,PL,50 g,Społem");

    const renamed = await curator.get(UPDATE, {
      id: store.id,
      input: { name: "Społem Plus", website: null },
    });
    expect(renamed.store).toMatchObject({ slug: "spolem", type: "SUPERMARKET", website: null });
    expect(await storePrices(app, 10)).toEqual(["spolem unpriced"]);

    await curator.get(UPDATE, { id: store.id, input: { isActive: false } });
    expect(await storePrices(app, 10)).toEqual([]);
  });

  test.for([
    ["PL", { name: "LIDL" }, "ALREADY_EXISTS", ["input", "name"]],
    ["PL", { name: "!!" }, "INVALID_INPUT", ["input", "name"]],
    ["PL", {}, "INVALID_INPUT", ["input", "name"]],
    ["PL", { name: "New", website: "javascript:alert(1)" }, "INVALID_INPUT", ["input", "website"]],
    ["XX", { name: "New" }, "INVALID_INPUT", ["country"]],
  ] as const)(
    "refuses a store in %s with %j",
    async ([country, input, code, field], { curator }) => {
      expect(await curator.get(CREATE, { country, input })).toMatchObject({
        store: null,
        userErrors: [{ code, field }],
      });
    },
  );

  test("merging moves a duplicate's prices, and its name then resolves to the kept store", async ({
    app,
    curator,
  }) => {
    await addProducts(app, "11,Rice,PL,1 kg,Dino Market");
    await importPrices(app, `11,Dino Market,PL,4.00,PLN,${dateDaysAgo(3)}`);
    const ids = { id: await storeId(app, "dino-market"), intoId: await storeId(app, "dino") };
    await curator.get(
      `mutation ($id: ID!, $intoId: ID!) { storeMerge(id: $id, intoId: $intoId) { ${OUTCOME} } }`,
      ids,
    );
    expect(await storePrices(app, 11)).toEqual(["dino 4.00"]);

    await importPrices(app, `11,Dino Market,PL,4.50,PLN,${dateDaysAgo(1)}`);
    expect(await storePrices(app, 11)).toEqual(["dino 4.50"]);
    expect(await storeId(app, "dino-market")).toBe(ids.intoId);
  });

  test("a merge serves the kept store's price for a day, and keeps both", async ({
    app,
    curator,
  }) => {
    const day = dateDaysAgo(2);
    await addProducts(app, "13,Flour,PL,1 kg,");
    await importPrices(app, `13,Mill,PL,3.00,PLN,${day}\n13,Mill Shop,PL,9.00,PLN,${day}`);
    const [id, intoId] = [await storeId(app, "mill-shop"), await storeId(app, "mill")];
    await curator.get(`mutation { storeMerge(id: ${id}, intoId: ${intoId}) { ${OUTCOME} } }`);

    expect(await storePrices(app, 13)).toEqual(["mill 3.00"]);
    expect((await listingsOf(app, 13)).priceHistory.nodes).toHaveLength(2);
  });

  test("a store cannot take another's name, old or new", async ({ curator }) => {
    const create = (name: string) => curator.get(CREATE, { country: "PL", input: { name } });
    const rename = ({ store }: Json, name: string) =>
      curator.get(UPDATE, { id: store.id, input: { name } });
    const [first, second] = [await create("Deli"), await create("Pantry")];
    expect((await rename(first, "Deli Plus")).userErrors).toEqual([]);

    const refusals = [
      await rename(second, "DELI"),
      await rename(second, "Deli plus"),
      await create("Deli Plus"),
    ];
    expect(refusals.map(({ userErrors }) => userErrors[0]?.message)).toEqual(
      Array(3).fill('In Poland, that name means the store "Deli Plus" already.'),
    );
    expect((await rename(first, "Deli")).userErrors).toEqual([]);
  });

  test("a price replaces only the one that its author saw", async ({ app, curator }) => {
    await addProducts(app, "14,Salt,PL,1 kg,Lidl");
    const owner = { productId: await productId(app, 14), storeId: await storeId(app, "lidl") };
    const record = (amount: string, revision: string) =>
      curator.get(
        `mutation ($input: PriceInput!, $revision: String) {
          priceRecord(input: $input, revision: $revision) { price { revision } ${OUTCOME} } }`,
        { input: { ...owner, amount }, revision },
      );
    const { price } = await record("1.00", "");

    expect((await record("2.00", "")).userErrors).toMatchObject([
      { code: "OUT_OF_DATE", message: expect.stringContaining("the amount is now 1.00") },
    ]);
    await record("3.00", price.revision);
    expect(await storePrices(app, 14)).toEqual(["lidl 3.00"]);
  });

  test("a curator sets a product's stores, and one with a price stays", async ({
    app,
    curator,
  }) => {
    await addProducts(app, "12,Oats,PL,500 g,Lidl");
    await importPrices(app, "12,Netto,PL,3.00,PLN,");
    const edit = `mutation ($id: ID!) { productEdit(id: $id, input: { stores: ["Auchan"] }, reason: "Seen") { ${OUTCOME} } }`;
    await curator.get(edit, { id: await productId(app, 12) });
    expect(await storePrices(app, 12)).toEqual(["auchan unpriced", "netto 3.00"]);
  });
});

describe("prices", () => {
  test("have a date, a source, a history and a price per kilo, and are marked when old", async ({
    app,
  }) => {
    await addProducts(app, "20,Yogurt,PL,4 x 125 g,");
    const rows = `20,Lidl,PL,5.49,PLN,${dateDaysAgo(90)}
      20,Lidl,PL,4.99,PLN,${dateDaysAgo(200)}
      20,Dino,PL,6.00,PLN,${dateDaysAgo(91)}`;
    expect(await importPrices(app, rows)).toMatchObject({ read: 3, created: 3 });
    expect(await importPrices(app, rows)).toMatchObject({ read: 3, unchanged: 3 });

    const { stores, priceHistory } = await listingsOf(app, 20);
    expect(stores[0]).toEqual({
      store: { slug: "lidl", country: "PL" },
      price: { amount: "5.49", currency: "PLN" },
      latestPrice: {
        date: dateDaysAgo(90),
        isOld: false,
        source: { key: "manual", name: "Manual entry" },
        perUnit: { unit: "KILOGRAM", value: { amount: "10.98" } },
      },
    });
    expect(stores[1].latestPrice.isOld).toBe(true);
    expect(priceHistory.nodes.map(({ value }: Json) => value.amount)).toEqual([
      "5.49",
      "6.00",
      "4.99",
    ]);
  });

  test("keep their own currency, with its own decimals", async ({ app }) => {
    await addProducts(app, "21,Juice,PL,750 ml,");
    await importPrices(app, "21,Lidl,DE,1.50,,\n21,Lawson,JP,198,JPY,\n21,Lidl,PL,6,,");
    const { stores } = await listingsOf(app, 21);
    expect(stores.map(({ price }: Json) => `${price.amount} ${price.currency}`)).toEqual([
      "1.50 EUR",
      "198 JPY",
      "6.00 PLN",
    ]);
    expect(stores[0].latestPrice.perUnit).toEqual({ unit: "LITRE", value: { amount: "2.00" } });
  });

  test("a price for an unknown barcode is kept until the product arrives", async ({ app }) => {
    expect(await importPrices(app, "22,Lidl,PL,2.50,PLN,")).toMatchObject({
      created: 1,
      rejected: 0,
    });
    expect(await listingsOf(app, 22)).toBeNull();
    await addProducts(app, "22,Latecomer,PL,,");
    expect(await storePrices(app, 22)).toEqual(["lidl 2.50"]);
  });

  test("each bad row is refused with its line, and the good one is kept", async ({ app }) => {
    const report = await importPrices(
      app,
      `23,Lidl,PL,0,PLN,
      23,Lidl,PL,-1,PLN,
      23,Lidl,PL,1.99,ZZZ,
      23,Lidl,PL,1.99,PLN,${dateDaysAgo(-5)}
      23,Lidl,,1.99,PLN,
      23,Lidl,PL,99999999999,PLN,
      23,Biedronka,,1.99,,`,
    );
    expect(report).toMatchObject({ read: 7, created: 1, rejected: 6 });
    expect(report.problems.map(({ line }) => line)).toEqual(
      expect.arrayContaining([2, 3, 4, 5, 6, 7]),
    );
  });

  test("the price that a curator recorded last is served, even if it was recorded before", async ({
    app,
    curator,
  }) => {
    await addProducts(app, "24,Milk,PL,1 l,");
    const where = { productId: await productId(app, 24), storeId: await storeId(app, "lidl") };
    for (const amount of ["3.19", "31.90", "3.19"]) {
      const { price } = await curator.get(RECORD, { input: { ...where, amount } });
      expect(price.value).toEqual({ amount, currency: "PLN" });
    }
    expect(await storePrices(app, 24)).toEqual(["lidl 3.19"]);

    const refused = await curator.get(RECORD, { input: { ...where, amount: "3.199" } });
    expect(refused.userErrors[0].message).toContain("more than the 2 decimals of PLN");
  });

  test("deleting the only price removes the product from that store", async ({ app, curator }) => {
    await addProducts(app, "25,Salt,PL,1 kg,");
    await importPrices(app, "25,Lidl,PL,1.00,PLN,");
    const [{ id }] = (await listingsOf(app, 25)).priceHistory.nodes;
    const remove = `mutation ($id: ID!) { priceDelete(id: $id) { deletedId ${OUTCOME} } }`;
    expect((await curator.get(remove, { id })).deletedId).toBe(id);
    expect((await curator.get(remove, { id })).userErrors[0].code).toBe("NOT_FOUND");
    expect(await storePrices(app, 25)).toEqual([]);
  });

  test("follow a product through a merge, retirement and return", async ({
    app,
    anonymous,
    curator,
  }) => {
    await addProducts(app, "26,Jam,PL,300 g,\n27,Jam again,PL,300 g,");
    await importPrices(app, "27,Mila,PL,7.00,PLN,");
    const [id, duplicate] = [await productId(app, 26), await productId(app, 27)];
    const count = async () =>
      (await anonymous.get('{ store(slug: "mila") { productCount } }')).productCount;

    await curator.get(
      `mutation { productMerge(id: ${duplicate}, intoId: ${id}, reason: "Same") { ${OUTCOME} } }`,
    );
    expect(await storePrices(app, 26)).toEqual(["mila 7.00"]);
    await curator.get(`mutation { productRetire(id: ${id}, reason: "Gone") { ${OUTCOME} } }`);
    await importPrices(app, "27,Netto,PL,8.00,PLN,");
    expect(await count()).toBe(0);
    await curator.get(`mutation { productRestore(id: ${id}, reason: "Back") { ${OUTCOME} } }`);
    expect(await storePrices(app, 26)).toEqual(["netto 8.00", "mila 7.00"]);
    expect(await count()).toBe(1);
  });

  test.skipIf(lacksRealData)(
    "Open Prices' file is read once, and waits for its products",
    async ({ app, anonymous }) => {
      const file = realFile("prices", "open_prices_2025.jsonl");
      const first = await app.importFile(file);
      expect(first).toMatchObject({ read: 1025, rejected: 10 });
      expect(await app.importFile(file)).toMatchObject({ created: 0, updated: 0, unchanged: 1015 });
      await app.importFile(realFile("prices", "open_prices_2025_products.jsonl.gz"));

      const { nodes } =
        await anonymous.get(`{ stores(country: "FR", first: 10) { nodes { products(first: 3) {
      nodes { stores(country: "FR") { latestPrice { value { currency } source { key } } } } } } } }`);
      const prices = nodes
        .flatMap((store: Json) => store.products.nodes)
        .flatMap((product: Json) =>
          product.stores.flatMap(({ latestPrice }: Json) => latestPrice ?? []),
        );
      expect(
        new Set(prices.map(({ value, source }: Json) => `${value.currency} ${source.key}`)),
      ).toEqual(new Set(["EUR open_prices"]));

      changeSettings(app, { BASKET_PRICE_MAX_AGE_DAYS: 36_500 });
      const basket =
        await anonymous.get(`{ basket(input: { country: "SE", budget: "300", objective: WEIGHTED_SCORE }) {
        status total { amount currency } lines { unitPrice { currency } store { country } } } }`);
      expect(basket).toMatchObject({ status: "OPTIMAL", total: { currency: "SEK" } });
      expect(Number(basket.total.amount)).toBeLessThanOrEqual(300);
      for (const line of basket.lines) {
        expect(line).toEqual({ unitPrice: { currency: "SEK" }, store: { country: "SE" } });
      }
    },
  );
});
