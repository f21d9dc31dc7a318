import { expect } from "vitest";
import type { App } from "../support/app.ts";
import { lookUp } from "../support/catalog.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { newBarcode } from "../support/sources.ts";

function request(app: App, { token }: ApiClient, path: string, body?: string) {
  const headers = { authorization: `Bearer ${token}` };
  return fetch(
    `${app.url}${path}`,
    body === undefined ? { headers } : { method: "POST", headers, body },
  );
}

async function post(app: App, client: ApiClient, path: string, body = ""): Promise<Json> {
  return (await request(app, client, path, body)).json();
}

async function finished(client: ApiClient, id: string, selection: string) {
  const read = () => client.get(`{ import(id: "${id}") { status ${selection} } }`);
  await expect.poll(read).toMatchObject({ status: "FINISHED" });
  return read();
}

const SODIUM_IN_MG = [{ column: "Q7", meaning: "sodium:mg" }];

test("a previewed file is sent once, however its mapping changes", async ({ app, curator }) => {
  const barcode = newBarcode();
  const first = await post(app, curator, "/imports/preview", `EAN,Name,Q7\n${barcode},Broth,120`);
  expect(first.mapping.columns[2]).toMatchObject({ header: "Q7", meaning: null, samples: ["120"] });

  const query = `upload=${first.upload}&map=3%3Dsodium:mg:30g`;
  expect((await post(app, curator, `/imports/preview?${query}`)).rows[0].values).toContainEqual({
    label: "Sodium",
    text: "0.4 g per 100 g",
  });
  expect(await lookUp(curator, barcode, "name")).toBeNull();

  await finished(curator, (await post(app, curator, `/imports?${query}`)).id, "");
  expect(await lookUp(curator, barcode, "nutrition { sodium }")).toEqual({
    nutrition: { sodium: 0.4 },
  });
});

test("a kept upload is its sender's alone", async ({ app, curator, shopper }) => {
  const { upload } = await post(app, curator, "/imports/preview", "barcode,name\n12345670,Tea");
  const path = `/imports/preview?upload=${upload}`;
  expect((await request(app, await app.userWith("CURATOR"), path, "")).status).toBe(410);
  expect((await request(app, shopper, path, "")).status).toBe(403);
});

test("a layout that is refused comes with the columns in question", async ({ app, curator }) => {
  const file = `P1,P2\nBroth,${newBarcode().slice(0, 5)}`;
  const { refusal, mapping } = await post(app, curator, "/imports/preview", file);
  expect(refusal.message).toContain("--map");
  expect(mapping.columns.map(({ header }: Json) => header)).toEqual(["P1", "P2"]);
  expect((await request(app, curator, "/imports", file)).status).toBe(400);
});

test("a source's next file uses its mapping, and says so", async ({ app, anonymous }) => {
  const source = "manufacturer";
  const sodiumAfter = async (header: string, cells: string, options = {}) => {
    const barcode = newBarcode();
    const { warnings } = await app.importText(`EAN,${header}\n${barcode},${cells}`, {
      source,
      ...options,
    });
    const { nutrition } = await lookUp(anonymous, barcode, "nutrition { sodium }");
    return [
      nutrition?.sodium ?? null,
      warnings.some(({ message }) => message.includes("remembered")),
    ];
  };
  await sodiumAfter("Name,Q7", "Broth,120", { map: SODIUM_IN_MG, remember: true });

  expect(await sodiumAfter("Q7,Name,Brand", "250,Soup,Wren")).toEqual([0.25, true]);
  expect(await sodiumAfter("Name,Brand", "Soup,Wren")).toEqual([null, false]);
  expect(await sodiumAfter("Title,Brand,Fat,Q7", "Soup,Wren,1,250")).toEqual([null, false]);
  expect(await sodiumAfter("Name,Q7", "Soup,250", { source: "retailer" })).toEqual([null, false]);
  expect(await sodiumAfter("Name,Q7", "Soup,250", { ignoreRemembered: true })).toEqual([
    null,
    false,
  ]);
  const inGrams = [{ column: "Q7", meaning: "sodium:g" }];
  expect(await sodiumAfter("Name,Q7", "Soup,0.3", { map: inGrams })).toEqual([0.3, false]);

  await sodiumAfter("Name,Q7", "Soup,250", { ignoreRemembered: true, remember: true });
  expect(await sodiumAfter("Name,Q7", "Soup,250")).toEqual([null, false]);
});

test("a report names products, counts repeats, and keeps the refused rows", async ({
  app,
  curator,
  shopper,
}) => {
  const [good, bad] = [newBarcode(), newBarcode()];
  const header = "barcode,name,category,fat";
  const refused = `${bad},"Żurek, sour",,plenty`;
  const file = [header, `${good},Tea,Odd,0`, refused, `${newBarcode()},Mate,Odd,0`].join("\n");
  const { id } = await post(app, curator, "/imports", file);
  const lists = "problems { line product } warnings { line product repeats } warningCount";
  expect(await finished(curator, id, `keptRefusedRowCount report { ${lists} }`)).toMatchObject({
    keptRefusedRowCount: 1,
    report: {
      problems: [{ line: 3, product: "Żurek, sour" }],
      warnings: [{ line: 2, product: `Tea (${good})`, repeats: 1 }],
      warningCount: 2,
    },
  });

  const path = `/imports/${id}/refused-rows`;
  const bytes = await (await request(app, curator, path)).arrayBuffer();
  expect(Buffer.from(bytes).toString()).toBe(`\ufeff${header}\n${refused}\n`);
  expect((await request(app, shopper, path)).status).toBe(403);
});
