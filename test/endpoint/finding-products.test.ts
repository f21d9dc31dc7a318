import { expect } from "vitest";
import { importProducts, namesIn } from "../support/catalog.ts";
import type { ApiClient } from "../support/client.ts";
import { mutate, test } from "./sequences/fixtures.ts";

const SEARCH = `query ($query: String!, $filter: ProductFilter) {
  search(query: $query, country: "PL", allCountries: true, filter: $filter) {
    totalCount didYouMean nodes { name variantCountry } } }`;

function retired(client: ApiClient, variables: object) {
  const query = `query ($query: String, $country: String, $first: Int, $after: String) {
    retiredProducts(query: $query, country: $country, first: $first, after: $after) {
      totalCount nodes { name } pageInfo { endCursor } } }`;
  return client.get(query, variables);
}

test("allCountries lists and finds each product once, and corrects typos from any country", async ({
  app,
  admin,
}) => {
  await importProducts(
    app,
    { name: "Quillon bar", brand: "Ferrow", country: "DE" },
    { name: "Quillon bites", brand: "Ferrow", country: "CZ;FR" },
  );
  const names = ["Quillon bar", "Quillon bites"];
  expect(namesIn(await admin.get(SEARCH, { query: "quillon" }))).toEqual(names);
  expect(await admin.get(SEARCH, { query: "quilon" })).toMatchObject({ totalCount: 2 });

  const list = `query ($all: Boolean) {
    products(country: "DE", allCountries: $all, filter: { brands: ["Ferrow"] }, sort: { by: NAME }) { nodes { name } } }`;
  expect(namesIn(await admin.get(list, { all: true }))).toEqual(names);
  expect(namesIn(await admin.get(list))).toEqual(["Quillon bar"]);
});

test("a barcode in any form finds the common product and its variants", async ({
  product,
  admin,
}) => {
  await product.importRow("retailer", { country: "PL;DE" });
  await product.split("DE");
  const countriesFound = async (filter: object) => {
    const { nodes } = await admin.get(SEARCH, { query: `(01)0${product.barcode}`, filter });
    return new Set(nodes.map(({ variantCountry }) => variantCountry));
  };
  expect(await countriesFound({})).toEqual(new Set([null, "DE"]));
  expect(await countriesFound({ isVariant: true })).toEqual(new Set(["DE"]));
  expect(await countriesFound({ isVariant: false })).toEqual(new Set([null]));
});

test("staff find a retired product by name, brand or barcode, until it is restored or merged", async ({
  product,
  other,
  admin,
}) => {
  await product.importRow("retailer", { name: "Żurawina suszona", brand: "Tarn", country: "PL" });
  await other.importRow("retailer", { name: "Oat rounds", brand: "Tarn", country: "DE" });
  const [id, otherId] = [await product.id(), await other.id()];
  await mutate(admin, "productRetire", { id });
  await mutate(admin, "productRetire", { id: otherId });

  for (const query of ["zurawina", "tarn susz", `0${product.barcode}`]) {
    expect(namesIn(await retired(admin, { query }))).toEqual(["Żurawina suszona"]);
  }
  expect(namesIn(await retired(admin, { country: "DE" }))).toEqual(["Oat rounds"]);
  const page = await retired(admin, { query: "tarn", first: 1 });
  expect(page).toMatchObject({ totalCount: 2, nodes: [{ name: "Oat rounds" }] });
  const next = await retired(admin, { query: "tarn", after: page.pageInfo.endCursor });
  expect(namesIn(next)).toEqual(["Żurawina suszona"]);

  await mutate(admin, "productRestore", { id });
  await mutate(admin, "productMerge", { id: otherId, intoId: id });
  expect(await retired(admin, { query: "tarn" })).toMatchObject({ totalCount: 0 });
});

test("a product whose only import was undone is not among the retired", async ({
  product,
  admin,
}) => {
  await mutate(admin, "importUndo", { id: await product.importRow("retailer") });
  expect(await retired(admin, { query: product.barcode })).toMatchObject({ totalCount: 0 });
});
