import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { expect, onTestFinished } from "vitest";
import { OPERATOR } from "../../lib/platform/index.ts";
import {
  downloadSource,
  fileSource,
  type ImportSource,
  runImport,
} from "../../subgraphs/provenance/index.ts";
import type { App } from "../support/app.ts";
import { importProducts, lookUp } from "../support/catalog.ts";
import { test } from "../support/fixtures.ts";

const casePath = (name: string) => `test/cases/files/${name}`;

async function load(app: App, source: Promise<ImportSource>) {
  return (await runImport(app.services, OPERATOR, await source)).report;
}

async function folderOf(files: Record<string, Uint8Array>) {
  const folder = await mkdtemp(path.join(tmpdir(), "provender-test-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    await writeFile(path.join(folder, path.basename(name)), content);
  }
  return folder;
}

test("the 2026 search export serves the labels' tables and their grades", async ({
  app,
  anonymous,
}) => {
  const report = await load(app, fileSource(casePath("off-search-2026.tsv")));
  expect(report).toMatchObject({ created: 6, problems: [], warnings: [] });

  const TABLE = "{ basis energyKj fat saturatedFat sugars fibre protein salt }";
  const served: unknown[] = [];
  for (const ending of ["19", "26", "33", "40", "57", "64"]) {
    const { nutrition, preparedNutrition, scores } = await lookUp(
      anonymous,
      `59088800000${ending}`,
      `nutrition ${TABLE} preparedNutrition ${TABLE} scores { nutriScore { grade } }`,
    );
    const tables = [nutrition, preparedNutrition].filter(Boolean).map(Object.values);
    served.push([...tables, scores.nutriScore.grade]);
  }
  expect(served).toEqual([
    [["PER_100G", 1882.8, 17, 2.2, 26, 5.5, 7.5, 0.55], "D"],
    [["PER_100ML", 105, null, 0, 5.8, null, 0, 0.02], "C"],
    [["PER_100G", 2092, 24, 3, 2, 4, 6, 1.5], "D"],
    [
      ["PER_100G", 1600, 3, 1.8, 74, 7, 5, 0.3],
      ["PER_100ML", 330, null, 1.2, 11.5, null, 3.7, 0.13],
      "E",
    ],
    [["PER_100G", 350, 0.4, 0.1, 3.1, 3.9, 4.9, 0.5], "A"],
    [null],
  ]);
});

test("the risk score takes USDA's fibre off the carbohydrates once", async ({ app, anonymous }) => {
  await load(app, fileSource(casePath("usda-carbohydrate.json")));
  const { nutrition, scores } = await lookUp(
    anonymous,
    "9521300000220",
    "nutrition { carbohydrates } scores { risk { penalties { key input } } }",
  );
  expect(nutrition.carbohydrates).toBe(44);
  expect(scores.risk.penalties).toContainEqual({ key: "NET_CARBOHYDRATES", input: 28 });
});

test("USDA's newest revision replaces the table of an older one, in either order", async ({
  app,
  anonymous,
}) => {
  const revision = (gtinUpc: string, modifiedDate: string, amounts: Record<number, number>) => {
    const foodNutrients = Object.entries(amounts).map(([id, amount]) => ({
      nutrient: { id },
      amount,
    }));
    return JSON.stringify({ gtinUpc, description: "OAT BAR", modifiedDate, foodNutrients });
  };
  const older = (code: string) =>
    revision(code, "2/1/2024", { 1003: 5, 1004: 9, 1005: 60, 2000: 30 });
  const newer = (code: string) => revision(code, "2/1/2025", { 1003: 6, 1004: 8, 1005: 61 });
  const [first, second] = ["9520000000011", "9520000000028"];
  for (const text of [older(first), newer(first), newer(second), older(second)]) {
    await app.importText(text);
  }
  for (const barcode of [first, second]) {
    expect(await lookUp(anonymous, barcode, "nutrition { fat sugars }")).toEqual({
      nutrition: { fat: 8, sugars: null },
    });
  }
});

test("USDA's download loads from the folder that it was unpacked to", async ({
  app,
  anonymous,
}) => {
  const folder = await folderOf(unzipSync(await readFile(casePath("usda-csv.zip"))));
  expect(await load(app, fileSource(folder))).toMatchObject({ created: 1 });
  expect(await lookUp(anonymous, "9521300000251", "name nutrition { sodium }")).toEqual({
    name: "TOMATO SALSA",
    nutrition: { sodium: 0.6 },
  });
  expect(await load(app, fileSource(folder))).toMatchObject({ created: 0, updated: 0 });
});

test("Open Prices' locations are found beside its prices, in a folder or on the web", async ({
  app,
}) => {
  const [barcode] = await importProducts(app, { name: "Tea", country: "FR" });
  const price = { product_code: barcode, price: "2.345", currency: "EUR", date: "2026-03-14" };
  const location = { id: 7, osm_name: "Épicerie du Port", osm_address_country_code: "FR" };
  const files: Record<string, Uint8Array> = {
    "/data/prices.jsonl.gz": gzipSync(JSON.stringify({ ...price, location_id: 7 })),
    "/data/locations.jsonl.gz": gzipSync(JSON.stringify(location)),
  };
  const server = createServer(({ url = "" }, response) =>
    response.writeHead(url in files ? 200 : 404).end(files[url]),
  );
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/data/prices.jsonl.gz`;
  const download = () =>
    downloadSource(address, { userAgent: "test", signal: new AbortController().signal });

  const local = path.join(await folderOf(files), "prices.jsonl.gz");
  expect(await load(app, fileSource(local))).toMatchObject({ created: 1, rejected: 0 });
  expect(await load(app, download())).toMatchObject({ unchanged: 1, rejected: 0 });
  expect(await app.services.db.price.findMany({ where: { barcode } })).toMatchObject([
    { minorUnits: 235, sourceKey: "open_prices" },
  ]);

  delete files["/data/locations.jsonl.gz"];
  await expect(load(app, download())).rejects.toThrow(/locations.jsonl.gz beside .* answered 404/);
});
