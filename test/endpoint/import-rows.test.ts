import { text } from "node:stream/consumers";
import { describe, expect } from "vitest";
import { OPERATOR } from "../../lib/platform/index.ts";
import { exportProducts, runImport } from "../../subgraphs/provenance/index.ts";
import { type App, startApp } from "../support/app.ts";
import { lookUp } from "../support/catalog.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { lacksRealData, realFile } from "../support/real-data.ts";
import { newBarcode } from "../support/sources.ts";
import { Readable } from "node:stream";

const FOOD = "id name barcode hasValidBarcode nutrition { energyKcal }";
const PRICES = "priceHistory { nodes { value { amount currency } store { name country } } }";

async function find(client: ApiClient, query: string, selection = FOOD): Promise<Json[]> {
  const search = `query ($query: String!) { search(query: $query) { nodes { ${selection} } } }`;
  return (await client.get(search, { query })).nodes;
}

async function pricesOf(client: ApiClient, barcode: string) {
  const { priceHistory } = await lookUp(client, barcode, PRICES);
  return priceHistory.nodes.map(
    ({ value, store }: Json) => `${value.amount} ${value.currency} ${store.name} ${store.country}`,
  );
}

async function undoLatestImport(curator: ApiClient) {
  const [{ id }] = (await curator.get("{ imports(first: 1) { nodes { id } } }")).nodes;
  await curator.get(`mutation { importUndo(id: "${id}") { import { status } } }`);
}

async function exportOf(app: App, format: "csv" | "jsonl") {
  let file = "";
  await exportProducts(app.services.db, { format, country: null, isRaw: false }, async (parts) => {
    file = await text(Readable.from(parts));
  });
  return file;
}

describe("a food with no barcode", () => {
  test("is found, logged, corrected by a user and undone", async ({ app, shopper, curator }) => {
    await app.importText('name,energy_kcal,fat\n"Kohlrabi, raw",27,0.1');
    const [food] = await find(shopper, "kohlrabi");
    expect(food).toMatchObject({ name: "Kohlrabi, raw", barcode: null, hasValidBarcode: false });

    expect(
      await shopper.get(`mutation { mealLog(input: { productId: "${food.id}", grams: 200 }) {
        meal { name nutrition { energyKcal } } } }`),
    ).toEqual({ meal: { name: "Kohlrabi, raw", nutrition: { energyKcal: 54 } } });

    const { submission } = await shopper.get(`mutation {
      correctionCreate(productId: "${food.id}", input: { ingredients: "Kohlrabi." }) { submission { id barcode } } }`);
    expect(submission.barcode).toBe("");

    await undoLatestImport(curator);
    expect(await find(shopper, "kohlrabi")).toEqual([]);
  });

  test("is found by no scan of its id", async ({ app, anonymous }) => {
    const id = newBarcode();
    await app.importText(`source_id,name,energy_kcal,fat\n${id},Salsify,82,0.2`, {
      map: [{ column: "source_id", meaning: "source_id" }],
    });
    expect(await find(anonymous, "salsify")).toMatchObject([{ barcode: null }]);
    expect(await lookUp(anonymous, id, "name")).toBeNull();
    expect(await lookUp(anonymous, `manual:${id}`, "name")).toBeNull();
  });

  test("is updated by its id, which another source may use too", async ({ app, anonymous }) => {
    const file = (name: string, energy: number) =>
      `source_id,name,energy_kcal,fat\n1,${name},${energy},0.2`;
    await app.importText(file("Turnpi", 28), { source: "retailer" });
    expect(await app.importText(file("Turnip", 82), { source: "retailer" })).toMatchObject({
      updated: 1,
    });
    expect(await app.importText(file("Swede", 37), { source: "manufacturer" })).toMatchObject({
      created: 1,
    });
    expect(await find(anonymous, "turnip")).toMatchObject([{ nutrition: { energyKcal: 82 } }]);
    expect(await find(anonymous, "swede")).toMatchObject([{ nutrition: { energyKcal: 37 } }]);
  });

  test("is not overwritten by another list's food with the same id", async ({ app }) => {
    await app.importText("source_id,name,energy_kcal,fat\n7,Satay sauce,250,18");
    const other = (id: string) => `source_id,name,energy_kcal,fat\n${id},Quince,57,0.1`;
    expect((await app.importText(other("7"))).problems).toEqual([
      { line: 2, product: "Quince", message: expect.stringMatching(/"Satay sauce".*"manual:7"/) },
    ]);
    expect(await app.importText(other("manual:7"))).toMatchObject({ updated: 1 });
  });

  test("merges into a product with a barcode, and its rows follow", async ({ app, curator }) => {
    const barcode = newBarcode();
    await app.importText(`barcode,name\n${barcode},Medlar`, { source: "retailer" });
    await app.importText("name,energy_kcal,fat\nLoose medlar,47,0.2");
    const [kept, loose] = [
      await lookUp(curator, barcode, "id"),
      (await find(curator, "loose medlar"))[0],
    ];
    await curator.get(
      `mutation { productMerge(id: "${loose.id}", intoId: "${kept.id}") { product { id } } }`,
    );

    await app.importText("name,energy_kcal,fat\nLoose medlar,49,0.2");
    expect(await find(curator, "medlar")).toMatchObject([
      { barcode, nutrition: { energyKcal: 49 } },
    ]);
  });

  test.for(["csv", "jsonl"] as const)("comes back from a %s export as itself", async (format) => {
    await using first = await startApp();
    await using second = await startApp();
    await first.importText('source_id,name,energy_kcal,fat\n11,"Leek, raw",61,0.3', {
      source: "usda",
    });
    await first.importText("name,brand,energy_kcal,fat\nLeek soup,Wren,40,2");
    await first.importText(`barcode,name\n${newBarcode()},Leek pie`);
    const file = await exportOf(first, format);
    const leeksIn = (app: App) =>
      find(app.clientFor(), "leek", "name barcode nutrition { energyKcal }");
    const before = await leeksIn(first);
    expect(before).toHaveLength(3);

    expect(await first.importText(file)).toMatchObject({ created: 0, problems: [] });
    expect(await second.importText(file)).toMatchObject({ created: 3, problems: [] });
    expect(await leeksIn(second)).toEqual(expect.arrayContaining(before));
  });
});

describe("a price beside a product", () => {
  const fileOf = (barcode: string, price: string) =>
    `barcode,name,quantity,energy_kcal,price\n${barcode},Edam,250 g,330,${price}`;

  test("loads with it, counts once, and is undone with it", async ({ app, curator }) => {
    const barcode = newBarcode();
    const options = { store: "Hill Shop", country: "CZ" };
    expect(await app.importText(fileOf(barcode, "49.90"), options)).toMatchObject({
      read: 1,
      created: 1,
      prices: 1,
    });
    expect(await app.importText(fileOf(barcode, "52.50"), options)).toMatchObject({
      read: 1,
      updated: 1,
      prices: 1,
    });
    await undoLatestImport(curator);
    expect(await pricesOf(curator, barcode)).toEqual(["49.90 CZK Hill Shop CZ"]);
  });

  test("waits for a store, of which one warning tells", async ({ app, anonymous }) => {
    const barcode = newBarcode();
    const file = `${fileOf(barcode, "2.10")}\n${newBarcode()},Brie,200 g,340,3.20`;
    const { created, warnings } = await app.importText(file);
    expect(created).toBe(2);
    expect(warnings).toMatchObject([{ message: expect.stringContaining("--store") }]);

    await app.importText(file, { store: "Hill Shop", country: "CZ", currency: "EUR" });
    expect(await pricesOf(anonymous, barcode)).toEqual(["2.10 EUR Hill Shop CZ"]);
  });

  test("that cannot be stored leaves its product alone", async ({ app }) => {
    expect(await app.importText(fileOf(newBarcode(), "2.10"), { store: "Nowhere" })).toMatchObject({
      created: 1,
      warnings: [{ message: expect.stringMatching(/^The price was left out.*--country/) }],
    });
  });

  test.skipIf(lacksRealData)(
    "lets a shop's list with no barcodes fill a basket",
    async ({ app, anonymous }) => {
      const file = realFile("prices", "nutrikart-products.csv");
      const options = { source: "open_prices", store: "NutriKart", country: "IN" };
      expect(await app.importFile(file, options)).toMatchObject({ created: 45, prices: 45 });
      expect(await app.importFile(file, options)).toMatchObject({ unchanged: 45 });

      const basket = await anonymous.get(`{ basket(input: { country: "IN", budget: "3000" }) {
      status total { amount currency } lines { store { name } product { name barcode } } } }`);
      expect(basket).toMatchObject({ status: "OPTIMAL", total: { currency: "INR" } });
      expect(basket.lines.length).toBeGreaterThan(2);
      expect(basket.lines[0]).toMatchObject({
        store: { name: "NutriKart" },
        product: { barcode: null },
      });
    },
  );
});

test("a price per kg needs the weight of the pack", async ({ app, anonymous }) => {
  const [cheese, juice, unknown] = [newBarcode(), newBarcode(), newBarcode()];
  await app.importText(`barcode,name,quantity\n${cheese},Feta,2 x 175 g\n${juice},Juice,1 l`);
  const rows = [cheese, juice, unknown].map((barcode) => `${barcode},Dino,PL,29.90,per kg`);
  const { problems } = await app.importText(
    ["barcode,store,country,price,unit", ...rows].join("\n"),
  );
  expect(await pricesOf(anonymous, cheese)).toEqual(["10.47 PLN Dino PL"]);
  expect(problems.map(({ message }) => message)).toEqual([
    'The price is per kg, and the weight of a pack of "Juice" is unknown.',
    "The price is per kg, and the catalog lacks the product, and so the size of its pack.",
  ]);
});

describe("one barcode twice", () => {
  const HEADER = "barcode,name,allergens,fat";

  /** Two rows that contradict each other, more than a batch apart. */
  function farApart(barcode: string) {
    const filler = Array.from({ length: 510 }, () => "12345670,Filler,,1");
    return [
      HEADER,
      `${barcode},Apple juice,,0`,
      ...filler,
      `${barcode},Peanut bar,peanuts,32`,
    ].join("\n");
  }

  const PROBLEM = {
    line: 513,
    message:
      "The barcode is on line 2 too, with other values for name and fat. That row was kept, and none of this one. Only this row warns of peanuts.",
  };

  test("keeps the first row whole, in a dry run and a repeat too", async ({ app, anonymous }) => {
    const barcode = newBarcode();
    for (const isDryRun of [true, false, false]) {
      expect((await app.importText(farApart(barcode), { isDryRun })).problems).toMatchObject([
        PROBLEM,
      ]);
    }
    expect(await lookUp(anonymous, barcode, "name nutrition { fat }")).toEqual({
      name: "Apple juice",
      nutrition: { fat: 0 },
    });
  });

  test("is found across an interruption", async ({ app }) => {
    const file = farApart(newBarcode());
    const controller = new AbortController();
    const input = { name: "twice.csv", bytes: Readable.from([Buffer.from(file)]) };
    const listener = { signal: controller.signal, onProgress: () => controller.abort() };
    expect(await runImport(app.services, OPERATOR, input, {}, listener)).toMatchObject({
      status: "INTERRUPTED",
      report: { read: 500 },
    });
    expect(await app.importText(file)).toMatchObject({ read: 512, problems: [PROBLEM] });
  });

  test("loads once for each store, with no complaint", async ({ app, anonymous }) => {
    const barcode = newBarcode();
    const rows = ["Dino,3.10", "Lidl,2.90"].map((offer) => `${barcode},Kefir,milk,2,PL,${offer}`);
    expect(
      await app.importText([`${HEADER},country,store,price`, ...rows].join("\n")),
    ).toMatchObject({ prices: 2, problems: [], warnings: [] });
    expect(await pricesOf(anonymous, barcode)).toHaveLength(2);
  });

  test.for([0, 1])(
    "serves the newer revision, and names an allergen that went (%i)",
    async (newer, { app, anonymous }) => {
      const barcode = newBarcode();
      const rows = [`${barcode},Bar,"milk, peanuts",30,2026-01-01`].toSpliced(
        newer,
        0,
        `${barcode},Bar,milk,25,2026-02-01`,
      );
      const { problems, warnings } = await app.importText([`${HEADER},date`, ...rows].join("\n"));
      expect(problems).toEqual([]);
      expect(warnings[0]?.message).toMatch(/line 2 too.*Only the older row warns of peanuts\.$/);
      expect(await lookUp(anonymous, barcode, "nutrition { fat }")).toEqual({
        nutrition: { fat: 25 },
      });
    },
  );

  test("in a publisher's dump is a revision, even at the same time", async ({ app, anonymous }) => {
    const code = newBarcode();
    const lines = ["Old", "New"].map((product_name) =>
      JSON.stringify({ code, product_name, last_modified_t: 1_770_000_000 }),
    );
    expect((await app.importText(lines.join("\n"))).problems).toEqual([]);
    expect(await lookUp(anonymous, code, "name")).toEqual({ name: "New" });
  });
});
