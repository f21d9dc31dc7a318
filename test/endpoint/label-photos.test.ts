import { readdirSync } from "node:fs";
import sharp from "sharp";
import { expect } from "vitest";
import type { App } from "../support/app.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { drawLabel } from "../support/label-photos/drawn-label.ts";
import { changeSettings } from "../support/shopping.ts";

async function read(app: App, { token }: ApiClient, image: Buffer) {
  const response = await fetch(`${app.url}/label-readings`, {
    method: "POST",
    headers: token ? { authorization: `Bearer ${token}` } : {},
    body: new Uint8Array(image),
  });
  return { status: response.status, ...((await response.json()) as Json) };
}

function blank(width: number, height: number) {
  return sharp({ create: { width, height, channels: 4, background: "#0000" } })
    .png()
    .toBuffer();
}

test("a tilted German table, white on red, is read, and nothing is left on disk", async ({
  app,
  shopper,
}) => {
  changeSettings(app, { LABEL_TIME_LIMIT_MS: 600_000 });
  const rows = [
    "Nährwerte|je 100 ml",
    "Brennwert|193 kJ/46 kcal",
    "Fett|1,5 g",
    "Kohlenhydrate|4,7 g",
    "Eiweiß|3,4 g",
    "Salz|<0,01 g",
  ];
  const photo = await drawLabel(rows, { ink: "#ffffff", paper: "#b3202a", degrees: 5 });
  const { values, doubtful } = await read(app, shopper, photo);

  expect(values.map(({ amount }: Json) => amount)).toEqual([193, 46, 1.5, 4.7, 3.4, 0.01]);
  expect(values.at(-1)).toEqual({
    nutrient: "SALT",
    basis: "PER_100ML",
    amount: 0.01,
    unit: "g",
    qualifier: "LESS_THAN",
    confidence: expect.toSatisfy((share: number) => share >= 0.75 && share <= 1),
  });
  expect(doubtful).toEqual([]);
  expect(readdirSync(".").filter((name) => name.includes("traineddata"))).toEqual([]);
});

test("an image with no table gives nothing, and anything else is refused", async ({
  app,
  shopper,
  anonymous,
}) => {
  const nothing = { status: 200, values: [], servingSize: null, doubtful: [] };
  expect(await read(app, shopper, await blank(3000, 1))).toEqual(nothing);
  expect(await read(app, shopper, Buffer.from("<svg/>"))).toMatchObject({
    status: 400,
    errors: [{ message: expect.stringContaining("JPEG, PNG or WebP") }],
  });
  expect((await read(app, anonymous, await blank(1, 1))).status).toBe(401);
});

test("photos beyond the queue are refused", async ({ app, shopper }) => {
  changeSettings(app, { LABEL_QUEUE_LENGTH: 0 });
  const image = await blank(900, 300);
  const replies = await Promise.all([1, 2, 3].map(() => read(app, shopper, image)));
  expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200, 429]));
});
