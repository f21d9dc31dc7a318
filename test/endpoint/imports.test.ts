import { expect } from "vitest";
import type { App } from "../support/app.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { CEREAL, csvOf, newBarcode, readProduct, importFromSource } from "../support/sources.ts";

const UNDO = `mutation ($id: ID!) { importUndo(id: $id) { import { status } userErrors { code } } }`;

async function upload(app: App, { token }: ApiClient, body: string, parameters = "") {
  const headers: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
  const response = await fetch(`${app.url}/imports?${parameters}`, {
    method: "POST",
    headers,
    body,
  });
  return { status: response.status, body: (await response.json()) as Json };
}

async function latestImport(curator: ApiClient) {
  return (await curator.get("{ imports(first: 1) { nodes { id } } }")).nodes[0];
}

test("a curator uploads a file, and follows its report", async ({ app, curator }) => {
  const file = csvOf(
    { barcode: newBarcode(), name: "Uploaded" },
    { barcode: "5.90026E+12", name: "Mangled" },
  );
  const dryRun = await upload(app, curator, file, "dryRun=true");
  expect(dryRun).toMatchObject({ status: 200, body: { read: 2, created: 1, rejected: 1 } });

  const { status, body } = await upload(
    app,
    curator,
    file,
    "name=shelf.csv&source=retailer&country=pl",
  );
  expect(status).toBe(202);
  const progress = `query ($id: ID!) { import(id: $id) {
    name status source { key } actor { email } report { created rejected problems { line } } } }`;
  await expect
    .poll(() => curator.get(progress, body))
    .toEqual({
      name: "shelf.csv",
      status: "FINISHED",
      source: { key: "retailer" },
      actor: { email: curator.email },
      report: { created: 1, rejected: 1, problems: [{ line: 3 }] },
    });
});

test("an upload is refused with its cause", async ({ app, curator, moderator, anonymous }) => {
  const file = csvOf({ barcode: newBarcode(), name: "Refused" });
  expect((await upload(app, anonymous, file)).status).toBe(401);
  expect((await upload(app, moderator, file)).status).toBe(403);
  for (const [body, parameters, cause] of [
    [file, "source=nobody", "There is no source"],
    [file, "country=Narnia", "country code"],
    [file, "colour=red", "colour"],
    ["<html><body>Bad gateway", "", "HTML page"],
  ] as const) {
    const answer = await upload(app, curator, body, parameters);
    expect(answer.status).toBeLessThan(500);
    expect(answer.body.errors[0].message).toContain(cause);
  }
});

test("undoing an import removes its claims, and keeps later ones", async ({ app, curator }) => {
  const [barcode, added] = [newBarcode(), newBarcode()];
  const id = await importFromSource(app, "retailer", { barcode, ...CEREAL });
  const bad = { fat: 50, sugars: 40, quantity: "9 kg" };
  await app.importText(csvOf({ barcode, ...bad }, { barcode: added, ...bad }), {
    source: "retailer",
  });
  const wrong = await latestImport(curator);
  await importFromSource(app, "retailer", { barcode, sugars: 14 });
  const later = await latestImport(curator);

  expect(await curator.get(UNDO, wrong)).toEqual({ import: { status: "UNDONE" }, userErrors: [] });
  const served = "quantity { text } nutrition { fat sugars }";
  expect(await readProduct(curator, id, served)).toEqual({
    quantity: null,
    nutrition: { fat: 5, sugars: 14 },
  });
  const lookup = `query ($added: String!) { productByBarcode(barcode: $added) { name } }`;
  expect(await curator.get(lookup, { added })).toBeNull();
  expect((await curator.get(UNDO, wrong)).userErrors).toEqual([{ code: "ALREADY_DECIDED" }]);

  // What the later import replaced came from the undone one, so the value before both returns.
  await curator.query(UNDO, later);
  expect((await readProduct(curator, id, served)).nutrition.sugars).toBe(12);
  await importFromSource(app, "retailer", { barcode: added, name: "Back again" });
  expect(await curator.get(lookup, { added })).toEqual({ name: "Back again" });
});
