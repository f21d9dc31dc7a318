import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../../lib/platform/index.ts";
import { isoTimeOfNight, jsonLines, night, offProduct } from "../../support/export-server.ts";
import { newBarcode } from "../../support/sources.ts";
import { GERMANY, startMirror } from "./fixtures.ts";

function productsOfNights(...nights: number[]) {
  return nights.map((number) => offProduct(newBarcode(), number));
}

test("the mirror starts at the export's newest record, in whichever country that is", async () => {
  await using mirror = await startMirror();
  const products = [
    ...productsOfNights(1, 40),
    offProduct(newBarcode(), 3, GERMANY),
    offProduct(newBarcode(), 2, { last_modified_t: undefined }),
  ];
  await mirror.importCopy("downloaded.jsonl", jsonLines(products), "PL");
  expect(await mirror.status()).toMatchObject({
    countries: ["PL"],
    completeUntil: isoTimeOfNight(3),
    lastSync: null,
  });

  const rows = [
    ["code", "product_name", "countries_tags", "last_modified_t", "energy-kcal_100g"],
    [newBarcode(), "Rusks", "en:poland", night(2), 400],
    [newBarcode(), "Zwieback", "en:germany", night(5), 400],
  ];
  const table = rows.map((cells) => cells.join("\t")).join("\n");
  await mirror.importCopy("en.openfoodfacts.org.products.csv", table, "PL");
  expect(await mirror.status()).toMatchObject({ completeUntil: isoTimeOfNight(5) });
});

test("a search export, a selection or deltas by hand neither start the mirror nor move it", async () => {
  await using mirror = await startMirror();
  const header = "code\tlc\tproduct_name_en\tcountries_tags\tlast_modified_t\toff:nova_groups";
  const row = () => `${newBarcode()}\ten\tRusks\ten:germany\t${night(6)}\t3`;
  await mirror.importCopy("search.csv", [header, row(), row(), row(), row()].join("\n"));
  await mirror.importCopy("reply.json", JSON.stringify(offProduct(newBarcode(), 6)));
  expect(await mirror.imports()).toMatchObject([{ status: "FINISHED" }, { status: "FINISHED" }]);
  expect(await mirror.status()).toBeNull();

  await mirror.importExport(productsOfNights(1, 1, 2), "PL");
  await mirror.importCopy("some.jsonl", jsonLines(productsOfNights(6, 6)));
  await mirror.importCopy("Standard input", jsonLines(productsOfNights(6, 6, 6, 6)));
  const deltaName = `openfoodfacts_products_${night(5)}_${night(6)}.json.gz`;
  await mirror.importCopy(deltaName, jsonLines(productsOfNights(6, 6, 6, 6)));
  expect(await mirror.status()).toMatchObject({
    countries: ["PL"],
    completeUntil: isoTimeOfNight(2),
  });
});

test("the migration finds the end and the country of an import that stored neither", async () => {
  await using mirror = await startMirror();
  const both = { countries_tags: ["en:germany", "en:poland"] };
  const products = [offProduct(newBarcode(), 2, both), offProduct(newBarcode(), 1, GERMANY)];
  await mirror.importExport([...products, ...productsOfNights(1)], "PL");

  const { pool } = mirror.app.services;
  await pool.query("UPDATE provenance.import SET country = NULL, newest_record_at = NULL");
  expect(await mirror.status()).toBeNull();
  const folders = readdirSync(packagePath("prisma", "migrations"));
  const folder = folders.find((name) => name.endsWith("_mirror")) ?? "";
  const script = readFileSync(packagePath("prisma", "migrations", folder, "migration.sql"), "utf8");
  await pool.query(script.slice(script.indexOf("WITH brought")));
  expect(await mirror.status()).toMatchObject({
    countries: ["PL"],
    completeUntil: isoTimeOfNight(2),
  });
});
